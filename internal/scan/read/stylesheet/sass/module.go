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

// A module is a file that is loaded once in an entry, with a global scope of its own.
// A built-in module has no sheet and no scope, nor has one that is not found.
type module struct {
	sheet      *sheet.Sheet
	scope      *scope
	forwards   []forwarding
	configured map[key]bool // the variables that have had their turn at the configuration
	builtIn    string       // such as "map", for sass:map
	missingURL string       // of the first file that is not found, and that may have given it members

	uses           []*module // by @use and @forward
	isLoaded       bool      // its walk has ended
	dependsOnEntry bool      // it may differ in another entry, so it is not cached
	index          forwardIndex
}

func (f frame) currentModule() *module { return f.scope.global().module }

// noteMissing remembers a URL that is not found, for the warning about an undefined variable.
func (m *module) noteMissing(url string) { m.missingURL = cmp.Or(m.missingURL, url) }

// find returns the slot of a member that other files can use.
func (m *module) find(k key) slot {
	if m.scope == nil || k.isPrivate() {
		return slot{}
	}
	if found := m.scope.findLocal(k); found.exists() {
		return found
	}
	return m.findForwarded(k)
}

// loadURL returns the module of an @use or @forward.
func (f frame) loadURL(s *outline.Statement, url string, with config) *module {
	if name, ok := strings.CutPrefix(url, "sass:"); ok {
		return &module{builtIn: name}
	}
	target := f.Find(s, url)
	if target == nil || f.warnOfCycle(s, target) {
		return &module{missingURL: url}
	}
	f.allocatedBytes += linkBytes
	m := f.load(target, with)
	user := f.currentModule()
	user.uses = append(user.uses, m)
	if m.dependsOnEntry || f.changed[m] {
		user.dependsOnEntry = true
	}
	return m
}

// warnOfCycle warns if a statement imports a sheet that is still being walked, and reports whether it does.
func (f frame) warnOfCycle(s *outline.Statement, target *sheet.Sheet) bool {
	start := slices.Index(f.importChain, target)
	if start < 0 {
		return false
	}
	var names []string
	for _, link := range f.importChain[start:] {
		names = append(names, link.File.Name)
	}
	if len(names) > 4 {
		names = slices.Replace(names, 2, len(names)-1, "…")
	}
	cycle := strings.Join(append(names, target.File.Name), " -> ")
	f.Warn(finding.Unknown, s.At, "", errors.New("the imports form a cycle: "+cycle))
	return true
}

// load returns the module of a sheet, and walks it the first time.
func (f frame) load(target *sheet.Sheet, with config) *module {
	if m := f.modules[target]; m != nil {
		return m
	}
	if m := f.reuse(target, with); m != nil {
		return m
	}
	m := &module{sheet: target, dependsOnEntry: with != nil, configured: map[key]bool{}}
	m.scope = &scope{module: m}
	f.modules[target] = m
	f.walkModule(m, with)
	isEntry := len(f.loading) == 0
	if !m.dependsOnEntry && !isEntry {
		f.cachedModules[target] = m
		f.isRetained = true
	}
	return m
}

func (f frame) walkModule(m *module, with config) {
	entry := f.Rule.Entry
	properties, layers := len(f.Properties), len(entry.Layers)
	f.Rule = &sheet.Rule{Entry: entry}
	f.scope = m.scope
	f.config = with

	f.loading = append(f.loading, m)
	f.walkSheet(m.sheet, &file{})
	f.loading = f.loading[:len(f.loading)-1]
	m.isLoaded = true

	// Custom properties and layers must take their places in the cascade of each entry.
	addsToCascade := len(f.Properties) > properties || len(entry.Layers) > layers
	if addsToCascade || f.Err != nil {
		m.dependsOnEntry = true
	}
}

// walkSheet walks a sheet in the current scope.
func (f frame) walkSheet(target *sheet.Sheet, names *file) {
	f.Context = f.In(target)
	f.file = names
	if !f.walked[target] {
		f.walked[target] = true
		f.inputBytes += len(target.File.Text)
	}
	if target.Syntax == outline.CSS {
		f.WalkCSS()
		return
	}
	f.importChain = append(f.importChain, target)
	f.block(target.Body)
	f.importChain = f.importChain[:len(f.importChain)-1]
}

// importAll carries out an @import, whose files share the current scope.
func (f frame) importAll(s *outline.Statement) {
	for _, url := range f.URLs(s) {
		target := f.Find(s, url)
		if target == nil {
			isLeftToBrowser := strings.Contains(url, "//") || strings.HasSuffix(url, ".css")
			if !isLeftToBrowser {
				f.currentModule().noteMissing(url)
			}
			continue
		}
		isCSS := f.ImportCSS(s, target)
		if !isCSS && !f.warnOfCycle(s, target) {
			f.importWithSnapshots(target)
		}
	}
}

func (f frame) walkImport(target *sheet.Sheet) { f.walkSheet(target, &file{isImported: true}) }
