package stylesheet_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

var scenarios = []scantest.Scenario{
	{About: "what is no curve", Files: []string{"a.scss", `
		// $old: steps(9); /* not a comment
		/* $older: steps(8); */
		$text: "steps to take #{map.get($m, "a")}";
		$url: url(https://example.com/a//b.png);
		@function linear($a) { @return $a; }
		@supports (animation-timing-function: linear(0, 1)) { a { color: red } }
		a { background: linear-gradient(red, blue); --kind: paint(linear); color: motion.linear(top); }
		$real: STEPS(2) !default;`},
		Want: `$real = steps(2)`},

	{About: "var() across files", Files: []string{
		"a.css", `a{--whole:var(--base);--part:cubic-bezier(var(--x),0,calc(1 - var(--x)),1);--fallback:var(--no,var(--nor,steps(2)))}`,
		"b.css", `:root{--x:.25;--base:steps(3)}@media print{:root{--base:steps(4)}}.b{--x:1}`}, Want: `
		--whole = steps(3)
		--part = (0.25, 0, 0.75, 1)
		--fallback = steps(2)
		--base = steps(3)
		--base = steps(4)`},

	{About: "Sass variables in order and in scope", Files: []string{"a.scss", `
		$n: 2; $n: 9 !default; $first: steps($n);
		$n: 3; a { $n: 4; --inner: steps(#{$n}); }
		$second: steps($n);
		$prefix: "ui-"; $sum: 1 + 1; $quoted: "steps(5)";
		:root { --#{$prefix}ease: #{$quoted}; --twice: steps(#{calc($sum * 3)}); }`}, Want: `
		$first = steps(2)
		--inner = steps(4)
		$second = steps(3)
		--ui-ease = steps(5)
		--twice = steps(6)`},

	{About: "modules", Files: []string{
		"app.scss", `@use "slow" as s; @use "fast" with ($extra: steps(9)); $a: s.$ease; $b: fast.$ease;`,
		"_slow.scss", `$ease: steps(2);`, "_fast.scss", `$ease: steps(3);`}, Want: `
		$extra = steps(9)
		$a = steps(2)
		$b = steps(3)
		$ease = steps(2)
		$ease = steps(3)`},

	{About: "modules of one name", Files: []string{
		"app.scss", `@use "x/vars"; $a: vars.$n; $b: steps($a);`, "x/_vars.scss", `$n: 2;`, "y/_vars.scss", `$n: 3;`},
		Want: `$b = steps(2)`},

	{About: "Sass assignments", Files: []string{"a.scss", `$n: 2; $late: null; $late: 3 !default;
a { $n: 9 !default; $local: 1; b { $local: 4; } --a: steps(#{$n}); --b: steps(#{$late}); --c: steps(#{$local}); }
b { $n: 5 !global; } $d: steps($n);
$maybe: 1; @if $x { $maybe: 6; $e: steps($maybe); }
$f: steps($maybe);
@mixin m { $n: 7 !global; --g: steps(#{$late}); } $late: 8;
$h: steps($n);`}, Want: `
		--a = steps(2)
		--b = steps(3)
		--c = steps(4)
		$d = steps(5)
		$e = steps(6)
		--g = steps(8)
		$h = steps(5)
		warning a.scss:5:5: $f: cannot compute "$maybe"; compile it first: sass a.scss | shadowplot -`},

	{About: "the cascade", Files: []string{"a.css", `:root { --a: 2; --b: 3 !important } @layer base { :root { --a: 9 } }
		:root { --b: 9; --x: steps(var(--a)); --y: steps(var(--b)) }`}, Want: `
		--x = steps(2)
		--y = steps(3)`},

	{About: "defaults, results and slips", Files: []string{"a.scss", `@mixin t($e: steps(2)) { transition: top 1s $e }
@function swift() { @return steps(3); }
$ease-a: cubic-bezir(0, 0, 1, 1); $ease-b: ease-inn; $easing-kind: none;`}, Want: `
		t = steps(2)
		swift = steps(3)
		warning a.scss:3:10: $ease-a: "cubic-bezir" is not an easing of CSS; did you mean cubic-bezier()?
		warning a.scss:3:44: $ease-b: "ease-inn" is not an easing of CSS; did you mean ease-in?`},

	{About: "maps", Files: []string{"a.scss", `
		$m: (in: (quick: steps(2), "slow one": steps(3)), time: 1s);
		$merged: map.merge($m, (out: steps(4)));
		$picked: map.get($m, in, quick); $nested: map-get(map-get($m, in), "slow one");
		$easings: $m;`}, Want: `
		$m.in.quick = steps(2)
		$m.in.slow one = steps(3)
		$merged.out = steps(4)
		$picked = steps(2)
		$nested = steps(3)`},

	{About: "inline easings stand once", Files: []string{"a.scss", `
		.a, .b { transition: top 1s steps(2), left var(--time) steps(3); &:hover { -webkit-animation: x 1s ease-in } }
		.c { transition-timing-function: steps(3); @include fade(steps(4)); }
		@keyframes hop { to { animation-timing-function: steps(5) } }
		.d { @include cubic-bezier(.1, .2, .3, .4); }
		.e { @include plot.cubic-bezier($y2: 1, $x2: 1, $y1: 0, $x1: 0, $options: (name: "flat")); }
		$named: steps(2); $spin: turn 1s linear;`}, Want: `
		.a = steps(3)
		.a:hover = (0.42, 0, 1, 1)
		.c = steps(4)
		hop = steps(5)
		.d = (0.1, 0.2, 0.3, 0.4)
		flat = (0, 0, 1, 1)
		$named = steps(2)
		$spin = linear`},

	{About: "Less", Files: []string{"a.less", `
		@lazy: steps(@n); @n: 2; @n: 3; // the last wins
		@escaped: ~"steps(@{n}, start)";
		.m(@n) { transition: top 1s steps(@n); } .a { .transition(top 1s linear); }`}, Want: `
		@lazy = steps(3)
		@escaped = steps(3, jump-start)
		.a = linear
		warning a.less:4:31: .m: cannot compute "@n"; compile it first: lessc a.less | shadowplot -`},

	{About: "descriptions", Files: []string{"a.scss", `
		/// Ticks like
		/// a clock.
		/// @type String
		$a: steps(2);
		/* a heading */
		$b: steps(3);
		/** Flat. */
		$c: linear;`}, Want: `
		$a = steps(2) // Ticks like a clock.
		$b = steps(3)
		$c = linear // Flat.`},

	{About: "warnings", Files: []string{"a.scss", `$ok: linear;
$divided: cubic-bezier(math.div(1, 3), 0, 1, 1);
$chosen: if($a, steps(2), steps(3));
$ease-x: $elsewhere;
$late: cubic-bezier(2, 0, 1, 1);
a { --ease: var(--q); --q: var(--ease); --shadow: var(--shadow); --n: steps(var(--m)) }
$one: steps(2)
$two: steps(3);`}, Want: `
		$ok = linear
		$chosen = steps(2)
		$chosen = steps(3)
		warning a.scss:2:11: $divided: cannot compute "math.div(1, 3)"; compile it first: sass a.scss | shadowplot -
		warning a.scss:4:10: $ease-x: $elsewhere is not defined; add the file that defines it, or compile it first: sass a.scss | shadowplot -
		warning a.scss:5:8: $late: "cubic-bezier(2, 0, 1, 1)": x1 is 2, but it is a time and must be between 0 and 1
		warning a.scss:6:13: --ease: the aliases form a cycle: --q -> --ease -> --q
		warning a.scss:6:71: --n: --m is not defined; add the file that defines it
		warning a.scss:7:1: $one: a ";" is missing before "$two"`},

	{About: "an open bracket", Files: []string{"a.css", "a {\n  --é: steps(2;\n}"}, Want: `error a.css:2:8: "steps(" is never closed`},
	{About: "an open comment", Files: []string{"a.css", "a {} /* b"}, Want: `error a.css:1:6: "/* b" is never closed`},
	{About: "a stray brace", Files: []string{"a.css", "a {} }"}, Want: `error a.css:1:6: "}" closes nothing`},
}

func TestScenarios(t *testing.T) { play(t, scenarios) }

// play checks each scenario, and that its files give the same curves in the other order.
func play(t *testing.T, scenarios []scantest.Scenario) {
	scantest.Play(t, scenarios)
	for _, s := range scenarios {
		names := scantest.Write(t, s.Files...)
		var orders [2][]string
		for i, names := range [][]string{names, reversed(names)} {
			result, _ := scan.Load(names, scan.Options{All: true})
			orders[i] = slices.Sorted(strings.SplitSeq(scantest.Describe(scan.Result{Curves: result.Curves}, nil), "\n"))
		}
		if !slices.Equal(orders[0], orders[1]) {
			t.Errorf("%s: the order of the files matters:\n%q\n%q", s.About, orders[0], orders[1])
		}
	}
}

func FuzzStylesheets(f *testing.F) {
	all := slices.Concat(scenarios, sassScenarios, lessScenarios, cascadeScenarios)
	scantest.Fuzz(f, all, ".css", ".scss", ".sass", ".less", ".pcss", ".styl", "")
}
