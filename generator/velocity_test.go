package generator_test

import (
	"math"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// label returns a plot's right label, and its view.
func label(t rapid.TB, options generator.Options, text string) (string, generator.View) {
	t.Helper()
	view, err := generator.ViewOf(options, parse(t, text)[0])
	if err != nil {
		t.Fatal(err)
	}
	options.Template = "{{(index .Frames 0).Values.Text}}"
	return render(t, options, text), view
}

func TestTheFrameOfAVelocityRunsToItsPeak(t *testing.T) {
	for text, want := range map[string]struct {
		label        string
		lowest, peak float64
	}{
		"linear": {"peak 1×", 0, 1},
		"cubic-bezier(calc(1/3), 0, calc(2/3), 1)": {"peak 1.5×", 0, 1.5}, // 3x² - 2x³
		"gsap(power3.in)":                          {"peak 4×", 0, 4},
		"linear(0, 1.5 50%, 1)":                    {"peak 3×", -1, 3},
		"linear(0, .9 3%, 1)":                      {"peak 30×", 0, 30}, // steep, but bounded
		"linear(1, 1)":                             {"peak ∞, cut at 10×", 0, 10},
		"0 1 1 1":                                  {"peak ∞, cut at 10×", 0, 10},
		"1 0 0 1":                                  {"peak ∞, cut at 10×", 0, 10},
		"steps(3)":                                 {"peak ∞, cut at 10×", 0, 10},
		"linear(0, 1 50%, .5 50%, 1)":              {"peak 2×, cut at -10×", -10, 2},
	} {
		got, view := label(t, generator.Options{Velocity: true}, text)
		if got != want.label || math.Abs(view.Top-want.peak) > 1e-3 || math.Abs(view.Top+view.Height-want.lowest) > 1e-3 {
			t.Errorf("%s: got %q and %+v, want %+v", text, got, view, want)
		}
	}
}

// The area under a velocity is the progress so far.
func TestAVelocityIntegratesToItsEasing(t *testing.T) {
	for _, text := range []string{"ease", "ease-in-out-back", "ease-out-bounce", "spring(stiffness 300, damping 12)", "gsap(elastic.out)", "reverse(gsap(expo.out))"} {
		options := generator.Options{Velocity: true, Spacing: "time", Detail: 4001, Size: "1000", Precision: new(6)}
		_, view := label(t, options, text)
		f, area := parse(t, text)[0].Easing, 0.0
		points := dots(t, options, text)
		for i := 1; i < len(points); i++ {
			area += (view.Top + view.Height*(points[i-1][1]+points[i][1])/2000) / 4000
			if want := f.At(float64(i) / 4000); math.Abs(area-want) > 0.004 {
				t.Fatalf("%s: the area up to %v is %v, want %v", text, float64(i)/4000, area, want)
			}
		}
	}
}

func TestEveryEasingHasAVelocityInEveryFormat(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		options := generator.Options{Velocity: true, Size: "60", Format: rapid.SampledFrom(generator.Formats()).Draw(t, "format")}
		if rapid.IntRange(0, 4).Draw(t, "moves") == 0 {
			options.Animate = time.Second
		}
		text := testkit.Easings().Draw(t, "easing")
		wantFinite(t, render(t, options, text))
		for _, dot := range dots(t, options, text) {
			if min(dot[0], dot[1]) < 0 || max(dot[0], dot[1]) > 60 {
				t.Fatalf("%v is outside the frame", dot)
			}
		}
	})
}
