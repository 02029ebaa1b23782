package tailwind_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// In tw-animate-css, animate-in reads the variables that ease-* and duration-* set. Its own
// animation-duration-* comes before the latter. With no transition, nothing else plays the ease-*.
func TestAnEaseBesideAnImportedAnimation(t *testing.T) {
	const eased = "a.html:1 ease-linear = linear in "
	for classes, want := range map[string]string{
		"animate-in ease-linear":                                     eased + "150ms",
		"animate-accordion-up ease-linear":                           eased + "200ms",
		"animate-in ease-linear duration-500":                        eased + "500ms",
		"animate-in ease-linear duration-500 animation-duration-700": eased + "700ms",
		"animate-in ease-linear animation-duration-[2s]":             eased + "2s",
		"animate-in ease-linear animation-duration-slow":             eased + "150ms", // no such class
		"animate-in ease-linear animation-duration-0":                "",
		"animate-in ease-linear duration-500 animation-duration-0":   "",
	} {
		t.Run(classes, func(t *testing.T) {
			scantest.Write(t, "package.json", four, "a.html", page(classes),
				"a.css", `@import "tailwindcss"; @import "tw-animate-css";`)
			scantest.Want(t, describe(t, "."), want)
		})
	}
}

// tailwindcss-animate repeats the theme's ease-* and duration-* for animations.
func TestAnEaseBesideAnAnimationOfThePlugin(t *testing.T) {
	const eased = "a.html:1 ease-linear = linear in "
	for classes, want := range map[string]string{
		"animate-in ease-linear":              eased + "150ms",
		"animate-in ease-linear duration-500": eased + "500ms",
		"animate-in ease-linear duration-0":   "",
		"animate-ping ease-linear":            eased + "1s",
	} {
		t.Run(classes, func(t *testing.T) {
			scantest.Write(t, "package.json", three, "a.html", page(classes),
				"tailwind.config.js", `module.exports = { plugins: [require("tailwindcss-animate")] }`)
			scantest.Want(t, describe(t, "."), want)
		})
	}
}
