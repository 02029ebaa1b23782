package tokens

import (
	"cmp"
	"fmt"
	"net/url"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// follow returns the node that a reference leads to, be it {a.b} or #/a/b, and
// the keys that go on into its value.
func (n *node) follow(reference string) (target *node, rest []string, err error) {
	if dotted, ok := strings.CutPrefix(reference, "{"); ok {
		target, rest, err = n.search(strings.Split(strings.TrimSuffix(dotted, "}"), "."), true)
	} else {
		target, rest, err = n.pointer(reference)
	}
	if target == nil {
		return nil, nil, cmp.Or(err, fmt.Errorf("%s is not defined; add the file that defines it", suggest.Quote(reference)))
	}
	return target, rest, nil
}

// pointer follows a JSON Pointer, into another of the given files if it names one.
func (n *node) pointer(reference string) (*node, []string, error) {
	file, fragment, _ := strings.Cut(reference, "#")
	if unescaped, err := url.PathUnescape(fragment); err == nil {
		fragment = unescaped
	}
	keys := strings.Split(fragment, "/")[1:]
	for i, key := range keys {
		keys[i] = strings.ReplaceAll(strings.ReplaceAll(key, "~1", "/"), "~0", "~")
	}
	if file == "" {
		return n.search(keys, false)
	}
	if root := n.library.files[n.file.Sibling(file)]; root != nil {
		return root.descend(keys)
	}
	return nil, nil, nil
}

// search looks for a path in the node's own file, and then in the others. In
// Tokens Studio a path leaves out its set, which is a key of the top level.
func (n *node) search(keys []string, inSets bool) (target *node, rest []string, err error) {
	try := func(start *node) bool {
		var fault error
		target, rest, fault = start.descend(keys)
		err = cmp.Or(err, fault)
		return target != nil
	}
	ownSet := n
	for ownSet.parent != nil && ownSet.parent.parent != nil {
		ownSet = ownSet.parent
	}
	if len(keys) == 0 || try(n.root) {
		return target, rest, nil
	}
	candidates := n.library.starts(keys[0])
	for _, start := range candidates[:min(len(candidates), limit.Depth)] {
		if start.parent == nil && try(start) {
			return target, rest, nil
		}
	}
	if inSets && !ownSet.extending && try(ownSet) {
		return target, rest, nil
	}
	for _, start := range candidates[:min(len(candidates), limit.Depth)] {
		if inSets && try(start) {
			return target, rest, nil
		}
	}
	return nil, nil, err
}

// starts returns the roots and the sets that have a member with the key.
func (l *Library) starts(key string) []*node {
	if l.startsByKey == nil {
		l.startsByKey = map[string][]*node{}
		for _, root := range l.roots {
			for _, start := range append([]*node{root}, root.own()...) {
				for _, member := range start.own() {
					l.startsByKey[member.key] = append(l.startsByKey[member.key], start)
				}
			}
		}
	}
	return l.startsByKey[key]
}

// descend follows keys from n, as far as a token.
func (n *node) descend(keys []string) (*node, []string, error) {
	for i, key := range keys {
		child, err := n.child(key)
		switch {
		case child != nil:
			n = child
		case err != nil || !n.isToken():
			return nil, nil, err
		case key == "$value" || key == "value":
			return n, keys[i+1:], nil
		case n.value().Get(key) != nil || n.value().Index(0) != nil:
			return n, keys[i:], nil
		default:
			return nil, nil, nil
		}
	}
	return n, nil, nil
}
