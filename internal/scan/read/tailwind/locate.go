package tailwind

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
)

// themesOf returns the themes that the classes of a file are built with. A library
// that has none of its own has that of each application which uses it.
func (run *Run) themesOf(path string) []*theme {
	return run.themes.Get(filepath.Dir(path), func() []*theme { return run.findThemes(path) })
}

// findThemes prefers the package's themes, then those of its dependents, then those of
// the folder that has the framework, and last the framework's defaults.
func (run *Run) findThemes(path string) []*theme {
	s := run.setupOf(path)
	if s.framework == None {
		return nil
	}
	folder, root := filepath.Dir(path), run.project.Finder.Root(path)
	themes := run.packageThemes(folder, root, s.framework)
	if themes == nil || themes[0].isPartial {
		if ofDependents := run.themesOfDependents(root); ofDependents != nil {
			return ofDependents
		}
	}
	if themes == nil && s.folder != root {
		themes = run.packageThemes(folder, s.folder, s.framework)
	}
	if themes == nil {
		themes = []*theme{newTheme(s.framework)}
	}
	why := run.whyUnread(s)
	for _, t := range themes {
		t.unread = cmp.Or(why, t.unread)
	}
	return themes
}

var setsTheme = lazy.Regexp(`transitionTimingFunction|\btheme\b[^;]*\b(easing|ease|animation|transitionDuration)\s*:|` +
	`@theme[^}]*--(ease|animate|default-transition)|(?i:tailwind|uno)[^;]*\bconfig(Path|File)\s*:`)

// whyUnread says what may replace any value of a theme, or returns "": another version of
// Tailwind, or a theme of motion in a page or in a bundler's config.
func (run *Run) whyUnread(s setup) string {
	if s.framework != UnoCSS && s.folder != "" && run.project.Finder.Lists(s.folder, "tailwindcss") {
		if versions := run.project.Finder.Range(s.folder, "tailwindcss"); versions.Newest.Major < 3 || versions.Oldest.Major > 4 {
			return "only Tailwind 3 and 4 are read"
		}
	}
	paths := []string{s.page}
	for _, tool := range []string{"nuxt", "vite", "astro", "postcss"} {
		paths = append(paths, run.project.Finder.ScriptAt(filepath.Join(s.folder, tool+".config")))
	}
	for _, path := range slices.DeleteFunc(paths, func(path string) bool { return !filepath.IsAbs(path) }) {
		if file, err := run.project.Open(path); err == nil && setsTheme().MatchString(file.Text) {
			return "the theme in " + filepath.Base(path) + " is not read"
		}
	}
	return ""
}

// themesOfDependents returns those of the applications that use the package at root, which may be "".
func (run *Run) themesOfDependents(root string) (themes []*theme) {
	if root == "" {
		return nil
	}
	for _, dependent := range run.project.Finder.Dependents(root) {
		if framework := run.listedSetup(dependent).framework; framework != None {
			themes = append(themes, run.packageThemes(dependent, dependent, framework)...)
		}
	}
	return themes
}

// packageThemes returns those that the package at root, which may be "", has for a folder.
func (run *Run) packageThemes(folder, root string, framework Framework) []*theme {
	if root == "" {
		return nil
	}
	for above := folder; framework != Tailwind4; above = filepath.Dir(above) {
		if !strings.HasPrefix(above, root) {
			above = root
		}
		if path := run.configIn(above, framework); path != "" {
			return []*theme{run.configuredTheme(path, framework)}
		}
		if above == root {
			break
		}
	}
	if framework == UnoCSS {
		return nil
	}
	themes := run.styled.Get(root, func() []*theme { // in Tailwind 3, a stylesheet may name the config
		if themes := run.stylesheetThemes(run.project.Inputs, root, framework); themes != nil && !themes[0].isPartial {
			return themes
		}
		return run.stylesheetThemes(filesIn(root), root, framework)
	})
	return nearest(themes, folder)
}

// configIn returns the path of the config in a folder, or "".
func (run *Run) configIn(folder string, framework Framework) string {
	at := func(stem string) string { return run.project.Finder.ScriptAt(filepath.Join(folder, stem)) }
	if framework == UnoCSS {
		return cmp.Or(at("uno.config"), at("unocss.config"))
	}
	return cmp.Or(at("tailwind.config"), at("config/tailwind.config"))
}

func (run *Run) configuredTheme(path string, framework Framework) *theme {
	return run.configured.Get(path, func() *theme {
		t := newTheme(framework)
		t.configure(run.loadConfig(path))
		return t
	})
}

// stylesheetThemes returns a theme for each stylesheet among some files that belongs
// to the package at root, sets one up, and is imported by no other.
func (run *Run) stylesheetThemes(paths []string, root string, framework Framework) []*theme {
	var entries, partials []*theme
	imported := map[string]bool{}
	for _, path := range paths {
		if !strings.HasPrefix(path, root+string(filepath.Separator)) || !isStylesheet(path) ||
			len(run.project.Finder.Root(path)) > len(root) {
			continue
		}
		r := themeReader{run: run, theme: newTheme(framework), opened: map[string]bool{}}
		r.theme.path = path
		r.read(run.sheets.Load(outline.CSS, path))
		switch {
		case r.hasConfig, r.importsTailwind && framework == Tailwind4:
			entries = append(entries, r.theme)
		case len(r.theme.variables) > 0 && framework == Tailwind4:
			r.theme.isPartial = true
			partials = append(partials, r.theme)
		}
		for other := range r.opened {
			imported[other] = imported[other] || other != path
		}
	}
	if entries == nil { // something else brings Tailwind in
		entries = partials
	}
	if outermost := slices.DeleteFunc(slices.Clone(entries), func(t *theme) bool { return imported[t.path] }); len(outermost) > 0 {
		return outermost
	}
	return entries
}

// nearest returns the themes whose files share the most folders with a folder.
func nearest(themes []*theme, folder string) []*theme {
	most := 0
	shared := func(t *theme) int { return sharedFolders(filepath.Dir(t.path), folder) }
	for _, t := range themes {
		most = max(most, shared(t))
	}
	return slices.DeleteFunc(slices.Clone(themes), func(t *theme) bool { return shared(t) < most })
}

func sharedFolders(a, b string) (count int) {
	as, bs := strings.Split(a, string(filepath.Separator)), strings.Split(b, string(filepath.Separator))
	for count < min(len(as), len(bs)) && as[count] == bs[count] {
		count++
	}
	return count
}
