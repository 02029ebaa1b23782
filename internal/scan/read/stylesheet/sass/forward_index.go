package sass

import "slices"

// A forwardIndex speeds up the search through a module's @forward rules, so that
// an _index.scss of a thousand partials need not ask them all for each name.
type forwardIndex struct {
	results    map[key]slot  // of the searches so far, since forwards may lead to one module by many ways
	candidates map[key][]int // the indexes of the forwards that may have a name; nil until it is worth making

	asked   int // how many forwards have been asked for want of candidates
	nextTry int // candidates are listed once asked exceeds this
}

// findForwarded returns the slot of a member that the module forwards.
func (m *module) findForwarded(k key) slot {
	switch len(m.forwards) {
	case 0:
		return slot{}
	case 1:
		return m.forwards[0].find(k)
	}
	found, isKnown := m.index.results[k]
	if !isKnown {
		found = m.searchForwards(k)
		if m.index.results == nil {
			m.index.results = map[key]slot{}
		}
		m.index.results[k] = found
	}
	return found
}

func (m *module) searchForwards(k key) slot {
	index := &m.index
	if index.candidates == nil && index.asked > index.nextTry {
		// With this budget, listing never costs more than the searches have.
		index.candidates = listCandidates(m.forwards, index.asked)
		index.nextTry = 2 * index.asked
	}
	if index.candidates != nil {
		for _, i := range index.candidates[k] {
			if found := m.forwards[i].find(k); found.exists() {
				return found
			}
		}
		return slot{}
	}
	for _, fw := range m.forwards {
		index.asked++
		if found := fw.find(k); found.exists() {
			return found
		}
	}
	return slot{}
}

// listCandidates returns the indexes of the forwards that may have each name.
// It returns nil if they have more modules and members than the budget.
func listCandidates(forwards []forwarding, budget int) map[key][]int {
	candidates := map[key][]int{}
	var list func(fw forwarding, prefix string, index int)
	list = func(fw forwarding, prefix string, index int) {
		global := fw.module.scope
		budget--
		if budget < 0 || global == nil {
			return
		}
		prefix += fw.prefix
		// The scope's own members come first, and then those of its snapshots.
		for layer := (&snapshot{members: global.members, below: global.snapshot}); layer != nil; layer = layer.below {
			budget -= len(layer.members)
			if budget < 0 {
				return
			}
			for k := range layer.members {
				k.name = prefix + k.name
				candidates[k] = append(candidates[k], index)
			}
		}
		for _, inner := range slices.Concat(global.importedForwards, fw.module.forwards) {
			list(inner, prefix, index)
		}
	}
	for i, fw := range forwards {
		list(fw, "", i)
	}
	if budget < 0 {
		return nil
	}
	return candidates
}
