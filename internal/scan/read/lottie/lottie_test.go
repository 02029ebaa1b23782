package lottie_test

import (
	"fmt"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

var scenarios = []scantest.Scenario{
	{About: "Lottie paths", Files: []string{"a.json", `{"fr": 30,
		"assets": [{"layers": [{"nm": "Old", "shapes": [{"ty": "sh", "closed": true, "ks": {"k": {"v": [[0, 0], [4, 0]], "i": [[0, 0], [0, 0]], "o": [[0, 0], [0.1, 2]]}}}]}]}],
		"layers": [{"nm": "Layer", "masksProperties": [{"nm": "Mask", "cl": false, "pt": {"a": 1, "k": [
			{"s": [{"v": [[0.2, 0], [1, 1]], "i": [[0, 0], [0, -1]], "o": [[0.1, 0], [0, 0]]}]},
			{"s": [{"v": [[9, 9], [8, 8]], "i": [[0, 0], [0, 0]], "o": [[0, 0], [0, 0]]}]}]}}]}],
		"chars": [{"ch": "I", "data": {"shapes": [{"ty": "sh", "ks": {"k": {"c": false, "v": [[0, 0], [0, 5]], "i": [[0, 0], [0, 0]], "o": [[0, 0], [0, 0]]}}}]}}]}`}, Want: `
		Old = path("M0 0 L4 0 C4.1 2 0 0 0 0 Z")
		Layer / Mask = path("M0.2 0 C0.3 0 1 0 1 1")
		I = path("M0 0 L0 5")`},

	{About: "Lottie easings", Files: []string{"a.json", `{"fr": 30, "layers": [{"nm": "Ball", "shapes": [{"ty": "el"}], "ks": {"s": {"k": [
{"o": {"x": [0.1, 0.5], "y": [0.2]}, "i": {"x": 0.3, "y": [0.4, 0.4]}},
{"o": {"x": 0.1, "y": 0.2}, "i": {"x": 0.3, "y": 0.4}},
{"o": {"x": 0, "y": 0}, "i": {"x": 0, "y": 0}, "h": 1},
{"o": {"x": 0, "y": 0}, "i": {"x": -0.1, "y": 1}},
{"o": {"x": 0, "y": 0}, "i": {"x": 1, "y": 3e6}},
{"o": {"x": 0, "y": -101}, "i": {"x": 1, "y": 1}},
{"o": {"x": 0, "y": -101}, "i": {"x": 1, "y": 1}},
{"o": {"x": 0, "y": 100}, "i": {"x": 1, "y": -100}},
{"o": {"x": 0.9, "y": 0.9}, "i": {"x": 0.9, "y": 0.9}}]}}}]}`}, Want: `
		Ball / scale = (0.1, 0.2, 0.3, 0.4)
		Ball / scale (2) = (0.5, 0.2, 0.3, 0.4)
		Ball / scale (3) = bezier(0 0, 0 0, -0.1 1, 1 1)
		Ball / scale (6) = (0, 100, 1, -100)
		warning a.json:5:1: Ball / scale (3): an x outside 0 to 1 is no CSS easing, so it is drawn as a plain Bézier
		warning a.json:6:1: Ball / scale (4): cubic-bezier(0, 0, 1, 3000000) overshoots too far to draw
		warning a.json:7:1: Ball / scale (5): cubic-bezier(0, -101, 1, 1) overshoots too far to draw
		warning a.json:1:1: no paths: its shapes are only primitives (rectangles, ellipses and stars)`},

	{About: "a slot replaces a property", Files: []string{"a.json", `{"fr": 30, "slots": {
"fade": {"p": {"k": [{"o": {"x": 0.9, "y": 0}, "i": {"x": 0.1, "y": 1}}, {}]}},
"unused": {"p": {"k": [{"o": {"x": 0.8, "y": 0}, "i": {"x": 0.1, "y": 1}}, {}]}}},
"layers": [{"nm": "Ball", "ks": {
"o": {"sid": "fade", "k": [{"o": {"x": 0.3, "y": 0}, "i": {"x": 0.7, "y": 1}}, {}]},
"r": {"sid": "missing", "k": [{"o": {"x": 0.4, "y": 0}, "i": {"x": 0.7, "y": 1}}, {}]}}}]}`}, Want: `
		Ball / opacity = (0.9, 0, 0.1, 1)
		Ball / rotation = (0.4, 0, 0.7, 1)`},

	{About: "Lottie with nothing to draw", Files: []string{"a.json", `{"fr": 30, "layers": [{"shapes": [
{"ks": {"x": "wiggle()", "k": {"v": [], "i": [], "o": []}}},
{"ks": {"k": {"v": [[0, 0], [1, 1]], "i": [[0, 0]], "o": []}}}]}]}`}, Want: `
		warning a.json:2:2: path: the path comes from an expression, which only a player can run
		warning a.json:3:2: path (2): "i" needs a pair of numbers for vertex 2
		error no curve in "a.json"`},
}

func TestScenarios(t *testing.T) { scantest.Play(t, scenarios) }

func TestARepeatIsAUse(t *testing.T) {
	const handles = `"o": {"x": [0.1, 0.1], "y": [0, 0]}, "i": {"x": [1, 1], "y": [1, 1]}`
	got := scantest.Findings(t, "a.json", `{"fr": 25, "layers": [{"nm": "Ball", "ks": {
"p": {"k": [{"t": 5, `+handles+`}, {"t": 15}]},
"r": {"k": [{"t": 0, `+handles+`}, {"t": 50, `+handles+`}]}}}]}`)
	scantest.Want(t, got, `
		a.json:2:13 Ball / position = (0.1, 0, 1, 1) literal 400ms
		a.json:3:13 use Ball / rotation = (0.1, 0, 1, 1) via Ball / position 2s`)
}

func TestNamesOfProperties(t *testing.T) {
	const property = `{"k": [{"o": {"x": 0, "y": 0}, "i": {"x": 1, "y": 1}}, {}]}`
	for layer, want := range map[string]string{
		`"ks": {"o": %s}`:                   "L / opacity",
		`"ks": {"a": %s}`:                   "L / anchor",
		`"ks": {"p": {"x": %s}}`:            "L / position x",
		`"ks": {"sk": %s}`:                  "L / sk",
		`"shapes": [{"ty": "tm", "o": %s}]`: "L / offset",
		`"shapes": [{"nm": "A", "it": [{"nm": "B", "ty": "tr", "s": %s}]}]`: "L / B / scale",
	} {
		got := scantest.Load(t, "a.json", `{"fr": 30, "layers": [{"nm": "L", `+fmt.Sprintf(layer, property)+`}]}`)
		scantest.Want(t, got, want+" = (0, 0, 1, 1)")
	}
}

func FuzzLottie(f *testing.F) { scantest.Fuzz(f, scenarios, ".json") }
