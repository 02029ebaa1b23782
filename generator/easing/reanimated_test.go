package easing_test

import (
	"math"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/generator/easing"
)

func TestReanimatedEases(t *testing.T) {
	for _, test := range []struct {
		ease, prints string // prints is "" if that is the ease itself
		atQuarter    float64
	}{
		{ease: "inOut(sin)", atQuarter: (1 - math.Sqrt2/2) / 2},
		{ease: "out(back(2))", atQuarter: 1 - 0.75*0.75*(3*0.75-2)},
		{ease: "poly(0.5)", atQuarter: 0.5},
		{ease: "inOut(poly(0.4))", atQuarter: math.Pow(0.5, 0.4) / 2},
		{ease: "inOut(out(exp))", atQuarter: (1 - 1.0/32) / 2},
		{ease: "inOut(circle)", atQuarter: (1 - math.Sqrt(0.75)) / 2},
		{ease: "elastic(2)", atQuarter: 1},
		{ease: "bounce", atQuarter: 7.5625 / 16},
		{ease: "inOut(bezier(0.4, 0, 0.6, 1))", atQuarter: 0.25},
		{ease: "IN(Quad)", prints: "reanimated(quad)", atQuarter: 1.0 / 16},
		{ease: "inOut(linear)", prints: "linear", atQuarter: 0.25},
		{ease: "out(ease)", prints: "cubic-bezier(0, 0, 0.58, 1)", atQuarter: 0.378138},
		{ease: "steps(3)", prints: "steps(3, jump-start)", atQuarter: 1.0 / 3},
	} {
		spelling := "reanimated(" + test.ease + ")"
		f, err := easing.Parse(spelling)
		if err != nil {
			t.Fatal(spelling, err)
		}
		if test.prints != "" {
			spelling = test.prints
		}
		if f.String() != spelling || math.Abs(f.At(0.25)-test.atQuarter) > 1e-6 {
			t.Errorf("%s is %s, and %v at a quarter", test.ease, f, f.At(0.25))
		}
		if slope := (f.At(0.2+1e-6) - f.At(0.2-1e-6)) / 2e-6; math.Abs(slope-f.Slope(0.2)) > 1e-4 {
			t.Errorf("%s has the slope %v, not %v", test.ease, slope, f.Slope(0.2))
		}
		inCSS, err := easing.Parse(f.CSS())
		if err != nil || math.Abs(inCSS.At(0.25)-test.atQuarter) > 0.002 {
			t.Errorf("%s is %s in CSS: %v", test.ease, f.CSS(), err)
		}
	}
}

func TestReanimatedMistakes(t *testing.T) {
	for ease, want := range map[string]string{
		"sine":             "not an ease of Reanimated",
		"quad(2)":          "takes no arguments",
		"out":              "takes one ease",
		"poly":             "takes one number",
		"poly(0)":          "too steep",
		"elastic(1e9)":     "swings too often",
		"inOut(steps(2))":  "is not drawn",
		"steps(2, always)": "steps(4, false)",
	} {
		if _, err := easing.Parse("reanimated(" + ease + ")"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", ease, err)
		}
	}
}
