package stylesheet_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// lessCalls pass easings through lists of arguments, recursion, each() and rulesets.
var lessCalls = []string{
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
	var files []string
	for i, text := range lessCalls {
		files = append(files, fmt.Sprint(i, ".less"), text)
	}
	compiled := compileLess(t, scantest.Write(t, files...))
	for i, text := range lessCalls {
		got, warnings := valuesIn(t, "a.less", text)
		want, _ := valuesIn(t, "a.css", compiled[i])
		if len(want) == 0 || len(warnings) == 0 && !slices.Equal(got, want) {
			t.Errorf("%s\ngives %v, but compiles to %v", text, got, want)
		}
	}
}

func valuesIn(t *testing.T, name, text string) (values []string, warnings []finding.Warning) {
	found, err := scantest.Read(t, name, text)
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range found.Findings {
		values = append(values, f.Curve.String())
	}
	return sortedSet(values), found.Remarks
}
