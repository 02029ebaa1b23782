package tailwind

import (
	"fmt"
	"maps"
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
)

// An entry reads the theme of a stylesheet and of those that it imports.
type entry struct {
	run    *Run
	theme  *theme
	opened map[string]bool

	importsTailwind, hasConfig bool
}

func (run *Run) readEntry(path string, framework Framework) *entry {
	e := &entry{run: run, theme: newTheme(framework), opened: map[string]bool{}}
	e.theme.path = path
	e.read(path, true)
	return e
}

func (e *entry) read(path string, isFirst bool) {
	if e.opened[path] {
		return
	}
	e.opened[path] = true
	file, err := e.run.project.Open(path)
	if err == nil && isFirst && !containsAny(file.Text, "@import", "@theme", "@config", "@tailwind") {
		return
	}
	var body []outline.Statement
	if err == nil {
		syntax, _ := syntaxOf(filepath.Ext(path))
		body, err = outline.Parse(file, syntax)
	}
	if err != nil {
		e.theme.unread = filepath.Base(path) + " cannot be read"
		e.importsTailwind = e.importsTailwind || file != nil && strings.Contains(file.Text, "tailwindcss")
		return
	}
	e.theme.hasOwnBounce = e.theme.hasOwnBounce || containsAny(file.Text, "@keyframes bounce ", "@keyframes bounce{")
	e.statements(path, body)
}

func (e *entry) statements(path string, body []outline.Statement) {
	for i := range body {
		s := &body[i]
		if class, r, ok := ruleOf(path, s); ok {
			e.theme.rules[class] = r
		}
		switch s.Name {
		case "@import", "@use":
			e.follow(path, s.Value)
		case "@tailwind":
			e.importsTailwind = true
		case "@config":
			e.hasConfig = true
			e.theme.configure(e.run.loadConfig(filepath.Join(filepath.Dir(path), quoted(s.Value))))
		case "@plugin":
			e.theme.timesAnimations = e.theme.timesAnimations || quoted(s.Value) == animatePlugin
		case "@theme":
			e.declare(path, s)
		case "@layer":
			e.statements(path, s.Body)
		case ":root", "html", ":root, :host", ":host, :root":
			for _, property := range s.Body {
				if property.Kind == outline.Custom {
					e.theme.root[property.Name] = valueAt(path, &property)
				}
			}
		}
	}
}

// follow reads what an @import names.
func (e *entry) follow(path, prelude string) {
	specifier := quoted(prelude)
	name, _, _ := strings.Cut(specifier, "/")
	if name == "tailwindcss" {
		e.importsTailwind = true
		if _, rest, ok := strings.Cut(prelude, "prefix("); ok {
			prefix, _, _ := strings.Cut(rest, ")")
			e.theme.setPrefix(&value{text: strings.TrimSpace(prefix)})
		}
		return
	}
	if specifier == animateStylesheet {
		e.theme.importAnimations()
		return
	}
	isAddress := name == "" || strings.Contains(specifier, ":")
	if isAddress || onlyAddsClasses(specifier) {
		return
	}
	switch imported := e.run.scripts.Finder().ResolveStylesheet(path, specifier); {
	case imported != "":
		e.read(imported, false)
	case filepath.Ext(path) == ".scss": // Tailwind does not see Sass's own imports
	case name == "." || name == "..":
		if !strings.Contains(specifier, "node_modules") {
			e.theme.unread = fmt.Sprintf("%q is not found", specifier)
			break
		}
		fallthrough
	default:
		e.theme.missing = append(e.theme.missing, specifier)
	}
}

// onlyAddsClasses reports whether a stylesheet of a dependency is known to leave the
// framework's values alone.
func onlyAddsClasses(specifier string) bool {
	return isAmong(specifier, "shadcn/tailwind.css @nuxt/ui @nuxt/ui-pro") ||
		strings.HasPrefix(specifier, "@fontsource")
}

// declare reads a block of @theme.
func (e *entry) declare(path string, block *outline.Statement) {
	t := e.theme
	for _, s := range block.Body {
		if s.Kind != outline.Custom {
			continue
		}
		name := strings.ReplaceAll(s.Name, `\`, "")
		_, isSet := t.variables[name]
		switch start, isNamespace := strings.CutSuffix(name, "*"); {
		case isNamespace:
			t.cleared = append(t.cleared, start)
			maps.DeleteFunc(t.variables, func(name string, _ variable) bool { return strings.HasPrefix(name, start) })
		case isSet && isAmong("default", block.Value):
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

// A rule is a class that a stylesheet defines, as @utility or by a plain selector.
type rule struct {
	path string
	body []outline.Statement
}

func ruleOf(path string, s *outline.Statement) (class string, r rule, ok bool) {
	switch {
	case s.Name == "@utility":
		class = strings.TrimSpace(s.Value)
	case s.Kind == outline.Rule && strings.HasPrefix(s.Name, "."):
		class = s.Name[1:]
	}
	return class, rule{path: path, body: s.Body}, MayMove(class) && !strings.ContainsAny(class, " ,.:>[*")
}

// quoted returns the address at the start of a prelude.
func quoted(prelude string) string {
	prelude = strings.TrimLeft(strings.TrimPrefix(prelude, "url("), `"' `)
	if end := strings.IndexAny(prelude, `"')`); end >= 0 {
		return prelude[:end]
	}
	return prelude
}

func containsAny(text string, parts ...string) bool {
	for _, part := range parts {
		if strings.Contains(text, part) {
			return true
		}
	}
	return false
}
