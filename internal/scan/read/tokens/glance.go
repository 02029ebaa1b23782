package tokens

import (
	"slices"
	"strings"
)

// These functions spare most JSON and YAML files in a folder from being parsed.

// MentionsEasing reports whether text has a word that an easing, its type or
// its name would have. "release" is not "ease", but "quickEase" is.
func MentionsEasing(text string) bool {
	for _, word := range [...]string{"ease", "easing", "bezier", "linear", "steps(", "step-", "spring", "curve", "timing", "stiffness", "damping", "tension"} {
		if startsWord(text, word) || strings.Contains(text, strings.ToUpper(word[:1])+word[1:]) || startsWord(text, strings.ToUpper(word)) {
			return true
		}
	}
	return strings.Contains(text, "cubicbezier")
}

func startsWord(text, word string) bool {
	for at := 0; ; at += len(word) {
		i := strings.Index(text[at:], word)
		if i < 0 {
			return false
		}
		if at += i; at == 0 || text[at-1]|0x20 < 'a' || text[at-1]|0x20 > 'z' {
			return true
		}
	}
}

// MayHoldTokens reports whether text may have an alias, or what one refers to.
func MayHoldTokens(text string) bool {
	return slices.ContainsFunc([]string{"$value", `"value"`, "value:", "$ref", "tokenSetOrder"}, func(key string) bool { return strings.Contains(text, key) })
}
