package tokens

import "strings"

// mentionsEasing reports whether text has a word that an easing, its type or
// its name would have. "release" is not "ease", but "quickEase" is.
func mentionsEasing(text string) bool {
	isLower := func(c byte) bool { return c-'a' < 26 }
	for i := 0; i+len("ease") <= len(text); i++ {
		c := text[i]
		if !isLower(c | 0x20) {
			continue
		}
		amidCapitals := i > 0 && text[i-1]-'A' < 26 && !isLower(text[i+1])
		if !amidCapitals && startsWithEasingWord(text[i:]) {
			return true
		}
		for i+1 < len(text) && isLower(text[i+1]) {
			i++
		}
	}
	return false
}

func startsWithEasingWord(text string) bool {
	has := func(word string) bool { return len(text) >= len(word) && strings.EqualFold(text[:len(word)], word) }
	switch string([]byte{text[0] | 0x20, text[1] | 0x20}) {
	case "ea":
		return has("ease") || has("easing")
	case "cu":
		return has("cubic") || has("curve")
	case "st":
		return has("steps(") || has("step-start") || has("step-end") || has("stiffness")
	case "be", "li", "sp", "ti", "mo", "da", "te", "bo":
		return has("bezier") || has("linear") && !has("linear-gradient") || has("spring") || has("timing") || has("motion") ||
			has("damping") || has("tension") || has("bounce")
	}
	return false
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
