package easing

import (
	"math"

	"github.com/shadowplot/shadowplot/internal/base/numeric"
)

// A direction says how a curve that eases in is played.
type direction string

const (
	in    direction = "in"
	out   direction = "out"   // backwards
	inOut direction = "inOut" // forwards, then backwards, in half the time and height each
	outIn direction = "outIn" // backwards, then forwards
)

// play returns y and dy/dx at x, given those of the curve that eases in.
func (d direction) play(x float64, easeIn func(x float64) (y, slope float64)) (y, slope float64) {
	switch {
	case d == in:
		return easeIn(x)
	case d == out:
		y, slope = easeIn(1 - x)
		return 1 - y, slope
	case d == outIn && x < 0.5:
		y, slope = fromZero(1-float64(2*x), easeIn)
		return float64((1 - y) / 2), slope
	case d == outIn:
		y, slope = fromZero(float64(2*x)-1, easeIn)
		return float64((1 + y) / 2), slope
	case x < 0.5:
		y, slope = easeIn(2 * x)
		return float64(y / 2), slope
	}
	y, slope = easeIn(2 * (1 - x))
	return 1 - float64(y/2), slope
}

// fromZero closes the gap at which a curve may start, as smooth does at the ends.
// Played outIn, it would be a jump in the middle.
func fromZero(x float64, easeIn func(x float64) (y, slope float64)) (y, slope float64) {
	y, slope = easeIn(x)
	if x >= snap {
		return y, slope
	}
	gap, _ := easeIn(0)
	return y - float64(gap*(1-x/snap)), slope + gap/snap
}

// The curves below ease in. Each returns y and dy/dx.

func powerIn(x float64, exponent int) (y, slope float64) {
	lower := 1.0
	for range exponent - 1 {
		lower *= x
	}
	return float64(lower * x), float64(float64(exponent) * lower)
}

// realPowerIn is powerIn for any exponent above 0.
func realPowerIn(x, exponent float64) (y, slope float64) {
	switch {
	case x > 0:
		y = numeric.Exp(float64(exponent * numeric.Log(x)))
		return y, exponent * y / x
	case exponent < 1:
		return 0, math.Inf(1)
	case exponent == 1:
		return 0, 1
	}
	return 0, 0
}

func sineIn(x float64) (y, slope float64) {
	sin, cos := numeric.Sincos(float64(x * (math.Pi / 2)))
	return 1 - cos, float64(sin * (math.Pi / 2))
}

func circleIn(x float64) (y, slope float64) {
	height := math.Sqrt((1 - x) * (1 + x))
	return 1 - height, x / height
}

// plainExponentialIn is Penner's 2^(10x − 10), which starts 0.001 above 0.
func plainExponentialIn(x float64) (y, slope float64) {
	y = numeric.Exp2(float64(10 * (x - 1)))
	return y, float64(10 * math.Ln2 * y)
}

// exponentialIn is GSAP's x·2^(10x − 10) + x⁶(1 − x), which meets both ends.
func exponentialIn(x float64) (y, slope float64) {
	growth, _ := plainExponentialIn(x)
	blend, blendSlope := powerIn(x, 6)
	return float64(x*growth) + float64(blend*(1-x)),
		float64(growth*(1+float64(10*math.Ln2*x))) + float64(blendSlope*(1-x)) - blend
}

func backIn(x, overshoot float64) (y, slope float64) {
	c := cubic{a: overshoot + 1, b: -overshoot}
	return c.at(x), c.slope(x)
}

// elasticIn is a wave that doubles ten times. As in GSAP, an amplitude below 1
// stretches the period instead. With a negative period, the wave runs the other way.
func elasticIn(x, amplitude, period float64) (y, slope float64) {
	const fade = 10 * math.Ln2
	frequency := 2 * math.Pi * min(amplitude, 1) / period
	lead := math.Sqrt(max((amplitude-1)*(amplitude+1), 0))
	sin, cos := numeric.Sincos(float64(frequency * (1 - x)))
	size, _ := plainExponentialIn(x)
	y = float64(size * (cos - float64(lead*sin)))
	return y, float64(fade*y) + float64(size*frequency*(sin+float64(lead*cos)))
}

func bounceIn(x float64) (y, slope float64) {
	y, slope = bounceOut(1 - x)
	return 1 - y, slope
}

// bounceOut moves as a dropped ball does. After a fall that lasts 1, it hops
// for 1, 1/2 and 1/4, on parabolas that share one acceleration.
func bounceOut(x float64) (y, slope float64) {
	const duration = 2.75
	time, takeOff := float64(x*duration), -1.0
	hop := 2.0 // the fall is the second half of a hop
	for hop > 0.25 && time > takeOff+hop {
		takeOff, hop = takeOff+hop, float64(hop/2)
	}
	since, until := time-takeOff, takeOff+hop-time
	return 1 - float64(since*until), float64(duration * (since - until))
}

// svelteBounceIn lands at other times than bounceIn, and each hop has an acceleration of its own.
func svelteBounceIn(x float64) (y, slope float64) {
	hops := [...]struct{ takeOff, landing, pull float64 }{
		{takeOff: -4.0 / 11, landing: 4.0 / 11, pull: 7.5625},
		{takeOff: 4.0 / 11, landing: 8.0 / 11, pull: 9.075},
		{takeOff: 8.0 / 11, landing: 0.9, pull: 4356.0 / 361},
		{takeOff: 0.9, landing: 1, pull: 10.8},
	}
	time, hop := 1-x, hops[0]
	for _, next := range hops[1:] {
		if time > next.takeOff {
			hop = next
		}
	}
	since, until := time-hop.takeOff, hop.landing-time
	return float64(hop.pull * since * until), float64(hop.pull * (since - until))
}
