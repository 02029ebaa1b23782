package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// sharing lists projects in which many files share one.
func (b *bench) sharing() {
	for _, shape := range []struct {
		n     int
		what  string
		write func(n int) string
	}{
		{300, "files that import a partial of as many variables", b.importers},
		{300, "files that use an index of as many partials", b.indexUsers},
		{300, "components that import from an export * of as many modules", b.barrelUsers},
		{50, "packages whose tsconfig.json has paths for them all", b.workspace},
	} {
		n := shape.n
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

// component is one that plays an ease from a module.
const component = `import { motion } from "motion/react"
import { ease%d } from %q
export const A = () => <motion.p animate={{ x: 1 }} transition={{ ease: ease%[1]d }} />`

func (b *bench) barrelUsers(n int) string {
	folder := b.folder(fmt.Sprint("barrel-", n))
	var barrel strings.Builder
	for i := range n {
		fmt.Fprintf(&barrel, "export * from \"./module-%d\"\n", i)
		b.write(fmt.Sprintf("%s/module-%d.ts", folder, i), fmt.Sprintf("export const ease%d = [0.2, 0, 0, %[1]d / %d]", i, n))
		b.write(fmt.Sprintf("%s/%d.tsx", folder, i), fmt.Sprintf(component, i, "./index"))
	}
	b.write(folder+"/index.ts", barrel.String())
	return filepath.Join(b.dir, folder)
}

func (b *bench) workspace(n int) string {
	folder := b.folder(fmt.Sprint("workspace-", n))
	var paths strings.Builder
	for i := range n {
		fmt.Fprintf(&paths, `"@kit/p%d": ["p%[1]d/index.ts"], "@kit/p%[1]d/*": ["p%[1]d/*"],`, i)
		member, next := b.folder(fmt.Sprintf("%s/p%d", folder, i)), (i+1)%n
		b.write(member+"/package.json", fmt.Sprintf(`{"name": "@kit/p%d"}`, i))
		b.write(member+"/tsconfig.json", `{"extends": "../tsconfig.base.json"}`)
		b.write(member+"/index.ts", fmt.Sprintf("export const ease%d = [0.2, 0, 0, %[1]d / %d]", i, n))
		b.write(member+"/a.tsx", fmt.Sprintf(component, next, fmt.Sprint("@kit/p", next)))
	}
	b.write(folder+"/package.json", `{"workspaces": ["*"]}`)
	b.write(folder+"/tsconfig.base.json", `{"compilerOptions": {"baseUrl": ".", "paths": {`+paths.String()+"}}}")
	return filepath.Join(b.dir, folder)
}

// folder makes one in the scratch folder, and returns its name there.
func (b *bench) folder(name string) string {
	b.fail(os.Mkdir(filepath.Join(b.dir, name), 0o777))
	return name
}
