package sass

import (
	"errors"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A module is a file that is loaded once in an entry, with a scope of its own.
type module struct {
	sheet    *sheet.Sheet
	top      *scope
	forwards []view
	missing  string // the URL of a file that is not there, and may have members
	builtIn  string // such as "map", for sass:map

	configured map[key]bool // a setting counts for the first default only

	uses  []*module
	done  bool
	alone bool         // it is not the same in another entry
	found map[key]slot // remembers find, since forwards may meet again

	directory directory
}

// find returns the slot of a member that other files can use.
func (m *module) find(k key) (slot, bool) {
	if m.top == nil || k.private() {
		return slot{}, false
	}
	if found, ok := m.top.own(k); ok || m.forwards == nil {
		return found, ok
	}
	if len(m.forwards) == 1 {
		return m.forwards[0].find(k)
	}
	found, ok := m.found[k]
	if !ok {
		found = m.findForwarded(k)
		if m.found == nil {
			m.found = map[key]slot{}
		}
		m.found[k] = found
	}
	return found, found.scope != nil
}

// A view is a module as @forward shows it.
type view struct {
	module *module
	prefix string
	listed map[key]bool // by their names with the prefix; a mixin's stands for a function too
	show   bool         // the list is of what is shown, not hidden
}

func (v view) lets(k key) bool {
	if k.kind == function {
		k.kind = mixin
	}
	return v.listed[k] == v.show
}

func (v view) find(k key) (slot, bool) {
	name, ok := strings.CutPrefix(k.name, v.prefix)
	if !ok || !v.lets(k) {
		return slot{}, false
	}
	return v.module.find(key{k.kind, name})
}

// A config gives the values that take the place of a module's defaults.
type config func(key) *value

// A file has the names that @use gives. They do not pass through @import.
type file struct {
	namespaces map[string]*module
	stars      []*module
	imported   bool // by @import, so that it has no module of its own
}

// loadURL returns the module of an @use or @forward.
func (f frame) loadURL(s *outline.Statement, url string, with config) *module {
	if name, ok := strings.CutPrefix(url, "sass:"); ok {
		return &module{builtIn: name}
	}
	target := f.Find(s, url)
	if target == nil || f.closesCycle(s, target) {
		return &module{missing: url}
	}
	f.made += moduleBytes
	m, user := f.load(target, with), f.scope.top().module
	user.uses, user.alone = append(user.uses, m), user.alone || m.alone || f.changed[m]
	return m
}

func (f frame) closesCycle(s *outline.Statement, target *sheet.Sheet) bool {
	start := slices.Index(f.loading, target)
	if start < 0 {
		return false
	}
	var names []string
	for _, link := range f.loading[start:] {
		names = append(names, link.File.Name)
	}
	if len(names) > 4 {
		names = slices.Replace(names, 2, len(names)-1, "…")
	}
	f.Warn(finding.Unknown, s.At, "", errors.New("the imports form a cycle: "+strings.Join(names, " -> ")+" -> "+target.File.Name))
	return true
}

// load returns the module of a sheet, and walks it the first time.
func (f frame) load(target *sheet.Sheet, with config) *module {
	if m := f.modules[target]; m != nil {
		return m
	}
	if m := f.reuse(target, with != nil); m != nil {
		return m
	}
	m := &module{sheet: target, alone: with != nil, configured: map[key]bool{}}
	m.top = &scope{module: m}
	f.modules[target], f.open = m, append(f.open, m)
	properties, layers := len(f.Properties), len(f.Rule.Entry.Layers)
	f.Rule, f.scope, f.config = &sheet.Rule{Entry: f.Rule.Entry}, m.top, with
	f.enter(target, &file{})
	f.open, m.done = f.open[:len(f.open)-1], true
	// What it adds to the cascade must have its place in each entry.
	addsToCascade := len(f.Properties) > properties || len(f.Rule.Entry.Layers) > layers
	m.alone = m.alone || addsToCascade || f.Err != nil
	if isEntry := len(f.open) == 0; !m.alone && !isEntry {
		f.cached[target], f.isHeld = m, true
	}
	return m
}

func (f frame) enter(target *sheet.Sheet, names *file) {
	f.Context, f.file = f.In(target), names
	if !f.entered[target] {
		f.entered[target] = true
		f.inputBytes += len(target.File.Text)
	}
	if target.Syntax == outline.CSS {
		f.WalkCSS()
		return
	}
	f.loading = append(f.loading, target)
	f.block(target.Body)
	f.loading = f.loading[:len(f.loading)-1]
}
