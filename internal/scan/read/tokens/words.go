package tokens

import (
	"slices"
	"strings"
	"sync"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

var easingWords = []string{
	"ease", "easing", "cubic", "curve", "steps(", "step-start", "step-end", "stiffness",
	"bezier", "linear", "spring", "timing", "motion", "damping", "tension", "bounce",
}

var prefilter = sync.OnceValue(func() *spot.Words { return spot.NewWords(easingWords...) })

// mentionsEasing reports whether text has a word that an easing, its type or
// its name would have. "release" is not "ease", but "quickEase" is.
func mentionsEasing(text string) bool {
	words := prefilter()
	for i := words.Next(text, 0); i >= 0; i = words.Next(text, i+1) {
		if startsWord(text, i) && startsWithEasingWord(text[i:]) {
			return true
		}
	}
	return false
}

func startsWord(text string, i int) bool {
	if i == 0 || !spot.IsLetter(text[i-1]) {
		return true
	}
	isLower := func(c byte) bool { return c-'a' < 26 }
	return !isLower(text[i]) && (isLower(text[i-1]) || isLower(text[i+1]))
}

func startsWithEasingWord(text string) bool {
	has := func(word string) bool { return len(text) >= len(word) && strings.EqualFold(text[:len(word)], word) }
	return slices.ContainsFunc(easingWords, has) && !has("linear-gradient")
}

// hasAlias reports whether a whole string is a name in braces, and either has a
// dot or follows the key "value". Other such strings are placeholders in messages.
func hasAlias(text string) bool {
	for at := 0; ; {
		i := strings.IndexByte(text[at:], '}')
		if at += i + 1; i < 0 || at == len(text) {
			return false
		}
		if text[at] != '"' && text[at] != '\'' {
			continue
		}
		line := text[max(0, at-200):at]
		if start := strings.LastIndex(line, text[at:at+1]+"{"); start >= 0 && !strings.ContainsAny(line[start+2:], "{\n\":") &&
			(strings.Contains(line[start:], ".") || strings.HasSuffix(strings.TrimRight(line[:start], `"': `), "value")) {
			return true
		}
	}
}
