package tokens_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// Each definition of "e" has its own number of steps, and "use" is an alias of it.
func e(steps int) string    { return fmt.Sprintf(`{"e": {"$value": "steps(%d)"}}`, steps) }
func both(steps int) string { return strings.TrimSuffix(e(steps), "}") + "," + use[1:] }

const use = `{"use": {"$type": "cubicBezier", "$value": "{e}"}}`

func TestWhichDefinitionAnAliasMeans(t *testing.T) {
	const order = `"resolutionOrder": [{"$ref": "#/sets/base"}, {"$ref": "#/modifiers/m"}]`
	resolver := func(base, modifier string) string {
		return `{"sets": {"base": {"sources": [` + base + `]}}, "modifiers": {"m": {` + modifier + `}}, ` + order + `}`
	}
	for _, c := range []struct {
		about, inputs string
		files         []string
		want          string // the steps of each "use", and the warnings
	}{
		{"the later file", "b.json a.json u.json", []string{"a.json", e(1), "b.json", e(2), "u.json", use}, "1"},
		{"the later file, over its own", "a.json b.json", []string{"a.json", both(1), "b.json", e(2)}, "2"},
		{"sibling themes", "a.json b.json", []string{"a.json", both(1), "b.json", both(2)}, "1 2"},
		{"sibling themes in a folder", ".", []string{"a.json", both(1), "b.json", both(2)}, "1 2"},
		{"a chain from a theme through the base", "base.json a.json b.json", []string{
			"base.json", `{"mid": {"$value": "{e}"}}`,
			"a.json", strings.Replace(both(1), "{e}", "{mid}", 1), "b.json", strings.Replace(both(2), "{e}", "{mid}", 1)}, "1 2"},
		{"an inherited token", "a.json b.json", []string{
			"a.json", `{"g": ` + e(1) + `, "use": {"$value": "{g.e}"}}`, "b.json", `{"h": ` + e(2) + `, "g": {"$extends": "{h}"}}`}, "2"},

		{"a number from a file with no word of easing", "a b", []string{
			"a/t.json", `{"n": {"$value": 1}, "use": {"$value": "steps({n})"}}`, "a/u.json", `{"n": {"$value": 2}}`, "b/v.json", `{"n": {"$value": 3}}`},
			`2 a/t.json:1:22: use: "{n}" differs in a/t.json:1 and a/u.json:1, and the last counts; if that is wrong, name the files in their order, or --exclude one`},
		{"packages", ".", []string{"a/t/e.json", e(1), "a/u/u.json", use, "b/t.json", both(2), "c/e.json", e(3)}, "1 2"},
		{"one package that defines it", ".", []string{"a/u.json", use, "b/e.json", e(2)}, "2"},
		{"packages that agree", ".", []string{"a/u.json", use, "b/e.json", e(2), "c/e.json", strings.Replace(e(2), "2", "2, end", 1)}, "2"},
		{"packages that differ", ".", []string{"a/u.json", use, "b/e.json", e(2), "c/e.json", e(3)},
			`a/u.json:1:2: use: "{e}" differs in b/e.json:1 and c/e.json:1; name the files in their order, or --exclude one`},
		{"a named file after a folder", "a b/e.json", []string{"a/t.json", both(1), "b/e.json", e(2)}, "2"},
		{"files of one folder", ".", []string{"1.json", e(1), "2.json", e(2), "3.json", use},
			`2 3.json:1:2: use: "{e}" differs in 1.json:1 and 2.json:1, and the last counts; if that is wrong, name the files in their order, or --exclude one`},
		{"one choice for many aliases", ".", []string{"1.json", e(2), "2.json", e(2), "3.json", e(1), "4.json", e(2), "5.json", use, "6.json", use},
			`2 2 5.json:1:2: use: "{e}" differs in 3.json:1 and 4.json:1, and the last counts; if that is wrong, name the files in their order, or --exclude one ` +
				`6.json:1:2: use: "{e}" differs in 3.json:1 and 4.json:1, and the last counts; if that is wrong, name the files in their order, or --exclude one`},
		{"a file's choice of its own token spares no other file the warning", ".", []string{
			"1.json", e(1), "2.json", both(2), "3.json", `{"reuse": {"$value": "{e}"}}`, "z/e.json", e(3)},
			`2 2 3.json:1:2: reuse: "{e}" differs in 1.json:1 and 2.json:1, and the last counts; ` +
				`if that is wrong, name the files in their order, or --exclude one`},
		{"alternatives that agree for one alias only", ".", []string{
			"1.json", e(1), "2.json", `{"e": {"$value": "{f}"}}`, "3.json", e(1),
			"4.json", `{"use": {"$value": "{e}"}, "f": {"$value": "steps(1)"}}`,
			"5.json", `{"reuse": {"$value": "{e}"}}`,
			"6.json", `{"use": {"$value": "steps(3)"}, "f": {"$value": "steps(2)"}}`},
			`1 1 3 2.json:1:2: e: "{f}" differs in 4.json:1 and 6.json:1, and the last counts; ` +
				`if that is wrong, name the files in their order, or --exclude one ` +
				`5.json:1:2: reuse: "{e}" differs in 2.json:1 and 3.json:1, and the last counts; ` +
				`if that is wrong, name the files in their order, or --exclude one`},
		{"themes, and a file that overrides them", "a.json b.json c.json", []string{"a.json", both(1), "b.json", both(2), "c.json", e(3)}, "3 3"},
		{"its own file, which is the last", ".", []string{"a.json", e(1), "b.json", both(2)}, "2"},
		{"a key twice in one file", ".", []string{"a.json", `{"e": "steps(1)", "e": "steps(2)"}`, "u.json", use}, "2"},
		{"only files that override it", "a.json b.json c.json", []string{"a.json", use, "b.json", both(2), "c.json", both(3)}, "3 2 3"},
		{"a file that it overrides", "a.json b.json c.json", []string{"a.json", e(1), "b.json", both(2), "c.json", use}, "2 2"},
		{"a later group of its name", "a.json b.json", []string{
			"a.json", both(1), "b.json", `{"e": {"$value": "steps(2)"}, "use": {"x": {"$value": "red"}}}`}, "2"},
		{"its folder, before one below", ".", []string{"p/e.json", e(1), "p/sub/e.json", e(2), "p/u.json", use}, "1"},
		{"a folder below, before those above and beside", "first.json p", []string{
			"first.json", e(9), "p/b/u.json", use, "p/b/c/e.json", e(1), "p/e.json", e(2), "p/z/e.json", e(3)}, "1"},

		{"a modifier's default", "r.json", []string{"r.json", resolver(both(1), `"default": "a", "contexts": {"a": [`+e(2)+`], "b": [`+e(3)+`]}`)}, "2"},
		{"an empty default", "r.json", []string{"r.json", resolver(both(1), `"default": "a", "contexts": {"a": [], "b": [`+e(3)+`]}`)}, "1"},
		{"each context for itself", "r.json", []string{"r.json", resolver(e(1), `"default": "b", "contexts": {"a": [`+use+`], "b": [`+e(3)+`,`+use+`]}`)}, "1 3"},
		{"no default", "r.json", []string{"r.json", resolver("\n"+use, `"contexts": {"a": [`+e(2)+"],\n"+`"b": [`+e(3)+`]}`)},
			`r.json:2:2: use: "{e}" differs in r.json:2 and r.json:3; give the modifier m a default`},
		{"no default, and no need of one", "r.json", []string{"r.json", resolver(both(1), `"contexts": {"a": [`+e(2)+`], "b": [`+e(2)+`]}`)}, "2"},
		{"another context only", "r.json", []string{"r.json", resolver("\n"+use, `"default": "a", "contexts": {"a": [], "b": [`+e(3)+`]}`)},
			`r.json:2:2: use: "{e}" is defined only in another context`},
		{"sources on disk", "r.json", []string{"r.json", resolver(`{"$ref": "t/z.json"}, {"$ref": "t/a.yml#/x"}`, `"contexts": {"a": []}`),
			"t/z.json", both(1), "t/a.yml", "x: " + e(2)}, "2"},
		{"sources in a folder", ".", []string{"r.json", resolver(`{"$ref": "z.json"}, {"$ref": "a.json"}`, `"contexts": {"a": []}`),
			"z.json", both(1), "a.json", e(2), "zz.json", e(3)}, "2"},
		{"a file outside the order", "x.json r.json", []string{
			"x.json", e(2), "r.json", resolver(use, `"default": "a", "contexts": {"a": [], "b": [`+e(3)+`]}`)}, "2"},
		{"themes in an order that is not their names'", ".", []string{
			"r.json", resolver(`{"$ref": "z.json"}, {"$ref": "a.json"}`, `"contexts": {"a": []}`), "z.json", both(1), "a.json", both(2)}, "2 1"},
		{"a source in two contexts", "r.json", []string{"u.json", use,
			"r.json", resolver("", `"default": "b", "contexts": {"a": [`+e(1)+`, {"$ref": "u.json"}], "b": [`+e(2)+`, {"$ref": "u.json"}]}`)}, "2"},
		{"a theme that is merged twice", "r.json", []string{"t.json", both(2),
			"r.json", resolver(both(1)+`, {"$ref": "t.json"}, {"$ref": "t.json"}`, `"contexts": {}`)}, "1 2"},
		{"its own order", "r.json s.json", []string{
			"r.json", resolver(both(1), `"contexts": {}`), "s.json", resolver(e(2)+","+e(3), `"contexts": {}`)}, "1"},
		{"another order fills a gap", "r.json s.json", []string{
			"r.json", resolver(use, `"contexts": {}`), "s.json", resolver(e(2), `"contexts": {}`)}, "2"},
		{"no default, and the last source of each context", "r.json", []string{
			"r.json", resolver(use, `"contexts": {"a": [`+e(2)+`], "b": [`+e(9)+`,`+e(2)+`]}`)}, "2"},
		{"two modifiers with no default", "r.json", []string{"r.json", `{"resolutionOrder": [{"sources": [` + "\n" + use + "," + e(2) + `]},
			{"name": "m", "contexts": {"a": [` + e(1) + `], "b": []}},
			{"name": "n", "contexts": {"a": [` + e(2) + `], "b": []}}]}`},
			`r.json:2:2: use: "{e}" differs in r.json:3 and r.json:4; give the modifier n a default`},
		{"tokens beside a $ref", "r.json", []string{
			"t.json", both(1), "r.json", resolver(`{"$ref": "t.json", "e": {"$value": "steps(2)"}}`, `"contexts": {}`)}, "2"},
		{"a $ref to no set", "r.json", []string{"r.json", resolver(both(1)+",\n"+`{"$ref": "#/sets/gone"}`, `"contexts": {}`)},
			`1 r.json:2:2: "#/sets/gone" leads to no set, modifier or tokens`},
		{"sets in a circle", "r.json", []string{"r.json", resolver(both(1)+",\n"+`{"$ref": "#/sets/base"}`, `"contexts": {"a": []}`)},
			"1 r.json:2:2: the sets refer to each other without end"},

		{"tokenSetOrder", "t.json", []string{"t.json", `{"b": ` + e(2) + `, "a": ` + both(1) + `, "off": ` + e(3) + `, "$metadata": {"tokenSetOrder": ["a", "b"]}}`}, "2"},
		{"themes", "t.json", []string{"t.json", `{"light": ` + e(1) + `, "dark": ` + e(2) + `, "day": ` + use + `, "$metadata": {"tokenSetOrder": ["light", "dark", "day"]},
			"$themes": [{"selectedTokenSets": {"light": "source", "dark": "disabled", "day": "enabled"}}, {"selectedTokenSets": {"dark": "enabled"}}]}`}, "1"},
		{"a set that no theme has on", "t.json", []string{"t.json", `{"core": ` + e(1) + `, "off": ` + both(2) + `, "unlisted": ` + e(3) + `, "day": ` + use + `,
			"$themes": [{"selectedTokenSets": {"core": "source", "off": "disabled", "day": "enabled"}}]}`}, "3 1"},
		{"such a set alone defines it", "t.json", []string{"t.json", `{"off": ` + e(2) + `, "day": ` + use + `,
			"$themes": [{"selectedTokenSets": {"off": "disabled", "day": "enabled"}}]}`}, "2"},
		{"a file for each set", ".", []string{"$metadata.json", `{"tokenSetOrder": ["z", "sub/a"]}`, "z.json", both(1), "sub/a.json", e(2)}, "2"},
		{"a named $metadata.json", "$metadata.json", []string{
			"$metadata.json", `{"tokenSetOrder": ["light", "dark", "day", "gone"]}`, "light.json", e(1), "dark.json", e(2), "day.json", use,
			"$themes.json", `[{"selectedTokenSets": {"light": "source", "day": "enabled"}}, {"selectedTokenSets": {"dark": "enabled"}}]`},
			`1 $metadata.json:1:2: there is no file "gone.json"`},
		{"a group that is no set", "t.json", []string{"t.json", `{"old": ` + e(1) + ",\n" + `"new": ` + use + `}`},
			`t.json:2:9: new.use: "{e}" is not defined; add the file that defines it`},
	} {
		t.Run(c.about, func(t *testing.T) {
			scantest.Write(t, c.files...)
			result, err := scan.Read(strings.Fields(c.inputs), scan.Options{})
			var got []string
			for _, f := range result.Findings {
				if strings.HasSuffix(f.Curve.Name, "use") {
					got = append(got, strings.Trim(f.Curve.String(), "step()"))
				}
			}
			for _, w := range result.Warnings {
				got = append(got, w.Error())
			}
			if strings.Join(got, " ") != c.want || err != nil {
				t.Errorf("got %q, %v\nwant %s", got, err, c.want)
			}
		})
	}
}

func TestAGroupOfAnotherContextIsAWarning(t *testing.T) {
	scantest.Want(t, scantest.Load(t, "r.json", `{"resolutionOrder": [{"default": "light", "contexts": {
		"dark": [{"base": {"e": {"$value": "steps(2)"}}}],
		"light": [{
"child": {"$extends": "{base}"},
"ease": {"$ref": "#/base/e"}}]}}]}`), `
		base.e = steps(2)
		warning r.json:4:1: child: "{base}" is defined only in another context
		warning r.json:5:1: ease: "#/base/e" is defined only in another context`)
}

func TestAnAliasIsFoundAmongManyFiles(t *testing.T) {
	files := []string{"use.json", `{"use": {"$value": "{g.e250}"}}`}
	for i := range 500 {
		files = append(files, fmt.Sprintf("%d.json", i), fmt.Sprintf(`{"g": {"e%d": {"$value": "steps(%d)"}}}`, i, i+1))
	}
	if got, _, _ := strings.Cut(scantest.Load(t, files...), "\n"); got != "use = steps(251)" {
		t.Error(got)
	}
}

func TestARefIsFollowedToDisk(t *testing.T) {
	scantest.Write(t, "lib/far.json", both(2), "lib/bad.json", "{", "own.json", e(3), "t/a.json", `{"$type": "cubicBezier",
"a": {"$ref": "../lib/far.json#/use"},
"b": {"$value": {"$ref": "gone.json#/e"}},
"c": {"$value": {"$ref": "../lib/bad.json#/e"}},
"d": {"$value": {"$ref": "https://example.com/t.json#/e"}}}`)
	result, err := scan.Load([]string{"t/a.json", "own.json"}, scan.Options{})
	scantest.Want(t, scantest.Describe(result, err), `
		a = steps(2)
		e = steps(3)
		warning t/a.json:3:1: b: there is no file "gone.json"
		warning t/a.json:4:1: c: lib/bad.json:1:2: expected a key or "}", not the end of the file
		warning t/a.json:5:1: d: "https://example.com/t.json" is not fetched; save it, and refer to the file`)
	if len(result.Files) != 5 {
		t.Errorf("depends on %v", result.Files)
	}
}

// The time of a run must grow no faster than the number of packages.
func BenchmarkPackagesWithTheSameNames(b *testing.B) {
	for _, count := range []int{500, 5000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			var files []string
			for i := range count {
				files = append(files, fmt.Sprintf("%d/tokens.json", i), both(i+1))
			}
			scantest.Write(b, files...)
			for b.Loop() {
				if result, err := scan.Read([]string{"."}, scan.Options{}); err != nil || len(result.Findings) != 2*count {
					b.Fatal(len(result.Findings), err)
				}
			}
		})
	}
}
