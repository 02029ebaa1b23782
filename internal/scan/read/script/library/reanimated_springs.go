package library

import (
	"fmt"
	"math"
	"strconv"

	"github.com/shadowplot/shadowplot/internal/base/numeric"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// reanimatedSpring reads the config of withSpring.
func reanimatedSpring(p *Pass, call eval.Value, o options) {
	reanimatedCheckIgnored(p, o, "write stiffness and damping", "tension", "friction", "speed", "bounciness", "bounce")
	p.Ignore(o.get("easing"))
	major := p.Version(reanimatedPackage).Major
	keys := []string{"stiffness", "damping", "mass", "overshootClamping"}
	if major >= 3 {
		keys = append(keys, "duration", "dampingRatio")
	}
	if major >= 3 && isZero(o.get("duration")) { // it jumps to the end
		p.Ignore(o.object)
		return
	}
	spring, err := reanimatedForces(o, major)
	spring.report(p, call, o, keys, err)
}

// reanimatedForces returns the spring that a major version makes of a config.
func reanimatedForces(o options, major int) (springForces, error) {
	defaults := springForces{stiffness: 900, damping: 120, mass: 4}
	if major < 4 {
		defaults = springForces{stiffness: 100, damping: 10, mass: 1}
	}
	spring := defaults.with(o)
	if err := o.checkNumbers("stiffness", "damping", "mass"); err != nil {
		return spring, err
	}
	const byDistance = "this spring's curve depends on how far it moves, since %s; %s"
	switch {
	case major >= 3 && o.writes("clamp") && o.get("clamp").Kind != eval.Boolean:
		return spring, fmt.Errorf(byDistance, "it has a clamp", "plot it without")
	case major < 3 || !o.writes("duration", "dampingRatio"):
		return spring, nil
	case major == 3:
		return spring, fmt.Errorf(byDistance, "Reanimated 3 fits it to a duration", "one with a damping does not")
	}
	return reanimatedFitToDuration(o, spring.mass), o.checkNumbers("duration", "dampingRatio", "energyThreshold")
}

// reanimatedFitToDuration returns the spring that Reanimated 4 makes of { duration, dampingRatio }.
// It comes to rest after 1.5 times that duration.
func reanimatedFitToDuration(o options, mass float64) springForces {
	const stiffest = 8000
	seconds := o.number("duration", 550) / 1000
	ratio := o.number("dampingRatio", 1)
	frequency := reanimatedDecay(ratio, o.number("energyThreshold", 6e-9)) / (1.5 * seconds * ratio)
	spring := springForces{stiffness: min(mass*frequency*frequency, stiffest), mass: mass}
	spring.damping = ratio * spring.criticalDamping()
	return spring.rounded()
}

// reanimatedDecay returns the u = ζωt at which Reanimated 4 reckons that only a share
// of a spring's energy is left: ((1 + u)² + (ζu)²)·e^−2u.
func reanimatedDecay(ratio, share float64) float64 {
	u := 10.0
	for range 20 { // each step gains a digit
		u = numeric.Log((float64((1+u)*(1+u))+float64(ratio*u*ratio*u))/share) / 2
	}
	return u
}

// springForces are a spring as both Reanimated and React Native play it.
type springForces struct{ stiffness, damping, mass float64 }

// with returns the forces with those that a config sets.
func (f springForces) with(o options) springForces {
	return springForces{
		stiffness: o.number("stiffness", f.stiffness),
		damping:   o.number("damping", f.damping),
		mass:      o.number("mass", f.mass),
	}
}

func (f springForces) criticalDamping() float64 { return 2 * math.Sqrt(f.stiffness*f.mass) }

func (f springForces) rounded() springForces {
	f.stiffness = roundToSixDigits(f.stiffness)
	f.damping = roundToSixDigits(f.damping)
	return f
}

// roundToSixDigits keeps the spelling of a computed number short.
func roundToSixDigits(v float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', 6, 64), 64)
	return rounded
}

// report reports the spring that some keys of a config make. If err is not nil, it
// says why the spring is not known.
func (f springForces) report(p *Pass, call eval.Value, o options, keys []string, err error) {
	source := o.source(keys...)
	clamps := o.get("overshootClamping")
	isCritical := f.damping >= f.criticalDamping()
	if isCritical { // a damping ratio over 1 is played as 1
		f.damping = roundToSixDigits(f.criticalDamping())
	}
	spelling := fmt.Sprintf("spring(stiffness %v, damping %v, mass %v", f.stiffness, f.damping, f.mass)
	if clamps.IsTruthy() && !isCritical {
		spelling += ", clamp"
	}
	spelling += ")"
	settles := f.stiffness > 0 && f.damping > 0 && f.mass > 0
	switch {
	case err != nil:
		p.Fail(source, finding.Unknown, "distance", err)
	case !settles:
		p.Unread(source, "this spring does not swing and settle; give it a stiffness, a damping and a mass above 0")
	case !clamps.IsKnown() && !isCritical:
		p.Fail(source, finding.Unknown, "spring", notKnown("this spring's overshootClamping", clamps))
	case o.number("velocity", 0) != 0:
		p.Unread(o.object, "this spring's curve depends on how far it moves, since it has a velocity; "+
			"from rest it is %s", spelling)
	case o.has(keys...):
		p.Play(source, spelling, 0)
	default:
		p.Default(call, spelling, 0)
	}
}
