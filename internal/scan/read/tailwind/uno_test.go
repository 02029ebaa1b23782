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
