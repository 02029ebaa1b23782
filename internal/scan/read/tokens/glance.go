package tokens

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// sizeOf returns about how many bytes a value takes as text.
func sizeOf(raw *tree.Node) int {
	size := len(raw.Text) + 2
	for member := range raw.All {
		if size += sizeOf(member); size > limit.ValueBytes {
			break
		}
	}
	return size
}

// mayBeEasing spares most values from being resolved.
func (n *node) mayBeEasing() bool {
	switch value := n.value(); {
	case n.ownClaim() >= byTopic:
		return true
	case !n.raw.Is(tree.Object):
		return hasString(value, func(text string) bool {
			isShort := len(text) < 200
			return hasCall(text) || isShort && (strings.HasPrefix(text, "{") || strings.Contains(text, "var(") || strings.Contains(text, "{") && naming.HasEasingWord(text))
		})
	case n.kind() == "color" || isOtherType(strings.ToLower(n.property("type"))): // as most aliases are
		return hasString(value, naming.HasEasingWord)
	default:
		return hasReference(value) || hasString(value, naming.HasEasingWord) || hasEasingKey(value)
	}
}

func hasCall(text string) bool {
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
