package stylesheet_test

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/bep/godartsass/v2"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// A feature is a rule of Sass or Less, in a few files that give --ease a value in steps().
// The compiler says what that value is.
type feature struct {
	about      string
	files      []string // names and contents in turn; a name that starts with _ is no entry
	isComputed bool     // so the reader must give a warning, and no value
}

func scss(text string) []string { return []string{"a.scss", text} }
func less(text string) []string { return []string{"a.less", text} }

var sassFeatures = []feature{
	{about: "a list is spread into a function", files: scss(`$l: 2, jump-start; a { --ease: #{steps($l...)} }`)},
	{about: "null interpolates as nothing", files: scss(`$x: null; a { --ease: steps(2#{$x}) }`)},
	{about: "unquote", files: scss(`$e: unquote("steps(2)"); a { --ease: #{$e} }`)},
	{about: "trailing commas", files: scss(`$m: (k: 2,); a { --ease: steps(#{map-get($m, k,)}) }`)},
	{about: "a map that is written in map-get", files: scss(`$n: map-get((k: 2), k); a { --ease: steps(#{$n}) }`)},
	{about: "a key in a variable", files: scss(`$m: (k: 2); $key: "k"; a { --ease: steps(#{map-get($m, $key)}) }`)},
	{about: "a key that a map lacks", files: scss(`$m: (k: 2); $n: map-get($m, l); $n: 3 !default; a { --ease: steps(#{$n}) }`)},
	{about: "an entry starts a list", files: scss(`$m: (k: 2); $l: map-get($m, k), jump-start; a { --ease: steps(#{$l}) }`)},
	{about: "a condition in brackets", files: scss(`$n: 2; @if (true and (not false)) { $n: 3 } a { --ease: steps(#{$n}) }`)},
	{about: "a local of a branch ends with it", files: scss(`$n: 2; @if 1 < 2 { $m: 3 } a { --ease: steps(#{$n}) }`)},
	{about: "content in two branches", files: scss(`
		@mixin m { @if 1 < 2 { @content } @else { @content } } a { @include m { --ease: steps(2) } }`)},
	{about: "a mixin of another module as a value", files: []string{
		"_kit.scss", `@mixin m($n) { --ease: steps(#{$n}) }`,
		"a.scss", `@use "sass:meta"; @use "kit"; a { @include meta.apply(meta.get-mixin("m", $module: "kit"), 2) }`}},
	{about: "an import of a file that forwards", files: []string{
		"_n.scss", `$n: 2 !default; $e: steps($n);`,
		"_kit.scss", `@forward "n" as kit-*;`,
		"a.scss", `$kit-n: 3; @import "kit"; a { --ease: #{$kit-e} }`}},
	{about: "a mixin as a value sees the variables of its own entry", files: []string{
		"_m.scss", `@use "sass:meta"; @mixin m { --ease: steps(#{$n}) } $m: meta.get-mixin("m");`,
		"a.scss", `@use "sass:meta"; @import "m"; $n: 2; a { @include meta.apply($m) }`,
		"b.scss", `@use "sass:meta"; @import "m"; $n: 3; a { @include meta.apply($m) }`,
		"c.scss", `@use "sass:meta"; @import "m"; $n: 4; a { @include meta.apply($m) }`}},
	{about: "an entry changes a module that its cached modules share", files: []string{
		"_n.scss", `$n: 2;`,
		"_tick.scss", `@use "n"; @mixin m { --ease: steps(#{n.$n}) }`,
		"_other.scss", `$x: 1 !default;`,
		"_late.scss", `$k: 5;`,
		"a.scss", `@use "tick"; @use "other"; @use "late"; a { @include tick.m }`,
		"b.scss", `@use "tick"; @use "other" with ($x: 2); @use "n"; @use "late"; n.$n: late.$k; a { @include tick.m }`}},

	{about: "a function assigns a global", isComputed: true, files: scss(`
		$n: 2; @function bump() { $n: 3 !global; @return 0 } $x: bump(); a { --ease: steps(#{$n}) }`)},
	{about: "a recursion assigns a global", isComputed: true, files: scss(`
		$n: 2; @mixin m($i) { @if $i > 0 { @include m($i - 1) } $n: $n + 1 !global }
		@include m(2); a { --ease: steps(#{$n}) }`)},
	{about: "inner maps are merged", isComputed: true, files: scss(`@use "sass:map";
		$m: map.deep-merge((k: (a: 2)), (k: (b: 3))); a { --ease: steps(#{map.get($m, k, a)}) }`)},
	{about: "a function is joined to a string", isComputed: true, files: scss(`
		$e: "steps(" + abs(-2) + ")"; a { --ease: #{$e} }`)},
	{about: "a function with a keyword argument", isComputed: true, files: scss(`
		@function twice($n) { @return 2 * $n } $m: twice($n: 1); a { --ease: steps(#{$m}) }`)},
	{about: "a forwarded function", isComputed: true, files: []string{
		"_f.scss", `@function two() { @return 2 }`,
		"_kit.scss", `@forward "f" show two;`,
		"a.scss", `@use "kit" as *; a { --ease: steps(#{two()}) }`}},
}

var lessFeatures = []feature{
	{about: "a variable names a key", files: less(`
		@m: { @a: 2; b: 3 }; @k: a; @l: b; a { --ease: steps(@m[@@k]) } b { --ease: steps(@m[$@l]) }`)},
	{about: "a ruleset leaks", files: less(`.m() { @m: { k: 2 } } a { .m(); --ease: steps(@m[k]) }`)},
	{about: "a colour before a lookup", files: less(`@m: { k: 2 }; @l: #fff @m[k]; a { --ease: steps(@m[k]); b: @l }`)},
	{about: "an import that is repeated", files: []string{
		"_p.less", `--ease: steps(@n);`,
		"a.less", `a { @n: 2; @import (multiple) "_p"; } b { @n: 3; @import (multiple) "_p"; }`}},
	{about: "a layer", files: less(`@n: 2; @layer base { a { --ease: steps(@n) } }`)},

	{about: "a guard with two conditions", isComputed: true, files: less(`
		@n: 2; .m() when (true) and (true) { @n: 3 } a { .m(); --ease: steps(@n) }`)},
	{about: "a computed name", isComputed: true, files: less(`
		@n1: 2; .m() when (1 < 2) { @name: n1 } a { .m(); --ease: steps(@@name) }`)},
}

func TestSassFeaturesAgainstDartSass(t *testing.T) {
	sass := startSass(t)
	checkFeatures(t, sassFeatures, func(t *testing.T, entries []string) (css []string) {
		folder, _ := filepath.Abs(".")
		for _, entry := range entries {
			result, err := sass.Execute(godartsass.Args{Source: testkit.Read(t, entry), IncludePaths: []string{folder}})
			if err != nil {
				t.Fatal(err)
			}
			css = append(css, result.CSS)
		}
		return css
	})
}

func TestLessFeaturesAgainstLess(t *testing.T) { checkFeatures(t, lessFeatures, compileLess) }

func checkFeatures(t *testing.T, features []feature, compile func(t *testing.T, entries []string) []string) {
	for _, f := range features {
		t.Run(f.about, func(t *testing.T) {
			paths := scantest.Write(t, f.files...)
			entries := slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return path[0] == '_' })
			css := strings.Join(compile(t, entries), "")
			var want []string
			for _, match := range regexp.MustCompile(`--ease: (steps\(.*\))`).FindAllStringSubmatch(css, -1) {
				want = append(want, match[1])
			}
			if want == nil {
				t.Fatalf("no --ease in %q", css)
			}
			if f.isComputed {
				want = nil
			}
			result, err := scan.Read(paths, scan.Options{})
			if err != nil {
				t.Fatal(err)
			}
			var got []string
			for _, found := range result.Findings {
				if found.Curve.Name == "--ease" {
					got = append(got, found.Curve.String())
				}
			}
			hasWarning := len(result.Remarks) > 0
			if !slices.Equal(sortedSet(got), sortedSet(want)) || hasWarning != f.isComputed {
				t.Errorf("got %v and %v, from what compiles to %q", got, result.Remarks, css)
			}
		})
	}
}

func sortedSet(list []string) []string { return slices.Compact(slices.Sorted(slices.Values(list))) }
