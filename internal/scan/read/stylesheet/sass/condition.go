package sass

import (
	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// condition tells whether a condition holds. That is known if it only has plain values, ==, !=, and, or and not.
func (f frame) condition(t sheet.Text, tokens []csstoken.Token) (holds, known bool) {
	for _, operator := range [...]string{"or", "and"} {
		if operands := csstoken.SplitAt(tokens, operator); len(operands) > 1 {
			return f.logical(t, operator, operands)
		}
	}
	inside, isGroup := csstoken.Inside(tokens)
	if isGroup && tokens[0].Type == css.LeftParenthesisToken && len(csstoken.Split(inside)) == 1 {
		return f.condition(t, inside)
	}
	if parts := csstoken.SplitAt(tokens, "="); len(parts) > 1 {
		return f.equality(t, parts)
	}
	if len(tokens) > 1 && tokens[0].Text == "not" && tokens[1].Text != "not" {
		holds, known = f.condition(t, tokens[1:])
		return !holds, known
	}
	result := f.Tokens(f.rewrite(t, tokens).S, csstoken.CSS)
	if len(result) == 1 {
		word := result[0].Text
		return word != "false" && word != "null", sheet.IsKnown(word)
	}
	return true, sheet.IsCurve(result)
}

// logical evaluates "or" or "and". One operand can decide it, though the others are not known.
func (f frame) logical(t sheet.Text, operator string, operands [][]csstoken.Token) (holds, known bool) {
	deciding := operator == "or" // a true operand decides "or", and a false one "and"
	allKnown := true
	for _, operand := range operands {
		operandHolds, operandKnown := f.condition(t, operand)
		if operandKnown && operandHolds == deciding {
			return deciding, true
		}
		allKnown = allKnown && operandKnown
	}
	return !deciding, allKnown
}

// equality evaluates a comparison that is split at each "=". Each sign is a token,
// so "a == b" has the parts "a", "" and "b", and "a != b" has "a !" and "b".
func (f frame) equality(t sheet.Text, parts [][]csstoken.Token) (holds, known bool) {
	left, right := parts[0], parts[len(parts)-1]
	isNegated := len(left) > 0 && left[len(left)-1].Text == "!"
	if isNegated {
		left = left[:len(left)-1]
	}
	isEquality := len(parts) == 3 && len(parts[1]) == 0
	isInequality := len(parts) == 2 && isNegated
	isEqual, known := f.Equal(f.rewrite(t, left).S, f.rewrite(t, right).S)
	return isEqual != isNegated, known && (isEquality || isInequality)
}
