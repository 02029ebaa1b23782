package tokens

import (
	"cmp"
	"fmt"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// A reference is an alias, as in {a.b}, or a JSON Pointer, as in #/a/b or file.json#/a/b.

// isAlias tells an alias from a JSON Pointer.
func isAlias(reference string) bool { return strings.HasPrefix(reference, "{") }

// hasAlias reports whether there may be an alias anywhere in a string.
func hasAlias(text string) bool { return strings.Contains(text, "{") }

// An undefinedError is a reference that names nothing.
type undefinedError string

func (e undefinedError) Error() string {
	return suggest.Quote(string(e)) + " is not defined; add the file that defines it"
}

// A match is the node that a reference leads to in one layer.
type match struct {
	*node
	rest []string // the keys that go on into its value
	step *step    // at which its layer is merged, while a choice is made
}

// follow returns the group or token that the node's $extends or $ref means. For a
// reference in a value, see referenceText.
func (n *node) follow(reference string) (match, error) {
	n.catalog.loadDeferredTargets(reference)
	c, err := n.lookUp(reference, &scope{})
	return c.best, err
}

// lookUp returns what a reference in n means in a scope. It is an error if that is nothing.
func (n *node) lookUp(reference string, s *scope) (choice, error) {
	find := n.findPointer
	if isAlias(reference) {
		find = n.findAlias
	}
	matches, err := find(reference)
	if len(matches) == 0 {
		return choice{}, cmp.Or[error](err, undefinedError(reference))
	}
	own := slices.IndexFunc(matches, func(m match) bool { return m.layer == n.layer })
	if own >= 0 && s.token == nil { // a group extends one of its own layer, if it can
		return choice{best: matches[own]}, nil
	}
	slices.SortStableFunc(matches, func(a, b match) int { return a.layer.compare(b.layer) })
	if c := n.choose(matches, s); !c.isEmpty() {
		return c, nil
	}
	return choice{}, fmt.Errorf("%s is defined only in another context", suggest.Quote(reference))
}

func (n *node) findAlias(alias string) ([]match, error) {
	name := strings.TrimSuffix(strings.TrimPrefix(alias, "{"), "}")
	if theoName, ok := strings.CutPrefix(name, "!"); ok {
		name = "aliases." + theoName // Theo keeps in that group what {!name} refers to
	}
	return n.findPath(strings.Split(name, "."))
}

// findPointer follows a JSON Pointer. One without a file looks in its own file
// first, unless a merge order merges that with others.
func (n *node) findPointer(pointer string) ([]match, error) {
	file, keys := splitPointer(pointer)
	if file != "" {
		l, err := n.catalog.open(n.layer.file, file)
		if err != nil {
			return nil, err
		}
		return l.root.descend(keys)
	}
	if len(keys) == 0 {
		return nil, nil
	}
	if ownFile := cmp.Or(n.layer.fileLayer, n.layer); ownFile.steps == nil {
		if matches, _ := ownFile.root.descend(keys); len(matches) > 0 {
			return matches, nil
		}
	}
	return n.findPath(keys)
}

// splitPointer returns the file of a reference, if any, and the keys of its JSON Pointer.
func splitPointer(pointer string) (file string, keys []string) {
	unescape := func(text string) string {
		plain, _ := url.PathUnescape(text)
		return cmp.Or(plain, text)
	}
	file, fragment, _ := strings.Cut(pointer, "#")
	keys = strings.Split(unescape(fragment), "/")[1:]
	for i, key := range keys {
		keys[i] = strings.ReplaceAll(strings.ReplaceAll(key, "~1", "/"), "~0", "~")
	}
	return unescape(file), keys
}

// findPath looks for a path in all layers. In Tokens Studio a path leaves out the
// name of its set, so a token of a set looks from the sets' roots first.
func (n *node) findPath(keys []string) ([]match, error) {
	if !n.layer.isPublished() { // a file that only a $ref leads to
		if matches, _ := n.layer.root.descend(keys); len(matches) > 0 {
			return matches, nil
		}
	}
	c, isInSet := n.catalog, n.layer.fileLayer != nil
	indexes := []*index{&c.fileIndex, &c.setIndex}
	if isInSet && !n.layer.isGuessed {
		slices.Reverse(indexes)
	}
	var firstErr error
	for _, x := range indexes {
		c.updateIndexes()
		matches, err := x.find(keys, n.layer)
		if x == &c.setIndex && !isInSet { // only the tokens of sets see into a group that is guessed to be a set
			matches = slices.DeleteFunc(matches, func(m match) bool { return m.layer.isGuessed })
		}
		if len(matches) > 0 {
			return matches, nil
		}
		firstErr = cmp.Or(firstErr, err)
	}
	return nil, firstErr
}

// descend follows keys from n as far as a token, and leaves the rest for its value.
// It returns one match, or none if they lead to nothing.
func (n *node) descend(keys []string) ([]match, error) {
	for i, key := range keys {
		child, err := n.child(key)
		switch {
		case child != nil:
			n = child
		case err != nil || !n.isToken():
			return nil, err
		case key == "$value" || key == "value":
			return []match{{node: n, rest: keys[i+1:]}}, nil
		case n.value().Has(key) || n.value().Index(0) != nil:
			return []match{{node: n, rest: keys[i:]}}, nil
		default:
			return nil, nil
		}
	}
	return []match{{node: n}}, nil
}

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
		if l := c.layers[c.indexed]; l.fileLayer != nil {
			c.setIndex.addChildren(l.root)
		} else {
			c.fileIndex.addChildren(l.root)
		}
	}
}

// addChildren adds all that is written below a node whose path is that of x.
func (x *index) addChildren(n *node) {
	for _, child := range n.writtenChildren() {
		entry := x.entryFor(child.key)
		entry.nodes = append(entry.nodes, child)
		entry.tokensByFolder = nil
		entry.isOrdered = entry.isOrdered || !child.layer.file.InFolder || child.layer.steps != nil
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

// find returns what a path leads to in each layer, for an alias in the layer from.
// The error is that of a group on the way that could not be extended.
func (x *index) find(keys []string, from *layer) (matches []match, firstErr error) {
	keys = strings.Split(strings.Join(keys, "."), ".") // a key with dots counts as several
	for i, key := range keys {
		for _, n := range x.partial {
			if isIndexed := n.byKey[key] != nil && !n.mayInherit(); !isIndexed {
				more, err := n.descend(keys[i:])
				matches = append(matches, more...)
				firstErr = cmp.Or(firstErr, err)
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
		byFolder := map[string][]*node{}
		for _, n := range x.nodes {
			for _, folder := range foldersAbove(n.layer.file.Name) {
				if n.isToken() {
					byFolder[folder] = append(byFolder[folder], n)
				}
			}
		}
		x.tokensByFolder = byFolder // set when it is whole, since isToken may look here again
	}
	for _, folder := range foldersAbove(from.file.Name) {
		if near := x.tokensByFolder[folder]; near != nil {
			return near
		}
	}
	return x.nodes
}

// foldersAbove returns a/b, a and . for a/b/c.json.
func foldersAbove(name string) (folders []string) {
	for ; path.Dir(name) != name; name = path.Dir(name) {
		folders = append(folders, path.Dir(name))
	}
	return folders
}
