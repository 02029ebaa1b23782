package generator_test

import (
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func parse(t rapid.TB, texts ...string) []generator.Curve {
	t.Helper()
	var curves []generator.Curve
	for _, text := range texts {
		c, err := generator.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		curves = append(curves, c)
	}
	return curves
}

func TestSpellings(t *testing.T) {
	const back = "cubic-bezier(0.68, -0.6, 0.32, 1.6)"
	for text, want := range map[string][2]string{
		".68 -.6 .32 1.6":                            {"", back},
		"0.68,-0.6, 0.32,1.6":                        {"", back},
		"[0.68, -0.6, 0.32, 1.6]":                    {"", back},
		" Cubic-Bezier(.68,-.6,.32,1.6); ":           {"", back},
		"https://cubic-bezier.com/#.68,-0.6,.32,1.6": {"", back},
		"cubic-bezier.com/#.68%2C-0.6%2C.32%2C1.6":   {"", back},
		"easeInOutBack":                              {"ease-in-out-back", back},
		"EASE":                                       {"ease", "cubic-bezier(0.25, 0.1, 0.25, 1)"},
		"easeIn":                                     {"ease-in", "cubic-bezier(0.42, 0, 1, 1)"},
		"motion(backOut)":                            {"backOut", "cubic-bezier(0.33, 1.53, 0.69, 0.99)"},
		"circInOut":                                  {"circInOut", "motion(circInOut)"},
		"power2":                                     {"power2", "gsap(power2.out)"},
		"elastic.out(1, .3)":                         {"elastic.out", "gsap(elastic.out(1, 0.3))"},
		"reanimated(inOut(sin))":                     {"inOut(sin)", "reanimated(inOut(sin))"},
		"anime(out(3))":                              {"out(3)", "anime(out(3))"},
		"steps(4)":                                   {"", "steps(4)"},
		"reverse(easeInOutBack)":                     {"", back},
		"reverse(.68 -.6 .32 1.6)":                   {"", back},
		`{ type: "spring", damping: 5 };`:            {"", "spring(stiffness 100, damping 5)"},
		"bezier(0 0,.4 .8,1 1)":                      {"", "bezier(0 0, 0.4 0.8, 1 1)"},
		"path('m1 1\n h2')":                          {"", `path("M1 1 L3 1")`},
		"PATH(M1 1H3)":                               {"", `path("M1 1 L3 1")`},
	} {
		if c := parse(t, text)[0]; c.Name != want[0] || c.String() != want[1] {
			t.Errorf("%q is %q, %v; want %q", text, c.Name, c, want)
		}
	}
}

func TestEveryPresetKeepsItsName(t *testing.T) {
	for _, name := range easing.PresetNames() {
		if got := parse(t, strings.ReplaceAll(name, "-", ""))[0].Name; got != name {
			t.Errorf("%s is called %s", name, got)
		}
	}
}

func TestParseErrors(t *testing.T) {
	for text, want := range map[string]string{
		"":                 "no curve",
		"0 0 1":            "takes 4 numbers, x1 y1 x2 y2, not 3",
		"1.5 0 1 1":        "x1 is 1.5",
		"NaN 0 1 1":        `"NaN" is not a number`,
		"cubicInOut":       "did you mean ease-in-out-cubic?",
		"ease-otu":         "did you mean ease-out?",
		"power2.otu":       "did you mean power2.out?",
		"anticipat":        "did you mean anticipate?",
		"spring":           "write spring()",
		"zzz":              "shadowplot list",
		"bezier(0 0)":      "at least 2 points",
		"bezier(0 0, 1)":   "point 2 needs an x and a y",
		`path("M1 1")`:     "draws nothing",
		"ease-in ease-out": "expected one easing",

		"bezier(" + strings.Repeat("0 0, ", 65) + "1 1)": "limit of degree 64",
	} {
		if _, err := generator.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %q", text, err, want)
		}
	}
}

func wantRoundTrip(t rapid.TB, c generator.Curve) {
	t.Helper()
	again := parse(t, c.String())[0]
	if again.Name = c.Name; !reflect.DeepEqual(again, c) {
		t.Fatalf("%v reads back as %v", c, again)
	}
}

func TestWhatIsPrintedParsesToTheSameCurve(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) { wantRoundTrip(t, parse(t, testkit.Curves().Draw(t, "curve"))[0]) })
}

func TestShapesAsEasings(t *testing.T) {
	for text, want := range map[string]string{
		`path("M0 0 L2 8 L10 10")`:      "linear(0, 0.8 20%, 1)",
		`path("M0 10 L2 2 L10 0")`:      "linear(0, 0.8 20%, 1)",
		`path("M0 0 L5 -2 L10 0")`:      "linear(0, 0.2 50%, 0)",
		`path("M0 0 L5 -2 L10 .001")`:   "linear(0, 0.2 50%, -0.0001)",
		`path("M0 0 H5 V5 H10")`:        "linear(0 0% 50%, 1 50% 100%)",
		"bezier(0 0, 1 .5)":             "linear(0, 0.5)",
		`path("M0 0 L5 5 L4 6 L10 10")`: "never turns back",
	} {
		linear, err := parse(t, text)[0].ToLinear(0.002)
		if err == nil && linear.String() != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, %v; want %s", text, linear, err, want)
		}
	}
}

func FuzzParseAndRender(f *testing.F) {
	for seed := range 12 {
		f.Add(testkit.Curves().Example(seed), uint8(seed))
	}
	f.Add(`{ type: "spring", bounce: .4 }`, uint8(1))
	f.Add("reverse(elastic.in(2, .2))", uint8(2))
	for variant := range uint8(3) {
		f.Add("spring(stiffness 300, damping 20, velocity 2)", 133+variant)
	}
	f.Add("cubic-bezier.com/#0,1,1,0", uint8(0))
	f.Fuzz(func(t *testing.T, text string, variant uint8) {
		c, err := generator.Parse(text)
		if err != nil {
			return
		}
		wantRoundTrip(t, c)
		_, _ = c.ToLinear(0.02)
		var output strings.Builder
		options := variedOptions[int(variant)%len(variedOptions)]
		curves := []generator.Curve{c}
		if variant >= 128 {
			curves = append(curves, parse(t, "spring(duration .5s)")...)
		}
		if _, err := generator.Render(&output, options, curves...); err != nil && output.Len() > 0 {
			t.Fatalf("failed halfway: %v", err)
		}
		wantFinite(t, output.String())
	})
}
