package stylesheet_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func allocationsOf(t *testing.T, files ...string) float64 {
	scantest.Write(t, files...)
	return testing.AllocsPerRun(1, func() { _, _ = scan.Read([]string{"."}, scan.Options{}) })
}

func TestLessMixinsOfOneSheetShareOneLimit(t *testing.T) {
	allocations := func(n int) float64 {
		return allocationsOf(t, "a.less", series(n, ".m%[1]s() { .m%[2]s; .m%[2]s }"))
	}
	if few, many := allocations(18), allocations(36); many > 2*few {
		t.Errorf("twice the mixins take %.0f allocations, after %.0f", many, few)
	}
}
