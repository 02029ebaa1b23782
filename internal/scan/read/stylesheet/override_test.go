package stylesheet_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/chromium"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

const (
	overridePage = `<style></style><main class="m"><div class="a on"><p class="b c" data-x></div></main>`
	overrideRoot = `:root { --n: 2 } `
	bothSteps    = ".a .b = steps(2)\n.a .b = steps(3)"
)

// overrides are rules that make --n 3 for .a .b on overridePage, and might not on another.
var overrides = []string{
	`main .b { --n: 3 }`,
	`.m > div .b { --n: 3 }`,
	`.b.c { --n: 3 }`,
	`p.b[data-x]:first-child { --n: 3 }`,
	`.b:not(.x) { --n: 3 }`,
	`.m .a.on { --n: 3 }`,
	`html:not(.x) body { --n: 3 }`,
	`.m { .b { --n: 3 } }`,
	`@scope (.m) { .b { --n: 3 } }`,
	`@scope (.b) { :scope { --n: 3 } }`,
	`@scope (.b) { --n: 3 }`,
	`.m { @scope (.a) { & { --n: 3 } } }`,
	`@scope (.m) { .b { --n: 3 } } .b { --n: 2 }`,
	`@supports (display: grid) { :root { --n: 3 } }`,
	`@supports not (display: never) { .b { --n: 3 } }`,
	`@media screen and (min-width: 1px) { :root { --n: 3 } }`,
	`@media (prefers-reduced-motion: no-preference) { :root { --n: 3 } }`,
	`@container style(--n: 2) { .b { --n: 3 } }`,
	`:root { --m: 2; --n: var(--m) } @supports (top: 0) { :root { --m: 3 } }`,
}

func TestAnOverrideGivesItsValueToo(t *testing.T) {
	for _, css := range overrides {
		if got := scantest.Load(t, "a.css", overrideRoot+css+probe); got != bothSteps {
			t.Errorf("%s: got %s", css, got)
		}
	}
}

func TestOverridesWinInChromium(t *testing.T) {
	browser := chromium.ForTest(t)
	list, _ := json.Marshal(overrides)
	computed, err := chromedp.Run(browser, chromedp.Evaluate[[]string](`document.body.innerHTML = '`+overridePage+`';
		`+string(list)+`.map(css => {
			document.querySelector("style").textContent = '`+overrideRoot+`' + css + '`+probe+`';
			return getComputedStyle(document.querySelector("p")).transitionTimingFunction;
		})`))
	if err != nil {
		t.Fatal(err)
	}
	for i, css := range overrides {
		if computed[i] != "steps(3)" {
			t.Errorf("%s is %s in Chromium", css, computed[i])
		}
	}
}

func TestWhatIsNoOverride(t *testing.T) {
	for _, css := range []string{
		`.x { --n: 3 }`,
		`.b .x { --n: 3 }`,
		`.b::before { --n: 3 }`,
		`.b { --n: 2 !important } body .b { --n: 3 }`,
		`@supports (top: 0) { :root { --n: 3 } } :root { --n: 2 }`,
		`@supports not (transition-timing-function: linear(0, 1)) { :root { --n: 3 } }`,
		`@media (prefers-reduced-motion: reduce) { :root { --n: 3 } }`,
		`@keyframes k { to { --n: 3 } }`,
	} {
		if got := scantest.Load(t, "a.css", overrideRoot+css+probe); got != ".a .b = steps(2)" {
			t.Errorf("%s: got %s", css, got)
		}
	}
}

func TestOverridesInOtherFiles(t *testing.T) {
	const use = `{ transition-timing-function: steps(var(--n)) }`
	scoped := func(css string) string { return "<style scoped>" + css + "</style>" }
	for _, files := range [][]string{
		{"A.vue", scoped(".p :deep(.b) { --n: 3 }"), "B.vue", scoped(".b " + use)},
		{"A.vue", scoped(":slotted(.b) { --n: 3 }"), "b.css", ".b " + use},
		{"A.vue", scoped(".p ::v-deep .b { --n: 3 }"), "B.vue", scoped(".b " + use)},
		{"A.vue", scoped(".p >>> .b { --n: 3 }"), "B.vue", scoped(".b " + use)},
		{"A.vue", scoped(".p :deep(.b) " + use), "B.vue", scoped(".b { --n: 3 }")},
		{"A.svelte", "<style>.p :global(.b) { --n: 3 }</style>", "B.svelte", "<style>.b " + use + "</style>"},
		{"a.css", ":host ::ng-deep .b { --n: 3 } .b " + use},
		{"a.css", "::slotted(.b) { --n: 3 } .b " + use},
		{"a.css", ".b.c::before { --n: 3 } .b:before " + use},
		{"a.css", "body.dark { --n: 3 } body " + use},
		{"a.module.css", `.a { composes: b from "./b.module.css" } .a:hover ` + use, "b.module.css", ".b { --n: 3 }"},
		{"a.module.css", `.a { composes: b from "./b.module.css"; --n: 3 }`, "b.module.css", ".b " + use},
		{"a.module.css", `.a { composes: b from global } .a ` + use, "b.css", ".b { --n: 3 }"},
	} {
		got := scantest.Load(t, slices.Concat(files, []string{"root.css", overrideRoot})...)
		if !strings.Contains(got, "= steps(2)") || !strings.Contains(got, "= steps(3)") {
			t.Errorf("%q: got %s", files, got)
		}
	}
}

func TestAComposedFileNeedNotBeAnInput(t *testing.T) {
	names := scantest.Write(t, "a.module.css", overrideRoot+`.b { composes: p from "./base.css" }`+probe,
		"base.css", ".p { --n: 3 }")
	scantest.Want(t, scantest.Describe(scan.Load(names[:1], scan.Options{})), bothSteps)
}

func TestOneOverrideSetsAllItsProperties(t *testing.T) {
	scantest.Want(t, scantest.Load(t, "a.css", `:root { --x: 0; --y: 0 } .a.on { --x: 1; --y: 1 }
		.a { transition: top 1s cubic-bezier(var(--x), var(--y), 0.5, 1) }`), `
		.a = (0, 0, 0.5, 1)
		.a = (1, 1, 0.5, 1)`)
}

func TestTooManyOverridesGiveAWarning(t *testing.T) {
	for _, css := range []string{
		series(100, ".x%[1]s .b { --n: %[1]s }"),
		series(20, ".x%[1]s .b { --n: %[1]s } .x%[1]s .a { --n: %[1]s }"), // too many only together
	} {
		got := scantest.Load(t, "a.css", overrideRoot+css+probe)
		if !strings.Contains(got, "--n has several values") || strings.Contains(got, "= steps") {
			t.Error(got)
		}
	}
}

func TestAFaultThatThePageMayAvoidIsNotInvalid(t *testing.T) {
	got := scantest.Findings(t, "a.css", `:root { --t: 1s } .x .a { --t: all 1s }
		.a { transition: top var(--t) steps(2) }`)
	if !strings.Contains(got, "= steps(2)") || !strings.Contains(got, "may drop") || strings.Contains(got, "invalid") {
		t.Error(got)
	}
}

func TestLayersAreRankedAcrossEntries(t *testing.T) {
	files := []string{
		"a.css", "@layer high { :root { --n: 2 } }",
		"b.css", "@layer low { :root { --n: 3 } }",
		"c.css", "@layer low, high; a { --e: steps(var(--n)) }",
	}
	scantest.Want(t, scantest.Load(t, files...), "--e = steps(2)")
	got := scantest.Load(t, append(files, "d.css", "@layer high, low;")...)
	if !strings.Contains(got, "--n has several values") {
		t.Errorf("where entries disagree on the order: got %s", got)
	}
}

func TestAtRulesThatMoveADeclaration(t *testing.T) {
	scantest.Want(t, scantest.Load(t, "a.scss", `
		.a { @at-root .b { --n: 2 } }
		.b { transition: top 1s steps(var(--n, 9)) }
		@theme { --m: 3 }
		@utility tick { transition: top 1s steps(var(--m, 9)) }`), `
		.b = steps(2)
		tick = steps(3)`)
}

func TestARuleThatSurelyMatchesGivesTheOnlyValue(t *testing.T) {
	for _, css := range []string{`body .b { --n: 3 }`, `body * { --n: 3 }`} {
		scantest.Want(t, scantest.Load(t, "a.css", overrideRoot+css+probe), ".a .b = steps(3)")
	}
}
