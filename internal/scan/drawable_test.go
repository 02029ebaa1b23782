package scan_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestACurveThatCannotBeDrawnDoesNotCostAFolderTheOthers(t *testing.T) {
	scantest.Write(t, "a.css", `a { animation: x 1s steps(150000), y 1s steps(150000) }
b { transition: top 1s cubic-bezier(.5, -3000, .5, 3000) }
c { transition: top 1s steps(2) }`)
	want := `c = steps(2)
warning a.css:1:21: a: 150000 steps are past the limit of 100,000 dots in one plot
warning a.css:2:24: b: cubic-bezier(0.5, -3000, 0.5, 3000) overshoots too far to draw`
	if got := scantest.Describe(scan.Load([]string{"."}, scan.Options{})); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if _, err := scan.Load([]string{"."}, scan.Options{Strict: true}); err == nil {
		t.Error("no error with Strict")
	}
	for name, options := range map[string]scan.Options{"a.css": {}, ".": {All: true}} {
		if result, err := scan.Load([]string{name}, options); err != nil || len(result.Curves) < 3 {
			t.Errorf("%s with %+v: %v, %v", name, options, result.Curves, err)
		}
	}
}
