package eval_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// valuesOf prints the values of the last statement of main. The other modules are
// given as names and code in turn.
func valuesOf(t *testing.T, main string, modules ...string) []string {
	t.Helper()
	parse := func(name, code string) *js.Program {
		program, err := js.Parse(source.NewFile(name, []byte(strings.ReplaceAll(code, "´", "`"))), js.Dialect{TypeScript: true})
		if err != nil {
			t.Fatal(err)
		}
		return program
	}
	programs := map[string]*js.Program{"./main": parse("main.ts", main)}
	for module := range slices.Chunk(modules, 2) {
		programs[module[0]] = parse(module[0], module[1])
	}
	e := eval.New(programs["./main"], func(_ *js.Program, specifier string) (*js.Program, error) { return programs[specifier], nil })
	statements := programs["./main"].Root.Children
	var texts []string
	for _, v := range e.Values(statements[len(statements)-1]) {
		texts = append(texts, show(v)...)
	}
	if e.Err() != nil {
		return []string{errors.Unwrap(e.Err()).Error()}
	}
	slices.Sort(texts)
	return slices.Compact(texts)
}

func show(v eval.Value) []string {
	switch v.Kind {
	case eval.Number:
		return []string{eval.FormatNumber(v.Number)}
	case eval.Boolean:
		return []string{fmt.Sprint(v.IsTruthy())}
	case eval.String:
		return []string{strings.ReplaceAll(v.Text.String, eval.Hole, "?")}
	case eval.Nothing:
		return []string{"undefined"}
	case eval.External:
		return []string{v.Export.Module + ":" + v.Export.Name}
	case eval.Array:
		var texts []string
		for _, items := range eval.Combine(v.Items()...) {
			var shown []string
			for _, item := range items {
				shown = append(shown, show(item)...)
			}
			texts = append(texts, strings.Join(shown, ","))
		}
		return texts
	}
	return []string{"?"}
}

func TestValues(t *testing.T) {
	for code, want := range map[string]string{
		"const a = -2; -a":                     "2",
		"const a = 3; (1 - a) * 2 / 8 + a % 2": "0.5",
		"2 * Math.sqrt(Math.max(100, 4))":      "20",
		"1 / 0":                                "?",
		"const n = 2; ´a${n}b´ + n + [1, 2] + 'c'.concat(n)":                     "a2b21,2c2",
		"[1, 2].join(' ') + f()":                                                 "1 2?",
		"const { a, b: [c], d = 4 } = { a: 1, b: [2] }; [a, c, d]":               "1,2,4",
		"const a = [1, 2]; [0, ...a, 3]":                                         "0,1,2,3",
		"enum E { A = 'x', B = 2, C }; [E.A, E.C]":                               "x,3",
		"namespace N { export const a = 1 }; N.a":                                "1",
		"Object.freeze({ a: 1 } as const).a":                                     "1",
		"({ a: 1, ...{ a: 2, b: 3 }, b: 4 }).a":                                  "2",
		"({ a: 1, ...{ b: 3 } }).a":                                              "1",
		"({ a: 1, ...{ a: undefined } }).a":                                      "undefined",
		"({ a: 1, ...f() }).a":                                                   "?",
		"({ ...f(), a: 1 }).a":                                                   "1",
		"({ a: 1, [f()]: 2 }).a":                                                 "?",
		"const k = 'a'; ({ [k]: 2 })[k]":                                         "2",
		"({ a: 1, b: 2 })[f()]":                                                  "1 | 2",
		"f() ? 1 : 2":                                                            "1 | 2",
		"const mode = 'a'; mode === 'a' ? 1 : 2":                                 "1",
		"[on ? 1 : 2, !on ? 3 : 4]":                                              "1,4 | 2,3",
		"const o = { a: 1, b: 2, ...(on && { a: 3, b: 4 }) }; [o.a, o.b]":        "1,2 | 3,4",
		"const t = { x: [1, 2], y: [3, 4] }; [t[k][0], t[k][1]]":                 "1,2 | 3,4",
		"const a = 0; [a || 1, a ?? 2]":                                          "1,0",
		"const same = x => x; same({ a: 1 }).a":                                  "1",
		"function f({ a = 1 }, b = 2) { return a + b }; [f({}), f({ a: 3 }, 4)]": "3,7",
		"const f = n => f(n); f(1)":                                              "?",
		"async function f() { return 1 }; f()":                                   "?",
		"useMemo(() => 1, [])":                                                   "1",
		"let a = 1; a":                                                           "1",
		"let a = 1; a++; a":                                                      "?",
		"let a; if (x) a = 1; else a = 2; a":                                     "1 | 2",
		"if (x) { var a = 1 }; a":                                                "1 | ?",
		"const o = { a: 1, b: 2 }; o.a = 3; [o.a, o.b]":                          "?,2",
		"const o = { a: { b: 1 } }, p = o.a; p.b = 3; o.a.b":                     "?",
		"const a = [1, 2]; a.reverse(); a":                                       "?,?",
		"const o = { a: 1 }; Object.assign(o, f()); o.a":                         "?",
		"const a = b, b = a; a":                                                  "?",
		"const a = { ...b }, b = { ...a }; a.x":                                  "the alias chain is longer than the limit of 200",
		"import { a as b } from 'p'; const { c } = b; c.d":                       "p:a.c.d",
		"const p = require('p'); p.default.a":                                    "p:a",
	} {
		if got := strings.Join(valuesOf(t, code), " | "); got != want {
			t.Errorf("%s\ngot %s, want %s", code, got, want)
		}
	}
}

func TestImports(t *testing.T) {
	modules := []string{
		"./named", "const b = 2; export const a = 1; export { b as c }; export default { d: 4 }",
		"./index", "export * from './named'; export { default as e } from './named'; export * as all from './named'",
		"./common", "module.exports = { a: 5 }",
		"./compiled", "exports.a = void 0; exports.a = 6",
		"./wrapper", "export * from 'p'; export * from './named'",
		"./ring1", "export * from './ring2'; export { a } from './ring2'",
		"./ring2", "export * from './ring1'; export { a } from './ring1'",
	}
	for code, want := range map[string]string{
		"import o, { a, c } from './named'; [a, c, o.d]":        "1,2,4",
		"import { a, e, all } from './index'; [a, e.d, all.c]":  "1,4,2",
		"import * as all from './index'; all.c":                 "2",
		"import o, { a } from './common'; [a, o.a]":             "5,5",
		"const { a } = require('./compiled'); a":                "6",
		"import o from './compiled'; o.a":                       "6",
		"import { a, motion } from './wrapper'; [a, motion.li]": "1,p:motion.li",
		"import { z } from './named'; z":                        "?",
		"import { a, z } from './ring1'; [a, z]":                "?,?",
	} {
		if got := strings.Join(valuesOf(t, code, modules...), " | "); got != want {
			t.Errorf("%s\ngot %s, want %s", code, got, want)
		}
	}
}

// Where no value is unknown, the values must be those that Node.js gives under
// all the conditions: none missing, and none that cannot come about.
func TestAgainstNode(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		testkit.Missing(t, "no Node.js: install it")
	}
	random := rand.New(rand.NewPCG(1, 2))
	var programs []string
	script := ""
	for range 400 {
		declarations, result := randomProgram(random)
		programs = append(programs, declarations+result)
		script += fmt.Sprintf(`console.log([...new Set([0, 1, 2, 3].map(i => ((p, q) => { %s return %s })(i > 1, i %% 2 > 0).join()))].sort().join(" | "));`,
			declarations, result)
	}
	node := exec.Command("node")
	node.Stdin = strings.NewReader(script)
	output, err := node.Output()
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range strings.Split(strings.TrimSpace(string(output)), "\n") {
		if got := strings.Join(valuesOf(t, programs[i]), " | "); got != want {
			t.Errorf("%s\ngot %s, want %s", programs[i], got, want)
		}
	}
}

// randomProgram writes constants that depend on the conditions p and q.
func randomProgram(random *rand.Rand) (declarations, result string) {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	numbers, objects := []string{"1", "2", "-3", "0.5"}, []string{"({ a: 7, b: 8 })"}
	for i := range 6 {
		a, b, o, test := pick(numbers...), pick(numbers...), pick(objects...), pick("p", "q", "!p")
		key := pick("a", "b")
		number := pick(
			fmt.Sprintf("(%s) %s (%s)", a, pick("+", "-", "*"), b),
			fmt.Sprintf("%s ? %s : %s", test, a, b),
			fmt.Sprintf("-(%s)", a),
			fmt.Sprintf("%s.%s", o, key),
			fmt.Sprintf("[%s, ...[%s]][1]", a, b),
			fmt.Sprintf("((x, { y = %s }) => x - y)(%s, {})", a, b),
		)
		object := pick(
			fmt.Sprintf("{ a: %s, b: %s }", a, b),
			fmt.Sprintf("{ ...%s, %s: %s }", o, key, a),
			fmt.Sprintf("{ a: %s, b: %s, ...(%s && %s) }", a, b, test, o),
			fmt.Sprintf("%s ? %s : %s", test, o, pick(objects...)),
		)
		declarations += fmt.Sprintf("const n%d = %s, o%[1]d = %[3]s; ", i, number, object)
		numbers, objects = append(numbers, fmt.Sprint("n", i)), append(objects, fmt.Sprint("o", i))
	}
	return declarations, "[n5, n4, o5.a, o5.b]"
}
