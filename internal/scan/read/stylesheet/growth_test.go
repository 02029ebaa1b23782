package stylesheet_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// numbered returns n files, from formats as series takes them.
func numbered(n int, name, text string) (files []string) {
	for i := 1; i <= n; i++ {
		files = append(files, fmt.Sprintf(name, i), fmt.Sprintf(text+"%.0[1]s", fmt.Sprint(i)))
	}
	return files
}

func TestWorkGrowsLinearlyWhereFilesShareOne(t *testing.T) {
	importers := func(partial, text string) func(int) []string {
		return func(n int) []string {
			return append(numbered(n, "%d.scss", text), "_p.scss", series(n, partial), "_outer.scss", `@import "p";`)
		}
	}
	const variable, use = "$v%[1]s: steps(%[1]s) !default;", "a { transition: top 1s $v%[1]s }"
	const mixin = "@mixin m%[1]s { transition: top 1s steps(%[1]s) }"
	for about, write := range map[string]func(n int) []string{
		"variables":       importers(variable, `@import "p"; `+use),
		"a nested import": importers(variable, `@import "outer"; `+use),
		"mixins":          importers(mixin, `@import "p"; a { @include m%[1]s }`),
		"an index": func(n int) []string {
			files := numbered(n, "%d.scss", `@use "kit" as *; `+use)
			files = append(files, numbered(n, "kit/_%d.scss", variable)...)
			files = append(files, numbered(n, "kit/_part%d.scss", `@forward "%[1]s"; @forward "sass:math";`)...)
			return append(files, "kit/_index.scss", series(n, `@forward "part%[1]s";`))
		},
	} {
		allocated := func(n int) float64 {
			names := scantest.Write(t, write(n)...)
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			result, err := scan.Read(names, scan.Options{})
			runtime.ReadMemStats(&after)
			if err != nil || len(result.Findings) < n || len(result.Remarks) > 0 {
				t.Fatalf("%s: %d findings, %v, %v", about, len(result.Findings), result.Remarks, err)
			}
			return float64(after.TotalAlloc - before.TotalAlloc)
		}
		if ratio := allocated(500) / allocated(50); ratio > 13 {
			t.Errorf("%s: ten times the input allocates %.1f times as much", about, ratio)
		}
	}
}

func TestEachImporterHasItsOwnValues(t *testing.T) {
	files := []string{"_p.scss", `$n: 2 !default; $e: steps($n); @mixin tick { transition: top 1s steps($n, start) }`}
	var want []string
	for i, c := range []struct {
		before, after string
		e, n          int
	}{
		{e: 2, n: 2}, {e: 2, n: 2}, {e: 2, n: 2},
		{before: "$n: 3;", e: 3, n: 3}, {before: "$n: 3;", e: 3, n: 3}, {before: "$n: 4;", e: 4, n: 4},
		{after: "$n: 5;", e: 2, n: 5}, {before: "$e: 0;", e: 2, n: 2}, {e: 2, n: 2},
	} {
		text := fmt.Sprintf(`%s @import "p"; %s $e%d: $e; .a%[3]d { @include tick }`, c.before, c.after, i)
		files = append(files, fmt.Sprint(i, ".scss"), text)
		want = append(want, fmt.Sprintf("$e%d steps(%d)", i, c.e), fmt.Sprintf(".a%d steps(%d, jump-start)", i, c.n))
	}
	result, err := scan.Read(scantest.Write(t, files...), scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]bool{}
	for _, f := range result.Findings {
		got[f.Curve.Name+" "+f.Curve.String()] = true
	}
	for _, row := range want {
		if !got[row] {
			t.Errorf("no %q among %v", row, got)
		}
	}
}

func TestASharedVarIsResolvedInEachEntry(t *testing.T) {
	files := numbered(4, "%d.scss", `@import "p"; :root { --n: %[1]s }`)
	got := scantest.Load(t, append(files, "_p.scss", `$e: steps(var(--n));`)...)
	scantest.Want(t, got, "$e = steps(1)\n$e = steps(2)\n$e = steps(3)\n$e = steps(4)")
}

func TestWhatImportersKeepHasALimit(t *testing.T) {
	partial := "a {" + strings.Repeat("--n: 1;", 20_000) + "}"
	got := scantest.Load(t, append(numbered(51, "%d.scss", `@use "p";`), "_p.scss", partial)...)
	if !strings.Contains(got, "limit of 1,000,000 variables") {
		t.Errorf("got %.300s", got)
	}
}

func TestARuleThatExtendsItselfTakesLittleWork(t *testing.T) {
	const css = `:is(.a, .c) .b { composes: b; --n: 2; transition: top 1s steps(var(--n)) }`
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	got := scantest.Load(t, "a.module.css", css)
	runtime.ReadMemStats(&after)
	scantest.Want(t, got, ":is(.a, .c) .b = steps(2)")
	if megabytes := (after.TotalAlloc - before.TotalAlloc) >> 20; megabytes > 100 {
		t.Errorf("it allocates %d MiB", megabytes)
	}
}
