package sass

import (
	"maps"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A thousand components may each load the same settings. The cache spares all but the first that walk.
// It takes a walk only if that leaves [sheet.Run.Ties] alone, and it changes no result.

// A Walker walks the entries of a run.
type Walker struct {
	cachedModules map[*sheet.Sheet]*module
	cachedImports map[importKey]*imports
	noImports     imports           // the start of every chain
	elsewhere     map[string]*value // the results of valueElsewhere, by the name
}

// diverge notes that the entry configures or changes a module. Any that it loads from now
// on may see that, and so is its own. It keeps those that it has, and all that they use.
func (c *compilation) diverge() {
	if c.diverges {
		return
	}
	c.diverges = true
	for queue := slices.Collect(maps.Values(c.modules)); len(queue) > 0; queue = queue[1:] {
		for _, used := range queue[0].uses {
			if c.modules[used.sheet] == nil {
				c.modules[used.sheet] = used
				queue = append(queue, used)
			}
		}
	}
}

// imports are the members that a file has from the @import rules at its start. They
// never change, since a scope's own members hide them.
type imports struct {
	members    map[key]*value // of the last rule
	earlier    *imports
	count      int    // of the links in that chain
	missingURL string // see module
}

// maxImports bounds that chain, since a name is looked for in each link.
const maxImports = 32

// An importKey is all that decides what an @import gives a scope with no members of its own.
type importKey struct {
	earlier *imports
	target  *sheet.Sheet
}

// importOnce walks an imported sheet, or takes its members from the cache.
func (f frame) importOnce(target *sheet.Sheet) {
	global, m := f.scope, f.scope.module
	isAtStart := m != nil && len(global.members) == 0 && global.forwarded == nil && f.config == nil && f.journal == nil
	if !isAtStart || global.imports.count >= maxImports {
		f.walkSheet(target, true)
		return
	}
	k := importKey{earlier: global.imports, target: target}
	if f.cachedImports[k] == nil {
		ties, uses := f.Ties, len(m.uses)
		f.walkSheet(target, true)
		if f.Ties != ties || len(m.uses) != uses || global.forwarded != nil || f.Err != nil {
			return
		}
		earlier := global.imports
		f.cachedImports[k] = &imports{members: global.members, earlier: earlier, count: earlier.count + 1, missingURL: m.missingURL}
	}
	global.members = nil
	global.imports = f.cachedImports[k]
	m.noteMissing(global.imports.missingURL)
}
