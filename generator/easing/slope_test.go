package easing_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func TestSlopeAgreesWithFiniteDifferences(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		f := mustParse(t, testkit.AllEasings().Draw(t, "easing"))
		const h = 1e-7
		for i := 1; i < 101; i++ { // 101 is prime, so no corner falls here
			x := float64(i) / 101
			got, want := f.Slope(x), (f.At(x+h)-f.At(x-h))/(2*h)
			if !(math.Abs(got-want) <= 1e-4*max(1, math.Abs(want))) {
				t.Fatalf("%v at %v has the slope %v, want %v", f, x, got, want)
			}
		}
	})
}

func TestSlopeAtEndsCornersAndCusps(t *testing.T) {
	for _, c := range []struct {
		text    string
		x, want float64
	}{
		{"ease", 0, 0.4},
		{"ease", 1, 0},
		{"ease-in", 1, 1 / 0.58}, // its second point is the end
		{"cubic-bezier(0, 0, 0, 0)", 0, 1},
		{"cubic-bezier(0, -1, 1, 0)", 0, math.Inf(-1)},
		{"cubic-bezier(0, -1, 1, 0)", 1, math.Inf(1)},
		{"cubic-bezier(1, 0, 0, 1)", 0.5, math.Inf(1)},
		{"cubic-bezier(1, 1, 0, 0)", 0.5, 1},
		{"cubic-bezier(1, 2, 0, 1)", 0.5, math.Inf(-1)},
		{"motion(circOut)", 0, math.Inf(1)},
		{"gsap(circ.inOut)", 0.5, math.Inf(1)},
		{"spring(1 100 10 0)", 0, 0},
		{"steps(2)", 0.5, 0},
		{"linear", 1, 1},
		{"linear(0, 1 25%, 0.25)", 0.25, -1},
		{"linear(0, 0.5 100%, 1 100%)", 1, 0.5},
		{"linear(0 0%, 0.5 0%, 1)", 0, 0.5},
	} {
		if got := mustParse(t, c.text).Slope(c.x); got != c.want && !(math.Abs(got-c.want) < 1e-12) {
			t.Errorf("%s at %v has the slope %v, want %v", c.text, c.x, got, c.want)
		}
	}
}

func TestLabels(t *testing.T) {
	for text, want := range map[string]string{
		"linear":       "0, 0, 1, 1",
		"linear(0, 1)": "linear(0, 1)",
		"spring(stiffness 333.333333, damping 20)": "stiffness 333.33, damping 20",
		"spring(duration 1s, bounce .25)":          "bounce 0.25",
		"reverse(gsap(Back.easeIn))":               "reverse(gsap(back.in))",
		"step-end":                                 "steps(1)",
		"cubic-bezier(calc(1/3), -1, 1, .5)":       "0.3333333333, -1, 1, 0.5",
	} {
		if got := mustParse(t, text).Label(); got != want {
			t.Errorf("%s has the label %q, want %q", text, got, want)
		}
	}
}

func TestOnlyTheKeywordLinearIsACubic(t *testing.T) {
	if c, ok := easing.AsCubic(mustParse(t, "linear")); !ok || c != (easing.CubicBezier{X2: 1, Y2: 1}) {
		t.Errorf("linear is %v, %v", c, ok)
	}
	if c, ok := easing.AsCubic(mustParse(t, "linear(0, 1)")); ok {
		t.Errorf("linear(0, 1) is %v", c)
	}
}
