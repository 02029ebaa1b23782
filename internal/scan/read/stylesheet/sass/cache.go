package sass

import "github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"

// Cached modules, snapshots and the mixins that wait for Finish all keep the variables of an
// entry in memory. Where each entry has its own copy of a shared file's variables, that would
// grow with the product of the two. So the cache is emptied when it outgrows the input.
const (
	baseCacheBytes         = 32 << 20
	cacheBytesPerInputByte = 32

	valueBytes = 192 // about what a variable takes, without its text
	linkBytes  = 512 // about what an @use, a @forward or an @extend takes
)

// A cache holds what spares one entry the work of another.
type cache struct {
	cachedModules   map[*sheet.Sheet]*module // those that are the same in every entry
	importHistories map[*sheet.Sheet]importHistory
	fallbacks       *fallbacks
	retainedBytes   int // an estimate
}

// cacheUse is the part of a compilation that concerns the cache.
type cacheUse struct {
	changed map[*module]bool // the modules whose variables it has assigned after they were loaded
	undo    []saved          // their old values, which come back for the next entry

	unregistered []*module // from the cache; the modules that they use are not in compilation.modules yet
	diverges     bool      // it has its own version of a module that is in the cache

	allocatedBytes int  // about what its variables take
	isRetained     bool // the walker keeps some of those in memory
}

func newCache() cache {
	return cache{cachedModules: map[*sheet.Sheet]*module{}, importHistories: map[*sheet.Sheet]importHistory{}}
}

// trimCache empties the cache if it has grown too large.
func (w *Walker) trimCache() {
	retainedBytes, inputBytes := w.retainedBytes, w.inputBytes
	if w.fallbacks != nil {
		retainedBytes += w.fallbacks.walker.retainedBytes
		inputBytes += w.fallbacks.walker.inputBytes
	}
	if retainedBytes > baseCacheBytes+cacheBytesPerInputByte*inputBytes {
		w.Finish()
		w.cache = newCache()
	}
}

// noteChange records an assignment to a module that is loaded already, and may be in the cache.
// The modules that are being loaded may see the change, so they stay out of the cache.
func (c *compilation) noteChange(m *module, old saved) {
	c.undo = append(c.undo, old)
	c.changed[m] = true
	for _, user := range c.loading {
		user.dependsOnEntry = true
	}
}

// reuse returns the module of a sheet from an earlier entry if it is the same in this one, or else nil.
// That spares each of a thousand components from walking the settings that they share.
func (c *compilation) reuse(target *sheet.Sheet, with config) *module {
	m := c.cachedModules[target]
	if m == nil {
		return nil
	}
	if with == nil && !c.diverges && len(c.changed) == 0 {
		// Nothing that it uses can differ, so those need not be looked at yet.
		c.modules[target] = m
		c.unregistered = append(c.unregistered, m)
		return m
	}
	for _, earlier := range c.unregistered {
		c.register(earlier.uses)
	}
	c.unregistered = nil
	if loaded := c.modules[target]; loaded != nil {
		return loaded
	}
	if with == nil && c.registerIfUnchanged(m, map[*module]bool{}) {
		return m
	}
	c.diverges = true
	return nil
}

// register makes some cached modules, and all that they use, those of this entry.
func (c *compilation) register(modules []*module) {
	for _, m := range modules {
		if c.modules[m.sheet] == nil {
			c.modules[m.sheet] = m
			c.allocatedBytes += valueBytes
			c.register(m.uses)
		}
	}
}

// registerIfUnchanged makes a cached module that of this entry, unless this entry has
// configured or changed it or one that it uses. It reports whether it has done so.
func (c *compilation) registerIfUnchanged(m *module, seen map[*module]bool) bool {
	registered := c.modules[m.sheet]
	if registered != nil && (registered != m || c.changed[m]) {
		return false
	}
	if seen[m] || registered != nil && len(c.changed) == 0 {
		return true
	}
	seen[m] = true
	for _, used := range m.uses {
		if !c.registerIfUnchanged(used, seen) {
			return false
		}
	}
	c.modules[m.sheet] = m
	return true
}
