package scan_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestManyWarningsOfAKindStandOnce(t *testing.T) {
	const unknown, misspelt = "a.animate(k, { easing: pick() })\n", "b.style.transition = 'top 1s ease-otu'\n"
	scantest.Write(t, "a.js", strings.Repeat(unknown, 9)+strings.Repeat(misspelt, 2))
	folder, _ := scan.Read([]string{"."}, scan.Options{})
	scantest.Want(t, scantest.Describe(folder, nil), `
		warning a.js:1:24: a.animate.easing: this easing is not known: only running the code would tell it (and 8 more like it, from a.js:2 on)
		warning a.js:10:30: b.style.transition: "ease-otu" is not an easing of CSS; did you mean ease-out?
		warning a.js:11:30: b.style.transition: "ease-otu" is not an easing of CSS; did you mean ease-out?`)
	named, _ := scan.Read([]string{"a.js"}, scan.Options{})
	if len(folder.Remarks) != 11 || len(named.Warnings) != 11 {
		t.Errorf("%d remarks for the folder and %d warnings for the file, want 11 of each", len(folder.Remarks), len(named.Warnings))
	}
}
