package tokens

import (
	"errors"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A part is a token's value, or something inside it.
type part struct {
	*node
	content *tree.Node
}

// A reading is a part as it is resolved in one view.
type reading struct {
	source.Value
	part
	view  *view
	alias *reading // what the whole of it refers to, once resolved
	doubt error    // a choice on the way that the user should hear of

	isContested bool // an alias on the way has several definitions, so another view may differ
}

// reading returns a token's value in its own view.
func (n *node) reading() *reading { return n.ownView().of(part{n, n.value()}) }

func (v *view) of(p part) *reading {
	if v.readings == nil {
		v.readings = map[part]*reading{}
	}
	if v.readings[p] == nil {
		v.readings[p] = &reading{part: p, view: v}
	}
	return v.readings[p]
}

// resolve returns the value as text, with its references replaced: an array as
// "[a, b]", a transition as its timing function, and any other composite as "".
func (r *reading) resolve() (string, error) {
	return r.library.project.Resolve(&r.Value, r.node, func() (string, error) { return r.text(r.content, true) })
}

// text resolves something in the value. whole says that it stands for all of it.
func (r *reading) text(raw *tree.Node, whole bool) (string, error) {
	switch {
	case raw.Is(tree.String):
		return r.expand(raw.Text, whole)
	case raw == nil || len(raw.Children) == 0 && !raw.Is(tree.Array) && !isSpring(raw, r.kind()):
		return scalar(raw), nil
	case raw.Is(tree.Array) && len(raw.Children) == 1:
		return r.text(raw.Index(0), whole)
	case controlPoints(raw) != nil:
		return r.list(controlPoints(raw))
	case raw.Is(tree.Array):
		return r.list(slices.Collect(raw.All))
	case raw.Get("$ref") != nil:
		return r.referred(raw.Get("$ref").Scalar(), whole)
	case raw.Get("unit") != nil:
		number, err := r.text(raw.Get("value"), false)
		return number + raw.Get("unit").Scalar(), err
	case valueIn(raw) != nil:
		return r.text(valueIn(raw), whole)
	case timingOf(raw) != nil:
		return r.text(timingOf(raw), whole)
	case isSpring(raw, "") || raw == r.value() && isSpring(raw, r.kind()):
		return r.spring(raw)
	case isFigmaEasing(raw):
		return figmaPreset(raw.Get("type").Scalar())
	}
	return "", nil
}

func (r *reading) list(items []*tree.Node) (string, error) {
	var list strings.Builder
	for i, item := range items {
		text, err := r.text(item, false)
		if err != nil {
			return "", err
		}
		if i > 0 {
			list.WriteString(", ")
		}
		if text == item.Scalar() || item.Is(tree.Number) {
			list.WriteString(text)
		} else if err := r.library.project.Substitute(&list, text); err != nil {
			return "", err
		}
	}
	return "[" + list.String() + "]", nil
}

// expand replaces each {alias} and var() in a string. Beside a written-out
// easing, an alias that names nothing stays, since it is not the easing.
func (r *reading) expand(text string, whole bool) (string, error) {
	if len(text) > limit.ValueBytes {
		return "", limit.ErrValueBytes
	}
	var expanded strings.Builder
	text = strings.TrimSpace(text)
	hasWholeCall := strings.Contains(text, "{") && slices.ContainsFunc(calls(text), func(call string) bool { return !strings.Contains(call, "{") })
	for rest := text; rest != ""; {
		before, after, _ := strings.Cut(rest, "{")
		name, after, closed := strings.Cut(after, "}")
		if !closed || name == "" || strings.ContainsAny(name, "{\n\":;") {
			expanded.WriteString(rest)
			break
		}
		replacement, err := r.referred("{"+name+"}", whole && len(name)+2 == len(text))
		if _, undefined := errors.AsType[undefinedError](err); undefined && hasWholeCall {
			replacement = "var(" + name + ")"
		} else if err != nil {
			return "", err
		}
		expanded.WriteString(strings.TrimSuffix(before, "$"))
		if err := r.library.project.Substitute(&expanded, replacement); err != nil {
			return "", err
		}
		rest = after
	}
	return r.library.project.Properties.Expand(expanded.String())
}
