package shorthand

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tdewolff/parse/v2"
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

// A Part is a word, a number or a whole function.
type Part struct {
	Text   string
	Offset int
	Tokens []csstoken.Token

	// IsOperand means that a sign stands beside it, as in $ease or 1s * 2.
	IsOperand bool

	kind         kind
	hasUnknown   bool // it is unknown, or it is an easing function with an unknown argument
	isArithmetic bool // it is unknown, but gives a time or a count
}

// IsName reports whether a part is a word that can only name a property or keyframes.
func (p Part) IsName() bool {
	isOption := slices.ContainsFunc(options[:], func(keywords []string) bool { return IsAnyOf(p.Text, keywords...) })
	return p.kind == word && !IsEasingKeyword(p.Text) && !isOption && !IsWideKeyword(p.Text)
}

// parts cuts a layer into its parts.
func parts(text string, layer []csstoken.Token, isUnknown func([]csstoken.Token) bool) []Part {
	groups := csstoken.Groups(layer)
	list := make([]Part, len(groups))
	for i, group := range groups {
		start, end := group[0].Offset, group[len(group)-1].End()
		p := Part{Text: text[start:end], Offset: start, Tokens: group, IsOperand: isOperand(groups, i), kind: kindOf(group)}
		isUnknownToCaller := p.kind != unknown && isUnknown != nil && isUnknown(group)
		if p.kind == easingCall {
			arguments, isClosed := csstoken.Inside(group)
			p.hasUnknown = isUnknownToCaller || !isClosed || slices.ContainsFunc(arguments, isNoLiteral)
		} else if p.kind == unknown || isUnknownToCaller || p.IsOperand {
			p.isArithmetic = p.isTime() || isArithmetic(groups, i)
			p.kind = unknown
			p.hasUnknown = true
		}
		list[i] = p
	}
	return list
}

// isArithmetic reports whether an unknown group is a calculation, an operator or the neighbour
// of one, or a placeholder with the unit of a time.
func isArithmetic(groups [][]csstoken.Token, i int) bool {
	isOperator := func(group []csstoken.Token) bool { return IsAnyOf(group[0].Text, "+", "-", "*", "/") }
	word := groups[i][0].Text
	stem := strings.TrimSuffix(strings.TrimSuffix(word, "s"), "m")
	hasUnit := strings.HasSuffix(word, "s") && stem != "" && !spot.IsLetter(stem[len(stem)-1])
	return hasUnit || IsMath(groups[i][0]) || slices.ContainsFunc(groups[max(0, i-1):min(i+2, len(groups))], isOperator)
}

// is reports whether a part is a certain keyword.
func (p Part) is(keyword string) bool { return strings.EqualFold(p.Text, keyword) }

func (p Part) isTime() bool { return p.kind == plainTime || p.kind == computedTime }

func kindOf(group []csstoken.Token) kind {
	switch first := group[0]; {
	case strings.Contains(first.Text, `\`): // an escape, or a hack for one browser
		return unknown
	case IsTime(first):
		return plainTime
	case spot.IsEasingCall(first):
		return easingCall
	case isComputedTime(group):
		return computedTime
	case first.Type == css.IdentToken, first.Type == css.CustomPropertyNameToken:
		return word
	case first.Type == css.StringToken && first.Unquoted() != "": // Chromium takes an empty one in some places only
		return quoted
	case first.Type == css.NumberToken:
		return number
	case first.Type == css.DimensionToken, first.Type == css.PercentageToken:
		return otherUnit
	}
	return unknown
}

// isComputedTime reports whether a group is a calculation that surely gives a time.
func isComputedTime(group []csstoken.Token) bool {
	if !IsMath(group[0]) {
		return false
	}
	times, divides := 0, false
	for _, t := range group {
		if IsTime(t) {
			times++
		} else if t.Type == css.IdentToken || t.Type == css.FunctionToken && !IsMath(t) {
			return false
		}
		divides = divides || t.Text == "/"
	}
	return times == 1 || times > 1 && !divides // a time over a time is a number
}

// isNoLiteral is true of an argument that is neither a number nor a word.
func isNoLiteral(t csstoken.Token) bool {
	literals := []css.TokenType{css.CommaToken, css.IdentToken, css.NumberToken, css.PercentageToken, css.DimensionToken}
	return !slices.Contains(literals, t.Type)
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

// IsMath reports whether t opens a calculation of CSS.
func IsMath(t csstoken.Token) bool {
	return slices.Contains([]string{"calc", "min", "max", "clamp"}, t.Function())
}

// These functions look at one word alone. They also serve a caller that must first
// decide whether a text is a shorthand at all.

// ParseTime returns the value of a word such as 200ms or 1e-1s, and whether it is a time.
func ParseTime(word string) (time.Duration, bool) {
	unit := time.Millisecond
	digits, ok := strings.CutSuffix(strings.ToLower(word), "ms")
	if !ok {
		unit = time.Second
		digits, ok = strings.CutSuffix(digits, "s")
	}
	if !ok || digits == "" || parse.Number([]byte(digits)) != len(digits) {
		return 0, false
	}
	amount, _ := strconv.ParseFloat(digits, 64) // too large a number gives an infinity
	const longest = 1 << 62
	return time.Duration(max(-longest, min(math.Round(amount*float64(unit)), longest))), true
}

// IsTime reports whether a token is one, such as 200ms.
func IsTime(t csstoken.Token) bool {
	if t.Type != css.DimensionToken { // which spares most tokens the parsing
		return false
	}
	_, ok := ParseTime(t.Text)
	return ok
}

// IsEasingKeyword reports whether a word is one such as ease-in.
func IsEasingKeyword(word string) bool {
	return spot.IsEasingKeyword(csstoken.Token{Type: css.IdentToken, Text: word})
}

// IsWideKeyword reports whether a word is one that every property takes, such as inherit.
func IsWideKeyword(word string) bool {
	return IsAnyOf(word, "initial", "inherit", "unset", "revert", "revert-layer", "revert-rule")
}

// IsAnyOf reports whether a word is one of some keywords, in any letter case.
func IsAnyOf(word string, keywords ...string) bool {
	return slices.ContainsFunc(keywords, func(keyword string) bool { return strings.EqualFold(keyword, word) })
}
