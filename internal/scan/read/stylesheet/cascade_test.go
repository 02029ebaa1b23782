package stylesheet_test

import (
	"encoding/json"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/chromium"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// cascadeCases are stylesheets in which var(--n, 1) is 2 for the element of .a .b.
var cascadeCases = map[string]string{
	"the later rule":                     `:root { --n: 9 } :root { --n: 2 }`,
	"specificity":                        `:root { --n: 2 } html { --n: 9 } :where(:root) { --n: 9 }`,
	"body is nearer":                     `body { --n: 2 } :root { --n: 9 !important }`,
	"the universal selector is nearest":  `* { --n: 2 } body { --n: 9 }`,
	"important":                          `html { --n: 2 ! IMPORTANT } :root { --n: 9 }`,
	"no layer beats a layer":             `html { --n: 2 } @layer x { :root { --n: 9 } }`,
	"the later layer":                    `@layer x, y; @layer y { html { --n: 2 } } @layer x { :root { --n: 9 } }`,
	"a layer beats those within it":      `@layer x { html { --n: 2 } @layer y { :root { --n: 9 } } }`,
	"important: a layer beats none":      `@layer x { html { --n: 2 !important } } :root { --n: 9 !important }`,
	"important: the earlier layer":       `@layer x { html { --n: 2 !important } } @layer y { :root { --n: 9 !important } }`,
	"important: the inner layer":         `@layer x.y { html { --n: 2 !important } } @layer x { :root { --n: 9 !important } }`,
	"important in a layer beats normal":  `@layer x { html { --n: 2 !important } } :root { --n: 9 }`,
	"layers without names":               `@layer { :root { --n: 9 } } @layer { html { --n: 2 } }`,
	"print and themes do not count":      `:root { --n: 2 } @media print { :root { --n: 9 } } :root.dark { --n: 9 }`,
	"the same selector, in another rule": `:root { --n: 9 } .x, .a   .b { --n: 2 }`,
	"a part of the selector":             `:root { --n: 9 } .b { --n: 2 } .a { --n: 9 }`,
	"within :where()":                    `:root { --n: 9 } :where(.x, .b) { --n: 2 }`,
	"which has no specificity":           `.b { --n: 2 } :where(.a .b) { --n: 9 }`,
	"while :is() has the highest":        `:is(#x, .a) .b { --n: 2 } .a .b { --n: 9 }`,
	"a :not() that loses anyway":         `.a .b { --n: 2 } :where(.b:not(.x)) { --n: 9 }`,
	"an ancestor":                        `:root { --n: 9 } .a { --n: 2 }`,
	"inherit":                            `:root { --n: 2 } .b { --n: inherit }`,
	"a var() is that of its own element": `:root { --m: 2; --n: var(--m) } .b { --m: 9 }`,
	"initial asks for the fallback":      `:root { --m: 9 } body { --m: initial; --n: var(--m, 2) }`,
	"so does a cycle":                    `:root { --p: var(--q); --q: var(--p); --n: var(--p, 2) }`,
	"a registered property":              `@property --n { syntax: "<integer>"; inherits: false; initial-value: 2 } :root { --n: 9 }`,
}

const probe = `.a .b { transition-timing-function: steps(var(--n, 1)) }`

func TestTheCascade(t *testing.T) {
	for about, css := range cascadeCases {
		if got := scantest.Load(t, "a.css", css+probe); got != ".a .b = steps(2)" {
			t.Errorf("%s: got %s", about, got)
		}
	}
}

var cascadeScenarios = []scantest.Scenario{
	{About: "the fallback comes before the one value", Files: []string{"a.css", `
		.fast { --n: 2 } .a { --a: steps(var(--n, 3)); --b: steps(var(--n)) }`}, Want: `
		--a = steps(3)
		--b = steps(2)`},

	{About: "several values", Files: []string{"a.css", `.x { --n: 2 } .y { --n: 3 } .a { --a: steps(var(--n)); --b: steps(var(--n), start); --c: linear }`}, Want: `
		--c = linear
		warning a.css:1:39: --a: --n has several values, and only the page decides which holds here`},

	{About: "the order of files is not known", Files: []string{
		"a.css", `:root { --n: 2; --m: 4 } .a { --a: steps(var(--n)) }`, "b.css", `:root { --n: 3 } html { --m: 9 }`,
		"c.css", `.c { --c: steps(var(--n)); --d: steps(var(--m)) }`}, Want: `
		--a = steps(2)
		--d = steps(4)
		warning c.css:1:11: --c: --n has several values, and only the page decides which holds here`},

	{About: "that of imports is", Files: []string{
		"a.css", `:root { --n: 2; --m: 9 }`, "b.css", `:root { --n: 3 } html { --m: 4 }`,
		"c.css", `@import "b.css"; @import url(a.css) layer(base); @import "c.css"; .c { --c: steps(var(--n)); --d: steps(var(--m)) }`}, Want: `
		--c = steps(3)
		--d = steps(4)`},

	{About: "a rule under the same condition", Files: []string{"a.css", `
		:root { --n: 2 } @media print { :root { --n: 3 } .a { --a: steps(var(--n)) } }`}, Want: `--a = steps(3)`},

	{About: "the content of a mixin is where the mixin puts it", Files: []string{"a.scss", `
		@mixin calm { @media (prefers-reduced-motion) { @content } } @mixin always { @content }
		:root { --n: 2; --m: 9 } @include calm { :root { --n: 9 } } @include elsewhere { :root { --n: 9 } } @include always { :root { --m: 3 } }
		.a { --a: steps(var(--n)); --b: steps(var(--m)) }`}, Want: `
		--a = steps(2)
		--b = steps(3)`},

	{About: "only the page decides a :not()", Files: []string{"a.css", `:root:not(.dark) { --n: 3 } :root { --n: 2 } .b { --m: 2 } .b:not(.c) { --m: 4 }
.a { --a: steps(var(--n)) } .b { --b: steps(var(--m, 5)) } .b:not(.c) { --c: steps(var(--m)) }`}, Want: `
		--a = steps(2)
		--a = steps(3)
		--b = steps(2)
		--b = steps(4)
		--c = steps(4)`},

	{About: "some of the classes and ancestors, in any order", Files: []string{"a.css", `
		:root { --n: 9; --m: 9 } .z.x { --n: 2 } .a .c { --m: 3 }
		:where(.x).y.z { --a: steps(var(--n)) } .a .b > .c { --b: steps(var(--m)) }`}, Want: `
		--a = steps(2)
		--b = steps(3)`},

	{About: "each selector of a list has its own value", Files: []string{"a.css", `
		:root { --n: 2 } .a { --n: 3 } .a, .b, .c { transition: top 1s steps(var(--n)) }`}, Want: `
		.a = steps(3)
		.b = steps(2)`},

	{About: "a fallback that is not taken is an alternative", Files: []string{"a.css", `:root { --e: ; --ease: linear } :root:not(.x) { --ease: ease }
.a { transition: top 1s var(--e, steps(2)) } .b { transition: top 1s var(--ease, steps(3)) }`}, Want: `
		--ease = linear
		--ease = (0.25, 0.1, 0.25, 1)
		.a (alternative) = steps(2)
		.b (alternative) = steps(3)`},

	{About: "the classes of a CSS module are its own", Files: []string{
		"a.module.css", `.x { --n: 3; --a: steps(var(--n)) } :global(.y), p { --n: 4 }`,
		"b.module.scss", `.x { --b: steps(var(--n)) } p { --c: steps(var(--n)) } :global .z { --d: steps(var(--n)) } .z { --e: steps(var(--n)) }`,
		"c.css", `:root { --n: 2 } .z { --n: 5 } .x { --f: steps(var(--n)) } .y { --g: steps(var(--n)) }`}, Want: `
		--a = steps(3)
		--b = steps(2)
		--c = steps(4)
		--d = steps(5)
		--e = steps(2)
		--f = steps(2)
		--g = steps(4)`},

	{About: "a component's elements get its own rules and the global ones", Files: []string{
		"A.vue", `<style scoped>.x, p { --n: 3 }</style><style scoped>.x { --a: steps(var(--n)) }</style><style>:root { --n: 2 } .y { --n: 4 }</style>`,
		"B.svelte", `<style>.x, p { --b: steps(var(--n)) } .y { --c: steps(var(--n)) }</style>`,
		"C.astro", `<style>.y { --n: 5; --d: steps(var(--n)) }</style><style is:global>.x { --e: steps(var(--n)) }</style>`}, Want: `
		--a = steps(3)
		--b = steps(2)
		--c = steps(4)
		--d = steps(5)
		--e = steps(2)`},

	{About: "@extend", Files: []string{"a.scss", `
		:root { --n: 9 } %p { --n: 2 } %q { @extend %p } .a { @extend %q, .none !optional; --a: steps(var(--n)) }
		%r { --b: steps(var(--n)) } .b { @extend %r; --n: 3 } .c { @extend .d } .d { @extend .c; --n: 4 } .c { --c: steps(var(--n)) }`}, Want: `
		--a = steps(2)
		--b = steps(3)
		--c = steps(4)`},

	{About: "composes", Files: []string{"a.module.css", `:root { --n: 9 } .p { --n: 2 } .a { composes: q p; --a: steps(var(--n)) }`}, Want: `--a = steps(2)`},

	{About: ":extend()", Files: []string{"a.less", `
		:root { --n: 9 } .p { --n: 2 } .a { &:extend(.p); --a: steps(var(--n)) } .b:extend(.p all) { --b: steps(var(--n)) }`}, Want: `
		--a = steps(2)
		--b = steps(2)`},

	{About: "a name that is not known may be the one", Files: []string{"a.scss", `$p: to-lower-case("A") + "b"; :root { --#{$p}-ease: steps(2) }
.a { transition: top 1s var(--ab-ease, steps(3)) } .b { transition: top 1s var(--other, steps(4)) }`}, Want: `
		--#{$p}-ease = steps(2)
		.a (alternative) = steps(3)
		.b = steps(4)
		warning a.scss:2:25: .a: cannot compute "$p"; compile it first: sass a.scss | shadowplot -`},

	{About: "names that meet on no element form no cycle", Files: []string{"a.css", `
		.a { --h: var(--k) } .a .b { --k: var(--h); --e: linear }`}, Want: `--e = linear`},
}

func TestCustomProperties(t *testing.T) { play(t, cascadeScenarios) }

// cascade writes rules that give --n and --m their values in every way that the cascade ranks.
func (a *author) cascade() string {
	return a.sometimes("@layer y, x;") + a.repeat(8, func() string {
		value := a.pick(fmt.Sprint(a.next()+1), fmt.Sprint(a.next()+1), fmt.Sprint(a.next()+1), "var(--m, 99)", "initial", "inherit")
		rule := fmt.Sprintf("%s { %s: %s %s }",
			a.pick(":root", ":root", "html", "html", "html:root", ":where(html)", "body", "html body", "*", ".a", ".b", ".a .b", ".x, :root",
				":where(.b)", ":is(.x, .a) .b", ":where(.a) *.b", ":is(:where(.a), #x)"),
			a.pick("--n", "--n", "--m"), value, a.sometimes("!important"))
		return fmt.Sprintf(a.pick("%s", "%s", "@layer x { %s }", "@layer y { %s }", "@layer x.z { %s }", "@layer { %s }", "@media print { %s }"), rule)
	})
}

func TestAgainstChromium(t *testing.T) {
	browser := chromium.ForTest(t)
	var sheets []string
	for _, css := range cascadeCases {
		sheets = append(sheets, css+probe)
	}
	for seed := range 4 * projects() {
		sheets = append(sheets, newAuthor(seed).cascade()+probe)
	}
	list, _ := json.Marshal(sheets)
	computed, err := chromedp.Run(browser, chromedp.Evaluate[[]string](`document.body.innerHTML = '<style></style><div class="a"><p class="b"></div>';
		`+string(list)+`.map(css => {
			document.querySelector("style").textContent = css;
			return getComputedStyle(document.querySelector("p")).transitionTimingFunction;
		})`))
	if err != nil {
		t.Fatal(err)
	}
	for i, css := range sheets {
		found, err := scantest.Read(t, "a.css", css)
		if err != nil || len(found.Findings) != 1 || found.Findings[0].Curve.String() != computed[i] {
			t.Errorf("%s\nis %s in Chromium, but gives %v, %v", css, computed[i], found.Findings, err)
		}
	}
}

// sharedProperties returns n files that import one with n properties, and that use one each.
func sharedProperties(n int) []string {
	files := []string{"vars.css", ":root {" + series(n, "--n%[1]s: %[1]s;") + "}"}
	for i := 1; i <= n; i++ {
		css := fmt.Sprintf(`@import "vars.css"; .a%d { transition: top 1s steps(var(--n%[1]d)) }`, i)
		files = append(files, fmt.Sprintf("a%04d.css", i), css)
	}
	return files
}

func TestManyImportersShareOneCopyOfAFile(t *testing.T) {
	allocated := func(n int) uint64 {
		names := scantest.Write(t, sharedProperties(n)...)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		result, err := scan.Load(names, scan.Options{})
		runtime.ReadMemStats(&after)
		if err != nil || len(result.Curves) != n {
			t.Fatalf("%d files: got %d curves, %v", n, len(result.Curves), err)
		}
		return after.TotalAlloc - before.TotalAlloc
	}
	if few, many := allocated(200), allocated(2000); many > 12*few {
		t.Errorf("ten times the files allocate %d bytes, up from %d", many, few)
	}
}

func TestASharedFileIsRankedWhereItIsImported(t *testing.T) {
	got := scantest.Load(t, append(sharedProperties(200),
		"z1.css", `@import "vars.css"; :root { --n150: 901 } .after { transition: top 1s steps(var(--n150)) }`,
		"z2.scss", `:root { --n151: 902 } @import "vars"; .before { transition: top 1s steps(var(--n151), start) }`,
	)...)
	for _, want := range []string{".after = steps(901)", ".before = steps(151, jump-start)", ".a149 = steps(149)", "--n150 has several values"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %s in %s", want, got)
		}
	}
}
