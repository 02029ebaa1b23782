package tokens

import (
	"cmp"
	"fmt"
	"net/url"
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

// otherContextError is for a reference whose targets are all in layers that do not apply.
func otherContextError(reference string) error {
	return fmt.Errorf("%s is defined only in another context", suggest.Quote(reference))
}

// A match is the node that a reference leads to in one layer.
type match struct {
	*node
	rest []string // the keys that go on into its value
}

// follow returns the group or token that the node's $extends or $ref means, which
// is in its own layer if possible. For a reference in a value, see referenceText.
func (n *node) follow(reference string) (match, error) {
	n.catalog.loadDeferredTargets(reference)
	matches, err := n.lookUp(reference)
	if err != nil {
		return match{}, err
	}
	for _, m := range matches {
		if m.layer == n.layer {
			return m, nil
		}
	}
	c := n.choose(matches, &scope{})
	if c.isEmpty() {
		return match{}, otherContextError(reference)
	}
	return c.best, nil
}

// lookUp returns all that a reference in n may mean, in the order of the layers.
// It is an error if there is nothing.
func (n *node) lookUp(reference string) ([]match, error) {
	find := n.findPointer
	if isAlias(reference) {
		find = n.findAlias
	}
	matches, err := find(reference)
	if len(matches) == 0 {
		return nil, cmp.Or[error](err, undefinedError(reference))
	}
	slices.SortStableFunc(matches, func(a, b match) int { return a.layer.compare(b.layer) })
	return matches, nil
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
		return l.find(keys)
	}
	if len(keys) == 0 {
		return nil, nil
	}
	if ownFile := cmp.Or(n.layer.fileLayer, n.layer); ownFile.steps == nil {
		if matches, _ := ownFile.find(keys); len(matches) > 0 {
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
		if matches, _ := n.layer.find(keys); len(matches) > 0 {
			return matches, nil
		}
	}
	first, second := n.findInFiles, n.findInSets
	if n.layer.isSetInFile() && !n.layer.isGuessed {
		first, second = second, first
	}
	matches, firstErr := first(keys)
	if len(matches) > 0 {
		return matches, nil
	}
	matches, secondErr := second(keys)
	if len(matches) > 0 {
		return matches, nil
	}
	return nil, cmp.Or(firstErr, secondErr)
}

func (n *node) findInFiles(keys []string) ([]match, error) {
	n.catalog.updateIndexes()
	return n.catalog.fileIndex.find(keys, n.layer)
}

// findInSets lets only the tokens of sets see into a group that is guessed to be a set.
func (n *node) findInSets(keys []string) ([]match, error) {
	n.catalog.updateIndexes()
	matches, err := n.catalog.setIndex.find(keys, n.layer)
	if !n.layer.isSetInFile() {
		matches = slices.DeleteFunc(matches, func(m match) bool { return m.layer.isGuessed })
	}
	return matches, err
}

// find looks for a path in one layer, and so returns one match or none.
func (l *layer) find(keys []string) ([]match, error) {
	m, err := l.root.descend(keys)
	if m.node == nil {
		return nil, err
	}
	return []match{m}, nil
}

// descend follows keys from n as far as a token, and leaves the rest for its value.
// The match has no node if they lead to nothing.
func (n *node) descend(keys []string) (match, error) {
	for i, key := range keys {
		child, err := n.child(key)
		switch {
		case child != nil:
			n = child
		case err != nil || !n.isToken():
			return match{}, err
		case key == "$value" || key == "value":
			return match{node: n, rest: keys[i+1:]}, nil
		case n.value().Get(key) != nil || n.value().Index(0) != nil:
			return match{node: n, rest: keys[i:]}, nil
		default:
			return match{}, nil
		}
	}
	return match{node: n}, nil
}
