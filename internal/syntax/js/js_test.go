package js_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

var (
	jsx = js.Dialect{JSX: true}
	ts  = js.Dialect{TypeScript: true}
	tsx = js.Dialect{TypeScript: true, JSX: true}
)

func parse(code string, dialect js.Dialect) (*js.Program, error) {
	return js.Parse(source.NewFile("a", []byte(code)), dialect)
}

func mustParse(t *testing.T, code string) *js.Program {
	t.Helper()
	program, err := parse(code, tsx)
	if err != nil {
		t.Fatalf("%s: %v", code, err)
	}
	return program
}

// show spells a value much as code does. One that is unknown is "?".
func show(n *js.Node) string {
	if n == nil {
		return "none"
	}
	var parts []string
	for _, child := range n.Children {
		parts = append(parts, show(child))
	}
	list := strings.Join(parts, " ")
	switch n.Kind {
	case js.Other:
		return "?"
	case js.Number:
		return fmt.Sprint(n.Number)
	case js.String:
		return "'" + n.Text + "'"
	case js.Name:
		return n.Text
	case js.Member:
		return list + "." + n.Text
	case js.Property:
		return n.Text + ":" + list
	case js.Object:
		return "{" + list + "}"
	case js.Array:
		return "[" + list + "]"
	case js.Spread:
		return "..." + list
	case js.Import:
		return "import(" + n.Text + ")"
	case js.Parameter:
		return fmt.Sprint("parameter", n.Number)
	case js.Default:
		return "(" + strings.Join(parts, " or ") + ")"
	case js.Function:
		return "function"
	}
	return n.Text + "(" + list + ")"
}

// used returns the first argument of each call of use. For a name it is its value.
func used(program *js.Program) string {
	var values []string
	for n := range program.Root.All() {
		if n.Kind != js.Call || n.First().Text != "use" || len(n.Children) < 2 {
			continue
		}
		value := n.Children[1]
		if value.Kind == js.Name {
			value = value.Binding.Value
		}
		values = append(values, show(value))
	}
	return strings.Join(values, ", ")
}

func TestBindings(t *testing.T) {
	for _, c := range []struct{ code, want string }{
		{"const a = 1; { const a = 2; use(a) } use(a)", "2, 1"},
		{"const a = 1; function f(b, a) { use(a) }", "parameter1"},
		{"const a = 1; function f() { use(a); { var a = 2 } }", "2"},
		{"const a = 1; try {} catch (a) { use(a) }", "none"},
		{"const a = 1; for (const a of b) use(a)", "?"},
		{"const a = 1; (function a() { use(a) })", "none"},
		{"use(a); function a() {} use(b)", "function, none"},
		{"const a: T<1> = [1] as const satisfies U; use(a)", "[1]"},
		{"const { a, b: { c = 2 }, [k]: d, ...e } = o; use(a); use(c); use(d); use(e)", "o.a, (o.b.c or 2), ?, ?"},
		{"const [, a, ...b] = o; use(a); use(b)", "o.1, ?"},
		{"({ a = 1 }, ...b) => { use(a); use(b) }", "(parameter0.a or 1), ?"},
		{"import a, { b as c } from 'm'; import * as d from 'n'; use(a); use(c); use(d)",
			"import(m).default, import(m).b, import(n)"},
		{"const { a } = require('m'), b = await import('n'); use(a); use(b)", "import(m).a, import(n)"},
		{"import a = require('m'); use(a)", "import(m)"},
		{"enum E { a = 'x', b = 2, c } use(E); use(E.a)", "{a:'x' b:2 c:3}, E.a"},
		{"export const enum E { a = 'x' } use(E)", "{a:'x'}"},
		{"namespace N { export const a = 1; const b = 2; use(b) } use(N)", "2, {a:1}"},
		{"@use(1) class A { @use(2) b = use(3); @use(4) c; m(@use(5) d) {} static { use(6) } }", "1, 2, 3, 4, 5, 6"},
		{"use(1), use(2), use(3), use(4)", "1, 2, 3, 4"},
		{"const a = 1; <b c={use(a)}>{use(2)}</b>", "1, 2"},
	} {
		if got := used(mustParse(t, c.code)); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.code, got, c.want)
		}
	}
}

func TestExports(t *testing.T) {
	for _, c := range []struct{ code, want string }{
		{"export const a = 1, { b } = c; export function d() {}", "a=a b=b d=d"},
		{"const a = 1; export { a as b }; export default [2]", "b=a default=[2]"},
		{"export { a as b } from 'm'; export * as c from 'n'; export * from 'o'", "b=import(m).a c=import(n) *o"},
		{"export enum E { a } export type T = 1", "E=E"},
		{"exports.a = void 0; exports.a = 1; module.exports.b = 2", "a=1 b=2"},
		{"module.exports = { a: 1 }", "{a:1}"},
		{"export = { a: 1 }", "{a:1}"},
		{"function f(exports) { exports.a = 1 }", ""},
	} {
		program := mustParse(t, c.code)
		var got []string
		for _, name := range slices.Sorted(maps.Keys(program.Exports)) {
			got = append(got, name+"="+show(program.Exports[name]))
		}
		for _, module := range program.Reexports {
			got = append(got, "*"+module)
		}
		if program.CommonJS != nil {
			got = append(got, show(program.CommonJS))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.code, got, c.want)
		}
	}
}

func TestPlacesOfStrings(t *testing.T) {
	for _, c := range []struct{ code, want string }{
		{`f("ab")`, "ab@3"},
		{`f("é\tb\u0041c\u{1F600}d\x41")`, "é@3 \t@5 b@7 A@8 c@14 😀@15 d@24 A@25"},
		{`f("\ud83d\ude00a")`, "😀@3 a@15"},
		{"f('a\\\nb', 'c\\\r\nd')", "a@3 b@6 c@11 d@14"},
		{`f("ab" + 'cd')`, "ab@3 cd@10"},
		{`f("ab" + " cd")`, "ab@3  cd@10"},
		{"f(`a${b}c`, t`d\\n`)", "a@3 c@8 d\\n@14"},
		{`<div id="d" />`, "div@1 d@9"},
	} {
		var got []string
		for n := range mustParse(t, c.code).Root.All() {
			if n.Kind == js.String {
				got = append(got, fmt.Sprint(n.Text, "@", n.At))
			}
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s\n got %q\nwant %q", c.code, strings.Join(got, " "), c.want)
		}
	}
}

func TestWritesAndChanges(t *testing.T) {
	for _, c := range []struct {
		code    string
		writes  int
		changes string
	}{
		{code: "a = 1; a += 1; a++; [a] = b; ({ c: a = 1 } = b); for (a of b);", writes: 6},
		{code: "{ let a; a = 1; a.b = 1 } b = a; a.map(f)"},
		{code: "a.b.c = 1; a[k] = 1; delete a['d']", changes: "[[b c] [*] [d]]"},
		{code: "a.b.push(1); Object.assign(a, c)", changes: "[[b *] [*]]"},
		{code: "const { b } = a; b.c = 1", changes: "[[b c]]"},
	} {
		a := mustParse(t, "let a = {};"+c.code).Lookup("a")
		changes := strings.TrimPrefix(strings.ReplaceAll(fmt.Sprint(a.Changes), js.AnyKey, "*"), "[]")
		if len(a.Writes) != c.writes || changes != c.changes {
			t.Errorf("%s: %d writes, and changes %s", c.code, len(a.Writes), changes)
		}
	}
}

func TestPiecesShareNames(t *testing.T) {
	program := js.NewProgram(source.NewFile("a.vue", []byte("const a = 1|a")))
	if err := program.AddStatements(0, 11, ts); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"1", "none"} {
		name, err := program.Expression(12, 13, ts)
		if err != nil || name.At != 12 || show(name.Binding.Value) != want {
			t.Errorf("got %+v, %v; want the value %s", name, err, want)
		}
		program.Hide("a")
	}
}
