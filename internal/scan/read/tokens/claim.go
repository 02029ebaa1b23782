package tokens

import (
	"slices"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A hint is what the keys of a path say of the tokens below it.
type hint uint8

const (
	unread hint = iota
	noHint
	ofMotion // they may be durations, keyframes or easings
	ofEasing
)

func (n *node) pathHint() hint {
	if n.hint != unread {
		return n.hint
	}
	if n.hint = noHint; n.parent == nil {
		return n.hint
	}
	n.hint = n.parent.pathHint()
	switch key := strings.ToLower(n.key); {
	case (mentionsEasing(n.key) || strings.HasPrefix(key, "function")) && spot.SuggestsEasing(n.parent.key+"."+n.key):
		n.hint = ofEasing
	case strings.Contains(key, "motion"), strings.Contains(key, "timing"), strings.Contains(key, "spring"):
		n.hint = max(n.hint, ofMotion)
	}
	return n.hint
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
	case !isVague && (spot.SuggestsEasing(kind) || strings.Contains(kind, "spring")),
		timingOf(value) != nil, listsTiming(value), isSpring(value, ""), isFigmaEasing(value):
		return byType
	case n.pathHint() == ofEasing, n.isTransitionTiming():
		return byName
	case n.pathHint() == ofMotion && isVague, isTransition(kind):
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
		return !isOtherType(strings.ToLower(r.property("type"))) && !endsIn(r.key, listWords)
	case byTopic:
		return !endsIn(r.key, listWords) && !endsIn(r.key, propertyWords) && !endsIn(r.parent.key, listWords)
	}
	return c == byType
}

const (
	// listWords name numbers that are no curve, wherever they stand.
	listWords = "times duration durations delay delays stagger staggers keyframe keyframes frames range domain stops offsets " +
		"padding margin rgba box viewbox rect bounds"
	// propertyWords name what is animated: easing.opacity is its curve, but motion.opacity is its keyframes.
	propertyWords = "opacity opacities alpha scale scales offset x y z translate rotate rotation skew transform origin position " +
		"top right bottom left inset width height size sizes distance distances radius blur color colors colour colours " +
		"background fill stroke shadow length progress values input output"
)

// endsIn reports whether the last word of a key is among some words.
func endsIn(key, list string) bool {
	words := strings.FieldsFunc(suggest.SplitCamel(key), func(r rune) bool { return !unicode.IsLetter(r) })
	return len(words) > 0 && slices.Contains(strings.Fields(list), words[len(words)-1])
}
