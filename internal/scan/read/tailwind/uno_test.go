package tailwind_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestABareAnimateIsNoClassOfUnoCSS(t *testing.T) {
	scantest.Write(t,
		"package.json", uno,
		"a.html", `<p animate animate-spin></p><p class="animate"></p>`)
	scantest.Want(t, describe(t, "."), "a.html:1 animate-spin = linear in 1s")
}

func TestAnAnimationKeepsItsDurationUnlessAClassSetsAnother(t *testing.T) {
	scantest.Write(t,
		"package.json", uno,
		"a.html", page("animate-spin animate-duration-300", "animate-pulse animate-ease-linear"))
	scantest.Want(t, describe(t, "."), `
		a.html:1 animate-spin = linear in 300ms
		a.html:2 animate-ease-linear = linear in 2s`)
}

func TestARuleSetsTheEasingOfItsOwnAnimation(t *testing.T) {
	scantest.Write(t,
		"package.json", uno,
		"a.css", ".animate-pop { animation: pop 3s; animation-timing-function: linear }",
		"a.html", page("animate-pop"))
	scantest.Want(t, describe(t, "."), "a.html:1 animate-pop = linear in 3s via .animate-pop")
}
