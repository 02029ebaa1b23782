package tokens

import (
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// isProse reports whether the words of easing at and below a node are only those
// of text for people, as in a translation: "Connect to Linear". isHinted says
// that a key above it has such a word.
func isProse(raw *tree.Node, isHinted bool) bool {
	switch {
	case raw.Key == "$value", strings.HasSuffix(raw.Key, "type") && mayNameEasingType(raw.Text):
		return false
	case raw.Is(tree.String) && isSentence(raw.Text):
		return true
	}
	isHinted = isHinted || naming.HasEasingWord(raw.Key)
	if !raw.Is(tree.Object) && !raw.Is(tree.Array) {
		return !isHinted && !naming.HasEasingWord(raw.Text)
	}
	for member := range raw.All {
		if !isProse(member, isHinted) {
			return false
		}
	}
	return true
}

func mayNameEasingType(kind string) bool {
	return naming.HasEasingWord(kind) || isTransition(strings.ToLower(kind))
}

// isSentence reports whether a string is no easing under any name: it has no call,
// alias or time, and no item between its commas is numbers or a word of easing alone.
func isSentence(text string) bool {
	hasAlias := strings.Count(text, "{") > 2*strings.Count(text, "{{")+strings.Count(text, "%{")
	if hasAlias || strings.Contains(text, "(") || hasUnit(text) {
		return false
	}
	for item := range strings.SplitSeq(text, ",") {
		item = strings.TrimSpace(item)
		isWord := !strings.Contains(item, " ") && strings.IndexFunc(item, isBeyondASCII) < 0
		if isWord && (item == text || naming.HasEasingWord(item)) || !strings.ContainsFunc(item, unicode.IsLetter) {
			return false
		}
	}
	return !strings.HasPrefix(text, "[") && !strings.HasPrefix(text, "#/")
}

func isBeyondASCII(r rune) bool { return r > unicode.MaxASCII }

// hasUnit reports whether a letter follows a digit, as in 200ms.
func hasUnit(text string) bool {
	for i := 1; i < len(text); i++ {
		if isDigit := text[i-1]-'0' < 10; isDigit && (text[i]|0x20)-'a' < 26 {
			return true
		}
	}
	return false
}
