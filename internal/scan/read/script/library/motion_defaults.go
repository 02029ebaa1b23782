package library

import (
	"fmt"
	"math"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

const (
	motionKeyframesDuration = 800 * time.Millisecond
	motionLayoutDuration    = 450 * time.Millisecond
)

// defaultEase spells the ease of a tween that gives none.
func (m motionPass) defaultEase() string {
	if m.version.Before(10, 6) {
		return "gsap(power1.inOut)"
	}
	return "motion(easeOut)"
}

// valueDefault reports what a value plays where no transition says how. Motion
// chooses by the value's name: a spring for a transform, and a tween for the rest.
func (m motionPass) valueDefault(at eval.Value, value motionValue) {
	keyframes := value.to.Items()
	switch {
	case value.name == "layout" && at.Kind != eval.Object:
		m.Default(at, "cubic-bezier(0.4, 0, 0.1, 1)", motionLayoutDuration)
	case len(keyframes) > 2, len(keyframes) > 0 && m.version.Before(7, 7):
		m.Default(at, m.defaultEase(), motionKeyframesDuration)
	case motionIsDiscrete(value.name):
		return
	case m.isUnderdamped(value.name):
		m.Default(at, "spring(stiffness 500, damping 25)", 0)
	case !m.version.Before(9, 1) && !isOneOf(value.name, "scale", "scaleX", "scaleY"):
		m.Default(at, "cubic-bezier(0.25, 0.1, 0.35, 1)", motionTweenDuration)
	case isOneOf(value.name, "opacity", "color", "backgroundColor"):
		m.Default(at, "linear", motionTweenDuration)
	default:
		m.scaleDefault(at, value.to)
	}
}

// motionIsDiscrete reports whether a value jumps to its target.
func motionIsDiscrete(name string) bool {
	return isOneOf(name, "display", "visibility", "position", "pointerEvents", "overflow", "zIndex", "cursor")
}

// isUnderdamped reports whether a value gets the spring that overshoots.
func (m motionPass) isUnderdamped(name string) bool {
	switch name {
	case "x", "y", "z", "rotate", "rotateX", "rotateY", "rotateZ":
		return true
	case "translateX", "translateY", "translateZ", "skew", "skewX", "skewY", "transformPerspective":
		return !m.version.Before(9, 1)
	}
	return false
}

// scaleDefault reports the spring of a scale, which before 9.1 most other values had too.
// On the way to 0 it is critically damped, so that it does not turn negative.
func (m motionPass) scaleDefault(at, to eval.Value) {
	if keyframes := to.Items(); len(keyframes) == 2 && len(keyframes[1]) == 1 {
		to = keyframes[1][0]
	}
	switch {
	case isZero(to):
		m.Default(at, fmt.Sprintf("spring(stiffness 550, damping %.3f)", 2*math.Sqrt(550)), 0)
	case to.IsKnown():
		m.Default(at, "spring(stiffness 550, damping 30)", 0)
	}
}
