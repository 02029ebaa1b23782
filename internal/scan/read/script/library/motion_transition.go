package library

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// These are the durations that Motion takes where none is given.
const (
	motionTweenDuration     = 300 * time.Millisecond
	motionKeyframesDuration = 800 * time.Millisecond
	motionLayoutDuration    = 450 * time.Millisecond
)

// These say whether a tween that has no ease is reported with Motion's default one.
// It is not if it is unclear that anything plays the tween, or that it has no ease.
const (
	withDefaultEase    = true
	withoutDefaultEase = false
)

// motionCases returns the cases of the keys that decide a curve, and of the keys
// of other libraries that people mistake for them.
func motionCases(transitions ...eval.Value) []options {
	keys := []string{"type", "ease", "duration", "velocity", "inherit", "easing", "tension", "friction"}
	return casesOfEach(transitions, append(keys, motionSpringKeys...)...)
}

// motionOrchestration has the keys that only say when a transition plays, or how often.
var motionOrchestration = []string{
	"when", "delay", "delayChildren", "staggerChildren", "staggerDirection",
	"repeat", "repeatType", "repeatDelay", "from", "elapsed",
}

// transition reads a transition, which may be missing, given the values that it is
// known to move.
func (m motionPass) transition(transition eval.Value, values []motionValue) {
	switch {
	case !transition.IsKnown():
		m.Unknown(transition, "this transition")
	case transition.Kind == eval.Object:
		remaining := m.nestedTransitions(transition, values)
		isOverridden := len(values) > 0 && len(remaining) == 0
		m.flatTransition(transition, remaining, isOverridden)
	case transition.IsFalsy():
		for _, value := range values {
			m.valueDefault(value.holder, value)
		}
	}
}

// nestedTransitions reads those for single values, as in { x: {…}, default: {…} }.
// It returns the values that none of them moves.
func (m motionPass) nestedTransitions(transition eval.Value, values []motionValue) (remaining []motionValue) {
	keys, _ := transition.Keys()
	valuesByKey := map[string][]motionValue{}
	for _, value := range values {
		switch {
		case slices.Contains(keys, value.name):
			valuesByKey[value.name] = append(valuesByKey[value.name], value)
		case slices.Contains(keys, "default"):
			valuesByKey["default"] = append(valuesByKey["default"], value)
		default:
			remaining = append(remaining, value)
		}
	}
	for key, v := range transition.Entries {
		holdsTransition := len(valuesByKey[key]) > 0 || key == "default" || key == "layout"
		if nested := beforeSpread(v); nested.Kind == eval.Object {
			m.flatTransition(nested, valuesByKey[key], false)
		} else if holdsTransition && !nested.IsKnown() {
			m.Unknown(nested, "this transition")
		}
	}
	return remaining
}

// flatTransition reads the keys of a transition itself, such as type and ease.
// It is overridden if each value has a nested transition instead.
func (m motionPass) flatTransition(transition eval.Value, values []motionValue, isOverridden bool) {
	keys, hasAllKeys := transition.Keys()
	saysHowToMove := slices.ContainsFunc(keys, func(key string) bool { return !isOneOf(key, motionOrchestration...) })
	if hasAllKeys && !saysHowToMove {
		for _, value := range values {
			m.valueDefault(transition, value)
		}
		return
	}
	hasKeyframes := slices.ContainsFunc(values, func(value motionValue) bool { return value.to.Kind == eval.Array })
	mayMoveUnseenValues := !isOverridden && !slices.Contains(keys, "default")
	for _, o := range motionCases(transition) {
		isPlayed := len(values) > 0 || mayMoveUnseenValues && o.has("type", "duration")
		if hasKeyframes && m.version.Before(7, 7) && !o.has("duration") {
			o.values["duration"] = numberValue(motionKeyframesDuration.Seconds())
		}
		m.play(o, isPlayed && hasAllKeys)
		m.checkAccelerated(o, values)
	}
}

// checkAccelerated warns of circIn and circOut on the values that Motion may hand to the
// Web Animations API. There it gives each a cubic-bezier() that is nearly the other's curve.
func (m motionPass) checkAccelerated(o options, values []motionValue) {
	ease := o.get("ease")
	isCircular := ease.Is("circIn") || ease.Is("circOut")
	mayDiffer := isCircular && !o.get("type").Is("spring") && !m.version.Before(8, 0)
	for _, value := range values {
		if mayDiffer && isOneOf(value.name, "opacity", "filter", "clipPath", "transform") {
			m.Unread(ease, "the browser may play another curve for %s where Motion hands it %s; write four numbers",
				ease.Text.String, value.name)
		}
	}
}

// play reports the curve of one case of a transition.
func (m motionPass) play(o options, hasDefaultEase bool) {
	kind := beforeSpread(o.get("type"))
	ease := beforeSpread(o.get("ease"))
	isInstant := isZero(o.get("duration")) || isFalse(kind)
	switch {
	case isInstant, kind.Is("inertia"), kind.Is("decay"):
		m.Ignore(ease)
		m.ignoreSpring(o)
	case motionIsSpring(kind):
		m.Ignore(ease)
		m.spring(o, time.Second)
	case !kind.IsKnown():
		m.Unknown(o.object, "this transition's type")
		m.tween(o, withoutDefaultEase)
	case o.get("inherit").IsTruthy() && !ease.IsSet():
		m.Unread(o.object, "what this transition inherits is not read; write its keys out")
	default:
		m.ignoreSpring(o)
		m.checkTween(o, kind)
		m.tween(o, hasDefaultEase)
	}
}

// checkTween reports the keys that a tween ignores, where they were surely meant to count.
func (m motionPass) checkTween(o options, kind eval.Value) {
	types := []string{"spring", "tween", "keyframes", "inertia"}
	wantsSpring := o.writes("stiffness", "damping", "mass", "tension", "friction") || o.number("bounce", 0) != 0
	switch {
	case kind.Kind == eval.String && !slices.Contains(types, kind.Text.String):
		fix := suggest.Fix(kind.Text.String, types, `write "tween" or "spring"`)
		typed := suggest.Quote(kind.Text.String)
		m.Invalid(kind, "%s is no type of Motion, which plays a tween instead; %s", typed, fix)
	case wantsSpring && !o.has("type", "inherit"):
		m.Invalid(o.object, `Motion plays a tween here, and ignores the keys of a spring; add type: "spring"`)
	case wantsSpring && !kind.IsSet():
		m.Unknown(o.object, "this transition's type")
	}
	if o.writes("easing") {
		m.Invalid(beforeSpread(o.get("easing")), "Motion ignores the key easing; write ease")
	}
}

func (m motionPass) tween(o options, hasDefaultEase bool) {
	duration := motionTweenDuration
	if o.has("duration") {
		duration = timeOf(beforeSpread(o.get("duration")), time.Second)
	}
	ease := o.get("ease")
	switch {
	case ease.IsWritten():
		m.ease(beforeSpread(ease), duration)
		m.checkSpread(o, "ease")
	case hasDefaultEase && ease.Holder == nil: // with ease: undefined, Motion does not play its default
		m.Default(o.source("type", "duration"), m.defaultEase(), duration)
	}
}

// checkSpread warns if an unknown ...spread may replace a key that is written.
func (m motionPass) checkSpread(o options, keys ...string) {
	mayBeReplaced := func(key string) bool { return o.writes(key) && o.get(key).Spread != nil }
	if slices.ContainsFunc(keys, mayBeReplaced) {
		m.Unread(o.object, "what is spread into this transition is not known, and may change its curve")
	}
}

var motionSpringKeys = []string{"stiffness", "damping", "mass", "bounce", "visualDuration"}

// motionIsSpring reports whether a transition's type is "spring", or the imported function spring.
func motionIsSpring(kind eval.Value) bool {
	isFunction := kind.Kind == eval.External && kind.Export.Name == "spring" && !kind.Export.IsCall
	return isFunction || kind.Is("spring")
}

// spring reports a spring whose duration is in some unit.
func (m motionPass) spring(o options, unit time.Duration) {
	keys := []string{"stiffness", "damping", "mass"}
	if !o.writes(keys...) { // any of those overrides all of these
		keys = []string{"duration", "bounce", "visualDuration"}
	}
	hasSpread := slices.ContainsFunc(keys, func(key string) bool { return o.get(key).Spread != nil })
	at := o.source(append(keys, "type")...)
	m.ignoreSpreadParts(o, at)

	entries, err := m.springEntries(o, keys, unit)
	switch {
	case err != nil:
		m.Fail(at, finding.Unknown, "spring", err)
	case hasSpread && len(entries) < 2:
		m.Unknown(at.Opaque("something that is spread into its object may set its keys"), "this spring")
	case o.number("velocity", 0) != 0: // one that is not known comes from a gesture, and is taken as 0
		m.Unread(at, "Motion's velocity is in units per second, so this spring's curve depends on how far it goes")
	default:
		m.Play(at, `{type: "spring", `+strings.Join(entries, ", ")+"}", 0)
		m.checkSpread(o, keys...)
	}
	if o.writes("tension", "friction") {
		m.Invalid(o.object, "Motion ignores tension and friction; write stiffness and damping")
	}
}

// springEntries spells the keys that are set, each as "bounce: 0.2", so that the
// latest Motion would play what the project's version does.
func (m motionPass) springEntries(o options, keys []string, unit time.Duration) ([]string, error) {
	var entries []string
	for _, key := range keys {
		v := beforeSpread(o.get(key))
		isTooNew := key == "visualDuration" && m.version.Before(11, 12)
		if !v.IsSet() || isTooNew {
			continue
		}
		switch {
		case v.Kind != eval.Number:
			return nil, notKnown("this spring's "+key, v)
		case key == "duration":
			v.Number /= float64(time.Second / unit)
		case key == "bounce" && m.version.Before(13, 5):
			v.Number = max(v.Number, 0)
		}
		entries = append(entries, key+": "+eval.FormatNumber(v.Number))
	}
	hasDuration := slices.Contains(keys, "duration") && o.writes("duration")
	if hasDuration && !o.has("bounce") && m.version.Before(11, 12) {
		entries = append(entries, "bounce: 0.25") // later it is 0.3
	}
	return entries, nil
}

// ignoreSpring keeps a transition that plays no spring from being guessed to be one.
func (m motionPass) ignoreSpring(o options) {
	if o.writes(motionSpringKeys...) || o.get("type").Is("spring") {
		m.Ignore(o.object)
	}
}

// ignoreSpreadParts does the same for the inner object of { ...(slow && { stiffness: 50 }) }.
func (m motionPass) ignoreSpreadParts(o options, whole eval.Value) {
	for _, key := range append([]string{"type"}, motionSpringKeys...) {
		part := o.get(key).Holder
		if part != nil && part.Origin != whole.Origin && part.Origin.Node.IsWithin(o.object.Origin.Node) {
			m.Ignore(*part)
		}
	}
}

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
	is := func(names string) bool { return slices.Contains(strings.Fields(names), value.name) }
	to, keyframes := value.to, value.to.Items()
	if len(keyframes) == 2 && len(keyframes[1]) == 1 {
		to = keyframes[1][0]
	}
	switch {
	case is("layout") && at.Kind != eval.Object:
		m.Default(at, "cubic-bezier(0.4, 0, 0.1, 1)", motionLayoutDuration)
	case len(keyframes) > 2, len(keyframes) > 0 && m.version.Before(7, 7):
		m.Default(at, m.defaultEase(), motionKeyframesDuration)
	case is("display visibility position pointerEvents overflow zIndex cursor"): // these jump to their target
		return
	case is("x y z rotate rotateX rotateY rotateZ"),
		is("translateX translateY translateZ skew skewX skewY transformPerspective") && !m.version.Before(9, 1):
		m.Default(at, "spring(stiffness 500, damping 25)", 0)
	case !is("scale scaleX scaleY") && !m.version.Before(9, 1): // earlier, most values had the springs of a scale
		m.Default(at, "cubic-bezier(0.25, 0.1, 0.35, 1)", motionTweenDuration)
	case is("opacity color backgroundColor"):
		m.Default(at, "linear", motionTweenDuration)
	case isZero(to): // it is critically damped, so that a scale does not turn negative
		m.Default(at, fmt.Sprintf("spring(stiffness 550, damping %.3f)", 2*math.Sqrt(550)), 0)
	case to.IsKnown():
		m.Default(at, "spring(stiffness 550, damping 30)", 0)
	}
}
