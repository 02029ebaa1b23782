package tailwind

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A themeReader reads the theme of a stylesheet and of those that it imports.
type themeReader struct {
	run    *Run
	theme  *theme
	opened map[string]bool

	importsTailwind, hasConfig bool
}

// read reads a stylesheet, which may be nil.
func (r *themeReader) read(s *sheet.Sheet) {
	if s == nil || s.File == nil || r.opened[s.Path] {
		return
	}
	if s.Err != nil {
		r.theme.unread = filepath.Base(s.Path) + " cannot be read"
		r.importsTailwind = r.importsTailwind || strings.Contains(s.File.Text, "tailwindcss")
	}
	r.opened[s.Path] = true
	r.theme.hasOwnBounce = r.theme.hasOwnBounce || containsAny(s.File.Text, "@keyframes bounce ", "@keyframes bounce{")
	r.statements(s, s.Body)
}

func (r *themeReader) statements(in *sheet.Sheet, body []outline.Statement) {
	for i := range body {
		s := &body[i]
		if class, rule, ok := ruleOf(in.Path, s); ok {
			r.theme.rules[class] = rule
		}
		switch s.Name {
		case "@import", "@use":
			r.follow(in, s)
		case "@tailwind":
			r.importsTailwind = true
		case "@config":
			r.hasConfig = true
			r.theme.configure(r.run.loadConfig(filepath.Join(filepath.Dir(in.Path), quoted(s.Value))))
		case "@plugin":
			r.theme.hasAnimatePlugin = r.theme.hasAnimatePlugin || quoted(s.Value) == animatePlugin
		case "@theme":
			r.declare(in.Path, s)
		case "@layer":
			r.statements(in, s.Body)
		case ":root", "html", ":root, :host", ":host, :root":
			for _, property := range s.Body {
				if property.Kind == outline.Custom {
					r.theme.root[property.Name] = valueAt(in.Path, &property)
				}
			}
		}
	}
}

// follow reads what an @import names.
func (r *themeReader) follow(in *sheet.Sheet, s *outline.Statement) {
	specifier := quoted(s.Value)
	name, _, _ := strings.Cut(specifier, "/")
	switch {
	case name == "tailwindcss":
		r.importsTailwind = true
		if _, rest, ok := strings.Cut(s.Value, "prefix("); ok {
			r.theme.setPrefix(&value{text: quoted(rest)})
		}
		return
	case specifier == animateStylesheet:
		r.theme.importAnimations()
		return
	case name == "" || strings.Contains(specifier, ":"):
		return
	case isAmong(specifier, "shadcn/tailwind.css @nuxt/ui @nuxt/ui-pro") || strings.HasPrefix(specifier, "@fontsource"):
		return // these only add classes, and leave the framework's values alone
	}
	imported := r.run.sheets.Import(in, s, specifier)
	isProjectFile := (name == "." || name == "..") && !containsAny(specifier, "node_modules", "/deps/", "/vendor/")
	switch {
	case imported != nil:
		r.read(imported)
	case in.Syntax == outline.SCSS: // Tailwind does not see Sass's own imports
	case isProjectFile || containsAny(name+filepath.Base(specifier), "theme", "tailwind", "preset", "tokens"):
		r.theme.unread = fmt.Sprintf("%q is not found", specifier)
	case name[0] != '@' && strings.Count(specifier, "/") > 1: // the skin of a widget, as highlight.js/styles/dark.css is
	default:
		r.theme.missing = append(r.theme.missing, specifier)
	}
}

// declare reads a block of @theme.
func (r *themeReader) declare(path string, block *outline.Statement) {
	t := r.theme
	for _, s := range block.Body {
		name := strings.ReplaceAll(s.Name, `\`, "")
		_, isSet := t.variables[name]
		start, isNamespace := strings.CutSuffix(name, "*")
		switch {
		case s.Kind != outline.Custom:
		case isNamespace: // as in --ease-*: initial
			t.cleared = append(t.cleared, start)
			maps.DeleteFunc(t.variables, func(name string, _ variable) bool { return strings.HasPrefix(name, start) })
		case isSet && isAmong("default", block.Value): // @theme default replaces nothing
		case strings.TrimSpace(s.Value) == "initial":
			t.variables[name] = variable{}
		default:
			t.variables[name] = variable{value: valueAt(path, &s), isInline: isAmong("inline", block.Value)}
		}
	}
}

// valueAt returns the value of a declaration.
func valueAt(path string, s *outline.Statement) *value {
	text := strings.TrimSuffix(strings.TrimSpace(s.Value), "!important")
	return &value{text: text, origin: span{path: path, start: s.At, end: s.End}}
}

// quoted returns the address at the start of a prelude.
func quoted(prelude string) string {
	prelude = strings.TrimLeft(strings.TrimPrefix(prelude, "url("), `"' `)
	return prelude[:strings.IndexAny(prelude+")", `"')`)]
}

// A rule is a class that a stylesheet defines, as @utility or by a plain selector.
type rule struct {
	path    string
	utility // what its plain declarations set
}

// ruleOf returns the class of motion that a statement defines, if it defines one.
func ruleOf(path string, s *outline.Statement) (class string, r rule, ok bool) {
	switch {
	case s.Name == "@utility":
		class = strings.TrimSpace(s.Value)
	case s.Kind == outline.Rule && strings.HasPrefix(s.Name, "."):
		class = s.Name[1:]
	}
	if isOneClass := !strings.ContainsAny(class, " ,.:>[*"); !isOneClass || !MayMove(class) {
		return "", r, false
	}
	for i := range s.Body {
		r.set(s.Body[i].Name, valueAt(path, &s.Body[i]))
	}
	return class, rule{path: path, utility: r.utility}, true
}

// ruleFor returns the project's own rule for a class: that of the theme's stylesheets,
// or else the one nearest to the file.
func (run *Run) ruleFor(t *theme, name, path string) (rule, bool) {
	if r, ok := t.rules[name]; ok {
		return r, true
	}
	if run.rules == nil {
		run.indexRules()
	}
	if len(run.rules[name]) == 0 {
		return rule{}, false
	}
	return slices.MaxFunc(run.rules[name], func(a, b rule) int {
		return sharedFolders(a.path, path) - sharedFolders(b.path, path)
	}), true
}

// indexRules notes the classes of motion that the inputs define.
func (run *Run) indexRules() {
	run.rules = map[string][]rule{}
	for _, input := range run.sheets.Inputs {
		path := input.Path
		if !input.IsFile() {
			path += "#style" // the offsets of a <style> are not those of its file, so they must match none there
		}
		outline.Each(input.Body, func(s *outline.Statement) {
			if class, r, ok := ruleOf(path, s); ok && (input.IsFile() || strings.HasPrefix(class, "animate-")) {
				run.rules[class] = append(run.rules[class], r)
			}
		})
	}
}
