package library

import (
	"math"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

const reactSpringDefault = "spring(default)"

// play reports the curve of one case of a config.
func (p reactSpringPass) play(o options) {
	duration := o.get("duration")
	isMeantAsTween := o.has("easing") || !o.has("tension", "friction", "mass")
	hasUnknownDuration := duration.IsSet() && duration.Spread == nil && duration.Kind != eval.Number
	bouncesOffEnd := o.has("bounce") && !isZero(o.get("bounce")) && !o.get("clamp").IsTruthy()
	switch {
	case duration.Kind == eval.Number, hasUnknownDuration && isMeantAsTween:
		p.tween(o)
	case duration.IsSet():
		p.Unknown(o.object.Opaque(duration.Reason()), "this spring")
	case !o.get("decay").IsFalsy():
		p.Unread(o.object, "react-spring's decay has no end to arrive at, and is not read")
	case bouncesOffEnd:
		p.Unread(o.object, "react-spring's bounce is not read; plot spring(tension …, friction …) to see it without")
	default:
		p.Ignore(o.get("easing"))
		p.spring(o)
	}
}

func (p reactSpringPass) tween(o options) {
	ease := o.get("easing")
	duration := timeOf(o.get("duration"), time.Millisecond)
	name, isUnderEasings := strings.CutPrefix(ease.Export.Name, "easings.")
	exists := isOneOf(name, "linear", "steps") || slices.Contains(reactSpringEasings(), name)
	switch {
	case duration == 0 && o.get("duration").Kind == eval.Number:
		p.Ignore(o.object)
		p.Ignore(ease)
	case !o.get("progress").IsFalsy():
		p.Unread(o.object, "react-spring's progress skips a part of the curve, and is not read")
		p.Ignore(ease)
	case !ease.IsSet():
		p.Ignore(o.object)
		p.Default(o.object, "linear", duration)
	case isUnderEasings && isReactSpringExport(ease) && !exists:
		fix := suggest.Fix(name, reactSpringEasings(), "write one such as easings.easeOutCubic")
		p.Invalid(ease, "react-spring has no easing %s; %s", suggest.Quote(name), fix)
	case ease.Kind == eval.String, ease.Kind == eval.Array:
		p.Invalid(ease, "react-spring's easing must be a function; write one such as easings.easeOutCubic")
	default:
		p.Ignore(o.object)
		p.Function(ease, duration)
	}
}

func (p reactSpringPass) spring(o options) {
	keys := []string{"tension", "friction", "mass", "velocity"}
	if o.has("frequency") {
		keys = []string{"frequency", "damping", "mass", "velocity"}
	}
	err := o.checkNumbers(keys...)
	if clamp := o.get("clamp"); err == nil && !clamp.IsKnown() {
		err = notKnown("this spring's clamp", clamp)
	}
	if err != nil {
		p.Fail(o.object, finding.Unknown, "spring", err)
		return
	}
	preset, isPreset := reactSpringPreset(o.object)
	switch {
	case !o.has(keys...):
		p.Ignore(o.object)
		p.Default(o.object, p.spellSpring(o), 0)
	case isPreset && !o.has("mass", "clamp", "bounce"):
		p.Play(o.object, "spring("+preset+")", 0)
	default:
		p.Play(o.object, p.spellSpring(o), 0)
	}
	if o.number("velocity", 0) != 0 {
		p.Unread(o.object, "react-spring's velocity is in the value's units; it is listed for a distance of 1")
	}
}

// reactSpringForces returns the forces of a config. Its frequency is really a period, in seconds.
func reactSpringForces(o options) (tension, friction float64) {
	if !o.has("frequency") {
		return o.number("tension", 170), o.number("friction", 26) // those of config.default
	}
	angular := 2 * math.Pi / max(o.number("frequency", 0), 0.01)
	mass, ratio := o.number("mass", 1), max(o.number("damping", 1), 0)
	return decimal.Round(angular*angular*mass, 3), decimal.Round(2*angular*ratio*mass, 3)
}

func (p reactSpringPass) spellSpring(o options) string {
	tension, friction := reactSpringForces(o)
	mass, velocity := o.number("mass", 1), o.number("velocity", 0)
	if !p.isVersion8 { // its velocity is per millisecond
		velocity = decimal.Tidy(1000*velocity, 1000*velocity)
	}
	words := []string{
		"tension " + eval.FormatNumber(tension),
		"friction " + eval.FormatNumber(friction),
		"mass " + eval.FormatNumber(mass),
		"velocity " + eval.FormatNumber(velocity),
	}
	if o.get("clamp").IsTruthy() || o.has("bounce") { // a bounce of 0 stops it too
		words = append(words, "clamp")
	}
	return "spring(" + strings.Join(words, ", ") + ")"
}
