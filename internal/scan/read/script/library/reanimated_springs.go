package library

import (
	"fmt"
	"math"
	"strconv"
	"time"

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

// rounded keeps the spelling of computed forces short.
func (f springForces) rounded() springForces {
	f.stiffness, _ = strconv.ParseFloat(fmt.Sprintf("%.6g", f.stiffness), 64)
	f.damping, _ = strconv.ParseFloat(fmt.Sprintf("%.6g", f.damping), 64)
	return f
}

// report reports the spring that some keys of a config make. If err is not nil, it
// says why the spring is not known.
func (f springForces) report(p *Pass, call eval.Value, o options, keys []string, err error) {
	source := o.source(keys...)
	clamps := o.get("overshootClamping")
	isCritical := f.damping >= f.criticalDamping()
	if isCritical { // a damping ratio over 1 is played as 1
		f.damping = springForces{damping: f.criticalDamping()}.rounded().damping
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

// nativeTiming reads the config of React Native's Animated.timing.
func nativeTiming(p *Pass, call eval.Value, o options) {
	if easing := o.get("easing"); reanimatedIsFactory(p, easing) {
		p.Invalid(easing, "Animated.timing cannot call Reanimated's Easing.bezier(); import Easing from react-native")
		return
	}
	reanimatedTween(p, call, o, "reanimated(inOut(ease))", 500*time.Millisecond)
}

// nativeSpring reads the config of React Native's Animated.spring, which has three spellings.
func nativeSpring(p *Pass, call eval.Value, o options) {
	reanimatedCheckIgnored(p, o, "write stiffness and damping", "dampingRatio", "bounce")
	p.Ignore(o.get("easing"))
	byForces := o.writes("stiffness", "damping", "mass")
	bySpeed := o.writes("speed", "bounciness")
	byTension := o.writes("tension", "friction")
	isMixed := byForces && bySpeed || byForces && byTension || bySpeed && byTension
	numbers := []string{"stiffness", "damping", "mass", "speed", "bounciness", "tension", "friction"}
	err := o.checkNumbers(numbers...)
	var spring springForces
	switch {
	case isMixed && err == nil:
		p.Invalid(o.object, "Animated.spring refuses a mix of stiffness/damping/mass, tension/friction "+
			"and speed/bounciness; keep one of the three")
		return
	case byForces:
		spring = springForces{stiffness: 100, damping: 10, mass: 1}.with(o)
	case bySpeed:
		spring = nativeFromSpeed(o.number("speed", 12), o.number("bounciness", 8))
	default:
		spring = nativeFromTension(o.number("tension", 40), o.number("friction", 7))
	}
	spring.report(p, call, o, append(numbers, "overshootClamping"), err)
}

// nativeFromTension converts the tension and friction of Origami, a design tool.
func nativeFromTension(tension, friction float64) springForces {
	return springForces{stiffness: float64(3.62*tension) + 85.4, damping: float64(3*friction) + 1, mass: 1}.rounded()
}

// nativeFromSpeed converts Origami's speed and bounciness.
func nativeFromSpeed(speed, bounciness float64) springForces {
	tension := 0.5 + float64(speed/34*199.5)
	cubic := [...]float64{0.00000045, -0.000332, 0.1078, 5.84}
	if tension <= 18 {
		cubic = [...]float64{0.0007, -0.031, 0.64, 1.28}
	} else if tension <= 44 {
		cubic = [...]float64{0.000044, -0.006, 0.36, 2}
	}
	noBounceFriction := 0.0 // a cubic of the tension, by Horner's rule
	for _, coefficient := range cubic {
		noBounceFriction = float64(noBounceFriction*tension) + coefficient
	}
	const leastFriction = 0.01
	share := 1 - float64(bounciness/34*0.8)
	return nativeFromTension(tension, leastFriction+float64(share*share*(noBounceFriction-leastFriction)))
}
