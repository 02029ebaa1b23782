package easing_test

import (
	"math"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func TestSharedLibraryEases(t *testing.T) {
	for _, row := range testkit.Table(t, "cases/library-eases.tsv") {
		if got := mustParse(t, row[0]+"("+row[1]+")").At(number(t, row[2])); !(math.Abs(got-number(t, row[3])) <= 0.0001) {
			t.Errorf("%q: got %v", row, got)
		}
	}
}

func TestLibraryEasesByClosedForm(t *testing.T) {
	for text, want := range map[string]float64{ // at x = 1/4
		"gsap(power2.in)":             1.0 / 64,
		"gsap(strong.inOut)":          1.0 / 64,
		"gsap(quad)":                  7.0 / 16,
		"gsap(sine.out)":              math.Sin(math.Pi / 8),
		"gsap(expo.inOut)":            (1.0/64 + 1.0/128) / 2,
		"gsap(back.in(3))":            4.0/64 - 3.0/16,
		"gsap(bounce)":                7.5625 / 16,
		"gsap(elastic(2, 1))":         1 + 2*math.Exp2(-2.5)*math.Sin(math.Pi/2-math.Asin(0.5)),
		"gsap(elastic(.5, .25))":      1 + math.Exp2(-2.5),
		"gsap(steps(4))":              0.25,
		"gsap(steps(3, true))":        1.0 / 3,
		"motion(circOut)":             math.Sqrt(7) / 4,
		"reverse(motion(anticipate))": 1.0 / 64,
	} {
		if got := mustParse(t, text).At(0.25); !(math.Abs(got-want) < 1e-12) {
			t.Errorf("%s is at %v, want %v", text, got, want)
		}
	}
}

func TestLibraryAndReversedSpellings(t *testing.T) {
	for text, want := range map[string]string{
		"gsap(Cubic.easeInOut)":              "gsap(power2.inOut)",
		`gsap("back.in(1.70)")`:              "gsap(back.in(1.7))",
		"gsap(Elastic.easeOut.config(1,.5))": "gsap(elastic.out(1, 0.5))",
		"gsap(power1.out(2))":                "gsap(power1.out)",
		"gsap(Linear.easeNone)":              "linear",
		"gsap(steps(4))":                     "steps(5, jump-none)",
		"motion(easeOut)":                    "cubic-bezier(0, 0, 0.58, 1)",
		"reverse(ease)":                      "cubic-bezier(0.75, 0, 0.75, 0.9)",
		"reverse(steps(3))":                  "steps(3, jump-start)",
		"reverse(steps(3, jump-none))":       "steps(3, jump-none)",
		"reverse(linear)":                    "linear",
		"reverse(linear(0, .9 30%, 1))":      "linear(0, 0.1 70%, 1)",
		"reverse(reverse(expo.in))":          "gsap(expo.in)",
	} {
		if got := mustParse(t, text).String(); got != want {
			t.Errorf("%s prints as %s, want %s", text, got, want)
		}
	}
}

func TestLibraryAndReversedErrorsGiveTheFix(t *testing.T) {
	for text, want := range map[string]string{
		"gsap(power5.out)":         "did you mean power1.out?",
		"gsap()":                   "use one such as power2.out",
		"gsap(back.out(1, 2))":     "back takes an overshoot",
		"gsap(elastic(1, 0))":      "above 0",
		"gsap(elastic(1, 1e-9))":   "swings too often",
		"gsap(steps(1.5))":         "whole number",
		"gsap(steps(2, start))":    "steps(4, true)",
		"motion(backOt)":           "did you mean backOut?",
		"motion(backOut(2))":       "takes no arguments",
		"reverse()":                "takes one easing",
		"reverse(bezier(0 0,1 1))": "not an easing function",
		"backOut":                  "not an easing keyword of CSS",

		strings.Repeat("reverse(", 300) + "ease" + strings.Repeat(")", 300): "limit of 200",
	} {
		if _, err := easing.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.50s: got %v, want %q", text, err, want)
		}
	}
}

func TestReverseIsOneMinusTheMirrorImage(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		text := testkit.AllEasings().Draw(t, "easing")
		f, reversed := mustParse(t, text), mustParse(t, "reverse("+text+")")
		for i := 1; i < 101; i++ { // no jump falls here
			x := float64(i) / 101
			if got, want := reversed.At(x), 1-f.At(1-x); !(math.Abs(got-want) < 1e-9) {
				t.Fatalf("%v at %v is %v, want %v", reversed, x, got, want)
			}
		}
		if reversed.Duration() != f.Duration() || !reflect.DeepEqual(mustParse(t, reversed.String()), reversed) {
			t.Fatalf("%v changes its duration, or does not read back", reversed)
		}
	})
}

// pathFunction lets wantWithin probe a graph.
type pathFunction struct {
	easing.Function
	bezier.Path
}

func (p pathFunction) At(x float64) float64 { return p.YAt(x) }

func TestWhatCSSCannotSpellIsDrawnAndPlayedClosely(t *testing.T) {
	texts := []string{
		"spring(duration 1s, bounce 1)", "spring(1 2000 2 0)", "reverse(spring(1 1e6 1e5 1e4))", "reverse(spring(.01 1e15 7e6 0))",
		"motion(circInOut)", "gsap(bounce.inOut)", "gsap(elastic.inOut(3, .1))", "motion(anticipate)",
	}
	for seed := range 40 {
		texts = append(texts, testkit.AllEasings().Example(seed))
	}
	for _, text := range texts {
		f := mustParse(t, text)
		if f.CSS() == f.String() {
			continue
		}
		graph, err := f.Graph()
		if err != nil || !graph.IsGraph() || len(graph.Subpaths()) != 1 || graph.At(0) != (bezier.Point{}) || graph.At(1) != (bezier.Point{X: 1, Y: 1}) {
			t.Fatalf("%v has no unbroken graph from corner to corner: %v", f, err)
		}
		wantWithin(t, pathFunction{f, graph}, f.At, 2e-6)
		wantWithin(t, mustParse(t, f.CSS()), f.At, 0.002)
	}
}

func TestApproximateKeepsAFineTolerance(t *testing.T) {
	spring := mustParse(t, "spring(stiffness 300, damping 20)")
	linear, err := easing.Approximate(spring, 1e-5)
	if err != nil {
		t.Fatal(err)
	}
	wantWithin(t, mustParse(t, linear.String()), spring.At, 1e-5)
}

func BenchmarkEasing(b *testing.B) {
	for _, text := range []string{"cubic-bezier(0.32, 1, 0.53, 0.8)", "spring(stiffness 300, damping 20)", "gsap(bounce.out)"} {
		name, _, _ := strings.Cut(text, "(")
		f := mustParse(b, text)
		for job, run := range map[string]func(){
			"Parse": func() { _, _, _ = easing.Named(text) },
			"Graph": func() { _, _ = f.Graph() },
			"CSS":   func() { _ = f.CSS() },
		} {
			b.Run(name+"/"+job, func(b *testing.B) {
				for b.Loop() {
					run()
				}
			})
		}
	}
}
