package tokens_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

var shapes = []scantest.Scenario{
	{About: "exporters", Files: []string{"a.json", `{
		"figma": {"$type": "string", "$value": {"type": "CUSTOM_CUBIC_BEZIER", "easingFunctionCubicBezier": {"x1": 0.10000000149011612, "y1": 0, "x2": 0.123046875, "y2": 1}}},
		"bare": {"type": "CUSTOM_CUBIC_BEZIER", "easingFunctionCubicBezier": {"x1": 0.2, "y1": 0, "x2": 1, "y2": 1}},
		"named": {"$value": {"type": "SMART_ANIMATE", "easing": {"type": "EASE_IN_AND_OUT"}}},
		"plugin": {"type": "custom-transition", "value": {"duration": 0.3, "easingType": "cubicBezier", "easingFunction": {"x1": 0.3, "x2": 1, "y1": 0, "y2": 1}}},
		"easing": {"round": "(.4, 0, 1, 1)", "points": [[0.5, 0], [1, 1]], "p": {"p1": {"x": 0.6, "y": 0}, "p2": {"x": 1, "y": 1}}, "text": ["0.7", "0", "1", "1"]},
		"modes": {"$type": "cubicBezier", "$value": {"calm": [0, 0, 1, 1], "bold": "steps(2)"}},
		"aliases": {"IN": {"value": "steps(3)"}}, "props": {"THEO": {"value": "{!IN}"}},
"preset": {"$value": {"type": "EASE_OUT_BACK"}},
"odd": {"$type": "cubicBezier", "$value": {"a": 1}},
"word": {"$type": "cubicBezier", "$value": "back"}}`}, Want: `
		figma = (0.1, 0, 0.123046875, 1)
		bare = (0.2, 0, 1, 1)
		named = (0.42, 0, 0.58, 1)
		plugin = (0.3, 0, 1, 1)
		easing.round = (0.4, 0, 1, 1)
		easing.points = (0.5, 0, 1, 1)
		easing.p = (0.6, 0, 1, 1)
		easing.text = (0.7, 0, 1, 1)
		modes.calm = (0, 0, 1, 1)
		modes.bold = steps(2)
		aliases.IN = steps(3)
		props.THEO = steps(3)
		warning a.json:9:1: preset: the file has no numbers for Figma's EASE_OUT_BACK; make it a custom easing, and export it again
		warning a.json:10:1: odd: the value has no shape that is known; write it as [x1, y1, x2, y2] or as CSS
		warning a.json:11:1: word: "back" is no easing of CSS; if it is a library's, write gsap(back) or motion(back)`},

	{About: "Figma's variables", Files: []string{"a.json", `{"meta": {
		"variableCollections": {"C": {"defaultModeId": "2:1", "modes": [{"modeId": "2:0", "name": "calm"}, {"modeId": "2:1", "name": "bold"}]}},
		"variables": {
			"V:1": {"name": "easing/exit", "description": "Leaves.", "valuesByMode": {"1:0": "ease-in"}},
			"V:2": {"name": "tick", "variableCollectionId": "C", "valuesByMode": {"2:0": "steps(2)", "2:1": "steps(3)"}},
			"V:3": {"name": "menu", "valuesByMode": {"1:0": {"type": "VARIABLE_ALIAS", "id": "V:2"}}},
			"V:4": {"name": "easing/tint", "resolvedType": "COLOR", "valuesByMode": {"1:0": {"r": 1, "g": 0, "b": 0}}},
			"V:5": {"name": "easing/far", "valuesByMode": {
"1:0": {"type": "VARIABLE_ALIAS", "id": "V:9"}}}}}}`,
		"b.json", `{"modes": {"1:0": "day", "1:1": "night"}, "variables": [{"id": "V:1", "name": "hop", "valuesByMode": {"1:0": "steps(4)", "1:1": "steps(5)"}}]}`}, Want: `
		easing/exit = (0.42, 0, 1, 1) // Leaves.
		tick.calm = steps(2)
		tick.bold = steps(3)
		menu = steps(3)
		hop.day = steps(4)
		hop.night = steps(5)
		warning a.json:9:1: easing/far: "{V 9}" is not defined; add the file that defines it`},

	{About: "arrays that only look like easings", Files: []string{"a.json", `{
		"motion": {"times": [0, 0.2, 0.8, 1], "opacity": {"value": [0, 0.5, 1, 1]}, "stagger": [0, 0.1, 0.2, 0.3], "copy": "{motion.times}", "standard": [0.2, 0, 0, 1]},
		"easeIn": {"durations": [100, 200, 300, 400], "tint": {"$type": "color", "$value": [1, 0, 0, 1]}, "delays": [1, 2, 3]},
		"timing": {"swift": [0.7, 0, 0, 1], "fast": {"$value": [0.9, 0, 0, 1]}, "200": [0.1, 0, 0, 1], "beats": [100, 200, 300, 400],
			"scaleX": [1, 2, 1, 1], "keyframes": {"pop": [0, 1, 1, 0]}, "gap": {"$type": "dimension", "$value": [0, 0, 1, 1]}},
		"easing": {"opacity": [0, 0, 1, 1], "viewBox": [0, 0, 1, 1]}}`}, Want: `
		motion.standard = (0.2, 0, 0, 1)
		timing.swift = (0.7, 0, 0, 1)
		timing.fast = (0.9, 0, 0, 1)
		timing.200 = (0.1, 0, 0, 1)
		easing.opacity = (0, 0, 1, 1)`},

	{About: "a whole function in any string", Files: []string{"a.json", `{"a": "turn var(--d) steps(2)", "b": "turn {gone} steps(3)",
		"c": "duration-75 ease-[steps(4)]", "d": "if(style(--x): steps(5))", "e": ["x", "steps(6)"], "f": "scale.linear(0, 1) + 1",
"g": "steps({gone})",
"h": {"$value": "{easing.gone}"}}`}, Want: `
		a = steps(2)
		b = steps(3)
		c = steps(4)
		d = steps(5)
		e = steps(6)
		warning a.json:3:1: g: "{gone}" is not defined; add the file that defines it
		warning a.json:4:1: h: "{easing.gone}" is not defined; add the file that defines it`},

	{About: "springs", Files: []string{"a.json", `{"k": {"$type": "number", "$value": 400},
		"typed": {"$type": "spring", "$value": {"stiffness": 200, "damping": 14}}, "alias": {"$value": "{typed}"},
		"springs": {"$type": "spring", "one": {"$value": {"stiffness": "{k}"}}, "bounce": {"$value": "spring(1 50 10 0)"}},
		"bare": {"tension": 180, "friction": 12}, "timed": {"type": "spring", "duration": {"value": 500, "unit": "ms"}, "bounce": 0.2},
		"parts": {"stiffness": {"$value": 400}, "dampingRatio": {"$value": 0.5}}, "swift": {"response": 0.4, "dampingFraction": 0.7},
		"figma": {"$value": {"type": "CUSTOM_SPRING", "easingFunctionSpring": {"mass": 2, "stiffness": 600, "damping": 15, "initialVelocity": 1}}},
"ratio": {"stiffness": 700, "damping": 0.9},
"long": {"$type": "spring", "$value": {"duration": 500}},
"list": {"$type": "spring", "$value": [1, 100, 1, 0]},
"typo": {"$type": "spring", "$value": {"stifness": 300, "damping": 20}},
"word": {"$type": "spring", "$value": {"stiffness": "high", "damping": 20}}}`}, Want: `
		typed = spring(stiffness 200, damping 14)
		alias = spring(stiffness 200, damping 14)
		springs.one = spring(stiffness 400, damping 10)
		springs.bounce = spring(stiffness 50, damping 10)
		bare = spring(tension 180, friction 12)
		timed = spring(duration 0.5s, bounce 0.2)
		parts = spring(stiffness 400, damping 20)
		swift = spring(response 0.4s, bounce 0.3)
		figma = spring(stiffness 600, damping 15, mass 2, velocity 1)
		ratio = spring(stiffness 700, damping 47.623524)
		warning a.json:7:1: ratio: a damping of 0.9 is read as a ratio; write dampingRatio, or else tension and friction
		warning a.json:8:1: long: a spring's duration is in seconds; for milliseconds, write "500ms"
		warning a.json:9:1: list: a spring needs its keys, as in {"stiffness": 200, "damping": 14}
		warning a.json:10:1: typo: a spring has no "stifness"; did you mean stiffness?
		warning a.json:11:1: word: a spring's stiffness must be a number, not "high"`},
}

func TestShapes(t *testing.T) { scantest.Play(t, shapes) }

func TestFigmasPresets(t *testing.T) {
	for preset, want := range map[string]string{
		"LINEAR":   "linear",
		"EASE_IN":  "(0.42, 0, 1, 1)",
		"EASE_OUT": "(0, 0, 0.58, 1)",
	} {
		scantest.Want(t, scantest.Load(t, "a.json", `{"a": {"$value": {"type": "`+preset+`"}}}`), "a = "+want)
	}
}

func TestFindings(t *testing.T) {
	scantest.Want(t, scantest.Findings(t, "a.json", `{"time": {"$value": {"value": 0.2, "unit": "s"}},
"in": {"$type": "cubicBezier",
  "$value": [0, 0, 1, 1]},
"fade": {"$value": {"duration": "{time}",
  "timingFunction": "{in}"}},
"again": {"$value": "{fade}"},
"word": {"$value": "top 1s linear"},
"plain": {"duration": "50ms", "easing": "steps(2)"},
"wide": {"$type": "cubicBezier", "$value": [2, 0, 1, 1]},
"wider": {"$value": "{wide}"},
"sum": {"$value": "steps($n)"}}`), `
		a.json:3:13 in = (0, 0, 1, 1) literal
		a.json:5:21 fade = (0, 0, 1, 1) via in 200ms
		a.json:6:21 again = (0, 0, 1, 1) via fade 200ms
		a.json:7:20 word = linear 1s
		a.json:8:41 plain.easing = steps(2) literal 50ms
		invalid a.json:9:1: wide: "[2, 0, 1, 1]": x1 is 2, but it is a time and must be between 0 and 1
		unknown a.json:10:1: wider: "[2, 0, 1, 1]": x1 is 2, but it is a time and must be between 0 and 1
		unknown a.json:11:1: sum: "steps($n)": "$n" is not a number`)
}

func TestAFunctionBesideAValueIsFoundButNotPlotted(t *testing.T) {
	const file = `{"a": {"$value": "steps(2)", "$description": "Not steps(9).",
"$extensions": {"mode": {"dark": "steps(3)"}}},
"b": {"value": "1s", "darkValue": ["top 1s steps(4)"]}}`
	scantest.Want(t, scantest.Findings(t, "a.json", file), `
		a.json:1:18 a = steps(2) // Not steps(9). literal
		a.json:2:34 use a.$extensions.mode.dark = steps(3) literal
		a.json:3:36 use b.darkValue = steps(4) literal`)
	scantest.Want(t, scantest.Load(t, "a.json", file), `a = steps(2) // Not steps(9).`)
}

func TestOtherDataInAFolderIsQuiet(t *testing.T) {
	scantest.Want(t, scantest.Folder(t,
		"broken.json", `{"release": `, "chart.yaml", "{{ if .Values.x }}\n- : :",
		"package.json", `{"dependencies": {"bezier-easing": "2.1.0", "d3-ease": "^3"}}`,
		"en.json", `{"easing": {"linear": "Linear", "in": "Ease in", "help": "Try steps(n) for {name}"}, "curve": "linear"}`,
		"schema.json", `{"$defs": {"easing": {"items": {"$ref": "#/$defs/easing"}, "more": {"$ref": "other.json"}}}}`,
		"types.json", `{"drawEasing": {"value": {"kind": "expression"}}}`,
		"film.json", `{"fr": 30, "layers": [{"nm": "ease"}]}`,
		"numbers.json", `{"n": {"half": 0.5}}`, "quiet.json", `{"b": {"value": "{a}"}}`,
		"t.json", `{"a": {"$type": "cubicBezier", "$value": ["{n.half}", 0, 1, 1]}}`), `
		b = (0.5, 0, 1, 1)
		a = (0.5, 0, 1, 1)`)
}
