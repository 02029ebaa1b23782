package tokens

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// These are quick tests of a value as it is written, before it is resolved.

// mayBeEasing reports whether a token is worth resolving. Most are not.
func (n *node) mayBeEasing() bool {
	value := n.value()
	switch {
	case n.ownConfidence() >= byTopic:
		return true
	case n.isBare():
		return hasString(value, mayExpandToEasing)
	case n.typeName() == "color" || n.declaresUnrelatedType(): // as most tokens with an alias do
		return hasString(value, naming.HasEasingWord)
	}
	return hasReference(value) || hasString(value, naming.HasEasingWord) || hasEasingKey(value)
}

// mayExpandToEasing tests a bare string, which may as well be a message or a template.
func mayExpandToEasing(text string) bool {
	const longestWithReference = 200
	switch {
	case hasEasingCall(text):
		return true
	case len(text) >= longestWithReference:
		return false
	case isAlias(text), strings.Contains(text, "var("):
		return true
	}
	return strings.Contains(text, "{") && naming.HasEasingWord(text)
}

// hasEasingCall reports whether a text has the start of a call such as steps(2).
func hasEasingCall(text string) bool {
	return strings.Contains(text, "(") && (spot.HoldsCall(text) || strings.Contains(text, "spring("))
}

// hasString reports whether any string in a value passes a test.
func hasString(raw *tree.Node, test func(string) bool) bool {
	for member := range raw.All {
		if hasString(member, test) {
			return true
		}
	}
	return raw.Is(tree.String) && test(raw.Text)
}

// hasEasingKey reports whether a value has a part with a word of easing in its key.
func hasEasingKey(raw *tree.Node) bool {
	for member := range raw.All {
		if naming.HasEasingWord(member.Key) || hasEasingKey(member) {
			return true
		}
	}
	return false
}

// hasReference reports whether a value may refer to another.
func hasReference(raw *tree.Node) bool {
	for member := range raw.All {
		if member.Key == "$ref" || hasReference(member) {
			return true
		}
	}
	return strings.Contains(raw.Scalar(), "{") || strings.Contains(raw.Scalar(), "var(")
}

// sizeOf returns about how many bytes a value takes as text. It stops past the limit.
func sizeOf(raw *tree.Node) int {
	size := len(raw.Text) + len(", ")
	for member := range raw.All {
		size += sizeOf(member)
		if size > limit.ValueBytes {
			break
		}
	}
	return size
}
