package stylesheet_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// Entries share the work on a partial. Together they must give what each gives alone.
func TestLessEntriesDoNotDisturbEachOther(t *testing.T) {
	partials := []string{
		"p.less", `@a: 1; @b: @a; @e: steps(@b); .m() { --m: steps(@c) } @c: 2; .p { transition: top 1s @e; .n(); }`,
		"q.less", `@a: 3; .n() { transition: top 1s steps(@c, start) } .q { transition: top 1s steps(@b, jump-both) }`,
	}
	parts := []string{
		`@import "p";`, `@import "q";`, `.own { .m(); }`, `@a: N;`, `@b: N;`, `@c: N;`,
		`.n() { transition: top 1s steps(N, jump-none) }`,
	}
	rows := func(names []string) (all []string) {
		result, err := scan.Read(append(names, "p.less", "q.less"), scan.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for _, f := range result.Findings {
			all = append(all, fmt.Sprint(f.At.Source(), f.Curve.Name, f.Curve))
		}
		return all
	}
	for seed := range uint64(40) {
		random, files := rand.New(rand.NewPCG(seed, 0)), slices.Clone(partials)
		for i := range 4 {
			var text string
			for _, j := range random.Perm(len(parts)) {
				if j < 3 || random.IntN(3) == 0 {
					text += strings.ReplaceAll(parts[j], "N", fmt.Sprint(4+random.IntN(2)))
				}
			}
			files = append(files, fmt.Sprintf("%d.less", i), text)
		}
		entries := scantest.Write(t, files...)[2:]
		var alone []string
		for _, entry := range entries {
			alone = append(alone, rows([]string{entry})...)
		}
		got, want := sortedSet(rows(entries)), sortedSet(alone)
		if !slices.Equal(got, want) {
			t.Fatalf("%q\ngive %q\nwant %q", files, got, want)
		}
	}
}

func allocationsOf(t *testing.T, files ...string) float64 {
	scantest.Write(t, files...)
	return testing.AllocsPerRun(1, func() { _, _ = scan.Read([]string{"."}, scan.Options{}) })
}

func TestLessEntriesThatShareAPartialTakeLinearWork(t *testing.T) {
	allocations := func(n int) float64 {
		partial := series(n, "@e%[1]s: steps(@n); .m%[1]s(@e) { transition: top 1s @e } .r%[1]s { .m1(@e%[1]s) }")
		files := []string{"big.less", partial}
		for i := 1; i <= n; i++ {
			files = append(files, fmt.Sprintf("%d.less", i), fmt.Sprintf(`@import "big"; @n: 2; @e%d: linear;`, i))
		}
		return allocationsOf(t, files...)
	}
	if small, large := allocations(20), allocations(200); large > 12*small {
		t.Errorf("ten times the files take %.0f allocations, after %.0f", large, small)
	}
}

func TestLessMixinsOfOneSheetShareOneLimit(t *testing.T) {
	allocations := func(n int) float64 {
		return allocationsOf(t, "a.less", series(n, ".m%[1]s() { .m%[2]s; .m%[2]s }"))
	}
	if few, many := allocations(18), allocations(36); many > 2*few {
		t.Errorf("twice the mixins take %.0f allocations, after %.0f", many, few)
	}
}
