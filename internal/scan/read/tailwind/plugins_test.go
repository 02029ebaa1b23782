package tailwind_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// golden/libraries/tailwind holds these classes against the real packages.
func TestAnimateIn(t *testing.T) {
	markup := page("animate-in", "ease-out open:animate-out duration-500")
	const plain = "a.html:1 animate-in = cubic-bezier(0.25, 0.1, 0.25, 1) in 150ms by default\n"
	const eased = plain + "a.html:2 ease-out = cubic-bezier(0, 0, 0.2, 1) in "
	const config = `module.exports = { plugins: [require("tailwindcss-animate")] }`
	for about, test := range map[string]struct{ manifest, name, text, duration string }{
		"plugin":     {three, "tailwind.config.js", config, "150ms"},
		"stylesheet": {four, "a.css", `@import "tailwindcss"; @import "tw-animate-css";`, "500ms"},
	} {
		t.Run(about, func(t *testing.T) {
			scantest.Write(t, "package.json", test.manifest, test.name, test.text, "a.html", markup)
			scantest.Want(t, describe(t, "."), eased+test.duration)
		})
	}
}

func TestAThemeReplacesAnAnimationThatItImports(t *testing.T) {
	scantest.Write(t, "package.json", four, "a.html", page("animate-accordion-up", "animate-accordion-down"),
		"a.css", `@import "tailwindcss"; @import "tw-animate-css"; @theme { --animate-accordion-down: a 1s linear }`)
	scantest.Want(t, describe(t, "a.html"), `
		a.html:1 animate-accordion-up = cubic-bezier(0, 0, 0.58, 1) in 200ms
		a.html:2 animate-accordion-down = linear in 1s`)
}

func TestAnEaseOfAnAnimationAlsoEasesATransitionOfAVariant(t *testing.T) {
	scantest.Write(t, "package.json", four, "a.css", `@import "tailwindcss"; @import "tw-animate-css";`,
		"a.html", page("animate-in animation-duration-0 ease-out sm:transition"))
	scantest.Want(t, describe(t, "."), "a.html:1 ease-out = cubic-bezier(0, 0, 0.2, 1) in 150ms")
}

func TestTheRootDoesNotOverrideAConfig(t *testing.T) {
	scantest.Write(t, "package.json", four, "a.html", page("transition ease-out"),
		"a.css", `@import "tailwindcss"; @config "./a.js"; :root { --ease-out: steps(2) }`,
		"a.js", `export default { theme: { extend: { transitionTimingFunction: { out: "linear" } } } }`)
	scantest.Want(t, describe(t, "a.html"), "a.html:1 ease-out = linear in 150ms")
}

func TestTailwindOfRails(t *testing.T) {
	for gem, want := range map[string]string{
		"tailwindcss-ruby (4.1.8)":  "a.html:1 transition = cubic-bezier(0.4, 0, 0.2, 1) in 220ms by default",
		"tailwindcss-rails (2.7.0)": "a.html:1 transition = cubic-bezier(0.4, 0, 0.2, 1) in 150ms by default",
		"rails (8.0.0)":             "",
	} {
		t.Run(gem, func(t *testing.T) {
			scantest.Write(t, "package.json", "{}", "Gemfile.lock", "GEM\n  specs:\n    "+gem,
				"a.html", page("transition duration-220"))
			scantest.Want(t, describe(t, "."), want)
		})
	}
}

func TestThePluginBesideAConfigOfTailwind4GivesNoGuess(t *testing.T) {
	scantest.Write(t, "package.json", four, "a.html", page("animate-in ease-out"),
		"a.css", `@import "tailwindcss"; @plugin "tailwindcss-animate"; @config "./c.js";`,
		"c.js", "export default { theme: { extend: { transitionTimingFunction: { out: 'linear' } } } }")
	scantest.Want(t, describe(t, "."), "a.html:1:22: tailwindcss-animate may not see what the config sets; "+
		"move that to @theme; so no easing is listed for ease-out")
}

func TestADurationUnderAVariantCountsBeforeTheThemes(t *testing.T) {
	scantest.Write(t, "package.json", four, "a.html", page("transition ease-out data-[state=open]:duration-700"))
	scantest.Want(t, describe(t, "."), "a.html:1 ease-out = cubic-bezier(0, 0, 0.2, 1) in 700ms")
}
