package stylesheet_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// readWithFade reads some Sass that may include the mixin fade($p, $e).
func readWithFade(t *testing.T, text string) (uses []string, warnings []finding.Warning) {
	t.Helper()
	const start = `@use "sass:meta"; @use "sass:map"; @use "sass:list"; @mixin fade($p, $e) { transition: $p 1s $e }`
	result, err := scan.Read(scantest.Write(t, "a.scss", start+text), scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range result.Findings {
		if f.Role == finding.Use {
			uses = append(uses, f.Curve.String())
		}
	}
	return uses, result.Remarks
}

func TestSassArgumentsAreFollowed(t *testing.T) {
	for _, text := range []string{
		`@mixin w($a...) { @include fade($a...) } a { @include w(top, ease-in) }`,
		`@mixin w($a...) { @include fade($a...) } a { @include w($e: ease-in, $p: top) }`,
		`@mixin m($p, $e: ease-in) { transition: $p 1s $e } @mixin w($a...) { @include m($a...) } a { @include w(top) }`,
		`$l: top, ease-in; a { @include fade($l...) }`,
		`$l: top ease-in; a { @include fade($l...) }`,
		`$l: ease-in; a { @include fade(top, $l...) }`,
		`$m: (p: top, e: ease-in); a { @include fade($m...) }`,
		`a { @include fade((top, ease-in)...) }`,
		`$l: .42, 0, 1, 1; @mixin m($a, $b, $c, $d) { transition: top 1s cubic-bezier($a, $b, $c, $d) }
		a { @include m($l...) }`,
		`@mixin m($a...) { transition-timing-function: $a } a { @include m(steps(2), ease-in) }`,
		`@mixin m($a) { transition-timing-function: $a } a { @include m((steps(2), ease-in)) }`,
		`@mixin m($a...) { @content($a...) } a { @include m(top, ease-in) using ($p, $e) { transition: $p 1s $e } }`,
		`@mixin m { @content(top, ease-in) } a { @include m using ($a...) { @include fade($a...) } }`,
		`a { @include meta.apply(meta.get-mixin("fade"), top, ease-in) }`,
		`@mixin m($f, $a...) { @include meta.apply($f, $a...) } a { @include m(meta.get-mixin(fade), top, ease-in) }`,
		`@mixin r($n, $e) { transition: top 1s $e; @if $n > 1 { @include r($n - 1, ease-in) } } a { @include r(3, ease) }`,
		`@mixin r($n, $e) { transition: top 1s $e; @if $n > 1 { @include r($n - 1, $e) } } a { @include r(3, ease-in) }`,
	} {
		uses, warnings := readWithFade(t, text)
		if !slices.Contains(uses, "cubic-bezier(0.42, 0, 1, 1)") || len(warnings) > 0 {
			t.Errorf("%s: got %v and %v, want ease-in and no warning", text, uses, warnings)
		}
	}
}

func TestSassArgumentsThatAreNotFollowedGetAWarning(t *testing.T) {
	for _, text := range []string{
		`$l: (top, left), ease-in; a { @include fade($l...) }`,
		`$l: [top, ease-in]; a { @include fade($l...) }`,
		`a { @include fade(list.append(top, ease-in)...) }`,
		`@mixin m($a...) { transition: top 1s map.get(meta.keywords($a), e) } a { @include m($e: ease-in) }`,
		`@mixin m($a...) { @each $e in $a { transition: top 1s $e } } a { @include m(ease-in, ease-out) }`,
		`@mixin r($n) { transition: top 1s steps($n); @if $n > 1 { @include r($n - 1) } } a { @include r(3) }`,
		`@mixin r($e, $more...) { transition: top 1s $e; @if length($more) > 0 { @include r($more...) } }
		a { @include r(ease-out, ease-in, linear) }`,
		`a { @include meta.apply(if(1 < 2, meta.get-mixin("fade"), null), top, ease-in) }`,
		`@include meta.load-css("kit", $with: (e: ease-in));`,
		`@each $e, $p in (ease-in top, ease-out left) { a { transition: $p 1s $e } }`,
		`@each $e, $t in (ease-in: 1s) { a { transition: top $t $e } }`,
		`@each $e in "ease-in", "ease-out" { a { transition: top 1s #{$e} } }`,
		`@each $e in var(--ease-a), var(--ease-b) { a { transition: top 1s $e } }`,
		`@each $l in (top ease-in, left ease-out) { a { @include fade($l...) } }`,
		`@mixin m($t) { transition: $t } @each $e in ease-in, ease-out { a { @include m(top 1s $e) } }`,
		`$m: (a: ease-in); @each $e in map.values($m) { a { transition: top 1s $e } }`,
		`$e: ease-in; $i: 0; @while $i < 2 { a { transition: top 1s $e } $e: ease-out; $i: $i + 1 }`,
	} {
		_, warnings := readWithFade(t, text)
		if len(warnings) != 1 || !strings.Contains(warnings[0].Err.Error(), "compile") {
			t.Errorf("%s: got %v, want one warning", text, warnings)
		}
	}
}

func TestEachLoopGetsItsOwnWarning(t *testing.T) {
	const loop = `@each $e in ease-in, ease-out { a { transition: top 1s $e } }`
	if _, warnings := readWithFade(t, loop+loop); len(warnings) != 2 {
		t.Errorf("got %v, want two warnings", warnings)
	}
}

func TestAKeywordIsListedAtTheIncludeThatGivesIt(t *testing.T) {
	scantest.Write(t, "_kit.scss", `@mixin fade($p, $e) { transition: $p 1s $e }`, "a.scss", `@use "kit";
		@mixin slide($p, $e) { transition: $p 1s $e } @mixin wrap($args...) { @include slide($args...) }
		.a { @include wrap(top, ease-out) }
		$list: top, ease-in; .b { @include slide($list...) }
		.c { @include kit.fade(top, linear) }`)
	result, err := scan.Read([]string{"a.scss"}, scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var rows []string
	for _, f := range result.Findings {
		rows = append(rows, f.At.Source()+" "+f.Curve.Name+" "+f.Curve.String())
	}
	scantest.Want(t, strings.Join(rows, "\n"), `
		a.scss:3 .a cubic-bezier(0, 0, 0.58, 1)
		a.scss:4 .b cubic-bezier(0.42, 0, 1, 1)
		a.scss:5 .c linear`)
}
