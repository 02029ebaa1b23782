package shorthand

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A kind says what a part is.
type kind int

const (
	unknown kind = iota
	word
	quoted
	number
	plainTime
	computedTime // such as calc(2 * 1s)
	easingCall
	otherUnit // such as 1px or 50%
)

// A part is a word, a number or a whole function.
type part struct {
	kind       kind
	text       string
	offset     int
	tokens     []csstoken.Token
	hasUnknown bool // it is unknown, or it is an easing function with an unknown argument

	isArithmetic bool // it is a calculation, or a part of one
}

// is reports whether a part is a certain keyword.
func (p part) is(keyword string) bool { return strings.EqualFold(p.text, keyword) }

func (p part) isTime() bool { return p.kind == plainTime || p.kind == computedTime }

// parts cuts a layer into its parts.
func parts(text string, layer []csstoken.Token, isUnknown func([]csstoken.Token) bool) []part {
	groups := csstoken.Groups(layer)
	list := make([]part, len(groups))
	for i, group := range groups {
		start, end := group[0].Offset, group[len(group)-1].End()
		p := part{kind: kindOf(group), text: text[start:end], offset: start, tokens: group}
		isUnknownToCaller := p.kind != unknown && isUnknown != nil && isUnknown(group)
		if p.kind == easingCall {
			p.hasUnknown = isUnknownToCaller || !hasPlainArguments(group)
		} else if p.kind == unknown || isUnknownToCaller || isOperand(groups, i) {
			p.kind = unknown
			p.hasUnknown = true
		}
		p.isArithmetic = IsArithmetic(groups, i)
		list[i] = p
	}
	return list
}

func kindOf(group []csstoken.Token) kind {
	first := group[0]
	_, isTime := ParseTime(first.Text)
	switch {
	case strings.Contains(first.Text, `\`): // an escape, or a hack for one browser
		return unknown
	case first.Type == css.StringToken && first.Unquoted() == "": // Chromium takes it in some places only
		return unknown
	case isTime:
		return plainTime
	case spot.IsEasingCall(first):
		return easingCall
	case isComputedTime(group):
		return computedTime
	}
	switch first.Type {
	case css.IdentToken, css.CustomPropertyNameToken:
		return word
	case css.StringToken:
		return quoted
	case css.NumberToken:
		return number
	case css.DimensionToken, css.PercentageToken:
		return otherUnit
	}
	return unknown
}

// isComputedTime reports whether a group is a calculation that surely gives a time.
func isComputedTime(group []csstoken.Token) bool {
	if !isMath(group[0]) {
		return false
	}
	times, divides := 0, false
	for _, t := range group {
		if _, ok := ParseTime(t.Text); ok {
			times++
		} else if t.Type == css.IdentToken || t.Type == css.FunctionToken && !isMath(t) {
			return false
		}
		divides = divides || t.Text == "/"
	}
	return times == 1 || times > 1 && !divides // a time over a time is a number
}

// hasPlainArguments reports whether a function is closed, and holds only numbers and words.
func hasPlainArguments(call []csstoken.Token) bool {
	inside, isClosed := csstoken.Inside(call)
	for _, t := range inside {
		switch t.Type {
		case css.CommaToken, css.IdentToken, css.NumberToken, css.PercentageToken, css.DimensionToken:
		default:
			return false
		}
	}
	return isClosed
}

// isOperand reports whether a group belongs to a variable or a sum, as in $ease, 1s * 2 or 1s+2s.
func isOperand(groups [][]csstoken.Token, i int) bool {
	if i > 0 && groups[i-1][0].Type == css.DelimToken {
		return true
	}
	if i+1 == len(groups) {
		return false
	}
	next := groups[i+1][0]
	touches := next.Offset == groups[i][0].End()
	return strings.ContainsAny(next.Text[:1], "+-*/%") && (next.Type == css.DelimToken || touches)
}

func isMath(t csstoken.Token) bool {
	return slices.Contains([]string{"calc", "min", "max", "clamp"}, t.Function())
}

// IsArithmetic reports whether a group is a calculation, an operator or the neighbour of one.
func IsArithmetic(groups [][]csstoken.Token, i int) bool {
	isOperator := func(group []csstoken.Token) bool {
		return group[0].Type == css.DelimToken && strings.ContainsAny(group[0].Text, "+-*/")
	}
	return isMath(groups[i][0]) || slices.ContainsFunc(groups[max(0, i-1):min(i+2, len(groups))], isOperator)
}
