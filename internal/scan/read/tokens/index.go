package tokens

import (
	"path"
	"strings"
)

// An index is the paths of many layers as one tree. A key with dots in it
// counts as several, as it does in an alias.
type index struct {
	nodes []*node // at this path
	open  []*node // those of them that have more below than the index shows
	below map[string]*index

	byFolder  map[string][]*node // the nodes again, once asked for
	isOrdered bool               // the user or a plan has given one of them its order
}

const mostParts = 12 // of one key, since each takes memory

func (x *index) add(n *node) {
	for _, child := range n.own() {
		at := x
		for _, key := range strings.SplitN(child.key, ".", mostParts) {
			if at.below == nil {
				at.below = map[string]*index{}
			}
			if at.below[key] == nil {
				at.below[key] = &index{}
			}
			at = at.below[key]
		}
		at.nodes, at.byFolder = append(at.nodes, child), nil
		at.isOrdered = at.isOrdered || !child.layer.file.InFolder || child.layer.steps != nil
		if child.field("$extends") != nil || child.field("$ref") != nil || child.isToken() {
			at.open = append(at.open, child)
		}
		at.add(child)
	}
}

// A match is the node that a path leads to, and the keys that go on into its value.
type match struct {
	*node
	rest []string
}

// find returns what a path leads to in each layer. The error is of a group on
// the way that could not be extended.
func (x *index) find(keys []string, from *layer) (matches []match, err error) {
	keys = strings.Split(strings.Join(keys, "."), ".")
	for i, key := range keys {
		for _, n := range x.open {
			if _, isWritten := n.byKey[key]; isWritten && n.field("$extends") == nil && n.field("$ref") == nil {
				continue // the index has it
			}
			if m, fault := n.descend(keys[i:]); m.node != nil {
				matches = append(matches, m)
			} else if err == nil {
				err = fault
			}
		}
		if x = x.below[key]; x == nil {
			return matches, err
		}
	}
	for _, n := range x.near(from) {
		matches = append(matches, match{node: n})
	}
	return matches, err
}

// near leaves out the nodes that choose would find too far from a layer, so that
// many packages with the same names do not take quadratic time.
func (x *index) near(from *layer) []*node {
	if x.isOrdered || len(x.nodes) < 2 {
		return x.nodes
	}
	if x.byFolder == nil {
		x.byFolder = map[string][]*node{}
		for _, n := range x.nodes {
			for folder := n.layer.file.Name; path.Dir(folder) != folder && n.isToken(); {
				folder = path.Dir(folder)
				x.byFolder[folder] = append(x.byFolder[folder], n)
			}
		}
	}
	for folder := from.file.Name; path.Dir(folder) != folder; {
		if folder = path.Dir(folder); x.byFolder[folder] != nil {
			return x.byFolder[folder]
		}
	}
	return x.nodes
}

// count returns how many nodes are written at a path.
func (x *index) count(keys []string) int {
	for key := range strings.SplitSeq(strings.Join(keys, "."), ".") {
		if x = x.below[key]; x == nil {
			return 0
		}
	}
	return len(x.nodes)
}

// indexOf returns the index that a layer belongs in, brought up to date.
func (l *Library) indexOf(isSet bool) *index {
	for ; l.indexed < len(l.layers); l.indexed++ {
		if y := l.layers[l.indexed]; y.whole != nil {
			l.bySetPath.add(y.top)
		} else {
			l.byPath.add(y.top)
		}
	}
	if isSet {
		return &l.bySetPath
	}
	return &l.byPath
}

// descend follows keys from n, as far as a token.
func (n *node) descend(keys []string) (match, error) {
	for i, key := range keys {
		child, err := n.child(key)
		switch {
		case child != nil:
			n = child
		case err != nil || !n.isToken():
			return match{}, err
		case key == "$value" || key == "value":
			return match{n, keys[i+1:]}, nil
		case n.value().Get(key) != nil || n.value().Index(0) != nil:
			return match{n, keys[i:]}, nil
		default:
			return match{}, nil
		}
	}
	return match{node: n}, nil
}
