package easing_test

import (
	"math"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func mustParse(t rapid.TB, text string) easing.Function {
	t.Helper()
	f, err := easing.Parse(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return f
}

func TestParsePrintsOneSpelling(t *testing.T) {
	for text, want := range map[string]string{
		"EASE-in":                        "cubic-bezier(0.42, 0, 1, 1)",
		"linear":                         "linear",
		"step-start":                     "steps(1, jump-start)",
		"StEpS( 8 , END )":               "steps(8)",
		"steps(calc(5 / 2), jump-none)":  "steps(3, jump-none)",
		"steps(calc(-1), jump-none)":     "steps(2, jump-none)",
		"cubic-bezier(.1,-0,/**/1e0,+2)": "cubic-bezier(0.1, 0, 1, 2)",
		"linear(0,25% 50% .5,1)":         "linear(0, 0.5 25% 50%, 1)",
		"linear(0, 1 calc(2 * 20%), 1)":  "linear(0, 1 40%, 1)",

		"cubic-bezier(calc(0.1 + 0.2), calc(1 - 2 * (3 - 1)), calc(7), clamp(0, 5, min(2, 3)))": "cubic-bezier(0.3, -3, 1, 2)",
	} {
		if got := mustParse(t, text).String(); got != want {
			t.Errorf("%s prints as %s, want %s", text, got, want)
		}
	}
}

func TestParseErrorsNameTheCause(t *testing.T) {
	deep := strings.Repeat("calc(", 300) + "1" + strings.Repeat(")", 300)
	for text, want := range map[string]string{
		"":                                    "expected one easing",
		"cubic-bezier(0, 0, 1.2, 1)":          "x2 is 1.2",
		"cubic-bezier(0 0 1 1)":               "with commas",
		"cubic-bezier(0, NaN, 1, 1)":          `"NaN" is not a number`,
		"cubic-bezier(0, 1e999, 1, 1)":        "must be finite",
		"cubic-bezier(0, calc(0 / 0), 1, 1)":  "must be finite",
		"cubic-bezier(0, calc(1 + 1%), 1, 1)": "cannot combine",
		"cubic-bezier(0, calc(1 -1), 1, 1)":   "need a space",
		"cubic-bezier(0, 10%, 1, 1)":          `"10%" is not a number`,
		"cubic-bezier(0, , 1, 1)":             "missing",
		"cubic-bezier(0, 0, 1, 1":             "closing",
		"cubic-bezier(0, 0, 1, 1) 2s":         `unexpected "2s"`,
		"cubic-beizer(0, 0, 1, 1)":            "did you mean cubic-bezier()?",
		"steps(2.0)":                          "whole number",
		"steps(0)":                            "at least 1",
		"steps(1, jump-none)":                 "at least 2",
		"steps(2, middle)":                    "jump-both",
		"steps(" + deep + ")":                 "limit of 200",
		"linear(0)":                           "at least 2 stops",
		"linear(0, 10% 1 20%)":                "stop 2",
	} {
		if _, err := easing.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.50s: got %v, want %q", text, err, want)
		}
	}
}

func TestValuesByClosedForm(t *testing.T) {
	for _, c := range []struct {
		text    string
		x, want float64
	}{
		{"cubic-bezier(1, 0, 0, 1)", 0.5, 0.5},                            // an upright tangent
		{"cubic-bezier(calc(1/3), 0, calc(2/3), 1)", 0.3, 3*.09 - 2*.027}, // x = t
		{"cubic-bezier(0, 1, 0, 1)", 0.001, 1 - 0.9*0.9*0.9},              // x = t³
		{"cubic-bezier(0, 0, calc(1/3), 1)", 0.25, 0.5},                   // x = t²
		{"cubic-bezier(0.5, 1, 0.5, 0)", -1, -2},                          // along the tangents
		{"cubic-bezier(0.5, 1, 1, 0.5)", 2, 1},
		{"steps(4)", 0.25, 0.25},
		{"steps(4)", 1, 1},
		{"steps(4, start)", 0, 0.25},
		{"steps(4, start)", 1, 1},
		{"steps(3, jump-both)", 0.5, 0.5},
		{"steps(3, jump-none)", 0.9, 1},
		{"linear(0, 1, 0 80%, 1)", 0.2, 0.5},
		{"linear(0 0% 50%, 1 50% 100%)", 0.5, 1},
		{"linear(0, 0.2 50%, 0.6 10%, 1)", 0.75, 0.8},
		{"linear(0 25%, 1 75%)", 1, 1.5},
	} {
		if got := mustParse(t, c.text).At(c.x); !(math.Abs(got-c.want) < 1e-12) {
			t.Errorf("%s at %v = %v, want %v", c.text, c.x, got, c.want)
		}
	}
}

func TestSharedVerdicts(t *testing.T) {
	for _, row := range testkit.Table(t, "cases/easing-syntax.tsv") {
		if _, err := easing.Parse(row[0]); (err == nil) != (row[1] == "valid") {
			t.Errorf("%s is %s, but got the error %v", row[0], row[1], err)
		}
	}
}

func TestSharedValues(t *testing.T) {
	for _, row := range testkit.Table(t, "cases/easing-values.tsv") {
		x, _ := strconv.ParseFloat(row[1], 64)
		want, _ := strconv.ParseFloat(row[2], 64)
		if got := mustParse(t, row[0]).At(x); !(math.Abs(got-want) <= 1e-9) {
			t.Errorf("%s at %v = %v, want %v", row[0], x, got, want)
		}
	}
}

func TestTheGraphIsThePictureOfAt(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		f := mustParse(t, testkit.Easings().Draw(t, "easing"))
		graph, err := f.Graph()
		if err != nil || !graph.IsGraph() {
			t.Fatalf("no graph: %v", err)
		}
		for i := range 102 {
			x := float64(i) / 101
			if got, want := graph.YAt(x), f.At(x); !(math.Abs(got-want) < 1e-9) {
				t.Fatalf("at %v the graph has %v, the function %v", x, got, want)
			}
		}
	})
}

func TestAtDoesNotAllocate(t *testing.T) {
	for _, text := range []string{"ease", "steps(3)", "linear(0, 0.8, 1)", "reverse(spring())", "gsap(elastic)", "motion(anticipate)"} {
		f := mustParse(t, text)
		if n := testing.AllocsPerRun(10, func() { f.At(0.3) }); n != 0 {
			t.Errorf("%s: %v allocations", text, n)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"ease", "cubic-bezier(.1, calc(2 * (1 - .3)), 1, min(1, e))", "steps(3, start)", "linear(0, .5 20% 30%, 1)",
		"spring(stiffness 300, damping 20, mass 2, velocity -5)", "spring(duration 800ms, bounce -.5)", "spring(1 1e6 1e4 1e3)",
		"spring(response .5s)", `{ type: "spring", visualDuration: .5, bounce: .2 }`, "{tension: 180, velocity: .01}",
		"gsap(elastic.inOut(2, .3))", "back.in(3)", "motion('circOut')", "reverse(linear(0, 1 20%, 0 20%))", "reverse(bounce)",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		_, first, err := easing.Named(text)
		if err != nil {
			return
		}
		if again := mustParse(t, first.String()); !reflect.DeepEqual(first, again) {
			t.Fatalf("%v reads back as %v", first, again)
		}
		for _, x := range []float64{0, 0.3, 1} {
			if y := first.At(x); math.IsNaN(y) || math.IsInf(y, 0) || math.IsNaN(first.Slope(x)) {
				t.Fatalf("%v at %v is %v, with the slope %v", first, x, y, first.Slope(x))
			}
		}
		if css := first.CSS(); css != first.String() {
			wantWithin(t, mustParse(t, css), first.At, 0.002)
		}
	})
}
