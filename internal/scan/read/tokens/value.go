package tokens

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// resolve returns a token's value as text, with its references replaced: an
// array as "[a, b]", a transition as its timing function, and any other
// composite as "".
func (n *node) resolve() (string, error) {
	n.library.loaded = true
	return n.library.project.Resolve(&n.Value, n, func() (string, error) { return n.text(n.value(), true) })
}

// text resolves a part of n's value. whole says that the part stands for all of it.
func (n *node) text(part *tree.Node, whole bool) (string, error) {
	switch {
	case part.Is(tree.String):
		return n.expand(part.Text, whole)
	case part.Is(tree.Array) && len(part.Children) == 1:
		return n.text(part.Index(0), whole)
	case part.Is(tree.Array):
		var items []*tree.Node
		for item := range part.All {
			items = append(items, item)
		}
		return n.list(items)
	case part.Get("$ref") != nil:
		return n.referred(part.Get("$ref").Scalar(), whole)
	case part.Get("x1") != nil:
		return n.list([]*tree.Node{part.Get("x1"), part.Get("y1"), part.Get("x2"), part.Get("y2")})
	case timingOf(part) != nil:
		return n.text(timingOf(part), whole)
	}
	if v, ok := part.Float(); ok {
		return decimal.Exact(v), nil // JSON5 and YAML spell numbers in ways that CSS does not
	}
	return part.Scalar(), nil
}

// timingOf returns the easing of a composite value, or nil.
func timingOf(value *tree.Node) *tree.Node {
	for _, key := range [...]string{"timingFunction", "timing-function", "easingFunction", "easing"} {
		if timing := value.Get(key); timing != nil {
			return timing
		}
	}
	return nil
}

func (n *node) list(items []*tree.Node) (string, error) {
	var list strings.Builder
	for i, item := range items {
		text, err := n.text(item, false)
		if err != nil {
			return "", err
		}
		if i > 0 {
			list.WriteString(", ")
		}
		if text == item.Scalar() || item.Is(tree.Number) {
			list.WriteString(text)
		} else if err := n.library.project.Substitute(&list, text); err != nil {
			return "", err
		}
	}
	return "[" + list.String() + "]", nil
}

// expand replaces each {alias} and var() in a string.
func (n *node) expand(text string, whole bool) (string, error) {
	var expanded strings.Builder
	text = strings.TrimSpace(text)
	for rest := text; rest != ""; {
		before, after, _ := strings.Cut(rest, "{")
		name, after, closed := strings.Cut(after, "}")
		if !closed || name == "" || strings.ContainsAny(name, "{\n\":;") {
			expanded.WriteString(rest)
			break
		}
		replacement, err := n.referred("{"+name+"}", whole && len(name)+2 == len(text))
		if err != nil {
			return "", err
		}
		expanded.WriteString(strings.TrimSuffix(before, "$"))
		if err := n.library.project.Substitute(&expanded, replacement); err != nil {
			return "", err
		}
		rest = after
	}
	return n.library.project.Properties.Expand(expanded.String())
}

// referred returns the text that a reference stands for.
func (n *node) referred(reference string, whole bool) (string, error) {
	target, rest, err := n.follow(reference)
	if err != nil {
		return "", err
	}
	part := target.value()
	if part == nil {
		return "", fmt.Errorf("%s is a group, not a token", suggest.Quote(reference))
	}
	if len(rest) == 0 {
		if whole {
			n.alias = target
		}
		return target.resolve()
	}
	for _, key := range rest {
		if index, err := strconv.Atoi(key); err == nil && part.Is(tree.Array) {
			part = part.Index(index)
		} else if part = part.Get(key); part == nil {
			break
		}
	}
	if part == nil {
		return "", fmt.Errorf("%s leads to nothing in the value of %s", suggest.Quote(reference), target)
	}
	return n.library.project.Resolve(n.library.partValue(part), target, func() (string, error) { return target.text(part, false) })
}

// partValue keeps the state of resolving a part of a value, as a node does for a whole one.
func (l *Library) partValue(part *tree.Node) *source.Value {
	if l.parts[part] == nil {
		l.parts[part] = &source.Value{}
	}
	return l.parts[part]
}
