// Package spot finds easings in a text, and has quick tests for whether one may be there.
package spot

import (
	"iter"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// MayHoldEasing is a quick test that spares most values from being tokenized.
func MayHoldEasing(text string) bool {
	return Mentions(text, "ease", "linear", "step", "cubic-bezier")
}

// Mentions reports whether text holds one of some words, in any letter case. The
// words are in lower case, and start with two letters. It does not allocate.
func Mentions(text string, words ...string) bool {
	var initials uint32
	for _, word := range words {
		initials |= 1 << (word[0] - 'a')
	}
	for i := range len(text) - 1 {
		initial := text[i] | 0x20
		if initials>>(initial-'a')&1 == 0 {
			continue
		}
		for _, word := range words {
			startsAlike := word[0] == initial && word[1]|0x20 == text[i+1]|0x20
			if startsAlike && len(word) <= len(text)-i && strings.EqualFold(text[i:i+len(word)], word) {
				return true
			}
		}
	}
	return false
}

// IsEasingCall reports whether t opens one of the easing functions of CSS.
func IsEasingCall(t csstoken.Token) bool {
	return t.Type == css.FunctionToken && slices.Contains(functionNames(), t.Function())
}

var functionNames, keywordNames = sync.OnceValue(easing.FunctionNames), sync.OnceValue(easing.KeywordNames)

// IsEasingKeyword reports whether t is a keyword such as ease-in.
func IsEasingKeyword(t csstoken.Token) bool {
	isSame := func(name string) bool { return strings.EqualFold(name, t.Text) }
	return t.Type == css.IdentToken && slices.ContainsFunc(keywordNames(), isSame)
}

// IsMisspeltEasing reports whether t is nearly a keyword or function of easing.
func IsMisspeltEasing(t csstoken.Token) bool {
	if t.Type != css.IdentToken && t.Type != css.FunctionToken || len(t.Text) < len("linear") {
		return false
	}
	names := slices.DeleteFunc(easing.KeywordNames(), func(name string) bool { return len(name) < len("linear") })
	for _, name := range functionNames() {
		names = append(names, name+"(")
	}
	_, near := suggest.Nearest(t.Text, names)
	return near
}

// Calls yields each cubic-bezier(), steps() and linear() that is closed within
// text, with its offset. The text need not be CSS: it may be a string, or a list
// of classes such as ease-[steps(4)]. What stands in the brackets is not checked.
func Calls(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		start, depth := 0, 0 // of the call that is open
		for i := range len(text) {
			switch {
			case text[i] == '(' && depth > 0:
				depth++
			case text[i] == '(':
				start = nameStart(text[:i])
				if IsEasingCall(csstoken.Token{Type: css.FunctionToken, Text: text[start : i+1]}) {
					depth = 1
				}
			case text[i] == ')' && depth > 0:
				depth--
				if depth == 0 && !yield(start, text[start:i+1]) {
					return
				}
			}
		}
	}
}

// nameStart finds the name that text ends with. A dot belongs to it, so that
// a method such as scale.linear is not taken for an easing.
func nameStart(text string) int {
	return len(strings.TrimRightFunc(text, func(r rune) bool {
		isDigit := '0' <= r && r <= '9'
		isLetter := r <= unicode.MaxASCII && IsLetter(byte(r))
		return isLetter || isDigit || r == '-' || r == '.'
	}))
}

// HoldsCall is a quick test for the start of an easing function.
func HoldsCall(text string) bool {
	return strings.Contains(text, "(") && Mentions(text, "cubic-bezier(", "steps(", "linear(")
}
