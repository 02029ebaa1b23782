package easing

import (
	"math"

	"github.com/shadowplot/shadowplot/internal/base/numeric"
)

// An oscillator is the physics of a spring that is let go at 0 and rests at 1.
// Time is in seconds.
type oscillator struct {
	frequency float64 // ω = √(k/m), in radians
	decay     float64 // ζω = c/2m
	velocity  float64 // at the start, toward the end
}

// atRest is the distance from its end within which a spring has arrived.
const atRest = 0.001

// damped returns q = ω√|1 − ζ²|, which below ζ = 1 is the frequency of the swings.
func (o oscillator) damped() float64 {
	return math.Sqrt(math.Abs(o.frequency-o.decay) * (o.frequency + o.decay))
}

// state returns the distance that is left at time t, and the velocity.
func (o oscillator) state(t float64) (left, velocity float64) {
	c, s := o.modes(t)
	pull := float64(o.frequency*o.frequency) - float64(o.decay*o.velocity)
	return c + float64((o.decay-o.velocity)*s), float64(o.velocity*c) + float64(pull*s)
}

// modes returns cos qt and sin(qt)/q, or their hyperbolic kin from ζ = 1 on,
// each times e^(−ζωt).
func (o oscillator) modes(t float64) (c, s float64) {
	q := o.damped()
	qt := float64(q * t)
	if o.decay < o.frequency && q > 0 {
		fade := numeric.Exp(-o.decay * t)
		sin, cos := numeric.Sincos(qt)
		return float64(fade * cos), fade * sin / q
	}
	// As a slow and a fast decay, nothing overflows however great ζ is.
	slow := numeric.Exp(-o.frequency * o.frequency / (o.decay + q) * t)
	fast := numeric.Exp(-2 * qt)
	c = float64(slow * (1 + fast) / 2)
	if qt < 1e-4 { // 1 − fast would lose its digits
		return c, float64(slow * t * (1 - qt + qt*qt/1.5))
	}
	return c, slow * (1 - fast) / (2 * q)
}

// hasArrived reports whether the spring stays at rest from time t on. Each turn
// is nearer than the one before, so only the next matters.
func (o oscillator) hasArrived(t float64) bool {
	left, velocity := o.state(t)
	atTurn, _ := o.state(t + o.timeToTurn(left, velocity))
	return math.Abs(left) <= atRest && math.Abs(atTurn) <= atRest
}

// timeToTurn returns how long after a state the velocity is zero, or 0 for never.
func (o oscillator) timeToTurn(left, velocity float64) float64 {
	brake := float64(o.decay*velocity) - float64(o.frequency*o.frequency*left)
	return o.timeToZero(velocity, brake)
}

// timeToCross returns when the spring first passes its end, or 0 for never.
func (o oscillator) timeToCross() float64 { return o.timeToZero(1, o.velocity-o.decay) }

// timeToZero returns the first time at which a·c = b·s for the modes c and s, or
// 0 for never.
func (o oscillator) timeToZero(a, b float64) float64 {
	q := o.damped()
	if o.decay < o.frequency && q > 0 { // tan(qt)/q = a/b
		angle := numeric.Atan2(q*a, b)
		if angle < 0 {
			angle += math.Pi
		}
		return angle / q
	}
	ratio := a / b // tanh(qt)/q
	switch tanh := float64(q * ratio); {
	case !(ratio > 0 && tanh < 1):
		return 0
	case tanh < 1e-6:
		return ratio
	default:
		return numeric.Log((1+tanh)/(1-tanh)) / (2 * q)
	}
}
