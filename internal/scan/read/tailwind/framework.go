package tailwind

import (
	"os"
	"path/filepath"
	"regexp"
)

// A setup says how the classes of a package are built.
type setup struct {
	framework Framework
	folder    string // of the package that lists the framework; "" if only its dependents do
}

// FrameworkOf returns the one that the project of a file depends on. It may be asked
// while files are being parsed.
func (run *Run) FrameworkOf(path string) Framework {
	return run.setupOf(run.scripts.Finder().Root(path)).framework
}

func (run *Run) setupOf(root string) setup {
	if root == "" {
		return setup{}
	}
	run.mutex.Lock()
	defer run.mutex.Unlock()
	s, ok := run.setups[root]
	if !ok {
		s = run.findSetup(root)
		run.setups[root] = s
	}
	return s
}

// findSetup falls back on the framework of an application that uses the package.
func (run *Run) findSetup(root string) setup {
	if s := run.listedSetup(root); s.folder != "" {
		return s
	}
	for _, dependent := range run.scripts.Finder().Dependents(root) {
		if s := run.listedSetup(dependent); s.framework != None {
			return setup{framework: s.framework}
		}
	}
	return setup{}
}

// listedSetup goes by the nearest package.json that lists a framework, and else by the configs of the package.
func (run *Run) listedSetup(root string) setup {
	finder := run.scripts.Finder()
	for _, folder := range finder.Roots(root) {
		if finder.Lists(folder, "nativewind", "uniwind", "twrnc") {
			return setup{framework: None, folder: folder} // no browser plays these classes
		}
		tailwind := run.tailwindIn(folder)
		hasUno := finder.Lists(folder, "unocss", "@unocss/core", "@unocss/vite", "@unocss/nuxt", "@unocss/astro",
			"@unocss/postcss", "@unocss/webpack", "@unocss/cli", "@unocss/svelte-scoped")
		switch {
		case hasUno && (tailwind == None || run.configIn(folder, UnoCSS) != ""):
			return setup{framework: UnoCSS, folder: folder}
		case tailwind != None:
			return setup{framework: tailwind, folder: folder}
		}
	}
	return run.borrowedSetup(root)
}

// borrowedSetup is that of a package which lists no framework, but takes its config of
// PostCSS or Tailwind from another package of the workspace that lists Tailwind.
func (run *Run) borrowedSetup(root string) setup {
	finder := run.scripts.Finder()
	for _, stem := range []string{"postcss.config", "tailwind.config"} {
		config, err := os.ReadFile(finder.ScriptAt(filepath.Join(root, stem)))
		if err != nil {
			continue
		}
		for _, member := range finder.Members(root) {
			name := finder.Name(member)
			if !finder.Lists(root, name) || !namesPackage(string(config), name) {
				continue
			}
			if framework := run.tailwindIn(member); framework != None {
				return setup{framework: framework, folder: member}
			}
		}
	}
	return setup{}
}

// namesPackage reports whether a script has a string that means a package, or a file of it.
func namesPackage(script, name string) bool {
	return regexp.MustCompile(`["']` + regexp.QuoteMeta(name) + `["'/]`).MatchString(script)
}

// tailwindIn returns the Tailwind that the package in a folder brings along.
func (run *Run) tailwindIn(folder string) Framework {
	const never = -1
	providers := []struct {
		name           string
		since3, since4 int // its first major versions that have Tailwind 3 and 4
	}{
		{name: "@tailwindcss/vite"},
		{name: "@tailwindcss/postcss"},
		{name: "@tailwindcss/cli"},
		{name: "@tailwindcss/webpack"},
		{name: "tailwindcss", since3: 3, since4: 4},
		{name: "@nuxt/ui", since3: 2, since4: 3},
		{name: "@nuxt/ui-pro", since4: 3},
		{name: "@nuxtjs/tailwindcss", since3: 5, since4: 7},
		{name: "@astrojs/tailwind", since4: never},
	}
	finder := run.scripts.Finder()
	for _, provider := range providers {
		if !finder.Lists(folder, provider.name) {
			continue
		}
		version, _ := finder.VersionFrom(folder, provider.name)
		switch {
		case provider.since4 != never && version.Major >= provider.since4:
			return Tailwind4
		case version.Major >= provider.since3:
			return Tailwind3
		}
	}
	return run.gemIn(folder)
}

// gemIn returns the Tailwind that a Rails application builds with, which only its Gemfile.lock names.
func (run *Run) gemIn(folder string) Framework {
	lock, err := os.ReadFile(filepath.Join(folder, "Gemfile.lock"))
	switch {
	case err != nil:
		return None
	case containsAny(string(lock), " tailwindcss-ruby (4."):
		return Tailwind4
	case containsAny(string(lock), " tailwindcss-ruby (3.", " tailwindcss-rails (2."):
		return Tailwind3
	}
	return None
}
