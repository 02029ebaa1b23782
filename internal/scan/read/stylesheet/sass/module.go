package sass

import (
	"cmp"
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
}

// find returns the slot of a member that other files can use.
func (m *module) find(k key) (slot, bool) {
	if m.top == nil || k.private() {
		return slot{}, false
	}
	if found, ok := m.top.own(k); ok || m.forwards == nil {
		return found, ok
	}
	found, ok := m.found[k]
	if !ok {
		for _, v := range m.forwards {
			if candidate, ok := v.find(k); ok {
				found = candidate
				break
			}
		}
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
	if m := f.cache[target]; m != nil && with == nil && f.adopt(m, map[*module]bool{}) {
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
	if m.alone = m.alone || len(f.Properties) > properties || len(f.Rule.Entry.Layers) > layers || f.Err != nil; !m.alone {
		f.cache[target] = m
	}
	return m
}

func (f frame) enter(target *sheet.Sheet, names *file) {
	f.Context, f.file = f.In(target), names
	if target.Syntax == outline.CSS {
		f.WalkCSS()
		return
	}
	f.loading = append(f.loading, target)
	f.block(target.Body)
	f.loading = f.loading[:len(f.loading)-1]
}

// adopt takes a module from an earlier entry, unless this entry has configured
// or changed one that it uses. That spares each of a thousand components from
// walking the settings that they share.
func (c *compilation) adopt(m *module, seen map[*module]bool) bool {
	if have := c.modules[m.sheet]; have != nil && (have != m || c.changed[m]) {
		return false
	} else if have != nil && len(c.changed) == 0 || seen[m] {
		return true
	}
	seen[m] = true
	for _, used := range m.uses {
		if !c.adopt(used, seen) {
			return false
		}
	}
	c.modules[m.sheet] = m
	return true
}

// spoil keeps the modules that are being loaded out of the cache.
func (c *compilation) spoil() {
	for _, m := range c.open {
		m.alone = true
	}
}

// importAll carries out an @import, whose files share the scope in hand.
func (f frame) importAll(s *outline.Statement) {
	for _, url := range f.URLs(s) {
		switch target, m := f.Find(s, url), f.scope.top().module; {
		case target == nil && !strings.Contains(url, "//") && !strings.HasSuffix(url, ".css"):
			m.missing = cmp.Or(m.missing, url)
		case target != nil && !f.ImportCSS(s, target) && !f.closesCycle(s, target):
			f.enter(target, &file{imported: true})
		}
	}
}
