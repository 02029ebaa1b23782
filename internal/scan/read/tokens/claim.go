package tokens

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// hint returns what the keys of the token's path say of it.
func (n *node) hint() naming.Hint {
	if n.parent != nil && !n.hasHint {
		n.knownHint = n.parent.hint().Under(n.key)
		n.hasHint = true
	}
	return n.knownHint
}

// A claim is how strongly a token says that it is an easing. Types are often
// wrong or absent, so the value counts for most.
type claim int

const (
	otherType claim = iota
	noClaim
	byTopic
	byName
	byType
)

// ownClaim goes by the token's type and name.
func (n *node) ownClaim() claim {
	kind, value := n.kind(), n.value()
	isVague := slices.Contains([]string{"", "other", "string", "text", "custom", "array", "transition"}, kind)
	switch {
	case !isVague && (naming.SpeaksOfEasing(kind) || strings.Contains(kind, "spring")),
		timingOf(value) != nil, listsTiming(value), isSpring(value, ""), isFigmaEasing(value):
		return byType
	case n.hint().Topic == naming.Easing, n.isTransitionTiming():
		return byName
	case n.hint().Topic == naming.Motion && isVague, isTransition(kind):
		return byTopic
	case isVague && n.raw.Is(tree.Object):
		return noClaim
	}
	return otherType
}

// isTransition reports whether a type is one whose values have an easing among their parts.
func isTransition(kind string) bool {
	return strings.HasSuffix(kind, "transition") || kind == "animation" || kind == "motion"
}

// isTransitionTiming reports whether the token is the "timing" of a transition,
// which is its easing unless it is a time.
func (n *node) isTransitionTiming() bool {
	return strings.EqualFold(n.key, "timing") && isTransition(n.kind())
}

// claim counts what a token is an alias of, once that is resolved.
func (r *reading) claim() claim {
	c := r.ownClaim()
	for to, steps := r.alias, 0; to != nil && c < byType && steps < limit.Depth; to, steps = to.alias, steps+1 {
		if to.content == to.value() || timingOf(to.value()) == to.content {
			c = max(c, to.ownClaim())
		}
	}
	return c
}

// isOtherType reports whether a type is one that no easing is given by mistake.
func isOtherType(kind string) bool {
	return slices.Contains([]string{"color", "dimension", "spacing", "sizing", "shadow", "typography", "border", "duration", "opacity"}, kind)
}

// takesNumbers reports whether four numbers in the token are a curve, and not
// keyframes, times, a colour or a box.
func (r *reading) takesNumbers(c claim) bool {
	if r.alias != nil && c < byType {
		return r.alias.takesNumbers(r.alias.claim()) || r.ownClaim() == byName && r.alias.claim() > otherType
	}
	switch c {
	case byName:
		return !isOtherType(strings.ToLower(r.property("type"))) && naming.Hint{Topic: naming.Easing}.Under(r.key).TakesPoints()
	case byTopic:
		return naming.Hint{Topic: naming.Motion}.Under(r.parent.key).Under(r.key).TakesPoints()
	}
	return c == byType
}
