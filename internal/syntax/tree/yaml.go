package tree

import (
	"errors"
	"io"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// YAML reads a file, with its anchors and merge keys resolved. The keys of
// several documents make one object.
func YAML(file *source.File) (*Node, error) {
	if mostValues(file.Text) > limit.YAMLValues {
		return nil, file.At(0).Errorf("%w", limit.ErrYAMLValues)
	}
	c := converter{file: file, anchors: map[*yaml.Node]*anchor{}}
	root := &Node{Kind: Object}
	decoder := yaml.NewDecoder(strings.NewReader(file.Text))
	for {
		var document yaml.Node
		err := decoder.Decode(&document)
		if errors.Is(err, io.EOF) {
			return root, nil
		}
		if err != nil {
			return nil, c.withPlace(err)
		}
		for _, content := range document.Content {
			n, err := c.convert(content, 0)
			if err != nil {
				return nil, err
			}
			if n.Kind == Array && root.Children == nil {
				root.Kind = Array
			}
			root.Children = append(root.Children, n.Children...)
		}
	}
}

// mostValues bounds the number of keys and values by the marks that begin them,
// since the library builds its whole tree before any can be counted.
func mostValues(text string) int {
	count := 0
	for i := range len(text) {
		switch text[i] {
		case ',', '[', '{', '?':
			count++
		case ':':
			count += 2
		case '-':
			if i+1 == len(text) || text[i+1] <= ' ' {
				count++
			}
		}
	}
	return count
}

// A converter makes Nodes of the library's tree. Aliases share their anchor's nodes,
// so it counts how large and deep the tree is for those who walk it.
type converter struct {
	file    *source.File
	anchors map[*yaml.Node]*anchor
	size    int // of all that is converted so far, were its aliases written out
	deepest int // the greatest depth reached within the current anchor
}

// An anchor is a converted node, which its aliases share.
type anchor struct {
	node   Node
	size   int
	height int // how many levels it has below it
}

// nodeSize is what a node counts for, beside its text.
const nodeSize = 8

// withPlace turns an error of the library into one of ours.
func (c *converter) withPlace(err error) error {
	loadErr, ok := errors.AsType[*yaml.LoadError](err)
	if !ok {
		return c.file.At(0).Errorf("%w", err)
	}
	at := c.file.At(c.file.Offset(loadErr.Mark.Line, loadErr.Mark.Column))
	if strings.Contains(loadErr.Message, "max depth") { // the library's own bound, far past ours
		return at.Errorf("%w", limit.ErrNesting)
	}
	return at.Errorf("%s", loadErr.Message)
}

func (c *converter) convert(y *yaml.Node, depth int) (Node, error) {
	at := c.file.At(c.file.Offset(y.Line, y.Column))
	if y.Kind == yaml.AliasNode {
		return c.alias(y, at, depth)
	}
	sizeBefore, deepestBefore := c.size, c.deepest
	c.size += nodeSize + len(y.Value)
	c.deepest = depth
	n := Node{Offset: int32(at.Offset), Start: int32(at.Offset), Text: y.Value}
	var err error
	switch {
	case y.Kind == yaml.ScalarNode:
		n.Kind = scalarKind(y)
	case depth >= limit.Depth:
		err = at.Errorf("%w", limit.ErrNesting)
	default:
		err = c.fill(&n, y, depth)
	}
	if y.Anchor != "" {
		c.anchors[y] = &anchor{node: n, size: c.size - sizeBefore, height: c.deepest - depth}
	}
	c.deepest = max(c.deepest, deepestBefore)
	return n, err
}

// alias returns the node of the anchor that y names.
func (c *converter) alias(y *yaml.Node, at source.Place, depth int) (Node, error) {
	a := c.anchors[y.Alias]
	if err := c.checkAlias(a, depth); err != nil {
		return Node{}, at.Errorf("*%s: %w", y.Value, err)
	}
	c.size += a.size
	c.deepest = max(c.deepest, depth+a.height)
	return a.node, nil
}

// checkAlias enforces the limits, as if the anchor were written out at a depth.
func (c *converter) checkAlias(a *anchor, depth int) error {
	switch {
	case a == nil:
		return errors.New("the alias stands inside its own anchor")
	case a.size > limit.ValueBytes:
		return limit.ErrValueBytes
	case c.size > limit.ExpandedBytes+len(c.file.Text)*nodeSize:
		return limit.ErrExpandedBytes
	case depth+a.height > limit.Depth:
		return limit.ErrNesting
	}
	return nil
}

func scalarKind(y *yaml.Node) Kind {
	switch y.ShortTag() {
	case "!!null":
		return Null
	case "!!bool":
		return Bool
	case "!!int", "!!float":
		return Number
	}
	return String
}

// fill converts the content of a sequence or a mapping.
func (c *converter) fill(n *Node, y *yaml.Node, depth int) error {
	items := make([]Node, len(y.Content))
	for i, item := range y.Content {
		converted, err := c.convert(item, depth+1)
		if err != nil {
			return err
		}
		items[i] = converted
	}
	if y.Kind == yaml.SequenceNode {
		n.Kind = Array
		n.Children = items
	} else {
		n.Kind = Object
		n.setMembers(items)
	}
	return nil
}

// setMembers takes keys and values in turn. The merge key << brings in the members
// of a mapping, or of a list of mappings.
func (n *Node) setMembers(items []Node) {
	var merged []Node
	for pair := range slices.Chunk(items, 2) {
		key, value := pair[0], pair[1]
		switch {
		case key.Text != "<<":
			value.Key = key.Text
			value.Offset = key.Offset
			n.Children = append(n.Children, value)
		case value.Kind == Array:
			for mapping := range value.All {
				merged = append(merged, mapping.Children...)
			}
		default:
			merged = append(merged, value.Children...)
		}
	}
	n.merge(merged)
}

// merge adds the members whose keys n lacks.
func (n *Node) merge(members []Node) {
	if len(members) == 0 {
		return
	}
	has := map[string]bool{}
	for child := range n.All {
		has[child.Key] = true
	}
	for _, member := range members {
		if !has[member.Key] {
			has[member.Key] = true
			n.Children = append(n.Children, member)
		}
	}
}
