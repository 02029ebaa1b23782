package stylesheet_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

var lessScenarios = []scantest.Scenario{
	{About: "the last mixin of a call sets a variable, and the first call", Files: []string{"a.less", `
		@n: 4; .m() { @n: 9; } .m() { @n: 2; } .other() { @n: 8; } .p() { @n: 7; } .p() { @k: @n; }
		.a { .m(); .other(); --a: steps(@n) } .b { .p(); --b: steps(@k) }`}, Want: `
		--a = steps(2)
		--b = steps(4)`},

	{About: "a variable is worked out where it is used", Files: []string{"a.less", `
		@n: 2; @e: steps(@n); .a { --a: @e; @n: 3 }`}, Want: `
		@e = steps(2)
		--a = steps(3)`},

	{About: "imports stand in place", Files: []string{
		"app.less", `@import (reference) "theme"; @n: 3; @import "app"; @dir: "parts"; @import "@{dir}/tab.less";`,
		"theme.less", `@n: 2; @e: steps(@n);`, "parts/tab.less", `.tab { --tab: @e }`}, Want: `
		@e = steps(3)
		--tab = steps(3)`},

	{About: "a file without its entry", Files: []string{"tab.less", `.tab { --tab: @e }`, "theme.less", `@n: 2; @e: steps(@n);`}, Want: `
		--tab = steps(2)
		@e = steps(2)`},

	{About: "a map of a file that is not imported", Files: []string{
		"tab.less", `.tab { --tab: @eases[in] }`, "theme.less", `@eases: { in: steps(2) }`}, Want: `
		--tab = steps(2)
		@eases.in = steps(2)`},

	{About: "files that are not imported disagree", Files: []string{
		"tab.less", `.tab { --tab: steps(@n) }`, "x.less", `@n: 2;`, "y.less", `@n: 3;`, "z.scss", `$ok: linear;`}, Want: `
		$ok = linear
		warning tab.less:1:15: --tab: @n has different values in several files; add the file that imports them`},

	{About: "an import that is not found", Files: []string{
		"a.less", `@import (optional) "extra"; @import "gone"; a { transition: top 1s @ease } @ok: linear;`}, Want: `
		@ok = linear
		warning a.less:1:68: a: @ease may be in "gone", which is not found; install it, or give its folder with --load-path`},

	{About: "escapes", Files: []string{"a.less", `@n: 2; @name: n;
		@a: ~"steps(@{n})"; @b: e("steps(3)"); @c: steps(@@name, start); .a-@{n} { transition+_: top 1s ~'steps(4)' }`}, Want: `
		@a = steps(2)
		@b = steps(3)
		@c = steps(2, jump-start)
		.a-2 = steps(4)`},

	{About: "maps", Files: []string{"a.less", `@motion: { in: steps(2); @out: steps(3); @deep: { n: 4 } }
		#ns { @n: 5; .get() { n: 6 } }
		a { --a: @motion[in]; --b: @motion[@out]; --c: steps(@motion[@deep][n]); --d: steps(#ns[@n]); --e: steps(#ns.get[n]) }`}, Want: `
		@motion.in = steps(2)
		@motion.out = steps(3)
		--a = steps(2)
		--b = steps(3)
		--c = steps(4)
		--d = steps(5)
		--e = steps(6)`},

	{About: "mixins", Files: []string{"a.less", `@n: 9;
		#fx { .fade(@e) { transition: top 1s @e } .tick(@n: 2; @term: end) when not (@n = 0) { transition: top 1s steps(@n, @term) } }
		.set() { @n: 4 }
		.a { #fx.fade(steps(7)) } .b { #fx > .tick() } .c { #fx.tick(3; start) !important } .d { --d: steps(@n); .set(); #fx.tick(0) }`}, Want: `
		.b = steps(2)
		.c = steps(3, jump-start)
		.a = steps(7)
		--d = steps(4)`},

	{About: "blocks as arguments", Files: []string{"a.less", `@n: 9; .wide(@rules) { @media (min-width: 60em) { @rules(); } }
		.a { .wide({ transition: top 1s steps(@n); @n: 2 }) } each(@list, { .b { transition: top 1s linear } });`}, Want: `
		.a = steps(2)
		.b = linear`},

	{About: "a variable that needs itself", Files: []string{"a.less", `@ease: @b; @b: @ease; @c: linear;`}, Want: `
		@c = linear
		warning a.less:1:8: @ease: the aliases form a cycle: @b -> @ease -> @b`},

	{About: "Stylus", Files: []string{"a.styl", `// steps(9)
tick = steps(2)
$out ?= steps(3)
eases = {
  in: steps(4),
  'out': steps(9)
}
fade(e = steps(5))
  transition top 1s e
.a
  transition top 1s tick, left 1s steps(6)
  &:hover
    transition: top 1s ease-in;
  fade(steps(7))
.b { animation: turn 1s steps(8); }
.c {
  --c: $out;
}`}, Want: `
		tick = steps(2)
		$out = steps(3)
		eases.in = steps(4)
		eases.out = steps(9)
		fade = steps(5)
		.a = steps(6)
		.a:hover = (0.42, 0, 1, 1)
		.a = steps(7)
		.b = steps(8)
		--c = steps(3)`},
}

func TestLessAndStylus(t *testing.T) { play(t, lessScenarios) }
