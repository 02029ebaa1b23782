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
	bases         []*node // groups that it merges with because its parent does
	inheritedKind string
	extension     source.Value
	extending     bool

	refKind int // whether its $ref is known to lead to a token or to a group
}

const (
	refUnknown = iota
	refToToken
	refToGroup
)

// inheritedBytes is what an inherited node counts for against the run's limit.
const inheritedBytes = 512

// refersToGroup reports whether the node's $ref makes it extend a group.
func (n *node) refersToGroup() bool {
	if n.refKind == refUnknown && n.library.loaded {
		n.refKind = refToToken // also ends a cycle, which resolving then reports
		if target, err := n.follow(n.field("$ref").Scalar()); err == nil && len(target.rest) == 0 && target.field("$ref") == nil && !target.isToken() {
			n.refKind = refToGroup
		}
	}
	return n.refKind == refToGroup
}

// members returns the children of n, the inherited ones included.
func (n *node) members() ([]*node, error) {
	n.own()
	link := n.field("$extends")
	if link == nil && n.field("$ref") != nil && n.refersToGroup() {
		link = n.field("$ref")
	}
	if link == nil && n.bases == nil {
		return n.children, nil
	}
	_, err := n.library.project.Resolve(&n.extension, n, func() (string, error) {
		n.extending = true
		defer func() { n.extending = false }()
		return "", n.extend(link)
	})
	return n.children, err
}

// child returns a member by its key. While a group looks for its base, only its
// own members can be seen.
func (n *node) child(key string) (*node, error) {
	n.own()
	if n.byKey[key] != nil && n.extending {
		return n.byKey[key], nil
	}
	_, err := n.members()
	if n.byKey[key] != nil {
		return n.byKey[key], nil
	}
	return nil, err
}

func (n *node) extend(link *tree.Node) error {
	bases := n.bases
	if link != nil {
		base, err := n.base(link)
		if err != nil {
			return err
		}
		bases = append([]*node{base}, bases...)
	}
	for _, base := range bases {
		members, err := base.members()
		if err != nil {
			return err
		}
		n.inheritedKind = cmp.Or(n.inheritedKind, base.kind())
		for _, member := range members {
			if err := n.inherit(member); err != nil {
				return err
			}
		}
	}
	return nil
}

// base returns the group that link names.
func (n *node) base(link *tree.Node) (*node, error) {
	target, err := n.follow(cmp.Or(link.Scalar(), link.Get("$ref").Scalar()))
	base := target.node
	switch {
	case err != nil:
		return nil, err
	case len(target.rest) > 0 || base.isToken():
		return nil, errors.New("$extends must name a group, not a token")
	}
	for ancestor := n; ancestor != nil; ancestor = ancestor.parent {
		if ancestor == base {
			return nil, source.CycleError{base.String(), n.String(), base.String()}
		}
	}
	return base, nil
}

// inherit merges one member of a base. A token of n's own replaces it whole.
func (n *node) inherit(member *node) error {
	child := n.byKey[member.key]
	if child == nil {
		for ancestor := n; ancestor != nil; ancestor = ancestor.parent {
			if slices.Contains(ancestor.bases, member) {
				return fmt.Errorf("it inherits itself: %w", source.CycleError{member.String(), n.String(), member.String()})
			}
		}
		child = &node{layer: member.layer, key: member.key, raw: member.raw}
		if !member.isToken() {
			child.raw = &tree.Node{Kind: tree.Object, Offset: member.raw.Offset}
		}
		n.adopt(child)
	}
	if !child.isToken() && !member.isToken() {
		child.bases = append(child.bases, member)
	}
	return n.library.project.Spend(inheritedBytes)
}
