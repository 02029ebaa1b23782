package tailwind

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A setup says how the classes of a file are built.
type setup struct {
	framework Framework
	folder    string // that has the framework: its package, config or stylesheet; "" if only dependents do
	page      string // the path of a page that loads Tailwind in the browser, or ""
}

// FrameworkOf returns the one that the project of a file uses. It may be asked while files are being parsed.
func (run *Run) FrameworkOf(path string) Framework { return run.setupOf(path).framework }

func (run *Run) setupOf(path string) setup {
	if run.project.Finder == nil {
		return setup{}
	}
	run.mutex.Lock()
	defer run.mutex.Unlock()
	folder := filepath.Dir(path)
	return run.setups.Get(folder, func() setup { return run.findSetup(folder, run.project.Finder.Root(path)) })
}

// findSetup prefers the framework of the package at root, then that of an application which
// uses the package, and last one that no package.json lists.
func (run *Run) findSetup(folder, root string) (best setup) {
	if root != "" {
		if s := run.listedSetup(root); s.folder != "" {
			return s
		}
		for _, dependent := range run.project.Finder.Dependents(root) {
			if s := run.listedSetup(dependent); s.framework != None {
				return setup{framework: s.framework}
			}
		}
	}
	for _, s := range run.unlistedSetups(folder, root) {
		if best.folder == "" || sharedFolders(s.folder, folder) > sharedFolders(best.folder, folder) {
			best = s
		}
	}
	return best
}

// listedSetup goes by the nearest package.json that lists a framework, and else by the configs of the package.
func (run *Run) listedSetup(root string) setup {
	finder := run.project.Finder
	return run.listed.Get(root, func() setup {
		for _, folder := range finder.Roots(root) {
			tailwind := run.tailwindIn(folder)
			hasUno := finder.Lists(folder, "unocss", "@unocss/core", "@unocss/vite", "@unocss/nuxt", "@unocss/astro",
				"@unocss/postcss", "@unocss/webpack", "@unocss/cli", "@unocss/svelte-scoped")
			switch {
			case finder.Lists(folder, "nativewind", "uniwind", "twrnc"):
				return setup{framework: None, folder: folder} // no browser plays these classes
			case hasUno && (tailwind == None || run.configIn(folder, UnoCSS) != ""):
				return setup{framework: UnoCSS, folder: folder}
			case tailwind != None:
				return setup{framework: tailwind, folder: folder}
			}
		}
		return run.borrowedSetup(root)
	})
}

// unlistedSetups returns the signs of Tailwind in a project that is built without npm: in the
// whole of a server's project, or else among the inputs that belong to no package.
func (run *Run) unlistedSetups(folder, root string) []setup {
	project := run.serverAbove(cmp.Or(root, folder))
	if project == "" && root != "" {
		return nil
	}
	return run.unlisted.Get(project, func() []setup {
		if project == "" {
			isOther := func(path string) bool { return !maySetUp(path) || run.project.Finder.Root(path) != "" }
			return setupsIn(slices.DeleteFunc(slices.Clone(run.project.Inputs), isOther))
		}
		if framework := gemIn(project); framework != None {
			return []setup{{framework: framework, folder: project}}
		}
		if project == root && run.project.Finder.Lists(root, "react-native") { // whose Gemfile is for iOS
			return nil
		}
		return setupsIn(filesIn(project))
	})
}

// serverAbove returns the nearest folder, within one repository, of a project in another language, or "".
func (run *Run) serverAbove(folder string) string {
	has := func(name string) bool {
		_, err := os.Stat(filepath.Join(folder, name))
		return err == nil
	}
	return run.servers.Get(folder, func() string {
		if slices.ContainsFunc([]string{"Gemfile.lock", "mix.exs", "manage.py", "composer.json", "go.mod"}, has) {
			return folder
		}
		if parent := filepath.Dir(folder); parent != folder && !has(".git") {
			return run.serverAbove(parent)
		}
		return ""
	})
}

// maySetUp is true of a stylesheet, of Tailwind's config, and of a page that others are built on.
func maySetUp(path string) bool {
	name := strings.ToLower(filepath.Base(path))
	stem, _, _ := strings.Cut(strings.TrimPrefix(name, "_"), ".")
	isScript := isAmong(filepath.Ext(name), ".js .ts .jsx .tsx .mjs .cjs .json")
	isPage := isAmong(stem, "index base baseof layout app application root head header") && !isScript
	return isPage || isStylesheet(name) || strings.HasPrefix(name, "tailwind.config.")
}

func isStylesheet(name string) bool { return isAmong(filepath.Ext(name), ".css .pcss .postcss .scss") }

// setupsIn returns a setup for each of some files that brings Tailwind in.
func setupsIn(paths []string) (setups []setup) {
	for _, path := range paths {
		file, err := source.OpenRegular(path)
		s := setup{folder: filepath.Dir(path)}
		switch {
		case err != nil || !strings.Contains(path, "tailwind") && !strings.Contains(file.Text, "tailwind"):
			continue
		case containsAny(file.Text, `@import "tailwindcss"`, `@import 'tailwindcss'`, `tailwindcss/theme`):
			s.framework = Tailwind4
		case strings.HasPrefix(filepath.Base(path), "tailwind.config."):
			s.framework = Tailwind3
		case strings.Contains(file.Text, "/@tailwindcss/browser"):
			s.framework, s.page = Tailwind4, path
		case strings.Contains(file.Text, "//cdn.tailwindcss.com"):
			s.framework, s.page = Tailwind3, path
		default:
			continue
		}
		setups = append(setups, s)
	}
	if slices.ContainsFunc(setups, func(s setup) bool { return s.framework == Tailwind4 }) { // a config is then its @config
		return slices.DeleteFunc(setups, func(s setup) bool { return s.framework == Tailwind3 && s.page == "" })
	}
	return setups
}

// filesIn returns those of a project for which maySetUp holds. It leaves out builds and dependencies.
func filesIn(root string) (paths []string) {
	const skipped = "node_modules dist build _build out coverage vendor target deps venv site-packages"
	// A folder that cannot be read has no such file.
	_ = filepath.WalkDir(root+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || filepath.Clean(path) == root:
		case entry.IsDir() && (entry.Name()[0] == '.' || isAmong(entry.Name(), skipped)):
			return fs.SkipDir
		case !entry.IsDir() && maySetUp(path):
			paths = append(paths, path)
		}
		return nil
	})
	return paths
}

// borrowedSetup is that of a package which lists no framework, but takes its config of
// PostCSS or Tailwind from another package of the workspace that lists Tailwind.
func (run *Run) borrowedSetup(root string) setup {
	finder := run.project.Finder
	for _, stem := range []string{"postcss.config", "tailwind.config"} {
		config, err := os.ReadFile(finder.ScriptAt(filepath.Join(root, stem)))
		if err != nil {
			continue
		}
		for _, member := range finder.Members(root) {
			name := finder.Name(member)
			isImported := finder.Lists(root, name) && containsAny(string(config), name+`"`, name+"'", name+"/")
			if isImported && run.tailwindIn(member) != None {
				return setup{framework: run.tailwindIn(member), folder: member}
			}
		}
	}
	return setup{}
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
		{name: "tailwindcss", since4: 4}, // see whyUnread for versions before 3
		{name: "@nuxt/ui", since3: 2, since4: 3},
		{name: "@nuxt/ui-pro", since4: 3},
		{name: "@nuxtjs/tailwindcss", since3: 5, since4: 7},
		{name: "@astrojs/tailwind", since4: never},
	}
	finder := run.project.Finder
	for _, provider := range providers {
		if !finder.Lists(folder, provider.name) {
			continue
		}
		version := finder.Range(folder, provider.name).Newest
		switch {
		case provider.since4 != never && version.Major >= provider.since4:
			return Tailwind4
		case version.Major >= provider.since3:
			return Tailwind3
		}
	}
	return None
}

// gemIn returns the Tailwind that a Rails application builds with, which only its Gemfile.lock names.
func gemIn(folder string) Framework {
	lock, _ := os.ReadFile(filepath.Join(folder, "Gemfile.lock")) // most projects have none
	switch {
	case containsAny(string(lock), " tailwindcss-ruby (4."):
		return Tailwind4
	case containsAny(string(lock), " tailwindcss-ruby (3.", " tailwindcss-rails (2."):
		return Tailwind3
	}
	return None
}
