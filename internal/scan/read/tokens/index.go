package tokens

import (
	"iter"
	"path"
	"strings"
)

// An index is the paths of many layers as one tree, so that an alias need not try
// each layer. A key with dots in it counts as several, as it does in an alias.
type index struct {
	nodes []*node // those at this path
	below map[string]*index

	// partial is the nodes that have more below them than the index shows: the
	// parts of a token's value, or the children that a group inherits.
	partial []*node

	isOrdered      bool               // one of the nodes is in a file that the user named, or in a merge order
	tokensByFolder map[string][]*node // under each folder that holds them at any depth; made when needed
}

// updateIndexes adds the layers that have been published since the last time.
func (c *Catalog) updateIndexes() {
	for ; c.indexed < len(c.layers); c.indexed++ {
		l := c.layers[c.indexed]
		c.indexOf(l).addChildren(l.root)
	}
}

// indexOf returns the index that a layer belongs in.
func (c *Catalog) indexOf(l *layer) *index {
	if l.isSetInFile() {
		return &c.setIndex
	}
	return &c.fileIndex
}

// addChildren adds all that is written below a node whose path is that of x.
func (x *index) addChildren(n *node) {
	for _, child := range n.writtenChildren() {
		entry := x.entryFor(child.key)
		entry.nodes = append(entry.nodes, child)
		entry.tokensByFolder = nil
		if !child.layer.file.InFolder || child.layer.steps != nil {
			entry.isOrdered = true
		}
		if child.mayInherit() || child.isToken() {
			entry.partial = append(entry.partial, child)
		}
		entry.addChildren(child)
	}
}

func (n *node) mayInherit() bool { return n.has("$extends") || n.has("$ref") }

// entryFor returns the entry of a key below x, and makes it if there is none.
func (x *index) entryFor(dottedKey string) *index {
	const mostParts = 12 // since each takes memory
	for _, key := range strings.SplitN(dottedKey, ".", mostParts) {
		if x.below == nil {
			x.below = map[string]*index{}
		}
		if x.below[key] == nil {
			x.below[key] = &index{}
		}
		x = x.below[key]
	}
	return x
}

// splitAtDots makes [a, b, c] of [a.b, c].
func splitAtDots(keys []string) []string { return strings.Split(strings.Join(keys, "."), ".") }

// find returns what a path leads to in each layer, for an alias in the layer from.
// The error is that of a group on the way that could not be extended.
func (x *index) find(keys []string, from *layer) (matches []match, firstErr error) {
	keys = splitAtDots(keys)
	for i, key := range keys {
		for _, n := range x.partial {
			isIndexed := n.byKey[key] != nil && !n.mayInherit()
			if isIndexed {
				continue
			}
			if m, err := n.descend(keys[i:]); m.node != nil {
				matches = append(matches, m)
			} else if firstErr == nil {
				firstErr = err
			}
		}
		x = x.below[key]
		if x == nil {
			return matches, firstErr
		}
	}
	for _, n := range x.nodesNear(from) {
		matches = append(matches, match{node: n})
	}
	return matches, firstErr
}

// nodesNear returns the tokens of the nearest folder that has any, unless the user has ordered
// the files. That comes before all rules of choose, so a package keeps its own values
// even where the scope hides them, and many packages with the same names take linear time.
func (x *index) nodesNear(from *layer) []*node {
	if x.isOrdered || len(x.nodes) < 2 {
		return x.nodes
	}
	if x.tokensByFolder == nil {
		x.tokensByFolder = tokensByFolder(x.nodes) // set when it is whole, since isToken may look here again
	}
	for folder := range foldersAbove(from.file.Name) {
		if near := x.tokensByFolder[folder]; near != nil {
			return near
		}
	}
	return x.nodes
}

func tokensByFolder(nodes []*node) map[string][]*node {
	groups := map[string][]*node{}
	for _, n := range nodes {
		for folder := range foldersAbove(n.layer.file.Name) {
			if n.isToken() {
				groups[folder] = append(groups[folder], n)
			}
		}
	}
	return groups
}

// foldersAbove yields a/b, a and . for a/b/c.json.
func foldersAbove(name string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for inner := name; path.Dir(inner) != inner; inner = path.Dir(inner) {
			if !yield(path.Dir(inner)) {
				return
			}
		}
	}
}
