package sass

import (
	"slices"
)

// A directory says which of a module's forwards may have a name, so that an index
// of a thousand partials need not ask them all.
type directory struct {
	forwards map[key][]int // nil until it is worth making
	searched int           // how many forwards have been asked without it
	nextTry  int           // the value of searched at which to try to make it
}

// findForwarded returns the slot of a member that the module forwards. Its scope is nil if there is none.
func (m *module) findForwarded(k key) slot {
	d := &m.directory
	if d.forwards == nil && d.searched > d.nextTry {
		d.forwards, d.nextTry = m.listForwards(d.searched), 2*d.searched
	}
	if d.forwards != nil {
		for _, i := range d.forwards[k] {
			if found, ok := m.forwards[i].find(k); ok {
				return found
			}
		}
		return slot{}
	}
	for _, v := range m.forwards {
		d.searched++
		if found, ok := v.find(k); ok {
			return found
		}
	}
	return slot{}
}

// listForwards makes the table of a directory. It gives up after so many steps,
// so that it never costs more than the searches have.
func (m *module) listForwards(steps int) map[key][]int {
	table := map[key][]int{}
	var list func(v view, prefix string, index int)
	list = func(v view, prefix string, index int) {
		top := v.module.top
		if steps--; steps < 0 || top == nil {
			return
		}
		prefix += v.prefix
		for own := (&snapshot{members: top.members, below: top.shared}); own != nil; own = own.below {
			if steps -= len(own.members); steps < 0 {
				return
			}
			for k := range own.members {
				k.name = prefix + k.name
				table[k] = append(table[k], index)
			}
		}
		for _, inner := range slices.Concat(top.imported, v.module.forwards) {
			list(inner, prefix, index)
		}
	}
	for i, v := range m.forwards {
		list(v, "", i)
	}
	if steps < 0 {
		return nil
	}
	return table
}
