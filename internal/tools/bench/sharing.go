package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// sharing lists Sass projects in which many files share one.
func (b *bench) sharing() {
	const n = 300
	for _, shape := range []struct {
		what  string
		write func(n int) string
	}{
		{"files that import a partial of as many variables", b.importers},
		{"files that use an index of as many partials", b.indexUsers},
	} {
		small := []string{b.program("static"), "list", "--all", shape.write(n)}
		large := []string{b.program("static"), "list", "--all", shape.write(10 * n)}
		_, state := b.run(large)
		ms := b.race(11, small, large)
		b.printf("%d and %d %s: %.1f ms and %.1f ms, %.1f times, peak memory %s",
			n, 10*n, shape.what, ms[0], ms[1], ms[1]/ms[0], peakMemory(state))
	}
}

func (b *bench) importers(n int) string {
	folder := b.folder(fmt.Sprint("importers-", n))
	b.write(folder+"/_variables.scss", perCurve(n, "$ease-%d: cubic-bezier(%s) !default;"))
	for i := range n {
		text := fmt.Sprintf(`@import "variables"; .a-%d { transition: top 1s $ease-%[1]d }`, i)
		b.write(fmt.Sprintf("%s/%d.scss", folder, i), text)
	}
	return filepath.Join(b.dir, folder)
}

func (b *bench) indexUsers(n int) string {
	folder := b.folder(fmt.Sprint("index-", n))
	var index strings.Builder
	for i := range n {
		fmt.Fprintf(&index, "@forward \"part-%d\";\n", i)
		b.write(fmt.Sprintf("%s/_part-%d.scss", folder, i), fmt.Sprintf("$ease-%d: steps(%d);", i, i+1))
		text := fmt.Sprintf(`@use "kit"; .a-%d { transition: top 1s kit.$ease-%[1]d }`, i)
		b.write(fmt.Sprintf("%s/%d.scss", folder, i), text)
	}
	b.write(folder+"/_kit.scss", index.String())
	return filepath.Join(b.dir, folder)
}

// folder makes one in the scratch folder, and returns its name there.
func (b *bench) folder(name string) string {
	b.fail(os.Mkdir(filepath.Join(b.dir, name), 0o777))
	return name
}
