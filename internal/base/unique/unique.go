// Package unique keeps names apart by numbering them.
package unique

import "strconv"

// Names gives out names that differ. Its zero value has given none.
type Names struct {
	given, wanted map[string]bool
	lastNumber    map[string]int
}

// Want says that a name will be asked for, so that no other is numbered into it.
func (n *Names) Want(name string) {
	n.prepare()
	n.wanted[name] = true
}

// Give returns the name if it is free, and otherwise the first of name-2, name-3
// and so on that is. With suffixes, those longer names are given along with it.
func (n *Names) Give(base string, suffixes ...string) string {
	n.prepare()
	suffixes = append(suffixes, "")
	name := base
	for !n.isFree(name, name != base, suffixes) {
		n.lastNumber[base] = max(1, n.lastNumber[base]) + 1
		name = base + "-" + strconv.Itoa(n.lastNumber[base])
	}
	for _, suffix := range suffixes {
		n.given[name+suffix] = true
	}
	return name
}

// Has reports whether a name has been given.
func (n *Names) Has(name string) bool { return n.given[name] }

func (n *Names) isFree(name string, isNumbered bool, suffixes []string) bool {
	for _, suffix := range suffixes {
		if n.given[name+suffix] || isNumbered && n.wanted[name+suffix] {
			return false
		}
	}
	return true
}

func (n *Names) prepare() {
	if n.given == nil {
		n.given, n.wanted, n.lastNumber = map[string]bool{}, map[string]bool{}, map[string]int{}
	}
}
