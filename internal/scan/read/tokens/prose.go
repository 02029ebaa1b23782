package tokens

import (
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// isProse reports whether a document has words of easing only in text for people,
// as a translation does: "Connect to Linear".
func isProse(document *tree.Node) bool { return !mayHoldEasing(document, false) }

// mayHoldEasing reports whether there is more than prose at or below a node.
// isUnderEasingKey says that a key above it has a word of easing.
func mayHoldEasing(raw *tree.Node, isUnderEasingKey bool) bool {
	if raw.Key == "$value" || declaresEasingType(raw) {
		return true
	}
	if raw.Is(tree.String) && isSentence(raw.Text) {
		return false
	}
	isUnderEasingKey = isUnderEasingKey || naming.HasEasingWord(raw.Key)
	if !raw.Is(tree.Object) && !raw.Is(tree.Array) {
		return isUnderEasingKey || naming.HasEasingWord(raw.Text)
	}
	for member := range raw.All {
		if mayHoldEasing(member, isUnderEasingKey) {
			return true
		}
	}
	return false
}

// declaresEasingType is true of a member such as "type": "cubic bezier".
func declaresEasingType(member *tree.Node) bool {
	if !strings.HasSuffix(member.Key, "type") {
		return false
	}
	return naming.HasEasingWord(member.Text) || isTransitionType(strings.ToLower(member.Text))
}

// isSentence reports whether a string is no easing, whatever its token is called.
func isSentence(text string) bool {
	placeholderBraces := 2*strings.Count(text, "{{") + strings.Count(text, "%{")
	hasReference := strings.Count(text, "{") > placeholderBraces || strings.HasPrefix(text, "#/")
	hasCallOrArray := strings.Contains(text, "(") || strings.HasPrefix(text, "[")
	if hasReference || hasCallOrArray || hasUnit(text) {
		return false
	}
	for item := range strings.SplitSeq(text, ",") {
		item = strings.TrimSpace(item)
		mayBeNumbers := !strings.ContainsFunc(item, unicode.IsLetter)
		mayBeKeyword := isOneASCIIWord(item) && (item == text || naming.HasEasingWord(item))
		if mayBeNumbers || mayBeKeyword {
			return false
		}
	}
	return true
}

func isOneASCIIWord(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r == ' ' || r > unicode.MaxASCII })
}

// hasUnit reports whether a letter follows a digit, as in 200ms.
func hasUnit(text string) bool {
	for i := 1; i < len(text); i++ {
		followsDigit := '0' <= text[i-1] && text[i-1] <= '9'
		if followsDigit && spot.IsLetter(text[i]) {
			return true
		}
	}
	return false
}
