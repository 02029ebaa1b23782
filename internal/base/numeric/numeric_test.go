package numeric

import (
	"math"
	"testing"
)

func TestElementaryFunctionsAgreeWithPackageMath(t *testing.T) {
	check := func(name string, x, got, want float64) {
		t.Helper()
		if !(math.Abs(got-want) <= 1e-14*max(1, want)) {
			t.Errorf("%s(%v) = %v, want %v", name, x, got, want)
		}
	}
	for x := -20.0; x <= 20; x += 0.0625 {
		sin, cos := Sincos(x)
		check("sin", x, sin, math.Sin(x))
		check("cos", x, cos, math.Cos(x))
		check("exp2", x, Exp2(x), math.Exp2(x))
		check("exp", x, Exp(x), math.Exp(x))
		check("log", x, Log(math.Exp(x)), x)
		for _, y := range []float64{-3, 0, 0.5} {
			check("atan2", x, Atan2(y, x), math.Atan2(y, x))
		}
	}
}

func TestExpOfAHugeNumber(t *testing.T) {
	if low, high := Exp(-1e300), Exp(1e300); low != 0 || !math.IsInf(high, 1) {
		t.Errorf("got %v and %v", low, high)
	}
}

func TestRootSurvivesAZeroSlope(t *testing.T) {
	for _, guess := range []float64{0, 0.25, 1} {
		got := Root(0, 1, guess, func(t float64) (float64, float64) {
			d := t - 0.25
			return d*d*d - 0.125, 3 * d * d
		})
		if !(math.Abs(got-0.75) < 1e-13) {
			t.Errorf("from %v: got %v, want 0.75", guess, got)
		}
	}
}
