package tailwind

import (
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
)

// themesOf returns the themes that the classes of a file are built with. A library
// that has none of its own has that of each application which uses it.
func (run *Run) themesOf(path string) []*theme {
	folder := filepath.Dir(path)
	themes, ok := run.themes[folder]
	if !ok {
		themes = run.findThemes(folder, run.scripts.Finder().Root(path))
		run.themes[folder] = themes
	}
	return themes
}

// findThemes prefers the package's themes, then those of its dependents, then those of
// the package that lists the framework, and last the framework's defaults.
func (run *Run) findThemes(folder, root string) []*theme {
	s := run.setupOf(root)
	if s.framework == None {
		return nil
	}
	themes := run.packageThemes(folder, root, s.framework)
	if themes != nil && !themes[0].isPartial {
		return themes
	}
	if ofDependents := run.themesOfDependents(root); ofDependents != nil {
		return ofDependents
	}
	if themes == nil && s.folder != "" && s.folder != root {
		themes = run.packageThemes(folder, s.folder, s.framework)
	}
	if themes == nil {
		themes = []*theme{newTheme(s.framework)}
	}
	return themes
}

// themesOfDependents returns those of the applications that use the package at root.
func (run *Run) themesOfDependents(root string) (themes []*theme) {
	for _, dependent := range run.scripts.Finder().Dependents(root) {
		if framework := run.listedSetup(dependent).framework; framework != None {
			themes = append(themes, run.packageThemes(dependent, dependent, framework)...)
		}
	}
	return themes
}

// packageThemes returns those that the package at root has for one of its folders.
func (run *Run) packageThemes(folder, root string, framework Framework) []*theme {
	if framework == Tailwind4 {
		return nearest(run.stylesheetThemes(root, framework), folder)
	}
	for ; strings.HasPrefix(folder, root); folder = filepath.Dir(folder) {
		if path := run.configIn(folder, framework); path != "" {
			return []*theme{run.configuredTheme(path, framework)}
		}
		if folder == root {
			break
		}
	}
	if framework == Tailwind3 { // a stylesheet may name the config
		return nearest(run.stylesheetThemes(root, framework), folder)
	}
	return nil
}

// configIn returns the path of the config in a folder, or "".
func (run *Run) configIn(folder string, framework Framework) string {
	stems := []string{"tailwind.config", "config/tailwind.config"}
	if framework == UnoCSS {
		stems = []string{"uno.config", "unocss.config"}
	}
	for _, stem := range stems {
		if path := run.scripts.Finder().ScriptAt(filepath.Join(folder, stem)); path != "" {
			return path
		}
	}
	return ""
}

func (run *Run) configuredTheme(path string, framework Framework) *theme {
	if run.configured[path] == nil {
		run.configured[path] = newTheme(framework)
		run.configured[path].configure(run.loadConfig(path))
	}
	return run.configured[path]
}

// stylesheetThemes returns a theme for each stylesheet of a package that sets one up
// and that no other imports. They need not be among the inputs.
func (run *Run) stylesheetThemes(root string, framework Framework) []*theme {
	if themes, ok := run.styled[root]; ok {
		return themes
	}
	var entries, partials []*theme
	imported := map[string]bool{}
	for _, path := range run.stylesheetsIn(root) {
		sheet := run.readTheme(path, framework)
		switch {
		case sheet.hasConfig, sheet.importsTailwind && framework == Tailwind4:
			entries = append(entries, sheet.theme)
		case len(sheet.theme.variables) > 0 && framework == Tailwind4:
			sheet.theme.isPartial = true
			partials = append(partials, sheet.theme)
		}
		for other := range sheet.opened {
			imported[other] = imported[other] || other != path
		}
	}
	if entries == nil { // something else brings Tailwind in
		entries = partials
	}
	outermost := slices.DeleteFunc(slices.Clone(entries), func(t *theme) bool { return imported[t.path] })
	if len(outermost) > 0 {
		entries = outermost
	}
	run.styled[root] = entries
	return entries
}

// stylesheetsIn leaves out builds, and the packages within a package.
func (run *Run) stylesheetsIn(root string) (paths []string) {
	skipped := []string{"node_modules", "dist", "build", "out", "coverage", "vendor", "target"}
	// A folder that cannot be read has no stylesheet.
	_ = filepath.WalkDir(root+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || filepath.Clean(path) == root {
			return nil //nolint:nilerr // see above
		}
		name := entry.Name()
		switch {
		case entry.IsDir() && (name[0] == '.' || slices.Contains(skipped, name)):
			return fs.SkipDir
		case slices.Contains([]string{".css", ".pcss", ".postcss", ".scss"}, filepath.Ext(name)):
			if run.scripts.Finder().Root(path) == root {
				paths = append(paths, path)
			}
		}
		return nil
	})
	return paths
}

// nearest returns the themes whose files share the most folders with a folder.
func nearest(themes []*theme, folder string) (best []*theme) {
	most := 0
	for _, t := range themes {
		shared := sharedFolders(filepath.Dir(t.path), folder)
		switch {
		case shared > most:
			best = []*theme{t}
			most = shared
		case shared == most:
			best = append(best, t)
		}
	}
	return best
}

func sharedFolders(a, b string) (count int) {
	as, bs := strings.Split(a, string(filepath.Separator)), strings.Split(b, string(filepath.Separator))
	for count < min(len(as), len(bs)) && as[count] == bs[count] {
		count++
	}
	return count
}
