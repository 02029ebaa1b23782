package tailwind

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
)

// A setup says how the classes of a package are built.
type setup struct {
	framework Framework
	folder    string // of the package that lists the framework; "" if only its users do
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

func (run *Run) findSetup(root string) setup {
	if s := run.listedSetup(root); s.folder != "" {
		return s
	}
	for _, user := range run.usersOf(root) {
		if s := run.listedSetup(user); s.framework != None {
			return setup{framework: s.framework}
		}
	}
	return setup{}
}

// listedSetup goes by the nearest package.json that lists a framework, and else by the configs of the package.
func (run *Run) listedSetup(root string) setup {
	for folder := root; folder != ""; folder = run.packageAround(folder) {
		if run.listsAny(folder, "nativewind", "uniwind", "twrnc") {
			return setup{framework: None, folder: folder} // no browser plays these classes
		}
		tailwind := run.tailwindIn(folder)
		hasUno := run.listsAny(folder, "unocss", "@unocss/core", "@unocss/vite", "@unocss/nuxt", "@unocss/astro",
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

// packageAround returns the folder of the next package.json above a folder, or "".
func (run *Run) packageAround(folder string) string {
	if filepath.Dir(folder) == folder {
		return ""
	}
	return run.scripts.Finder().Root(folder)
}

func (run *Run) listsAny(folder string, names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return run.scripts.Finder().Lists(folder, name) })
}

// tailwindIn returns the Tailwind that the package in a folder brings along.
func (run *Run) tailwindIn(folder string) Framework {
	const never = 1 << 30
	carriers := []struct {
		name         string
		with3, with4 int // its first major versions that have Tailwind 3 and 4
	}{
		{name: "@tailwindcss/vite"},
		{name: "@tailwindcss/postcss"},
		{name: "@tailwindcss/cli"},
		{name: "@tailwindcss/webpack"},
		{name: "tailwindcss", with3: 3, with4: 4},
		{name: "@nuxt/ui", with3: 2, with4: 3},
		{name: "@nuxt/ui-pro", with4: 3},
		{name: "@nuxtjs/tailwindcss", with3: 5, with4: 7},
		{name: "@astrojs/tailwind", with4: never},
	}
	for _, carrier := range carriers {
		if !run.listsAny(folder, carrier.name) {
			continue
		}
		version, _ := run.scripts.Finder().Version(filepath.Join(folder, "package.json"), carrier.name)
		switch {
		case version.Major >= carrier.with4 && carrier.with4 != never:
			return Tailwind4
		case version.Major >= carrier.with3:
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

// usersOf returns the packages of a workspace that may build the classes of another:
// those that depend on it, at any remove. A library that none lists may be imported
// by its path, so all count then.
func (run *Run) usersOf(root string) []string {
	finder := run.scripts.Finder()
	members := finder.Members(root)
	if !slices.Contains(members, root) {
		return nil
	}
	reached := []string{root}
	for i := 0; i < len(reached); i++ {
		name := finder.Name(reached[i])
		for _, member := range members {
			if !slices.Contains(reached, member) && finder.Lists(member, name) {
				reached = append(reached, member)
			}
		}
	}
	if len(reached) == 1 && !finder.CanStart(root) {
		return slices.DeleteFunc(members, func(member string) bool { return member == root })
	}
	return reached[1:]
}
