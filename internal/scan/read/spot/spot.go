// Package spot finds easings in a text, and has quick tests for whether one may be there.
package spot

import (
	"slices"
	"strings"
	"sync"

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
