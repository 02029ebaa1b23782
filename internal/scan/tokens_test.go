package scan

import "testing"

var tokenScenarios = []scenario{
	{"types, aliases and transitions across files", []string{
		"use.json", `{"hover": {"$value": "{base.in}"}, "fade": {"$type": "transition", "$value": {"duration": "{gone}", "timingFunction": "{hover}"}}}`,
		"base.yaml", "base:\n  $type: cubicBezier\n  in: {$value: [0.5, 0, 1, 1], $description: Speeds up.}\n  $root: {$value: [0, 0, 1, 1]}\n"}, `
		hover = (0.5, 0, 1, 1)
		fade = (0.5, 0, 1, 1)
		base.in = (0.5, 0, 1, 1) // Speeds up.
		base.$root = (0, 0, 1, 1)`},

	{"what is no curve", []string{"a.json", `{
		"red": {"$type": "color", "$value": [1, 0, 0, 1]}, "inset": {"$value": [0, 0, 1, 1]}, "lost": {"$value": "{nowhere}"},
		"fill": {"$type": "gradientKind", "$value": "linear"}, "note": {"$value": "we ease into linear(ish) work"},
		"$extensions": {"x": {"$value": "steps(9)"}}, "real": {"$type": "color", "$value": "steps(2)"}}`},
		`real = steps(2)`},

	{"JSON Pointers", []string{"a.json", `{
		"$type": "cubicBezier", "a/b": {"$value": [0.1, 0.2, 0.3, 0.4]},
		"token": {"$ref": "#/a~1b"}, "value1": {"$value": {"$ref": "#/a~1b/$value"}},
		"parts": {"$value": [{"$ref": "#/a~1b/$value/2"}, "{n}", 1, 1]}, "n": {"$type": "number", "$value": 7},
		"far": {"$ref": "b.json#/x"}}`,
		"b.json", `{"x": {"$value": "linear"}}`}, `
		a/b = (0.1, 0.2, 0.3, 0.4)
		token = (0.1, 0.2, 0.3, 0.4)
		value1 = (0.1, 0.2, 0.3, 0.4)
		parts = (0.3, 7, 1, 1)
		far = linear
		x = linear`},

	{"files of one name", []string{
		"x/t.json", `{"e": {"$value": "steps(2)"}}`, "y/t.json", `{"e": {"$value": "steps(3)"}}`, "y/r.json", `{"r": {"$ref": "../x/t.json#/e"}}`}, `
		e = steps(2)
		e = steps(3)
		r = steps(2)`},

	{"several easings in a token, and slips", []string{"a.json", `{"a": {"value": "top 1s linear, left 2s steps(2)"},
"b": {"$value": [{"timingFunction": [0, 0, 1, 1]}, {"timingFunction": "steps(3)"}]},
"easing": {"short": [0, 0, 1],
"typo": "cubic-bezir(0, 0, 1, 1)"}}`}, `
		a = linear
		a = steps(2)
		b = (0, 0, 1, 1)
		b = steps(3)
		warning a.json:3:12: easing.short: "[0, 0, 1]": a cubic-bezier takes 4 numbers, x1 y1 x2 y2, not 3
		warning a.json:4:1: easing.typo: "cubic-bezir(0, 0, 1, 1)": not an easing function; did you mean cubic-bezier()?`},

	{"$extends", []string{"a.json5", `{
		uses: {$value: "{all.calm.deep.b}"},
		all: {
			base: {$type: "cubicBezier", a: {$value: [0, 0, 1, 1]}, deep: {b: {$value: [0, 1, 1, 1]}, c: {$value: [0, 2, 1, 1]}}},
			calm: {$extends: "{all.base}", deep: {c: {$value: [0, 3, 1, 1]}}},
		},
		copy: {$ref: "#/all/base/deep"}}`}, `
		uses = (0, 1, 1, 1)
		all.base.a = (0, 0, 1, 1)
		all.base.deep.b = (0, 1, 1, 1)
		all.base.deep.c = (0, 2, 1, 1)
		all.calm.deep.c = (0, 3, 1, 1)
		all.calm.deep.b = (0, 1, 1, 1)
		all.calm.a = (0, 0, 1, 1)
		copy.b = (0, 1, 1, 1)
		copy.c = (0, 2, 1, 1)`},

	{"Style Dictionary, Tokens Studio and plain themes", []string{
		"a.json", `{"core": {"move": {"value": "steps(2)", "type": "other", "comment": "Ticks.", "original": {"value": "steps(9)"}, "fast": {"value": "{move.value}"}}},
			"theme": {"--snap": {"value": "var(--css)"}, "text": {"type": "cubicBezier", "value": "0, 0, 1, 1"}, "all": {"value": "top 1s {move}"}},
			"easings": {"plain": [0, 1, 1, 0], "word": "linear"}}`,
		"b.css", `:root { --css: steps(3); --back: var(--snap) }`}, `
		core.move = steps(2) // Ticks.
		core.move.fast = steps(2)
		theme.--snap = steps(3)
		theme.text = (0, 0, 1, 1)
		theme.all = steps(2)
		easings.plain = (0, 1, 1, 0)
		easings.word = linear
		--css = steps(3)
		--back = steps(3)`},

	{"a resolver document", []string{"a.json", `{"sets": {"s": {"sources": [{"$ref": "more.json"}, {"a": {"$value": "steps(2)"}}]}},
		"modifiers": {"m": {"contexts": {"calm": [{"a": {"$value": "linear"}, "b": {"$value": "{a}"}}]}}}, "resolutionOrder": [{"$ref": "#/sets/s"}]}`}, `
		a = steps(2)
		a = linear
		b = linear
		warning a.json:1:30: add more.json to the inputs to plot its tokens`},

	{"YAML anchors", []string{"a.yml", "a: &a {$type: cubicBezier, $value: [0, 0, 1, 1]}\nb: *a\nc: {<<: *a, $value: [0, 1, 1, 0]}\n---\nd: {$value: linear}"}, `
		a = (0, 0, 1, 1)
		b = (0, 0, 1, 1)
		c = (0, 1, 1, 0)
		d = linear`},

	{"JSON5", []string{"a.json", `/* a */ {'\u00e9\ud83d\ude00\x41': {$type: "cubicBezier", $value: [.5, -0x1, +1, 2.,],},} // b`}, `é😀A = (0.5, -1, 1, 2)`},

	{"warnings", []string{"a.json", `{"ok": {"$value": "linear"},
"a": {"$value": "{b}"},
"b": {"$value": "{a}"},
"ease": {"$value": "{gone}"},
"short": {"$type": "cubicBezier", "$value": [0, 0, 1]},
"g": {"h": {"$extends": "{g}"}},
"p": {"$extends": "{q}"},
"q": {"$extends": "{p}"}}`}, `
		ok = linear
		warning a.json:2:1: a: the aliases form a cycle: a -> b -> a
		warning a.json:3:1: b: the aliases form a cycle: a -> b -> a
		warning a.json:4:1: ease: "{gone}" is not defined; add the file that defines it
		warning a.json:5:1: short: "[0, 0, 1]": a cubic-bezier takes 4 numbers, x1 y1 x2 y2, not 3
		warning a.json:6:7: g.h: the aliases form a cycle: g -> g.h -> g
		warning a.json:7:1: p: the aliases form a cycle: p -> q -> p
		warning a.json:8:1: q: the aliases form a cycle: p -> q -> p`},

	{"a missing comma", []string{"a.json", "{\n  \"a\": 1\n  \"b\": 2}"}, `error a.json:3:3: expected "," or "}", not "\"b\": 2}"`},
	{"an open string", []string{"a.json", `{"a`}, `error a.json:1:2: this string has no closing quote`},
	{"broken YAML", []string{"a.yml", "a: 1\n b: 2\n"}, `error a.yml:2:3: mapping values are not allowed in this context`},
}

func TestTokens(t *testing.T) { play(t, tokenScenarios) }
