package tailwind

import (
	"fmt"
	"maps"
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
)

// A themeReader reads the theme of a stylesheet and of those that it imports.
type themeReader struct {
	run    *Run
	theme  *theme
	opened map[string]bool

	importsTailwind, hasConfig bool
}

func (run *Run) readTheme(path string, framework Framework) *themeReader {
	r := &themeReader{run: run, theme: newTheme(framework), opened: map[string]bool{}}
	r.theme.path = path
	r.read(path, true)
	return r
}

// read reads one stylesheet. The first is skipped unless it has a word that may set up a theme.
func (r *themeReader) read(path string, isFirst bool) {
	if r.opened[path] {
		return
	}
	r.opened[path] = true
	file, err := r.run.project.Open(path)
	if err == nil && isFirst && !containsAny(file.Text, "@import", "@theme", "@config", "@tailwind") {
		return
	}
	var body []outline.Statement
	if err == nil {
		syntax, _ := syntaxOf(filepath.Ext(path))
		body, err = outline.Parse(file, syntax)
	}
	if err != nil {
		r.theme.unread = filepath.Base(path) + " cannot be read"
		r.importsTailwind = r.importsTailwind || file != nil && strings.Contains(file.Text, "tailwindcss")
		return
	}
	r.theme.hasOwnBounce = r.theme.hasOwnBounce || containsAny(file.Text, "@keyframes bounce ", "@keyframes bounce{")
	r.statements(path, body)
}

func (r *themeReader) statements(path string, body []outline.Statement) {
	for i := range body {
		s := &body[i]
		if class, rule, ok := ruleOf(path, s); ok {
			r.theme.rules[class] = rule
		}
		switch s.Name {
		case "@import", "@use":
			r.follow(path, s.Value)
		case "@tailwind":
			r.importsTailwind = true
		case "@config":
			r.hasConfig = true
			r.theme.configure(r.run.loadConfig(filepath.Join(filepath.Dir(path), quoted(s.Value))))
		case "@plugin":
			r.theme.hasAnimatePlugin = r.theme.hasAnimatePlugin || quoted(s.Value) == animatePlugin
		case "@theme":
			r.declare(path, s)
		case "@layer":
			r.statements(path, s.Body)
		case ":root", "html", ":root, :host", ":host, :root":
			for _, property := range s.Body {
				if property.Kind == outline.Custom {
					r.theme.root[property.Name] = valueAt(path, &property)
				}
			}
		}
	}
}

// follow reads what an @import names.
func (r *themeReader) follow(path, prelude string) {
	specifier := quoted(prelude)
	name, _, _ := strings.Cut(specifier, "/")
	if name == "tailwindcss" {
		r.importsTailwind = true
		if _, rest, ok := strings.Cut(prelude, "prefix("); ok {
			prefix, _, _ := strings.Cut(rest, ")")
			r.theme.setPrefix(&value{text: strings.TrimSpace(prefix)})
		}
		return
	}
	if specifier == animateStylesheet {
		r.theme.importAnimations()
		return
	}
	isAddress := name == "" || strings.Contains(specifier, ":")
	if isAddress || onlyAddsClasses(specifier) {
		return
	}
	imported := r.run.scripts.Finder().ResolveStylesheet(path, specifier)
	isProjectFile := (name == "." || name == "..") && !strings.Contains(specifier, "node_modules")
	switch {
	case imported != "":
		r.read(imported, false)
	case filepath.Ext(path) == ".scss":
		return // Tailwind does not see Sass's own imports
	case isProjectFile:
		r.theme.unread = fmt.Sprintf("%q is not found", specifier)
	default:
		r.theme.missing = append(r.theme.missing, specifier)
	}
}

// onlyAddsClasses reports whether a stylesheet of a dependency is known to leave the
// framework's values alone.
func onlyAddsClasses(specifier string) bool {
	return isAmong(specifier, "shadcn/tailwind.css @nuxt/ui @nuxt/ui-pro") ||
		strings.HasPrefix(specifier, "@fontsource")
}

// declare reads a block of @theme.
func (r *themeReader) declare(path string, block *outline.Statement) {
	t := r.theme
	for _, s := range block.Body {
		if s.Kind != outline.Custom {
			continue
		}
		name := strings.ReplaceAll(s.Name, `\`, "")
		_, isSet := t.variables[name]
		start, isNamespace := strings.CutSuffix(name, "*")
		switch {
		case isNamespace: // as in --ease-*: initial
			t.cleared = append(t.cleared, start)
			maps.DeleteFunc(t.variables, func(name string, _ variable) bool { return strings.HasPrefix(name, start) })
		case isSet && isAmong("default", block.Value):
			continue // @theme default replaces nothing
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
	if end := strings.IndexAny(prelude, `"')`); end >= 0 {
		return prelude[:end]
	}
	return prelude
}
