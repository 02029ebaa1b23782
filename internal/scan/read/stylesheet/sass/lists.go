package sass

import (
	"slices"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A listShape is how a list is written. Its text alone does not tell, since the
// lists within it have lost their brackets there.
type listShape struct {
	hasCommas bool // and not just spaces
	length    int
}

func shapeOf(tokens []csstoken.Token) listShape {
	if tokens[0].Type == css.LeftParenthesisToken {
		if inside, ok := csstoken.Inside(tokens); ok {
			tokens = inside
		}
	}
	var commas, words, depth int
	for i, t := range tokens {
		if depth <= 0 {
			if t.Type == css.CommaToken {
				commas++
			} else if i == 0 || tokens[i-1].End() < t.Offset {
				words++
			}
		}
		depth += t.Nesting()
	}
	if commas > 0 {
		return listShape{hasCommas: true, length: commas + 1}
	}
	return listShape{length: words}
}

// listItems returns the tokens of each item of a list, or nil if they are not known.
func (f frame) listItems(v *value) [][]csstoken.Token {
	tokens := f.Tokens(v.text, csstoken.CSS)
	if len(tokens) == 0 || tokens[0].Type == css.LeftBracketToken {
		return nil
	}
	items := csstoken.Split(tokens)
	if !v.shape.hasCommas {
		hasInnerList := len(items) > 1
		isUnknown := len(tokens) == 1 && !sheet.IsKnown(v.text) // so it may be a list of any length
		if hasInnerList || isUnknown || slices.ContainsFunc(tokens, sheet.IsOperator) {
			return nil
		}
		items = csstoken.Groups(tokens)
	}
	if len(items) != v.shape.length {
		return nil
	}
	return slices.DeleteFunc(items, func(tokens []csstoken.Token) bool { return len(tokens) == 0 })
}
