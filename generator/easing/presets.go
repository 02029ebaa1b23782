package easing

import (
	"math"

	"github.com/shadowplot/shadowplot/internal/base/numeric"
)

// A preset is a cubic, or else an equation to be written as linear().
type preset struct {
	name     string
	cubic    CubicBezier
	equation func(x float64) float64
}

// presets has the cubics of postcss-easings 4.0.0, and Robert Penner's elastic
// and bounce equations, which no cubic can follow.
func presets() []preset {
	return []preset{
		{name: "ease-in-sine", cubic: CubicBezier{0.12, 0, 0.39, 0}},
		{name: "ease-out-sine", cubic: CubicBezier{0.61, 1, 0.88, 1}},
		{name: "ease-in-out-sine", cubic: CubicBezier{0.37, 0, 0.63, 1}},
		{name: "ease-in-quad", cubic: CubicBezier{0.11, 0, 0.5, 0}},
		{name: "ease-out-quad", cubic: CubicBezier{0.5, 1, 0.89, 1}},
		{name: "ease-in-out-quad", cubic: CubicBezier{0.45, 0, 0.55, 1}},
		{name: "ease-in-cubic", cubic: CubicBezier{0.32, 0, 0.67, 0}},
		{name: "ease-out-cubic", cubic: CubicBezier{0.33, 1, 0.68, 1}},
		{name: "ease-in-out-cubic", cubic: CubicBezier{0.65, 0, 0.35, 1}},
		{name: "ease-in-quart", cubic: CubicBezier{0.5, 0, 0.75, 0}},
		{name: "ease-out-quart", cubic: CubicBezier{0.25, 1, 0.5, 1}},
		{name: "ease-in-out-quart", cubic: CubicBezier{0.76, 0, 0.24, 1}},
		{name: "ease-in-quint", cubic: CubicBezier{0.64, 0, 0.78, 0}},
		{name: "ease-out-quint", cubic: CubicBezier{0.22, 1, 0.36, 1}},
		{name: "ease-in-out-quint", cubic: CubicBezier{0.83, 0, 0.17, 1}},
		{name: "ease-in-expo", cubic: CubicBezier{0.7, 0, 0.84, 0}},
		{name: "ease-out-expo", cubic: CubicBezier{0.16, 1, 0.3, 1}},
		{name: "ease-in-out-expo", cubic: CubicBezier{0.87, 0, 0.13, 1}},
		{name: "ease-in-circ", cubic: CubicBezier{0.55, 0, 1, 0.45}},
		{name: "ease-out-circ", cubic: CubicBezier{0, 0.55, 0.45, 1}},
		{name: "ease-in-out-circ", cubic: CubicBezier{0.85, 0, 0.15, 1}},
		{name: "ease-in-back", cubic: CubicBezier{0.36, 0, 0.66, -0.56}},
		{name: "ease-out-back", cubic: CubicBezier{0.34, 1.56, 0.64, 1}},
		{name: "ease-in-out-back", cubic: CubicBezier{0.68, -0.6, 0.32, 1.6}},
		{name: "ease-in-elastic", equation: reversed(elastic(0.3))},
		{name: "ease-out-elastic", equation: elastic(0.3)},
		{name: "ease-in-out-elastic", equation: bothWays(elastic(0.45))},
		{name: "ease-in-bounce", equation: reversed(bounce)},
		{name: "ease-out-bounce", equation: bounce},
		{name: "ease-in-out-bounce", equation: bothWays(bounce)},
	}
}

// PresetNames lists the named curves, such as ease-in-out-back.
func PresetNames() []string {
	var names []string
	for _, p := range presets() {
		names = append(names, p.name)
	}
	return names
}

// Preset returns the curve with one of the PresetNames. The elastic and bounce
// curves are a Linear within 0.002 of Penner's equations; the others are a
// CubicBezier.
func Preset(name string) (Function, bool) {
	for _, p := range presets() {
		if p.name != name {
			continue
		}
		if p.equation == nil {
			return p.cubic, true
		}
		linear, err := fit([]stretch{{from: 0, to: 1, y: p.equation}}, 0.0005)
		return linear, err == nil
	}
	return nil, false
}

// elastic eases out with a wave of the given period that halves ten times.
// Penner's jumps to 1 at the end, by up to 1/1024; here that is spread over time.
func elastic(period float64) func(float64) float64 {
	wave := func(x float64) float64 {
		_, cos := numeric.Sincos(2 * math.Pi * x / period)
		return float64(numeric.Exp2(float64(-10*x)) * cos)
	}
	rest := wave(1)
	return func(x float64) float64 { return 1 - (wave(x) - float64(rest*x)) }
}

// bounce eases out as a dropped ball does. After a fall that lasts 1, it hops
// for 1, 1/2 and 1/4, on parabolas that share one acceleration.
func bounce(x float64) float64 {
	const duration = 2.75
	time, takeOff := float64(x*duration), -1.0
	hop := 2.0 // the fall is the second half of a hop
	for hop > 0.25 && time > takeOff+hop {
		takeOff, hop = takeOff+hop, float64(hop/2)
	}
	return 1 - float64((time-takeOff)*(takeOff+hop-time))
}

// reversed turns an equation that eases out into one that eases in.
func reversed(out func(float64) float64) func(float64) float64 {
	return func(x float64) float64 { return 1 - out(1-x) }
}

func bothWays(out func(float64) float64) func(float64) float64 {
	return func(x float64) float64 {
		side := float64(2*x) - 1
		return (1 + math.Copysign(out(math.Abs(side)), side)) / 2
	}
}
