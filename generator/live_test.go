package generator_test

import (
	"io"
	"strings"
	"testing"
	"time"

	"github.com/shadowplot/shadowplot/generator"
)

func TestNamesDurationsAndLiveCurves(t *testing.T) {
	type parsed struct {
		name, value string
		duration    time.Duration
	}
	for text, want := range map[string]parsed{
		"200ms ease-out":                 {"ease-out", "cubic-bezier(0, 0, 0.58, 1)", 200 * time.Millisecond},
		"steps(2) .5S":                   {"", "steps(2)", 500 * time.Millisecond},
		"arc: bezier(0 0, .5 1, 1 0)":    {"arc", "bezier(0 0, 0.5 1, 1 0)", 0},
		"B = (1 − t)³: 1s .2 0 0 1":      {"B = (1 − t)³", "cubic-bezier(0.2, 0, 0, 1)", time.Second},
		"{ stiffness: 300 }":             {"", "spring(stiffness 300, damping 10)", 0},
		"var( --Brand )":                 {"", "var(--Brand)", 0},
		"in: 1s var(--a, var(--b,ease))": {"in", "var(--a, var(--b, ease))", time.Second},
	} {
		c, err := generator.Parse(text)
		if got := (parsed{c.Name, c.String(), c.Duration}); err != nil || got != want {
			t.Errorf("%s gives %v, %v; want %v", text, got, err, want)
		}
	}
	for text, want := range map[string]string{
		"0s ease":                  "a time above zero",
		"2px ease":                 "a time above zero",
		"1s spring(wobbly)":        "its own duration",
		"1s bezier(0 0, 1 1)":      "only an easing has a duration",
		"var(brand)":               "var(--name)",
		"var(--a, eas)":            "its fallback",
		"var(--a) } body { top: 0": "var(--name)",
	} {
		if _, err := generator.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestWhatNeedsNumbersRefusesALiveCurve(t *testing.T) {
	for _, options := range []generator.Options{
		{Format: "svg"}, {Format: "json"}, {Format: "text"}, {Template: "x"}, {Style: "line"}, {Spacing: "even"},
		{Overlay: true}, {Velocity: true}, {Construction: new(0.5)},
	} {
		_, err := generator.Render(io.Discard, options, parse(t, "ease", "var(--x)")...)
		if err == nil || !strings.Contains(err.Error(), "only the browser knows the numbers") {
			t.Errorf("%+v: %v", options, err)
		}
	}
}

func TestLivePlotsShareTheirAtRules(t *testing.T) {
	page, shared := "", &generator.Shared{}
	for _, detail := range []int{5, 9, 7} {
		page += render(t, generator.Options{Format: "snippet", Detail: detail, Shared: shared}, "var(--a)", "var(--b)")
	}
	if got := strings.Count(page, "@keyframes"); got != 9+1 {
		t.Errorf("%d keyframes for 9 dots and a guard", got)
	}
}

func TestALiveCurveLeavesItsNeighboursAsTheyAre(t *testing.T) {
	shadowsOf := func(neighbour string) string {
		sheet := render(t, generator.Options{}, `loop: path("M0 0 C9 0 -4 5 5 5")`, neighbour)
		_, rules, _ := strings.Cut(sheet, ".grid--loop > *::after {")
		rules, _, _ = strings.Cut(rules, "}")
		return rules
	}
	if got, want := shadowsOf("var(--x)"), shadowsOf("ease"); got != want || len(got) < 1000 {
		t.Errorf("got %s\nwant %s", got, want)
	}
}
