package sass

import (
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// Cached modules, snapshots and mixins that await their survey all hold on to the
// variables of an entry. Where each entry has its own copy of a shared file's, that
// would grow with the product of the two. So they are let go when they outgrow the input.
const (
	heldBytes        = 32 << 20
	heldPerInputByte = 32
	valueBytes       = 192 // about what a variable takes, without its text
	moduleBytes      = 512 // and a link to a module, or an @extend
)

// A cache holds what spares one entry the work of another.
type cache struct {
	cached    map[*sheet.Sheet]*module // those that are the same in every entry
	imports   map[*sheet.Sheet]history
	strangers *strangers
	held      int // about how many bytes
}

func newCache() cache {
	return cache{cached: map[*sheet.Sheet]*module{}, imports: map[*sheet.Sheet]history{}}
}

// makeRoom empties the cache if it has grown too large.
func (w *Walker) makeRoom() {
	held, inputBytes := w.held, w.inputBytes
	if w.strangers != nil {
		held += w.strangers.walker.held
		inputBytes += w.strangers.walker.inputBytes
	}
	if held > heldBytes+heldPerInputByte*inputBytes {
		w.Finish()
		w.cache = newCache()
	}
}

// reuse returns the module of a sheet from an earlier entry, if it is the same in
// this one. That spares each of a thousand components from walking the settings that they share.
func (c *compilation) reuse(target *sheet.Sheet, isConfigured bool) *module {
	m := c.cached[target]
	if m == nil {
		return nil
	}
	if !isConfigured && !c.diverges && len(c.changed) == 0 {
		// Nothing that it uses can differ, so those need not be looked at yet.
		c.modules[target], c.unchecked = m, append(c.unchecked, m)
		return m
	}
	for _, earlier := range c.unchecked {
		c.register(earlier.uses)
	}
	c.unchecked = nil
	if loaded := c.modules[target]; loaded != nil {
		return loaded
	}
	if !isConfigured && c.adopt(m, map[*module]bool{}) {
		return m
	}
	c.diverges = true
	return nil
}

// register makes some modules, and all that they use, those of this entry.
func (c *compilation) register(modules []*module) {
	for _, m := range modules {
		if c.modules[m.sheet] == nil {
			c.modules[m.sheet] = m
			c.made += valueBytes
			c.register(m.uses)
		}
	}
}

// adopt takes a module from an earlier entry, unless this entry has configured
// or changed one that it uses.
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
