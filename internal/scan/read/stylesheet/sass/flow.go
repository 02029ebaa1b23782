package sass

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// speculate does work that Sass may not do, and then takes back its assignments.
// It returns the values that they left.
func (f frame) speculate(work func()) (results []saved) {
	var journal []saved
	outer := f.journal
	f.journal = &journal
	work()
	f.journal = outer
	for _, old := range journal {
		results = append(results, saved{slot: old.slot, value: old.get()})
	}
	restore(journal)
	return results
}

// invalidate makes unknown each variable to which a speculation gave another value than it has now.
func (f frame) invalidate(results []saved) {
	for _, result := range results {
		current, other := result.get(), result.value
		isSame := current != nil && other != nil && current.entries == nil && current.text == other.text
		if result.key.kind != variableMember || other == nil || isSame {
			continue
		}
		otherIsEasing := f.MayBeEasing(other.text)
		mayBeEasing := otherIsEasing || current != nil && f.MayBeEasing(current.text)
		v := f.unknown(sheet.Unknown{Text: "$" + result.key.name, Easing: mayBeEasing})
		v.reported = current != nil && current.reported && (other.reported || !otherIsEasing)
		f.set(result.slot, v)
	}
}

// ifChain walks the @if that a body starts with and its @else rules, and returns their number. Each branch is read for the
// easings that are written in it. Its assignments count if it is surely taken, and make their variables unknown if it may be.
func (f frame) ifChain(body []outline.Statement) (length int) {
	var results []saved
	isUncertain := false // an earlier branch may have been taken
	for ; length == 0 || length < len(body) && strings.HasPrefix(body[length].Name, "@else"); length++ {
		s := &body[length]
		f.reportLiterals(s)
		holds, known := f.branchCondition(s)
		branch := f
		branch.scope = &scope{parent: f.scope, isFlowControl: true}
		walk := func() { branch.block(s.Body) }
		switch {
		case known && !holds:
			branch.Dead = true
			if branch.IsReporting() {
				f.speculate(walk)
			}
		case known && !isUncertain:
			walk()
		default:
			isUncertain = true
			branch.Uncertain = true
			results = append(results, f.speculate(walk)...)
		}
		f.Dead = f.Dead || known && holds // for the later branches
	}
	f.invalidate(results)
	return length
}

// branchCondition tells whether that of an @if or an @else holds. In dead code none does.
func (f frame) branchCondition(s *outline.Statement) (holds, known bool) {
	written := sheet.WrittenValue(s)
	if s.Name == "@else" && strings.HasPrefix(s.Value, "if") {
		written = written.Slice(len("if"), len(s.Value))
	}
	if f.Dead || written.S == "" {
		return !f.Dead, true
	}
	return f.condition(written, f.tokens(written))
}

// loop walks the body of an @each, @for or @while once, with all that changes between iterations unknown.
func (f frame) loop(s *outline.Statement) {
	f.reportLiterals(s)
	f.scope = &scope{parent: f.scope, isFlowControl: true}
	f.Uncertain = true
	f.defineLoopVariables(sheet.WrittenValue(s))
	if !f.VariablesOnly && !f.Dead {
		// A statement may see what a later one assigned in the iteration before. A first pass finds those variables.
		firstPass := f
		firstPass.VariablesOnly = true
		f.invalidate(f.speculate(func() { firstPass.block(s.Body) }))
	}
	f.invalidate(f.speculate(func() { f.block(s.Body) }))
}

// defineLoopVariables gives unknown values to those of "$key, $value in $map" or "$i from 1 to 9".
func (f frame) defineLoopVariables(header sheet.Text) {
	tokens := f.tokens(header)
	keyword := slices.IndexFunc(tokens, func(t csstoken.Token) bool { return t.Text == "in" || t.Text == "from" })
	names := tokens[:max(keyword, 0)]
	list := f.valueOf(header, tokens[keyword+1:])
	for i, name := range names {
		if name.Type == csstoken.Variable {
			takesKeys := list.entries != nil && i == 0 && len(names) > 1
			f.setLocal(name.Text, f.unknownLocal(name.Text, !takesKeys && f.mayHoldEasing(list)))
		}
	}
}

// condition tells whether a condition holds. That is known if it only has plain values, ==, !=, and, or and not.
func (f frame) condition(t sheet.Text, tokens []csstoken.Token) (holds, known bool) {
	for _, operator := range [...]string{"or", "and"} {
		if operands := csstoken.SplitAt(tokens, operator); len(operands) > 1 {
			return f.logical(t, operator, operands)
		}
	}
	inside, isGroup := csstoken.Inside(tokens)
	if isGroup && (tokens[0].Type == css.LeftParenthesisToken || isSassCondition(tokens[0])) && len(csstoken.Split(inside)) == 1 {
		return f.condition(t, inside)
	}
	// Each sign is a token, so "a == b" has the parts "a", "" and "b", and "a != b" has "a !" and "b".
	if parts := csstoken.SplitAt(tokens, "="); len(parts) > 1 {
		left := csstoken.SplitAt(parts[0], "!")
		isEquality := len(parts) == 3 && len(parts[1]) == 0 && len(left) == 1
		isInequality := len(parts) == 2 && len(left) == 2 && len(left[1]) == 0
		isEqual, known := f.Equal(f.rewrite(t, left[0]).S, f.rewrite(t, parts[len(parts)-1]).S)
		return isEqual == isEquality, known && (isEquality || isInequality)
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
