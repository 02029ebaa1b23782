package audit_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/app/audit"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func run(t *testing.T, options audit.Options, files ...string) string {
	t.Helper()
	scantest.Write(t, files...)
	read, err := scan.Read([]string{"."}, scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, f := range audit.Run(read.Findings, read.Remarks, options) {
		lines = append(lines, strings.ReplaceAll(f.String(), "cubic-bezier", ""))
	}
	return strings.Join(lines, "\n")
}

func play(t *testing.T, rule string, scenarios []scantest.Scenario) {
	for _, s := range scenarios {
		t.Run(s.About, func(t *testing.T) {
			got := run(t, audit.Options{Rules: []string{rule}, Tolerance: 0.01}, s.Files...)
			if want := strings.ReplaceAll(strings.TrimSpace(s.Want), "\t", ""); got != want {
				t.Errorf("got\n%s\nwant\n%s", got, want)
			}
		})
	}
}

const (
	curve = "cubic-bezier(.2, 0, 0, 1)"
	twin  = "cubic-bezier(.201, 0, 0, 1)"
	use   = "a { transition: top 1s " + curve + " }\n"
)

func TestInvalid(t *testing.T) {
	got := run(t, audit.Options{}, "a.scss", `$ease: steps(2);
a { transition: top 1s ease-otu; }
b { transition: top 1s cubic-bezier(1.2, 0, 0, 1); }
c { --ease: $ease; }
d { transition: top 1s ease-otu; } // shadowplot-ignore
e { transition: top 1s unknown($ease); }`)
	lines := strings.Split(got, "\n")
	for i, want := range [][2]string{{"a.scss:2:24: invalid: ", "ease-out"}, {"a.scss:3:24: invalid: ", "between 0 and 1"}, {"a.scss:4:13: invalid: ", "#{$ease}"}} {
		if len(lines) != 3 || !strings.HasPrefix(lines[i], want[0]) || !strings.Contains(lines[i], want[1]) {
			t.Fatalf("want %q in\n%s", want, got)
		}
	}
}

func TestNear(t *testing.T) {
	const constant = "export const EXIT = '" + twin + "';\nel.animate([], { easing: EXIT });\nel.animate([], { easing: EXIT });"
	play(t, "near", []scantest.Scenario{
		{About: "once, at the less used", Files: []string{"a.css", "b { transition: top 1s " + twin + " }\nc { transition: top 1s " + twin + " }\n" + use + use + use},
			Want: "a.css:1:24: near: (0.201, 0, 0, 1) (2 uses) is within 0.002 of (0.2, 0, 0, 1) (3 uses, a.css:3); use that in its place"},
		{About: "two names", Files: []string{"a.scss", "$a: " + twin + ";\n$b: " + curve + ";\nb { transition: top 1s $b }"},
			Want: "a.scss:1:5: near: $a ((0.201, 0, 0, 1), 0 uses) is within 0.002 of $b ((0.2, 0, 0, 1), 1 use, a.scss:2); use that in its place"},
		{About: "a name wins a tie", Files: []string{"a.scss", "$b: " + twin + ";\n" + use + "b { transition: top 1s $b }"},
			Want: "a.scss:2:24: near: (0.2, 0, 0, 1) (1 use) is within 0.002 of $b ((0.201, 0, 0, 1), 1 use, a.scss:1); use that in its place"},
		{About: "a name is not dropped for a literal", Files: []string{"a.scss", "$b: " + twin + ";\n" + use},
			Want: "a.scss:1:5: near: $b ((0.201, 0, 0, 1), 0 uses) is within 0.002 of (0.2, 0, 0, 1) (1 use, a.scss:2); use $b for both"},
		{About: "in the source", Files: []string{"dist/a.css", use, "src/a.scss", use, "b.scss", "$b: " + twin + "; b { transition: a 1s $b, b 1s $b }"},
			Want: "src/a.scss:1:24: near: (0.2, 0, 0, 1) (2 uses) is within 0.002 of (0.201, 0, 0, 1) (2 uses, b.scss:1); write that curve in its place"},
		{About: "a constant is of no use to a stylesheet", Files: []string{"t.js", constant, "a.css", use},
			Want: "a.css:1:24: near: (0.2, 0, 0, 1) (1 use) is within 0.002 of (0.201, 0, 0, 1) (2 uses, t.js:1); write that curve in its place"},
		{About: "but its twin on the root is", Files: []string{"t.js", constant, "t.css", ":root { --exit: " + twin + " }", "a.css", use},
			Want: "a.css:1:24: near: (0.2, 0, 0, 1) (1 use) is within 0.002 of --exit ((0.201, 0, 0, 1), 2 uses, t.css:1); use that in its place"},
		{About: "a token does not become a keyword", Files: []string{"a.css",
			":root { --sharp: cubic-bezier(.4, 0, .6, 1) } a { transition: top 1s ease-in-out, left 1s ease-in-out }"}},
		{About: "two private constants", Files: []string{
			"a.js", "const a = '" + curve + "'; el.animate([], { easing: a });",
			"b.js", "const b = '" + twin + "'; el.animate([], { easing: b });"}},
		{About: "a default is no twin", Files: []string{"a.css",
			"a { transition: top 1s, left 2s } b { transition: top 1s cubic-bezier(.251, .1, .25, 1) }"}},
		{About: "a chain", Files: []string{"a.scss", "$a: linear(0, .6, 1);\n$b: linear(0, .608, 1);\n$c: linear(0, .616, 1);"}, Want: `
			a.scss:2:5: near: $b (linear(0, 0.608, 1), 0 uses) is within 0.008 of $a (linear(0, 0.6, 1), 0 uses, a.scss:1); use that in its place
			a.scss:3:5: near: $c (linear(0, 0.616, 1), 0 uses) is within 0.008 of $b (linear(0, 0.608, 1), 0 uses, a.scss:2); that one is near a third, so settle on one of them`},
		{About: "one curve in two spellings, and sprites", Files: []string{"a.scss", "$a: linear; $b: cubic-bezier(0, 0, 1, 1); $c: steps(200); $d: steps(201);"}},
		{About: "only one overshoots", Files: []string{"a.scss", "$a: cubic-bezier(.2, 0, 0, 1.015); $b: " + curve + ";"}},
		{About: "ignored above", Files: []string{"a.scss", "$a: " + curve + ";\n// shadowplot-ignore\n$b:\n  " + twin + ";"}},
	})
	files := []string{"a.scss", "$a: " + curve + "; $b: cubic-bezier(.22, 0, 0, 1);"}
	if strict, loose := run(t, audit.Options{Tolerance: 0.01}, files...), run(t, audit.Options{Tolerance: 0.1}, files...); strict != "" || loose == "" {
		t.Errorf("the tolerance is ignored: %q, %q", strict, loose)
	}
}

func TestLiteral(t *testing.T) {
	const root, script = ":root { --ease-out: " + curve + " }", "export const easing = { out: '" + curve + "' };"
	const motion = "import { motion } from 'motion/react';\n"
	play(t, "literal", []scantest.Scenario{
		{About: "a custom property", Files: []string{"t.css", root, "a.scss", use + "b { transition: top 1s var(--ease-out) }"},
			Want: "a.scss:1:24: literal: (0.2, 0, 0, 1) has a name; use var(--ease-out) from t.css:1"},
		{About: "a Sass map", Files: []string{"_t.scss", "$easings: (out: " + curve + ");", "a.scss", use, "b.css", use, "c.less", use},
			Want: `a.scss:1:24: literal: (0.2, 0, 0, 1) has a name; use map.get($easings, "out") from _t.scss:1`},
		{About: "a constant", Files: []string{"t.js", script, "a.js", "el.animate([], { easing: '" + curve + "' });", "b.css", use},
			Want: "a.js:1:27: literal: (0.2, 0, 0, 1) has a name; use easing.out from t.js:1"},
		{About: "a module, in a custom property", Files: []string{"_t.scss", "$ease-out: " + curve + ";", "a.scss", "@use 't' as m;\na { --t: top 1s " + curve + " }"},
			Want: "a.scss:2:17: literal: (0.2, 0, 0, 1) has a name; use #{m.$ease-out} from _t.scss:1"},
		{About: "a key that needs quotes", Files: []string{"t.js", "export const easing = { 'in-out': '" + curve + "' };", "a.js", "el.animate([], { easing: '" + curve + "' });"},
			Want: `a.js:1:27: literal: (0.2, 0, 0, 1) has a name; use easing["in-out"] from t.js:1`},
		{About: "a component's copy", Files: []string{"_t.scss", "$standard-easing: " + curve + "; $tick: steps(2);", "card/_v.scss", "$card-easing: " + curve + ";"},
			Want: "card/_v.scss:1:15: literal: (0.2, 0, 0, 1) has a name; use $standard-easing from _t.scss:1"},
		{About: "a palette on the root, whatever its words", Files: []string{
			"styles/t.css", ":root { --exit: " + curve + "; --tick: steps(2) } b { transition: top 1s var(--tick) }", "card/a.css", use},
			Want: "card/a.css:1:24: literal: (0.2, 0, 0, 1) has a name; use var(--exit) from styles/t.css:1"},
		{About: "a package.json that makes no package", Files: []string{
			"package.json", "{}", "t.css", root, "app/package.json", `{"sideEffects": true}`, "app/a.css", use},
			Want: "app/a.css:1:24: literal: (0.2, 0, 0, 1) has a name; use var(--ease-out) from t.css:1"},
		{About: "a name that another folder uses", Files: []string{
			"styles/_t.scss", "$swoosh: " + curve + ";", "menu/a.scss", "@use '../styles/t'; b { transition: top 1s t.$swoosh }", "card/a.scss", use},
			Want: "card/a.scss:1:24: literal: (0.2, 0, 0, 1) has a name; use $swoosh from styles/_t.scss:1"},
		{About: "a spring", Files: []string{"t.js", `export const pop = { type: "spring", stiffness: 400, damping: 30 }`,
			"a.jsx", motion + `<motion.p transition={{ damping: 30, stiffness: 400, type: "spring", delay: 1 }} />`},
			Want: "a.jsx:2:23: literal: spring(stiffness 400, damping 30) has a name; use pop from t.js:1"},

		{About: "a spring that would play a tween there, or bring a delay", Files: []string{
			"t.js", `export const a = { stiffness: 400, damping: 30 }, b = { type: "spring", stiffness: 400, damping: 30, delay: 1 }`,
			"a.jsx", motion + `<motion.p transition={{ type: "spring", stiffness: 400, damping: 30 }} />`}},
		{About: "a palette that only its own folder uses", Files: []string{
			"card/_v.scss", "$ease-in: " + curve + "; $tick: steps(2);", "card/a.scss", "@use 'v'; b { transition: top 1s v.$tick }", "menu/a.scss", use}},
		{About: "a lone name beside its use", Files: []string{"_card.scss", "$ease-out: " + curve + "; b { transition: top 1s $ease-out }", "a.scss", use}},
		{About: "a keyword", Files: []string{"a.css", ":root { --ease-in: ease-in } a { transition: top 1s ease-in }"}},
		{About: "another component's name", Files: []string{"card/_v.scss", "$card-easing: " + curve + ";", "a.scss", use}},
		{About: "two meanings in one palette", Files: []string{"t.css", ":root { --ease-standard: " + curve + "; --ease-emphasized: " + curve + " }"}},
		{About: "a token of another palette", Files: []string{"_t.scss", "$ease-out: " + curve + "; $tick: steps(3);", "_m.scss", "@function md-values() { @return (easing-legacy: " + curve + ", tick: steps(2)); }"}},
		{About: "a name that a theme changes", Files: []string{"t.css", root + " .calm { --ease-out: linear }", "a.css", use}},
		{About: "a property of one rule", Files: []string{"t.css", ".b { --ease-out: " + curve + " }", "a.css", use}},
		{About: "a keyframe, where var() does not work", Files: []string{"t.css", root + " @keyframes k { to { animation-timing-function: " + curve + " } }"}},
		{About: "a variable that comes later", Files: []string{"a.scss", use + "$ease-out: " + curve + ";"}},
		{About: "a string for an array", Files: []string{"t.js", script, "a.js", "animate(el, {}, { ease: [.2, 0, 0, 1] });"}},
		{About: "another package", Files: []string{"x/package.json", "{}", "x/t.css", root, "y/package.json", "{}", "y/a.css", use}},
		{About: "ignored", Files: []string{"t.css", root, "a.css", "/* shadowplot-ignore */\n" + use}},
	})
}
