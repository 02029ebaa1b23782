package tokens

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A node is a token, a group, or in Style Dictionary both.
type node struct {
	library *Library
	layer   *layer
	parent  *node
	key     string
	raw     *tree.Node
	written *tree.Node // its $value or value, once looked up

	children []*node          // its own, and once extended, the inherited too
	byKey    map[string]*node // nil until children are listed
	fields   map[string]*tree.Node

	inheritance
	view *view // in which it is listed, once known

	knownHint naming.Hint
	hasHint   bool
}

// String returns the dotted path.
func (n *node) String() string {
	if n.parent == nil || n.parent.parent == nil {
		return n.key
	}
	return n.parent.String() + "." + n.key
}

func (n *node) place() source.Place { return n.layer.file.At(int(n.raw.Offset)) }

// path returns the keys from the top of the layer.
func (n *node) path() []string {
	if n == n.layer.top || n.parent == nil {
		return nil
	}
	return append(n.parent.path(), n.key)
}

// field returns a member such as $type. Those of a large group are looked up
// once, not once for each token that inherits them.
func (n *node) field(key string) *tree.Node {
	if key == "$ref" && n.layer.isSchema {
		return nil
	}
	if len(n.raw.Children) < 16 {
		return n.raw.Get(key)
	}
	if n.fields == nil {
		n.fields = map[string]*tree.Node{}
		for member := range n.raw.All {
			n.fields[member.Key] = member
		}
	}
	return n.fields[key]
}

// value returns a token's value as written, and nil for a group. A bare string
// or array counts, as in a plain theme file, and so does an object of an easing's parts.
func (n *node) value() *tree.Node {
	if n.written != nil {
		return n.written
	}
	switch legacy := n.field("value"); {
	case n.raw.Is(tree.Array) && n.raw.Index(0).Is(tree.Object) && controlPoints(n.raw) == nil:
		return nil
	case !n.raw.Is(tree.Object):
		return n.raw
	case n.field("$value") != nil:
		n.written = n.field("$value")
	case legacy.Get("$value") == nil && legacy.Get("value") == nil && legacy != nil:
		n.written = legacy
	case n.field("$ref") != nil && !n.refersToGroup():
		return n.raw
	case n.parent != nil && len(n.raw.Children) < 16 && (isSpring(n.raw, n.property("type")) || controlPoints(n.raw) != nil || isFigmaEasing(n.raw)):
		return n.raw
	}
	return n.written
}

func (n *node) isToken() bool { return n.value() != nil }

// own returns the children written in the node.
func (n *node) own() []*node {
	if n.byKey != nil || len(n.raw.Children) == 0 || n.raw.Is(tree.Array) && !slices.ContainsFunc(n.raw.Children, isObject) {
		return n.children
	}
	n.byKey = map[string]*node{}
	for i := range n.raw.Children {
		member := &n.raw.Children[i]
		key := member.Key
		if n.raw.Is(tree.Array) {
			key = cmp.Or(member.Get("name").Scalar(), strconv.Itoa(i))
		}
		if n.hasChild(member) {
			n.adopt(&node{layer: n.layer, key: key, raw: member})
		}
	}
	return n.children
}

func (n *node) hasChild(member *tree.Node) bool {
	return isChild(member, n.raw.Is(tree.Array) || n.field("$value") != nil || n.field("value") != nil && n.value() != nil)
}

func isObject(raw tree.Node) bool { return raw.Kind == tree.Object }

// countNodes returns how many tokens and groups a tree has at most.
func countNodes(raw *tree.Node) (count int) {
	for member := range raw.All {
		if member.Is(tree.Object) || raw.Is(tree.Object) && !strings.HasPrefix(member.Key, "$") {
			count++
		}
		if count += countNodes(member); count > limit.Tokens {
			break
		}
	}
	return count
}

// isChild tells tokens and groups from the other members of an object.
func isChild(member *tree.Node, inToken bool) bool {
	switch {
	case strings.HasPrefix(member.Key, "$"):
		return member.Key == "$root" || member.Get("$value") != nil || member.Get("value").Is(tree.String)
	case inToken:
		return member.Is(tree.Object) && !slices.Contains([]string{"value", "original", "attributes", "extensions"}, member.Key)
	}
	return member.Is(tree.Object) || !slices.Contains([]string{"type", "name", "description", "comment"}, member.Key)
}

// adopt adds a child. Of two with one key, both are listed and the last is found.
func (n *node) adopt(child *node) {
	if n.byKey == nil {
		n.byKey = map[string]*node{}
	}
	child.library, child.parent = n.library, n
	n.children, n.byKey[child.key] = append(n.children, child), child
}

// property returns $name, or the plain name of the older formats.
func (n *node) property(name string) string {
	if text := n.field("$" + name).Scalar(); text != "" {
		return text
	}
	return n.field(name).Scalar()
}

// kind returns the type that the node declares or inherits, in lower case.
func (n *node) kind() string {
	for ; n != nil; n = n.parent {
		if kind := n.property("type"); kind != "" {
			return strings.ToLower(kind)
		}
		if n.inheritedKind != "" {
			return n.inheritedKind
		}
	}
	return ""
}
