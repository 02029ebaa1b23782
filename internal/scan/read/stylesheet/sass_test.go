package stylesheet_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

var sassScenarios = []scantest.Scenario{
	{About: "+ joins strings", Files: []string{"a.scss", `
		$v: "v" + 6; $prefix: #{ui-} + #{$v} + '-'; $name: $prefix + card; $n: 2;
		:root { --#{$name}-ease: #{"steps(" + $n + ")"}; --b: #{ease- + "in"}; --c: steps(#{calc($n + 1)}) }`}, Want: `
		--ui-v6-card-ease = steps(2)
		--b = (0.42, 0, 1, 1)
		--c = steps(3)`},

	{About: "content takes arguments", Files: []string{"a.scss", `
		@mixin m { @content(ease-in); @content(linear, $n: 3) }
		.a { @include m using ($e, $n: 2) { transition: top 1s $e, left 1s steps($n) } }`}, Want: `
		.a = (0.42, 0, 1, 1)
		.a = steps(2)
		.a = linear
		.a = steps(3)`},

	{About: "a default in each module", Files: []string{
		"_tab.scss", `$n: 2 !default; .tab { --tab: steps(#{$n}) }`,
		"_pill.scss", `$n: 3 !default; .pill { --pill: steps(#{$n}) }`,
		"app.scss", `@use "tab"; @use "pill"; $n: 4; $own: steps($n); $theirs: steps(tab.$n);`}, Want: `
		--tab = steps(2)
		--pill = steps(3)
		$own = steps(4)
		$theirs = steps(2)`},

	{About: "a module has the values that each of its users gives it", Files: []string{
		"_kit.scss", `$n: 2 !default; .kit { --kit: steps(#{$n}) }`,
		"dark.scss", `@use "kit" with ($n: 3);`, "light.scss", `@use "kit" with ($n: 4);`}, Want: `
		--kit = steps(3)
		--kit = steps(4)`},

	{About: "one entry's changes do not reach another", Files: []string{
		"_n.scss", `$n: 2 !default;`, "_twice.scss", `@use "n"; $e: steps(n.$n);`,
		"a.scss", `@use "twice"; $a: twice.$e;`,
		"b.scss", `@use "n"; n.$n: 3; @use "twice"; $b: steps(n.$n);`,
		"c.scss", `@use "n" with ($n: 4); @use "twice" as *; $c: $e;`,
		"d.scss", `@use "n"; @use "twice"; $d: twice.$e; $dn: steps(n.$n);`}, Want: `
		$e = steps(2)
		$e = steps(3)
		$e = steps(4)
		$a = steps(2)
		$b = steps(3)
		$c = steps(4)
		$d = steps(2)
		$dn = steps(2)`},

	{About: "forwarding", Files: []string{
		"kit/_index.scss", `@forward "n" as in-* hide $in-hidden; @forward "m" show $m;`,
		"kit/_n.scss", `$n: 2 !default; $hidden: 9;`, "kit/_m.scss", `$m: 3; $other: 9;`,
		"app.scss", `@use "kit" with ($in-n: 4); $a: steps(kit.$in_n); $b: steps(kit.$m);
$c: steps(kit.$in-hidden); $d: steps(kit.$other);`}, Want: `
		$a = steps(4)
		$b = steps(3)
		warning app.scss:2:5: $c: kit.$in-hidden is not defined; add the file that defines it, or compile it first: sass app.scss | shadowplot -
		warning app.scss:2:32: $d: kit.$other is not defined; add the file that defines it, or compile it first: sass app.scss | shadowplot -`},

	{About: "partials see the variables of the entry that imports them", Files: []string{
		"_button.scss", `.button { @include fade; --button: steps(#{$n}) }`,
		"_variables.scss", `$n: 2 !default; @mixin fade { --fade: steps(#{$n}, start) }`,
		"app.scss", `$n: 3; @import "variables", "button";`}, Want: `
		--button = steps(3)
		--fade = steps(3, jump-start)`},

	{About: "without their entry, they see the one value that the inputs give", Files: []string{
		"_button.scss", `$a: steps($one); $b: steps($two); $c: steps(x.$two);`, "_x.scss", `$one: 2; $two: 3;`, "_y.scss", `$two: 4;`}, Want: `
		$a = steps(2)
		$c = steps(3)
		warning _button.scss:1:22: $b: $two has different values in several files; add the file that imports them`},

	{About: "an alias of a bundler", Files: []string{
		"src/ui/a.scss", `@use "@/theme/motion" as m; $a: steps(m.$n);`, "src/theme/_motion.scss", `$n: 2;`, "old/_motion.scss", `$n: 3;`},
		Want: `$a = steps(2)`},

	{About: "a module that is not found is one warning", Files: []string{
		"a.scss", `@use "gone"; a { transition: top 1s gone.$ease-in; color: gone.$red } b { transition: top 1s gone.$ease-out } $ok: linear;`}, Want: `
		$ok = linear
		warning a.scss:1:37: a: gone.$ease-in may be in "gone", which is not found; install it, or give its folder with --load-path`},

	{About: "a default is assigned in a module that is not found", Files: []string{
		"a.scss", `@use "kit" with ($n: 2);`,
		"_kit.scss", `@use "gone"; gone.$n: 3 !default; $ok: linear;`},
		Want: `$ok = linear`},

	{About: "a module may have a variable from a file that is not found", Files: []string{
		"a.scss", `@use "kit"; kit.$n: 3; $a: steps(kit.$n);`, "_kit.scss", `@import "gone";`},
		Want: `$a = steps(3)`},

	{About: "a cycle of imports", Files: []string{"a.scss", `@use "b"; $a: linear;`, "b.scss", `@import "a";`}, Want: `
		$a = linear
		warning b.scss:1:1: the imports form a cycle: a.scss -> b.scss -> a.scss`},

	{About: "parameters hide variables, and take arguments", Files: []string{"a.scss", `$n: 9;
		@mixin tick($n: 2, $term: end) { transition: top 1s steps($n, $term) }
		.a { @include tick } .b { @include tick(3) } .c { @include tick($term: start) }
		@mixin set { $n: 4 !global } @include set; $after: steps($n);`}, Want: `
		.a = steps(2)
		.b = steps(3)
		.c = steps(2, jump-start)
		$after = steps(4)`},

	{About: "a mixin within its own content, and within itself", Files: []string{"a.scss", `
		@mixin wide { @media (min-width: 60em) { @content } } @include wide { @include wide { .a { --a: steps(#{2}) } } }
		@mixin set($n) { $e: steps($n) !global; @if $n == 3 { @include set(4) } } @include set(3); $last: $e;`}, Want: `
		--a = steps(2)
		$e = steps(3)
		$e = steps(4)
		$last = steps(4)`},

	{About: "conditions", Files: []string{"a.scss", `$calm: false; $kind: "snappy"; $n: 2; $m: 2;
		@if $calm { $n: 3 } @else if $kind == snappy and not $calm { $n: 4 } @else { $n: 5 }
		$a: steps($n); $b: steps(if($calm, 6, 7));
@each $i in 1, 2 { $c: steps($m); $m: 8 }`}, Want: `
		$a = steps(4)
		$b = steps(7)
		warning a.scss:4:24: $c: cannot compute "$m"; compile it first: sass a.scss | shadowplot -`},

	{About: "a function decides no condition", Files: []string{"a.scss", `$e: steps(2); $n: 2; $m: 2;
@if index(linear, $e) { $n: 3 } @if $e and $e != null { $m: 4 } a { --a: steps(#{$n}); --b: steps(#{$m}); --c: #{inspect($e)} }`}, Want: `
		$e = steps(2)
		--b = steps(4)
		--c = steps(2)
		warning a.scss:2:74: --a: cannot compute "$n"; compile it first: sass a.scss | shadowplot -`},

	{About: "a sum is not pasted into a calculation", Files: []string{"a.scss", `$n: 1 + 2; $a: steps(calc($n * 2)); $b: steps(calc(#{$n} * 2));`}, Want: `
		$a = steps(6)
		warning a.scss:1:41: $b: cannot compute "$n"; compile it first: sass a.scss | shadowplot -`},

	{About: "a function is one warning", Files: []string{"a.scss", `@function swift() { @return steps(2) } @function half($t) { @return $t * .5 }
a { transition: top half(1s) swift() } b { transition: top 1s swift(), left half(1s) }`}, Want: `
		swift = steps(2)
		warning a.scss:2:30: a: cannot compute "swift()"; compile it first: sass a.scss | shadowplot -
		warning a.scss:2:77: b: cannot compute "half(1s)"; compile it first: sass a.scss | shadowplot -`},

	{About: "maps that are merged, or not known", Files: []string{"a.scss", `@use "sass:map" as m; $a: (k: steps(2), n: 1s);
$b: m.deep-merge($a, (l: steps(3))); $c: m.merge($a, $elsewhere); $got: m.get($b, k);
a { transition: top m.get($c, n) m.get($c, k) } @each $key, $e in $a { b { transition: top 1s $e } }`}, Want: `
		$a.k = steps(2)
		$b.l = steps(3)
		$got = steps(2)
		warning a.scss:3:34: a: cannot compute "m.get($c, k)"; compile it first: sass a.scss | shadowplot -
		warning a.scss:3:95: b: cannot compute "$e"; compile it first: sass a.scss | shadowplot -`},

	{About: "the indented syntax", Files: []string{"_n.scss", `$n: 2;`, "a.sass", `@use 'n'
// a comment
   that goes on: steps(9)
/* and one without an end
  steps(9)
/// Ticks.
$tick: steps(n.$n) !default
$map: (a: steps(3),
  b: steps(4))
=fade($n)
  transition: top 1s steps($n)
.a,
.b
  +fade(5)
  a:hover
    transition: top 1s steps(6), // first
      left 1s steps(7)

  @if false
    $tick: linear
  @else
    --tick: #{$tick}
`}, Want: `
		$tick = steps(2) // Ticks.
		$map.a = steps(3)
		$map.b = steps(4)
		.a = steps(5)
		.a a:hover = steps(6)
		.a a:hover = steps(7)
		$tick = linear
		--tick = steps(2)`},

	{About: "PostCSS", Files: []string{"a.pcss", `$n: 2; // plugins replace it anywhere
		.a { --a: steps($n); &-b { transition: top 1s steps(3) } }`}, Want: `
		--a = steps(2)
		.a-b = steps(3)`},
}

func TestSass(t *testing.T) { play(t, sassScenarios) }

func TestImportsAreFollowedToDisk(t *testing.T) {
	scantest.Write(t,
		"app/main.scss", `@use "near"; @use "shared"; @use "~kit/motion"; @use "pkg:@org/kit" as org; @use "plain"; @use "broken";
			$a: near.$e; $b: shared.$e; $c: motion.$e; $d: org.$e; a { --e: var(--plain) }`,
		"app/near/_index.sass", `$e: steps(2)`,
		"app/plain.css", `:root { --plain: steps(6) }`,
		"app/_broken.scss", `a {`,
		"styles/_shared.scss", `$e: steps(3);`,
		"node_modules/kit/_motion.scss", `$e: steps(4);`,
		"node_modules/@org/kit/package.json", `{"exports": {".": {"sass": "./src/all.scss", "default": "./index.js"}}}`,
		"node_modules/@org/kit/src/all.scss", `$e: steps(5);`)
	scantest.Want(t, scantest.Describe(scan.Load([]string{"app/main.scss"}, scan.Options{LoadPaths: []string{"styles"}})), `
		$a = steps(2)
		$b = steps(3)
		$c = steps(4)
		$d = steps(5)
		--e = steps(6)
		warning app/main.scss:1:91: cannot import broken: app/_broken.scss:1:3: "{" is never closed`)
}

func TestPastedTextOpensNoFile(t *testing.T) {
	scantest.Write(t, "_secret.scss", `$n: 2;`)
	if result, _ := scan.Load([]string{`$a: 1; @import "secret"; $b: steps($n);`}, scan.Options{NoFiles: true}); len(result.Curves)+len(result.Files) > 0 {
		t.Errorf("got %v from %v", result.Curves, result.Files)
	}
}

func TestTheIfFunctionOfCSS(t *testing.T) {
	for expression, want := range map[string]string{
		"if(sass($on): linear; else: ease-in)":                        "a = linear",
		"if(sass(not $on): ease; sass($n == 2): step-end;)":           "a = steps(1)",
		"if(sass($on) and sass($n == 3): ease; else: steps($n))":      "a = steps(2)",
		"if(sass(f($n) > 1): linear; else: ease-in)":                  "cannot compute",
		"if(sass($on) and media(width > 1px): linear; else: ease-in)": "cannot compute",
		"if(media(print): linear; else: ease-in)":                     "cannot compute",
	} {
		got := scantest.Load(t, "a.scss", "$on: true; $n: 2; a { transition: top 1s "+expression+" }")
		if !strings.Contains(got, want) || strings.Contains(got, "a = ") && got != want {
			t.Errorf("%s: got %s, want %s", expression, got, want)
		}
	}
}
