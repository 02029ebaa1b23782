package library

import (
	"fmt"
	"math"
	"strconv"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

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
	reanimatedIgnored(p, o, "write stiffness and damping", "dampingRatio", "bounce")
	p.Ignore(o.get("easing"))
	byForces := o.writes("stiffness", "damping", "mass")
	bySpeed, byTension := o.writes("speed", "bounciness"), o.writes("tension", "friction")
	numbers := []string{"stiffness", "damping", "mass", "speed", "bounciness", "tension", "friction"}
	err := o.checkNumbers(numbers...)
	isMixed := byForces && (bySpeed || byTension) || bySpeed && byTension
	var spring nativeForces
	switch {
	case isMixed && err == nil:
		p.Invalid(o.object, "Animated.spring refuses a mix of stiffness/damping/mass, tension/friction "+
			"and speed/bounciness; keep one of the three")
		return
	case byForces:
		spring = nativeForces{stiffness: 100, damping: 10, mass: 1}.with(o)
	case bySpeed:
		spring = nativeFromSpeed(o.number("speed", 12), o.number("bounciness", 8))
	default:
		spring = nativeFromTension(o.number("tension", 40), o.number("friction", 7))
	}
	spring.report(p, call, o, append(numbers, "overshootClamping"), err)
}

// nativeFromTension converts the tension and friction of Origami, a design tool.
func nativeFromTension(tension, friction float64) nativeForces {
	return nativeForces{stiffness: float64(3.62*tension) + 85.4, damping: float64(3*friction) + 1, mass: 1}.rounded()
}

// nativeFromSpeed converts Origami's speed and bounciness.
func nativeFromSpeed(speed, bounciness float64) nativeForces {
	tension := 0.5 + float64(speed/34*199.5)
	cubic := [...]float64{0.00000045, -0.000332, 0.1078, 5.84}
	if tension <= 18 {
		cubic = [...]float64{0.0007, -0.031, 0.64, 1.28}
	} else if tension <= 44 {
		cubic = [...]float64{0.000044, -0.006, 0.36, 2}
	}
	calm := 0.0 // the friction at which it does not bounce
	for _, coefficient := range cubic {
		calm = float64(calm*tension) + coefficient
	}
	const leastFriction = 0.01
	left := 1 - float64(bounciness/34*0.8)
	return nativeFromTension(tension, leastFriction+float64(left*left*(calm-leastFriction)))
}

// nativeForces are a spring as both Reanimated and React Native play it.
type nativeForces struct{ stiffness, damping, mass float64 }

// with returns the forces with those that a config sets.
func (f nativeForces) with(o options) nativeForces {
	return nativeForces{
		stiffness: o.number("stiffness", f.stiffness),
		damping:   o.number("damping", f.damping),
		mass:      o.number("mass", f.mass),
	}
}

func (f nativeForces) criticalDamping() float64 { return 2 * math.Sqrt(f.stiffness*f.mass) }

func (f nativeForces) rounded() nativeForces {
	return nativeForces{stiffness: nativeRound(f.stiffness), damping: nativeRound(f.damping), mass: f.mass}
}

// nativeRound keeps six digits of a number that is worked out.
func nativeRound(v float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', 6, 64), 64)
	return rounded
}

// report reports the spring that some keys of a config make, or why it is not known.
func (f nativeForces) report(p *Pass, call eval.Value, o options, keys []string, err error) {
	source, clamps := o.source(keys...), o.get("overshootClamping")
	isCritical := f.damping >= f.criticalDamping()
	if isCritical { // a damping ratio over 1 is played as 1
		f.damping = nativeRound(f.criticalDamping())
	}
	spelling := fmt.Sprintf("spring(stiffness %v, damping %v, mass %v", f.stiffness, f.damping, f.mass)
	if clamps.IsTruthy() && !isCritical {
		spelling += ", clamp"
	}
	spelling += ")"
	switch {
	case err != nil:
		p.Fail(source, finding.Unknown, "distance", err)
	case !(f.stiffness > 0 && f.damping > 0 && f.mass > 0):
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
