package tokens

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// inheritance is the state of a group's $extends, or of a $ref to a group.
// Groups merge one level at a time, when that level is first looked into.
type inheritance struct {
	bases       []*node      // groups that it merges with because its parent does
	baseType    string       // the $type of the first base that has one
	merge       source.Value // has no text, but makes the merge happen once, and detects cycles
	isExtending bool         // the merge is under way
	refTarget   refTarget
}

// A refTarget is what a node's $ref leads to.
type refTarget uint8

const (
	refUnknown refTarget = iota
	refToToken
	refToGroup
)

// inheritedBytes is what an inherited node counts for against the run's limit.
const inheritedBytes = 512

// refersToGroup reports whether the node's $ref makes it extend a group.
// It is false until the catalog is prepared.
func (n *node) refersToGroup() bool {
	if n.refTarget == refUnknown && n.catalog.isPrepared {
		n.refTarget = refToToken // set first to end a cycle, which resolving the value then reports
		target, err := n.follow(n.field("$ref").Scalar())
		isWholeNode := err == nil && len(target.rest) == 0
		if isWholeNode && !target.has("$ref") && !target.isToken() {
			n.refTarget = refToGroup
		}
	}
	return n.refTarget == refToGroup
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
	_, err := n.catalog.project.Resolve(&n.merge, n, func() (string, error) {
		n.isExtending = true
		defer func() { n.isExtending = false }()
		return "", n.extend(link)
	})
	return n.children, err
}

// child returns the child with a key, or nil. While a group looks for its base,
// only its written children can be seen.
func (n *node) child(key string) (*node, error) {
	n.writtenChildren()
	if n.byKey[key] != nil && n.isExtending {
		return n.byKey[key], nil
	}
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
