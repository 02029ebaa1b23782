package easing_test

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// toLinear converts f and reads the printed result back, rounding and all.
func toLinear(t rapid.TB, f easing.Function, tolerance float64) easing.Function {
	t.Helper()
	graph, err := f.Graph()
	if err != nil {
		t.Fatal(err)
	}
	linear, err := easing.ToLinear(graph, tolerance)
	if err != nil {
		t.Fatalf("%v: %v", f, err)
	}
	return mustParse(t, linear.String())
}

// wantWithin probes evenly, and ever closer to where tangents stand upright.
func wantWithin(t rapid.TB, got easing.Function, want func(float64) float64, tolerance float64) {
	t.Helper()
	var xs []float64
	for i := range 4002 {
		xs = append(xs, float64(i)/4001)
	}
	for d := 0.01; d > 1e-11; d *= 0.8 {
		xs = append(xs, d, 0.5-d, 0.5+d, 1-d)
	}
	for _, x := range xs {
		if off := math.Abs(got.At(x) - want(x)); !(off <= tolerance) {
			t.Fatalf("%v is off by %v at %v", got, off, x)
		}
	}
}

func TestToLinearKeepsItsTolerance(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		f := mustParse(t, testkit.Easings().Draw(t, "easing"))
		tolerance := rapid.SampledFrom([]float64{0.05, 0.002, 0.0003}).Draw(t, "tolerance")
		wantWithin(t, toLinear(t, f, tolerance), f.At, tolerance)
	})
	for _, text := range []string{"cubic-bezier(1, 0, 0, 1)", "cubic-bezier(0, 3, 0, 1)", "cubic-bezier(1, 0, 1, 0)"} {
		f := mustParse(t, text)
		wantWithin(t, toLinear(t, f, 0.002), f.At, 0.002)
	}
}

// A line stays within ε of y = x² over a width of √(8ε) at most, and over
// (1 + √2)·√ε where it must start on the curve.
func TestToLinearReachesTheLeastCountForAParabola(t *testing.T) {
	parabola := easing.CubicBezier{X1: 1.0 / 3, X2: 2.0 / 3, Y2: 1.0 / 3}
	for _, tolerance := range []float64{0.02, 0.005, 0.002} {
		least := 2 + int(math.Ceil((1-2*(1+math.Sqrt2)*math.Sqrt(tolerance))/math.Sqrt(8*tolerance)))
		if got := toLinear(t, parabola, tolerance); strings.Count(got.String(), ",") != least {
			t.Errorf("within %v, want %d legs, got %v", tolerance, least, got)
		}
	}
}

func TestToLinearKeepsWhatIsAlreadyStraight(t *testing.T) {
	for text, want := range map[string]string{
		"linear":                       "linear(0, 1)",
		"cubic-bezier(.2, .2, .9, .9)": "linear(0, 1)",
		"linear(0, .25, .5, .75, 1)":   "linear(0, 1)",
		"linear(0, 1 30%, 0)":          "linear(0, 1 30%, 0)",
		"step-start":                   "linear(1, 1)",
		"steps(2, jump-none)":          "linear(0 0% 50%, 1 50% 100%)",
	} {
		if got := toLinear(t, mustParse(t, text), 0.002).String(); got != want {
			t.Errorf("%s gives %s, want %s", text, got, want)
		}
	}
}

func TestPresetsFollowPennersEquations(t *testing.T) {
	bounce := func(x float64) float64 {
		y := 7.5625 * x * x
		for _, hop := range [][3]float64{{1, 1.5, 0.75}, {2, 2.25, 0.9375}, {2.5, 2.625, 0.984375}} {
			if x >= hop[0]/2.75 {
				y = 7.5625*(x-hop[1]/2.75)*(x-hop[1]/2.75) + hop[2]
			}
		}
		return y
	}
	wave := func(x, period float64) float64 {
		return math.Exp2(-10*x) * math.Sin((x-period/4)*2*math.Pi/period)
	}
	halves := func(x float64, out func(float64) float64) float64 {
		if x < 0.5 {
			return (1 - out(1-2*x)) / 2
		}
		return (1 + out(2*x-1)) / 2
	}
	for name, equation := range map[string]func(float64) float64{
		"ease-out-bounce":     bounce,
		"ease-in-bounce":      func(x float64) float64 { return 1 - bounce(1-x) },
		"ease-in-out-bounce":  func(x float64) float64 { return halves(x, bounce) },
		"ease-out-elastic":    func(x float64) float64 { return 1 + wave(x, 0.3) },
		"ease-in-elastic":     func(x float64) float64 { return -wave(1-x, 0.3) },
		"ease-in-out-elastic": func(x float64) float64 { return halves(x, func(x float64) float64 { return 1 + wave(x, 0.45) }) },
	} {
		f, ok := easing.Preset(name)
		if !ok || f.At(0) != 0 || f.At(1) != 1 {
			t.Fatalf("%s is missing, or does not run from 0 to 1: %v", name, f)
		}
		wantWithin(t, f, equation, 0.002)
	}
}

func TestSharedPresets(t *testing.T) {
	for _, row := range testkit.Table(t, "cases/presets.tsv") {
		if f, ok := easing.Preset(row[0]); !ok || f.String() != row[1] {
			t.Errorf("%s is %v, want %s", row[0], f, row[1])
		}
	}
}
