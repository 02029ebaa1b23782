package generator_test

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

var variedOptions = []generator.Options{
	{},
	{Style: "line", Size: "40", Format: "scss", Animate: time.Second},
	{Spacing: "even", Size: "fluid", Format: "html", Construction: new(0.3)},
	{Spacing: "param", Size: "9em", Format: "snippet", Overlay: true, NoControlPoints: true},
	{Spacing: "time", Format: "json"},
	{Velocity: true, Size: "60", Format: "svg", Animate: time.Second},
	{Velocity: true, Size: "60", Overlay: true, Animate: time.Second, OwnDuration: true},
	{Size: "30", Format: "html"},
}

func render(t rapid.TB, options generator.Options, texts ...string) string {
	t.Helper()
	var output strings.Builder
	if _, err := generator.Render(&output, options, parse(t, texts...)...); err != nil {
		t.Fatal(err)
	}
	return output.String()
}

type jsonPlot struct {
	Selector string
	Dots     [][2]float64
}

func plots(t rapid.TB, options generator.Options, curves ...generator.Curve) []jsonPlot {
	t.Helper()
	options.Format = "json"
	var output bytes.Buffer
	var printed struct{ Plots []jsonPlot }
	_, err := generator.Render(&output, options, curves...)
	if err := errors.Join(err, json.Unmarshal(output.Bytes(), &printed)); err != nil {
		t.Fatal(err)
	}
	return printed.Plots
}

func dots(t rapid.TB, options generator.Options, text string) [][2]float64 {
	t.Helper()
	return plots(t, options, parse(t, text)...)[0].Dots
}

func gaps(dots [][2]float64) []float64 {
	var gaps []float64
	for i := 1; i < len(dots); i++ {
		gaps = append(gaps, math.Hypot(dots[i][0]-dots[i-1][0], dots[i][1]-dots[i-1][1]))
	}
	return gaps
}

func wantFinite(t rapid.TB, output string) {
	t.Helper()
	if strings.Contains(output, "NaN") || strings.Contains(output, "Inf") {
		t.Fatalf("not finite:\n%s", output)
	}
}

func TestNoOutputHoldsNaN(t *testing.T) {
	degenerate := rapid.SampledFrom([]string{
		"bezier(5 5, 5 5, 5 5)", "bezier(0 0, 1 1, 0 1, 1 0)", `path("M3 3 L3 3")`, `path("M0 0 h0 M1 1 h0")`, "0 0 0 0", "1 1 1 1", "linear(1, 1)",
	})
	testkit.Check(t, func(t *rapid.T) {
		text := rapid.OneOf(testkit.Curves(), degenerate).Draw(t, "curve")
		for _, options := range variedOptions[:4] {
			wantFinite(t, render(t, options, text))
		}
	})
}

func TestALineHasNoGap(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		c := parse(t, testkit.Curves().Draw(t, "curve"))[0]
		path := c.Path
		if c.Easing != nil {
			path, _ = c.Easing.Graph()
		}
		options := generator.Options{Style: "line", Precision: new(rapid.IntRange(0, 3).Draw(t, "precision"))}
		lifts := 0
		for _, gap := range gaps(plots(t, options, c)[0].Dots) {
			if gap >= 2 {
				lifts++
			}
		}
		if allowed := max(len(path.Subpaths())-1, 0); lifts > allowed {
			t.Fatalf("%d gaps as wide as the line, where the pen lifts %d times", lifts, allowed)
		}
	})
}

func TestEvenDotsAreEven(t *testing.T) {
	gaps := gaps(dots(t, generator.Options{Spacing: "even", Detail: 200}, ".9 0 .1 1"))
	spread := slices.Max(gaps)/slices.Min(gaps) - 1
	if t.Logf("the gaps differ by %.2f%%", 100*spread); len(gaps) != 199 || spread >= 0.01 {
		t.Fail()
	}
}

func TestALinePlotIsSmall(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := w.Write([]byte(render(t, generator.Options{Style: "line", Minify: true}, ".32 1 .53 .8")))
	if err := errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	if t.Logf("%d bytes", packed.Len()); packed.Len() > 3500 {
		t.Fail()
	}
}

func TestWhereDotsFall(t *testing.T) {
	for _, c := range []struct {
		text    string
		options generator.Options
		want    [][2]float64
	}{
		{"linear", generator.Options{Detail: 2}, [][2]float64{{0, 300}, {150, 150}}},
		{"steps(2)", generator.Options{Detail: 3, Spacing: "time"}, [][2]float64{{0, 300}, {150, 150}, {300, 0}}},
		{"bezier(0 0, .5 0, 1 1)", generator.Options{Detail: 3, Spacing: "time"}, [][2]float64{{0, 300}, {150, 225}, {300, 0}}},
		{"bezier(0 0, .5 .5)", generator.Options{Detail: 2, Spacing: "even"}, [][2]float64{{0, 300}, {150, 150}}},
		{"bezier(0 0, 20 10)", generator.Options{Detail: 2, Spacing: "even"}, [][2]float64{{0, 225}, {300, 75}}},
		{`path("M0 0 L20 10")`, generator.Options{Detail: 2, Spacing: "even"}, [][2]float64{{0, 75}, {300, 225}}},
		{"bezier(5 5, 5 5)", generator.Options{Style: "line"}, [][2]float64{{150, 150}}},
		{"linear", generator.Options{Detail: 3, Size: "1em"}, [][2]float64{{0, 1}, {0.3333, 0.6667}, {0.6667, 0.3333}}},
	} {
		if got := dots(t, c.options, c.text); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.text, got, c.want)
		}
	}
}

func TestNamesThatReduceToOneClassStayApart(t *testing.T) {
	var curves []generator.Curve
	for _, name := range []string{"$Ease.in", "--ease-in", "ease-in-2", "", "ease in", "曲線"} {
		curves = append(curves, generator.Curve{Name: name, Easing: easing.Linear{}})
	}
	var got []string
	for _, p := range plots(t, generator.Options{Detail: 1, Selector: "main .plot"}, curves...) {
		got = append(got, strings.TrimPrefix(p.Selector, "main .plot--"))
	}
	if want := []string{"ease-in", "ease-in-3", "ease-in-2", "curve-4", "ease-in-4", "曲線"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNothingIsWrittenAfterBadInput(t *testing.T) {
	ease := parse(t, "ease")
	for want, c := range map[string]struct {
		options generator.Options
		curves  []generator.Curve
	}{
		"no curve":                   {},
		"exactly one of":             {curves: []generator.Curve{{}}},
		"x1 is NaN":                  {curves: []generator.Curve{{Easing: easing.CubicBezier{X1: math.NaN()}}}},
		"at least 1 step":            {curves: []generator.Curve{{Easing: easing.Steps{}}}},
		"must be finite":             {curves: []generator.Curve{{Bezier: bezier.Curve{{}, {X: math.Inf(1)}}}}},
		"2, 3 or 4 points":           {curves: []generator.Curve{{Path: bezier.Path{{}}}}},
		"steps are past the limit":   {curves: parse(t, "steps(1000000000)")},
		"its line is past the limit": {generator.Options{}, parse(t, "ease", "0 1e12 1 1")},
		"20,000,000 dots in one run": {generator.Options{Detail: 100_000}, slices.Repeat(ease, 201)},
		"whose x only grows":         {generator.Options{Spacing: "time"}, parse(t, "bezier(0 0, 2 0, 0 1)")},
		`format "pdf": use css`:      {generator.Options{Format: "pdf"}, ease},
		"too coarse":                 {generator.Options{Style: "line", Size: "9em", Precision: new(0)}, ease},
		"cannot write markup":        {generator.Options{Format: "html", Selector: "[x]"}, ease},
		"cannot share an id":         {generator.Options{Format: "html", Selector: "#x"}, slices.Repeat(ease, 2)},
		"field Nope":                 {generator.Options{Template: "text {{.Nope}}"}, ease},
		"limit of 200":               {generator.Options{Template: `{{include "template" .}}`}, ease},
	} {
		var output strings.Builder
		if _, err := generator.Render(&output, c.options, c.curves...); err == nil || !strings.Contains(err.Error(), want) || output.Len() > 0 {
			t.Errorf("got %.200v and %d bytes, want %q", err, output.Len(), want)
		}
	}
}

func TestAWildHandleDoesNotStretchAReferencePage(t *testing.T) {
	options := generator.Options{Format: "html", Template: "{{(index .Frames 1).Room.Top}}"}
	if top := render(t, options, "ease", "0 3 0 1"); top != "233px" {
		t.Errorf("got %s, want 3/4 of the frame and 8px above the plot", top)
	}
}

func TestWarningsComeBackAsData(t *testing.T) {
	curves := parse(t, "steps(2)", `path("M0 0`+strings.Repeat("l1 1", 201)+`")`)
	warnings, err := generator.Render(&strings.Builder{}, generator.Options{Construction: new(0.5)}, curves...)
	if err != nil || len(warnings) != 2 || warnings[0].String() != `"steps(2)": only a Bézier has a construction` ||
		!strings.Contains(warnings[1].Text, "over 200 segments") {
		t.Errorf("got %v, %v", warnings, err)
	}
}

func TestATemplateCanCallThePageOfCards(t *testing.T) {
	want := render(t, generator.Options{Format: "html"}, "ease", "ease-out-back")
	if got := render(t, generator.Options{Format: "html", Template: `{{template "html" .}}`}, "ease", "ease-out-back"); got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}
