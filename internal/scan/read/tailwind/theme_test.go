package tailwind_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestAPrefixStandsFirstOnlyInTailwind4(t *testing.T) {
	scantest.Write(t,
		"four/package.json", four,
		"four/a.css", `@import "tailwindcss" prefix(tw);`,
		"four/a.html", page("tw:hover:ease-linear", "hover:tw-ease-linear", "ease-linear"),
		"three/package.json", three,
		"three/tailwind.config.js", `export default { prefix: "tw-" }`,
		"three/a.html", page("tw:hover:ease-linear", "hover:tw-ease-linear", "ease-linear"))
	scantest.Want(t, describe(t, "."), `
		four/a.html:1 ease-linear = linear in 0s
		three/a.html:2 tw-ease-linear = linear in 0s`)
}

func TestAThemeClearsANamespaceAndKeepsItsValuesOverDefaults(t *testing.T) {
	scantest.Write(t,
		"package.json", four,
		"a.css", `@import "tailwindcss";
			@theme { --ease-*: initial; --ease-calm: linear }
			@theme default { --ease-calm: ease-in }`,
		"a.html", page("ease-calm", "ease-out"))
	scantest.Want(t, describe(t, "."), `
		a.html:1 ease-calm = linear in 0s via --ease-calm
		a.html:2:11: the classes of plugins are not read, and the theme lacks ease-out`)
}
