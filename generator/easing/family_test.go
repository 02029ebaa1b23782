package easing_test

import (
	"math"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/generator/easing"
)

func TestFamiliesByClosedForm(t *testing.T) {
	const wide = 1.70158 * 1.525
	for text, want := range map[string]float64{ // at x = 1/4
		"svelte(quintIn)":                1.0 / 1024,
		"svelte(expoOut)":                1 - math.Exp2(-2.5),
		"svelte(backInOut)":              ((wide+1)/8 - wide/4) / 2,
		"svelte(elasticIn)":              math.Sin(13*math.Pi/8) * math.Exp2(-7.5),
		"svelte(bounceInOut)":            (1 - (9.075/4 - 9.9/2 + 3.4)) / 2,
		"react-spring(easeOutElastic)":   1 + math.Exp2(-2.5)*math.Sin(1.75*2*math.Pi/3),
		"react-spring(easeInOutElastic)": -math.Exp2(-5) * math.Sin(-6.125*2*math.Pi/4.5) / 2,
		"anime(easeInBack)":              (3.0/4 - 2) / 16,
		"anime(easeOutInQuad)":           3.0 / 8,
		"anime(easeOutElastic(2, 1))":    1 - 2*math.Exp2(-2.5)*math.Sin(math.Pi/2+math.Asin(0.5)),
		"anime(outElastic(2, 1))":        1 + 2*math.Exp2(-2.5)*math.Sin(math.Pi/2-math.Asin(0.5)),
		"anime(inBack)":                  2.7/64 - 1.7/16,
		"anime(in)":                      math.Pow(0.25, 1.68),
		"anime(out(3))":                  37.0 / 64,
	} {
		if got := mustParse(t, text).At(0.25); !(math.Abs(got-want) < 1e-12) {
			t.Errorf("%s is at %v, want %v", text, got, want)
		}
	}
}

func TestFamilySpellings(t *testing.T) {
	for text, want := range map[string]string{
		"SVELTE(quintout)":            "svelte(quintOut)",
		"svelte(linear)":              "linear",
		"anime(none)":                 "linear",
		"anime(outBack())":            "anime(outBack)",
		`anime("outElastic(1.0,.5)")`: "anime(outElastic(1, 0.5))",
		"react-spring(easeoutback)":   "react-spring(easeOutBack)",
	} {
		if got := mustParse(t, text).String(); got != want {
			t.Errorf("%s prints as %s, want %s", text, got, want)
		}
	}
}

func TestFamilyErrorsGiveTheFix(t *testing.T) {
	for text, want := range map[string]string{
		"svelte(quintOt)":        "did you mean quintOut?",
		"svelte()":               "use one such as quintOut",
		"svelte(backOut(2))":     "takes no arguments; write svelte(backOut)",
		"anime(outBack(1, 2))":   "takes only its overshoot, as in anime(outBack(1.7))",
		"anime(outElastic(0.5))": "the amplitude of outElastic must be from 1 to 10",
		"anime(out(0))":          "the power of out must be from 0.3",
		"anime(out(a))":          "not a number",
		"anime(linear(0, 1))":    "linear() of CSS",
	} {
		if _, err := easing.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestFamiliesAtTheirLimitsHaveSlopesAndCanBePlayedInCSS(t *testing.T) {
	texts := []string{"svelte(bounceOut)", "svelte(expoInOut)", "anime(easeOutInElastic(10, 0.1))"}
	for _, way := range []string{"in", "out", "inOut", "outIn"} {
		for _, rest := range []string{"(0.3)", "(1)", "(100)", "Circ", "Back(1000)", "Back(-1000)", "Elastic(10, 0.01)"} {
			texts = append(texts, "anime("+way+rest+")")
		}
	}
	for _, text := range texts {
		f := mustParse(t, text)
		if _, err := easing.Approximate(f, 0.002); err != nil {
			t.Errorf("%s: %v", text, err)
		}
		for _, x := range []float64{0.13, 0.42, 0.77, 0.93} {
			want := (f.At(x+1e-8) - f.At(x-1e-8)) / 2e-8
			if got := f.Slope(x); !(math.Abs(got-want) <= 1e-4*(1+math.Abs(want))) {
				t.Errorf("%s has the slope %v at %v, want %v", text, got, x, want)
			}
		}
	}
}
