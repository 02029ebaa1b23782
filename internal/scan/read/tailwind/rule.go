package tailwind

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
)

// A rule is a class that a stylesheet defines, as @utility or by a plain selector.
type rule struct {
	path string
	body []outline.Statement
}

// ruleOf returns the class of motion that a statement defines, if it defines one.
func ruleOf(path string, s *outline.Statement) (class string, r rule, ok bool) {
	switch {
	case s.Name == "@utility":
		class = strings.TrimSpace(s.Value)
	case s.Kind == outline.Rule && strings.HasPrefix(s.Name, "."):
		class = s.Name[1:]
	}
	isOneClass := !strings.ContainsAny(class, " ,.:>[*")
	return class, rule{path: path, body: s.Body}, isOneClass && MayMove(class)
}

// ruleFor returns the project's own rule for a class: that of the theme's stylesheets,
// or else the one nearest to the file.
func (run *Run) ruleFor(t *theme, name, path string) (rule, bool) {
	if r, ok := t.rules[name]; ok {
		return r, true
	}
	if len(run.rules[name]) == 0 {
		return rule{}, false
	}
	return slices.MaxFunc(run.rules[name], func(a, b rule) int {
		return sharedFolders(a.path, path) - sharedFolders(b.path, path)
	}), true
}

// utility returns what the plain declarations of a rule set.
func (r rule) utility() (u utility) {
	for i := range r.body {
		u.set(r.body[i].Name, valueAt(r.path, &r.body[i]))
	}
	return u
}
