package tokens

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A node is a token, a group, or in Style Dictionary both.
type node struct {
	catalog *Catalog
	layer   *layer
	parent  *node
	key     string
	raw     *tree.Node // as it is written in the file

	children  []*node          // the written ones, and after $extends is applied the inherited too
	byKey     map[string]*node // the same
	areListed bool             // the written ones are in those two
	inheritance

	hint     naming.Hint // what the keys of its path say of it
	ownScope *scope      // see evaluation

	// These keep what the methods of the same names have worked out.
	knownValue  *tree.Node
	knownFields map[string]*tree.Node
}

// manyMembers is the size from which an object is surely a group, and is worth a map of its members.
const manyMembers = 16

// String returns the token's name, which is its dotted path from the top of the file.
func (n *node) String() string {
	if n.parent == nil || n.parent.parent == nil {
		return n.key
	}
	return n.parent.String() + "." + n.key
}

func (n *node) place() source.Place { return n.layer.file.At(int(n.raw.Offset)) }

// path returns the keys from the root of the layer, as an alias would give them.
func (n *node) path() []string {
	if n == n.layer.root || n.parent == nil {
		return nil
	}
	return append(n.parent.path(), n.key)
}

// field returns a member such as $type, or nil. Those of a large group are
// searched once, and not once for each token that inherits them.
func (n *node) field(key string) *tree.Node {
	if key == "$ref" && n.layer.isSchema {
		return nil
	}
	if len(n.raw.Children) < manyMembers {
		return n.raw.Get(key)
	}
	if n.knownFields == nil {
		n.knownFields = map[string]*tree.Node{}
		for member := range n.raw.All {
			n.knownFields[member.Key] = member
		}
	}
	return n.knownFields[key]
}

func (n *node) has(key string) bool { return n.field(key) != nil }

// property returns the text of $name, or else of name, as the older formats write it.
func (n *node) property(name string) string {
	return cmp.Or(n.field("$"+name).Scalar(), n.field(name).Scalar())
}

// typeName returns the type that the node declares or inherits, in lower case.
func (n *node) typeName() string {
	for ; n != nil; n = n.parent {
		if name := cmp.Or(n.property("type"), n.baseType); name != "" {
			return strings.ToLower(name)
		}
	}
	return ""
}

func (n *node) isToken() bool { return n.value() != nil }

// isBare reports whether the node is only a string, a number or an array, as in
// a plain theme file, and not an object with a value and a type.
func (n *node) isBare() bool { return !n.raw.Is(tree.Object) }

// value returns a token's value as it is written, and nil for a group.
func (n *node) value() *tree.Node {
	if n.isBare() {
		isListOfTokens := n.raw.Index(0).Is(tree.Object) && controlPoints(n.raw) == nil
		if isListOfTokens {
			return nil
		}
		return n.raw
	}
	if n.knownValue == nil {
		n.knownValue = n.field("$value")
	}
	if n.knownValue == nil && valueIn(n.field("value")) == nil { // else it holds a token that is called "value"
		n.knownValue = n.field("value")
	}
	if n.knownValue == nil && (n.has("$ref") && !n.refersToGroup() || n.isEasingObject()) {
		return n.raw
	}
	return n.knownValue
}

// isEasingObject reports whether the node's members are the parts of one easing.
func (n *node) isEasingObject() bool {
	if n.parent == nil || len(n.raw.Children) >= manyMembers {
		return false
	}
	return isSpring(n.raw, n.property("type")) || controlPoints(n.raw) != nil || isFigmaEasing(n.raw)
}

// writtenChildren returns the children without applying $extends. For all of them, see allChildren.
func (n *node) writtenChildren() []*node {
	if n.areListed {
		return n.children
	}
	n.areListed = true
	for i := range n.raw.Children {
		switch member := &n.raw.Children[i]; {
		case !n.isChild(member):
			continue
		case n.raw.Is(tree.Array):
			n.addChild(&node{layer: n.layer, key: cmp.Or(member.Get("name").Scalar(), strconv.Itoa(i)), raw: member})
		default:
			n.addChild(&node{layer: n.layer, key: member.Key, raw: member})
		}
	}
	return n.children
}

// addChild adds a child. Of two with one key, both are listed, and an alias finds the last.
func (n *node) addChild(child *node) {
	if n.byKey == nil {
		n.byKey = map[string]*node{}
	}
	child.catalog = n.catalog
	child.parent = n
	child.hint = n.hint.Under(child.key)
	n.children = append(n.children, child)
	n.byKey[child.key] = child
}

// isChild tells tokens and groups from the other members of the node.
func (n *node) isChild(member *tree.Node) bool {
	hasValue := n.has("$value") || n.has("value") && n.isToken()
	if !hasValue && !n.raw.Is(tree.Array) || strings.HasPrefix(member.Key, "$") {
		return isChildOfGroup(member)
	}
	isStyleDictionaryData := slices.Contains([]string{"value", "original", "attributes", "extensions"}, member.Key)
	return member.Is(tree.Object) && !isStyleDictionaryData
}

func isChildOfGroup(member *tree.Node) bool {
	if strings.HasPrefix(member.Key, "$") { // $type is none, but a token may be named like a Sass variable
		return member.Key == "$root" || member.Has("$value") || member.Get("value").Is(tree.String)
	}
	return member.Is(tree.Object) || !slices.Contains([]string{"type", "name", "description", "comment"}, member.Key)
}

// inheritance is the state of a group's $extends, or of a $ref to a group.
// Groups merge one level at a time, when that level is first looked into.
type inheritance struct {
	bases         []*node      // groups that it merges with because its parent does
	baseType      string       // the $type of the first base that has one
	merge         source.Value // has no text, but makes the merge happen once, and detects cycles
	isRefFollowed bool
	isRefToGroup  bool
}

// inheritedBytes is what an inherited node counts for against the run's limit.
const inheritedBytes = 512

// refersToGroup reports whether the node's $ref makes it extend a group.
// It is false until the catalog is prepared.
func (n *node) refersToGroup() bool {
	if !n.isRefFollowed && n.catalog.isPrepared {
		n.isRefFollowed = true // set first to end a cycle, which resolving the value then reports
		target, err := n.follow(n.field("$ref").Scalar())
		n.isRefToGroup = err == nil && len(target.rest) == 0 && !target.has("$ref") && !target.isToken()
	}
	return n.isRefToGroup
}

// allChildren returns the children of n, the inherited ones included.
func (n *node) allChildren() ([]*node, error) {
	n.writtenChildren()
	link := n.field("$extends")
	if link == nil && n.has("$ref") && n.refersToGroup() {
		link = n.field("$ref")
	}
	if link == nil && n.bases == nil {
		return n.children, nil
	}
	_, err := n.catalog.project.Resolve(&n.merge, n, func() (string, error) { return "", n.extend(link) })
	return n.children, err
}

// child returns the child with a key, or nil. While a group looks for its base,
// only its written children can be seen.
func (n *node) child(key string) (*node, error) {
	_, err := n.allChildren()
	if n.byKey[key] != nil {
		return n.byKey[key], nil
	}
	return nil, err
}

// extend merges into n the group that link names, if any, and then its other bases.
func (n *node) extend(link *tree.Node) error {
	bases := n.bases
	if link != nil {
		base, err := n.findBase(link)
		if err != nil {
			return err
		}
		bases = append([]*node{base}, bases...)
	}
	for _, base := range bases {
		children, err := base.allChildren()
		if err != nil {
			return err
		}
		n.baseType = cmp.Or(n.baseType, base.typeName())
		for _, child := range children {
			if err := n.inherit(child); err != nil {
				return err
			}
		}
	}
	return nil
}

// findBase returns the group that link names.
func (n *node) findBase(link *tree.Node) (*node, error) {
	target, err := n.follow(cmp.Or(link.Scalar(), link.Get("$ref").Scalar()))
	if err != nil {
		return nil, err
	}
	base := target.node
	if len(target.rest) > 0 || base.isToken() {
		return nil, errors.New("$extends must name a group, not a token")
	}
	for ancestor := n; ancestor != nil; ancestor = ancestor.parent {
		if ancestor == base {
			return nil, n.cycleThrough(base)
		}
	}
	return base, nil
}

// inherit merges one child of a base. Two groups with one key merge in turn, but
// a token that n writes replaces the inherited child whole.
func (n *node) inherit(inherited *node) error {
	child := n.byKey[inherited.key]
	if child == nil {
		for ancestor := n; ancestor != nil; ancestor = ancestor.parent {
			if slices.Contains(ancestor.bases, inherited) {
				return fmt.Errorf("it inherits itself: %w", n.cycleThrough(inherited))
			}
		}
		child = &node{layer: inherited.layer, key: inherited.key, raw: inherited.raw}
		if !inherited.isToken() { // it starts empty, and is filled from its base when it is looked into
			child.raw = &tree.Node{Kind: tree.Object, Offset: inherited.raw.Offset}
		}
		n.addChild(child)
	}
	if !child.isToken() && !inherited.isToken() {
		child.bases = append(child.bases, inherited)
	}
	return n.catalog.project.Spend(inheritedBytes)
}

func (n *node) cycleThrough(base *node) error {
	return source.CycleError{base.String(), n.String(), base.String()}
}
