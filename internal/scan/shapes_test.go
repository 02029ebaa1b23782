package scan

import "testing"

var shapeScenarios = []scenario{
	{"Lottie paths", []string{"a.json", `{"fr": 30,
		"assets": [{"layers": [{"nm": "Old", "shapes": [{"ty": "sh", "closed": true, "ks": {"k": {"v": [[0, 0], [4, 0]], "i": [[0, 0], [0, 0]], "o": [[0, 0], [0.1, 2]]}}}]}]}],
		"layers": [{"nm": "Layer", "masksProperties": [{"nm": "Mask", "cl": false, "pt": {"a": 1, "k": [
			{"s": [{"v": [[0.2, 0], [1, 1]], "i": [[0, 0], [0, -1]], "o": [[0.1, 0], [0, 0]]}]},
			{"s": [{"v": [[9, 9], [8, 8]], "i": [[0, 0], [0, 0]], "o": [[0, 0], [0, 0]]}]}]}}]}],
		"chars": [{"ch": "I", "data": {"shapes": [{"ty": "sh", "ks": {"k": {"c": false, "v": [[0, 0], [0, 5]], "i": [[0, 0], [0, 0]], "o": [[0, 0], [0, 0]]}}}]}}]}`}, `
		Old = path("M0 0 L4 0 C4.1 2 0 0 0 0 Z")
		Layer / Mask = path("M0.2 0 C0.3 0 1 0 1 1")
		I = path("M0 0 L0 5")`},

	{"Lottie easings", []string{"a.json", `{"fr": 30, "layers": [{"nm": "Ball", "shapes": [{"ty": "el"}], "ks": {"s": {"k": [
{"o": {"x": [0.1, 0.5], "y": [0.2]}, "i": {"x": 0.3, "y": [0.4, 0.4]}},
{"o": {"x": 0.1, "y": 0.2}, "i": {"x": 0.3, "y": 0.4}},
{"o": {"x": 0, "y": 0}, "i": {"x": 0, "y": 0}, "h": 1},
{"o": {"x": 0, "y": 0}, "i": {"x": -0.1, "y": 1}},
{"o": {"x": 0, "y": 0}, "i": {"x": 1, "y": 3e6}}]}}}]}`}, `
		Ball / scale = (0.1, 0.2, 0.3, 0.4)
		Ball / scale (2) = (0.5, 0.2, 0.3, 0.4)
		Ball / scale (3) = bezier(0 0, 0 0, -0.1 1, 1 1)
		warning a.json:5:1: Ball / scale (3): an x outside 0 to 1 is no CSS easing, so it is drawn as a plain Bézier
		warning a.json:6:1: Ball / scale (4): cubic-bezier(0, 0, 1, 3000000) overshoots too far to draw
		warning a.json:1:1: no paths: its shapes are only primitives (rectangles, ellipses and stars)`},

	{"Lottie with nothing to draw", []string{"a.json", `{"fr": 30, "layers": [{"shapes": [
{"ks": {"x": "wiggle()", "k": {"v": [], "i": [], "o": []}}},
{"ks": {"k": {"v": [[0, 0], [1, 1]], "i": [[0, 0]], "o": []}}}]}]}`}, `
		warning a.json:2:2: path: the path comes from an expression, which only a player can run
		warning a.json:3:2: path (2): "i" needs a pair of numbers for vertex 2
		error no curve in "a.json"`},

	{"SVG", []string{"icon.svg", `<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>
<svg xmlns="&ns;"><!-- <path d="M9 9H8"/> --><g transform="scale(2)"><path id="top" d="M0 0h1"/></g>
<path d="M0 0&#10;V2"/>
<path d="M0 0 L"/></svg>`}, `
		top = path("M0 0 L1 0")
		icon-2 = path("M0 0 L0 2")
		warning icon.svg:5:1: icon-3: at character 7 of the path: L takes 2 numbers: expected a number, not the end`},

	{"broken SVG", []string{"a.svg", "<svg>\n<g></svg>"}, `error a.svg:2:10: element <g> closed by </svg>`},
}

func TestShapes(t *testing.T) { play(t, shapeScenarios) }
