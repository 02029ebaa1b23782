package stylesheet_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// lessRounds pass easings through lists of arguments, recursion, each() and rulesets.
var lessRounds = []string{
	`.m(@t; @e) { transition: top @t @e } .n(@rest...) { .m(@rest...) } .a { .n(1s, ease-in) }`,
	`.m(@t; @e) { transition: top @t @e } .n(...) { .m(@arguments...) } .a { .n(1s, ease-in) }`,
	`.m(@t; @e) { transition: top @t @e } @l: ease-in, 1s; .a { .m(@l...) }`,
	`.m(@p; @e) { transition: @p 1s @e } @l: top, ease-in; .a { .m(@l...) }`,
	`.m(@p; @e: ease-in) { transition: @p 1s @e } @l: top; .a { .m(@l...) }`,
	`.m(@a, @b) { transition: top 1s steps(@a, @b) } @l: 3, start; .a { .m(@l...) }`,
	`.m(...) { transition: @arguments } .a { .m(top, 1s, ease-in) }`,
	`.m(@e; @rest...) { --a: @e; transition: top 1s @rest } .a { .m(steps(2), ease-in) }`,
	`.m(@e) { transition-timing-function: @e } .a { .m(steps(2), ease-in;) }`,
	`.m(@rest...) { transition: top 1s extract(@rest, 2) } .a { .m(steps(2), ease-in) }`,
	`.m(@i) when (@i > 0) { .a-@{i} { transition: top 1s steps(@i) } .m(@i - 1) } .m(3);`,
	`.m(@i) when (@i > 0) { .m((@i - 1)); .a-@{i} { transition: top (@i * 1s) ease-in } } .m(3);`,
	`.m(@i; @a; @b) when (@i > 0) { transition: top 1s @a; .m(@i - 1; @b; @a) } .a { .m(2; ease-in; ease-out) }`,
	`.m(@i; @a; @b; @c) when (@i > 0) { transition: top 1s @a; .m(@i - 1; @b; @c; @a) } .a { .m(3; linear;
		linear; ease-out) }`,
	`.m(@e; @rest...) { transition: top 1s @e; .m(@rest...) } .m() {} .a { .m(ease-in; ease-out; linear) }`,
	`.m(@i) when (@i > 0) { .n(@i) } .n(@i) { transition: top 1s steps(@i); .m(@i - 1) } .a { .m(3) }`,
	`.m(@i) when (@i > 0) { .m(@i - 1) } .m(@i) when (@i = 0) { transition: top 1s ease-in } .a { .m(2) }`,
	`.m(@i) when (@i > 0) { .m(@i - 1) } .m(0) { transition: top 1s ease-in } .a { .m(2) }`,
	`@l: ease-in, ease-out; .m(@i) when (@i > 0) { @e: extract(@l, @i); transition: top 1s @e; .m(@i - 1) } .a {
		.m(2) }`,
	`@l: ease-in, ease-out; each(@l, { .a-@{index} { transition: top 1s @value } });`,
	`each(ease-in ease-out, { .a { transition: top 1s @value } });`,
	`@l: ease-in, ease-out; each(@l, .(@v) { .a { transition: top 1s @v } });`,
	`@l: ease-in, ease-out; each(@l, #(@v, @k) { .a { transition: top 1s @v } });`,
	`each(range(3), { .a { transition: top 1s steps(@value) } });`,
	`@l: { a: ease-in; b: ease-out }; each(@l, { .a-@{key} { transition: top 1s @value } });`,
	`.set() { a: ease-in; b: ease-out } each(.set(), { .a-@{key} { transition: top 1s @value } });`,
	`@l: ease-in, ease-out; @r: { .a { transition: top 1s @value } }; each(@l, @r);`,
	`@l: ease-in, ease-out; .m(@e) { transition: top 1s @e } .a { each(@l, { .m(@value) }) }`,
	`@l: top, left; .a { each(@l, { transition+: @value 1s ease-in }) }`,
	`@l: ease-in, ease-out; .a { each(@l, { --x: @value; transition: top 1s var(--x) }) }`,
	`.m(@e; @r) { @r(); } .a { .m(ease-in; { transition: top 1s @e }) }`,
	`.m(@r) { @n: 3; @r(); } .n(@r) { .m(@r) } .a { .n({ transition: top 1s steps(@n) }) }`,
	`@r: { transition: top 1s @e }; .m(@e; @x) { @x(); } .a { .m(ease-in; @r) }`,
	`.m(@e; @r: { transition: top 1s @e }) { @r(); } .a { .m(ease-in) }`,
	`.m(@e) { transition: top 1s @e } .a { @r: .m(ease-in); @r(); }`,
	`@r: { .m(@e) { transition: top 1s @e } }; .a { @r(); .m(ease-in) }`,
	`@c: { @r: { transition: top 1s ease-in } }; .a { @x: @c[@r]; @x(); }`,
	`@r: { transition: top 1s @e }; @s: @r; .a { @e: ease-in; @s(); }`,
	`.m(@e) { @x: @e } .a { transition: top 1s .m(ease-in)[@x] }`,
	`.m(@e) when (iskeyword(@e)) { transition: top 1s @e } .m(@e) when (default()) { top: 0 } .a { .m(ease-in) }`,
	`#n(@e: ease-in) { .m(@x) { transition: top 1s @x } } .a { #n.m(ease-out) }`,
}

func TestLessLosesNoEasingSilently(t *testing.T) {
	lessc, err := exec.LookPath("lessc")
	if err == nil {
		lessc, err = filepath.EvalSymlinks(lessc)
	}
	if err != nil {
		testkit.Missing(t, "no lessc: npm install -g less")
	}
	const script = `const [library, ...texts] = process.argv.slice(1);
		Promise.all(texts.map((text) => require(library).render(text)))
			.then((all) => console.log(JSON.stringify(all.map((result) => result.css))));`
	args := append([]string{"-e", script, filepath.Dir(filepath.Dir(lessc))}, lessRounds...)
	output, err := exec.Command("node", args...).Output()
	var compiled []string
	if err := cmp.Or(err, json.Unmarshal(output, &compiled)); err != nil {
		t.Fatal(err)
	}
	for i, text := range lessRounds {
		got, warnings := valuesIn(t, "a.less", text)
		want, _ := valuesIn(t, "a.css", compiled[i])
		if len(want) == 0 || len(warnings) == 0 && !slices.Equal(got, want) {
			t.Errorf("%s\ngives %v, but compiles to %v", text, got, want)
		}
	}
}

func valuesIn(t *testing.T, name, text string) (values []string, warnings []finding.Warning) {
	found, err := scan.Alone(source.NewFile(name, []byte(text)))
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range found.Findings {
		values = append(values, f.Curve.String())
	}
	slices.Sort(values)
	return slices.Compact(values), found.Warnings
}

// Entries share the work on a partial. Together they must give what each gives alone.
func TestLessEntriesDoNotDisturbEachOther(t *testing.T) {
	partials := []string{
		"p.less", `@a: 1; @b: @a; @e: steps(@b); .m() { --m: steps(@c) } @c: 2; .p { transition: top 1s @e; .n(); }`,
		"q.less", `@a: 3; .n() { transition: top 1s steps(@c, start) } .q { transition: top 1s steps(@b, jump-both) }`,
	}
	parts := []string{
		`@import "p";`, `@import "q";`, `.own { .m(); }`, `@a: N;`, `@b: N;`, `@c: N;`,
		`.n() { transition: top 1s steps(N, jump-none) }`,
	}
	rows := func(names []string) (all []string) {
		result, err := scan.Read(append(names, "p.less", "q.less"), scan.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for _, f := range result.Findings {
			all = append(all, fmt.Sprint(f.At.Source(), f.Curve.Name, f.Curve))
		}
		return all
	}
	for seed := range uint64(40) {
		random, files := rand.New(rand.NewPCG(seed, 0)), slices.Clone(partials)
		for i := range 4 {
			var text string
			for _, j := range random.Perm(len(parts)) {
				if j < 3 || random.IntN(3) == 0 {
					text += strings.ReplaceAll(parts[j], "N", fmt.Sprint(4+random.IntN(2)))
				}
			}
			files = append(files, fmt.Sprintf("%d.less", i), text)
		}
		entries := scantest.Write(t, files...)[2:]
		var alone []string
		for _, entry := range entries {
			alone = append(alone, rows([]string{entry})...)
		}
		got, want := slices.Sorted(slices.Values(rows(entries))), slices.Sorted(slices.Values(alone))
		if got, want = slices.Compact(got), slices.Compact(want); !slices.Equal(got, want) {
			t.Fatalf("%q\ngive %q\nwant %q", files, got, want)
		}
	}
}

func allocationsOf(t *testing.T, files ...string) float64 {
	scantest.Write(t, files...)
	return testing.AllocsPerRun(1, func() { _, _ = scan.Read([]string{"."}, scan.Options{}) })
}

func TestLessEntriesThatShareAPartialTakeLinearWork(t *testing.T) {
	allocations := func(n int) float64 {
		partial := series(n, "@e%[1]s: steps(@n); .m%[1]s(@e) { transition: top 1s @e } .r%[1]s { .m1(@e%[1]s) }")
		files := []string{"big.less", partial}
		for i := 1; i <= n; i++ {
			files = append(files, fmt.Sprintf("%d.less", i), fmt.Sprintf(`@import "big"; @n: 2; @e%d: linear;`, i))
		}
		return allocationsOf(t, files...)
	}
	if small, large := allocations(20), allocations(200); large > 12*small {
		t.Errorf("ten times the files take %.0f allocations, after %.0f", large, small)
	}
}

func TestLessMixinsOfOneSheetShareOneLimit(t *testing.T) {
	allocations := func(n int) float64 {
		return allocationsOf(t, "a.less", series(n, ".m%[1]s() { .m%[2]s; .m%[2]s }"))
	}
	if few, many := allocations(18), allocations(36); many > 2*few {
		t.Errorf("twice the mixins take %.0f allocations, after %.0f", many, few)
	}
}
