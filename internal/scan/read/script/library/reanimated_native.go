package library

import (
	"time"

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
	reanimatedCheckIgnored(p, o, "write stiffness and damping", "dampingRatio", "bounce")
	p.Ignore(o.get("easing"))
	byForces := o.writes("stiffness", "damping", "mass")
	bySpeed := o.writes("speed", "bounciness")
	byTension := o.writes("tension", "friction")
	isMixed := countTrue(byForces, bySpeed, byTension) > 1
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

func countTrue(conditions ...bool) (count int) {
	for _, holds := range conditions {
		if holds {
			count++
		}
	}
	return count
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
