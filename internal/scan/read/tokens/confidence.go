package tokens

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
)

// A confidence is how surely a token is meant as an easing. Types are often wrong
// or absent, so a call such as cubic-bezier() counts at any level. A keyword or
// four numbers may be something else, and need a higher one.
type confidence int

const (
	unlikely confidence = iota // it has another type, or is a bare value with a neutral name
	untyped                    // it is written as a token, but has no telling type or name
	byTopic                    // it is about motion, as motion.enter is, or its type is a transition
	byName                     // its path speaks of easing
	byType                     // its type, or the shape of its value, is an easing's
)

// ownConfidence goes by the token alone, and follows no alias.
func (n *node) ownConfidence() confidence {
	typeName := n.typeName()
	isVague := slices.Contains([]string{"", "other", "string", "text", "custom", "array", "transition"}, typeName)
	hasEasingType := !isVague && (naming.SpeaksOfEasing(typeName) || isSpringType(typeName))
	switch {
	case hasEasingType, hasEasingShape(n.value()):
		return byType
	case n.hint.Topic == naming.Easing, n.isTimingOfTransition():
		return byName
	case n.hint.Topic == naming.Motion && isVague, isTransitionType(typeName):
		return byTopic
	case isVague && !n.isBare():
		return untyped
	}
	return unlikely
}

// confidence is the highest of the token and of those that it is an alias of.
// The value must have been resolved.
func (e *evaluation) confidence() confidence {
	level := e.ownConfidence()
	target := e.target
	for range limit.Depth { // aliases may form a cycle
		if target == nil || level == byType {
			break
		}
		// An alias of another part, such as {fade.duration}, gains nothing from its token.
		if target.content == target.value() || target.content == easingOf(target.value()) {
			level = max(level, target.ownConfidence())
		}
		target = target.target
	}
	return level
}

// takesPoints reports whether four numbers in the token are the control points of
// a curve, and not keyframes, times, a colour or a box.
func (e *evaluation) takesPoints(level confidence) bool {
	if level == byType {
		return true
	}
	if e.target != nil {
		targetLevel := e.target.confidence()
		return e.target.takesPoints(targetLevel) || e.ownConfidence() == byName && targetLevel > unlikely
	}
	switch level {
	case byName:
		return !e.declaresUnrelatedType() && naming.Hint{Topic: naming.Easing}.Under(e.key).TakesPoints()
	case byTopic:
		return naming.Hint{Topic: naming.Motion}.Under(e.parent.key).Under(e.key).TakesPoints()
	}
	return false
}

// isTimingOfTransition reports whether the token is the "timing" of a transition,
// which is its easing unless it is a time.
func (n *node) isTimingOfTransition() bool {
	return strings.EqualFold(n.key, "timing") && isTransitionType(n.typeName())
}

// declaresUnrelatedType reports whether the token itself has a type that nobody gives an easing by mistake.
func (n *node) declaresUnrelatedType() bool {
	switch strings.ToLower(n.property("type")) {
	case "color", "dimension", "spacing", "sizing", "shadow", "typography", "border", "duration", "opacity":
		return true
	}
	return false
}

// isTransitionType reports whether the values of a type have an easing among their parts.
func isTransitionType(typeName string) bool {
	return strings.HasSuffix(typeName, "transition") || typeName == "animation" || typeName == "motion"
}

func isSpringType(typeName string) bool { return strings.Contains(strings.ToLower(typeName), "spring") }
