package easing

import (
	"math"
	"sync"

	"github.com/shadowplot/shadowplot/internal/base/numeric"
)

// fitted returns a function that writes an equation as a linear(), once.
func fitted(equation func(x float64) float64) func() Function {
	return sync.OnceValue(func() Function {
		linear, _ := fit([]stretch{{from: 0, to: 1, y: equation}}, 0.0005) // no preset is too steep
		return linear
	})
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

func bounce(x float64) float64 {
	y, _ := bounceOut(x)
	return y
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
