package tokens_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

var scenarios = []scantest.Scenario{
	{About: "types, aliases and transitions across files", Files: []string{
		"use.json", `{"hover": {"$value": "{base.in}"}, "fade": {"$type": "transition", "$value": {"duration": "{gone}", "timingFunction": "{hover}"}}}`,
		"base.yaml", "base:\n  $type: cubicBezier\n  in: {$value: [0.5, 0, 1, 1], $description: Speeds up.}\n  $root: {$value: [0, 0, 1, 1]}\n"}, Want: `
		hover = (0.5, 0, 1, 1)
		fade = (0.5, 0, 1, 1)
		base.in = (0.5, 0, 1, 1) // Speeds up.
		base.$root = (0, 0, 1, 1)`},

	{About: "what is no curve", Files: []string{"a.json", `{
		"red": {"$type": "color", "$value": [1, 0, 0, 1]}, "inset": {"$value": [0, 0, 1, 1]}, "lost": {"$value": "{nowhere}"},
		"fill": {"$type": "gradientKind", "$value": "linear"}, "note": {"$value": "we ease into linear(ish) work"},
		"$extensions": {"x": {"$value": "steps(9)"}}, "real": {"$type": "color", "$value": "steps(2)"}}`},
		Want: `real = steps(2)`},

	{About: "JSON Pointers", Files: []string{"a.json", `{
		"$type": "cubicBezier", "a/b": {"$value": [0.1, 0.2, 0.3, 0.4]},
		"token": {"$ref": "#/a~1b"}, "value1": {"$value": {"$ref": "#/a~1b/$value"}},
		"parts": {"$value": [{"$ref": "#/a~1b/$value/2"}, "{n}", 1, 1]}, "n": {"$type": "number", "$value": 7},
		"far": {"$ref": "b.json#/x"}}`,
		"b.json", `{"x": {"$value": "linear"}}`}, Want: `
		a/b = (0.1, 0.2, 0.3, 0.4)
		token = (0.1, 0.2, 0.3, 0.4)
		value1 = (0.1, 0.2, 0.3, 0.4)
		parts = (0.3, 7, 1, 1)
		far = linear
		x = linear`},

	{About: "files of one name", Files: []string{
		"x/t.json", `{"e": {"$value": "steps(2)"}}`, "y/t.json", `{"e": {"$value": "steps(3)"}}`, "y/r.json", `{"r": {"$ref": "../x/t.json#/e"}}`}, Want: `
		e = steps(2)
		e = steps(3)
		r = steps(2)`},

	{About: "several easings in a token, and slips", Files: []string{"a.json", `{"a": {"value": "top 1s linear, left 2s steps(2)"},
"b": {"$value": [{"timingFunction": [0, 0, 1, 1]}, {"timingFunction": "steps(3)"}]},
"easing": {"short": [0, 0, 1],
"typo": "cubic-bezir(0, 0, 1, 1)"}}`}, Want: `
		a = linear
		a = steps(2)
		b = (0, 0, 1, 1)
		b = steps(3)
		warning a.json:3:12: easing.short: "[0, 0, 1]": a cubic-bezier takes 4 numbers, x1 y1 x2 y2, not 3
		warning a.json:4:1: easing.typo: "cubic-bezir(0, 0, 1, 1)": not an easing function; did you mean cubic-bezier()?`},

	{About: "$extends", Files: []string{"a.json5", `{
		uses: {$value: "{all.calm.deep.b}"},
		all: {
			base: {$type: "cubicBezier", a: {$value: [0, 0, 1, 1]}, deep: {b: {$value: [0, 1, 1, 1]}, c: {$value: [0, 2, 1, 1]}}},
			calm: {$extends: "{all.base}", deep: {c: {$value: [0, 3, 1, 1]}}},
		},
		copy: {$ref: "#/all/base/deep"}}`}, Want: `
		uses = (0, 1, 1, 1)
		all.base.a = (0, 0, 1, 1)
		all.base.deep.b = (0, 1, 1, 1)
		all.base.deep.c = (0, 2, 1, 1)
		all.calm.deep.c = (0, 3, 1, 1)
		all.calm.deep.b = (0, 1, 1, 1)
		all.calm.a = (0, 0, 1, 1)
		copy.b = (0, 1, 1, 1)
		copy.c = (0, 2, 1, 1)`},

	{About: "Style Dictionary, Tokens Studio and plain themes", Files: []string{
		"a.json", `{"core": {"move": {"value": "steps(2)", "type": "other", "comment": "Ticks.", "original": {"value": "steps(9)"}, "fast": {"value": "{move.value}"}}},
			"theme": {"--snap": {"value": "var(--css)"}, "text": {"type": "cubicBezier", "value": "0, 0, 1, 1"}, "all": {"value": "top 1s {move}"}},
			"easings": {"plain": [0, 1, 1, 0], "word": "linear"}}`,
		"b.css", `:root { --css: steps(3); --back: var(--snap) }`}, Want: `
		core.move = steps(2) // Ticks.
		core.move.fast = steps(2)
		theme.--snap = steps(3)
		theme.text = (0, 0, 1, 1)
		theme.all = steps(2)
		easings.plain = (0, 1, 1, 0)
		easings.word = linear
		--css = steps(3)
		--back = steps(3)`},

	{About: "a resolver document", Files: []string{"a.json", `{"sets": {"s": {"sources": [{"$ref": "more.json"}, {"a": {"$value": "steps(2)"}}]}},
		"modifiers": {"m": {"contexts": {"calm": [{"a": {"$value": "linear"}, "b": {"$value": "{a}"}}]}}}, "resolutionOrder": [{"$ref": "#/sets/s"}]}`}, Want: `
		a = steps(2)
		a = linear
		b = linear
		warning a.json:1:30: there is no file "more.json"`},

	{About: "YAML anchors", Files: []string{"a.yml", "a: &a {$type: cubicBezier, $value: [0, 0, 1, 1]}\nb: *a\nc: {<<: *a, $value: [0, 1, 1, 0]}\n---\nd: {$value: linear}"}, Want: `
		a = (0, 0, 1, 1)
		b = (0, 0, 1, 1)
		c = (0, 1, 1, 0)
		d = linear`},

	{About: "JSON5", Files: []string{"a.json", `/* a */ {'\u00e9\ud83d\ude00\x41': {$type: "cubicBezier", $value: [.5, -0x1, +1, 2.,],},} // b`}, Want: `é😀A = (0.5, -1, 1, 2)`},

	{About: "warnings", Files: []string{"a.json", `{"ok": {"$value": "linear"},
"a": {"$value": "{b}"},
"b": {"$value": "{a}"},
"ease": {"$value": "{gone}"},
"short": {"$type": "cubicBezier", "$value": [0, 0, 1]},
"g": {"h": {"$extends": "{g}"}},
"p": {"$extends": "{q}"},
"q": {"$extends": "{p}"}}`}, Want: `
		ok = linear
		warning a.json:2:1: a: the aliases form a cycle: a -> b -> a
		warning a.json:3:1: b: the aliases form a cycle: b -> a -> b
		warning a.json:4:1: ease: "{gone}" is not defined; add the file that defines it
		warning a.json:5:1: short: "[0, 0, 1]": a cubic-bezier takes 4 numbers, x1 y1 x2 y2, not 3
		warning a.json:6:7: g.h: the aliases form a cycle: g -> g.h -> g
		warning a.json:7:1: p: the aliases form a cycle: p -> q -> p
		warning a.json:8:1: q: the aliases form a cycle: p -> q -> p`},

	{About: "a missing comma", Files: []string{"a.json", "{\n  \"a\": 1\n  \"b\": 2}"}, Want: `error a.json:3:3: expected "," or "}", not "\"b\": 2}"`},
	{About: "an open string", Files: []string{"a.json", `{"a`}, Want: `error a.json:1:2: this string has no closing quote`},
	{About: "broken YAML", Files: []string{"a.yml", "a: 1\n b: 2\n"}, Want: `error a.yml:2:3: mapping values are not allowed in this context`},
}

func TestScenarios(t *testing.T) { scantest.Play(t, scenarios) }

func FuzzTokens(f *testing.F) { scantest.Fuzz(f, append(shapes, scenarios...), ".json", ".yml") }
