package tokens

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// referred returns the text that a reference stands for.
func (r *reading) referred(reference string, whole bool) (string, error) {
	if r.raw.Is(tree.Object) && r.kind() != "color" || r.ownClaim() >= byName || len(calls(r.content.Text)) > 0 {
		r.library.takeUpTargets(reference)
	}
	c, err := r.meaning(reference)
	if err != nil {
		return "", err
	}
	if c.winner.node == nil {
		return "", fmt.Errorf("%s is defined only in another context", suggest.Quote(reference))
	}
	target, text, err := r.view.read(c.winner, reference)
	r.isContested = r.isContested || target == nil || target.isContested
	if whole {
		r.alias = target
	}
	if err != nil {
		return "", err
	}
	r.doubt = cmp.Or(r.doubt, target.doubt)
	for _, rival := range c.rivals {
		if _, other, err := r.view.read(rival, reference); err == nil && isSameValue(text, other) {
			continue
		}
		places := fmt.Sprintf("%s differs in %s and %s", suggest.Quote(reference), rival.place().Source(), c.winner.place().Source())
		if !c.byName {
			return "", fmt.Errorf("%s; %s", places, c.fix)
		}
		r.doubt = fmt.Errorf("%s, and the last counts; if that is wrong, %s", places, c.fix)
		break
	}
	return text, nil
}

// read resolves what a reference has led to.
func (v *view) read(m match, reference string) (*reading, string, error) {
	if !m.isToken() {
		return nil, "", fmt.Errorf("%s is a group, not a token", suggest.Quote(reference))
	}
	content := within(m.value(), m.rest)
	if content == nil {
		return nil, "", fmt.Errorf("%s leads to nothing in the value of %s", suggest.Quote(reference), m.node)
	}
	p := part{node: m.node, content: content}
	if v.token != nil { // what is the same in every view is worked out once
		shared := m.library.sharedView(v.home).of(p)
		if text, err := shared.resolve(); err == nil && !shared.isContested {
			return shared, text, nil
		}
	}
	target := v.of(p)
	text, err := target.resolve()
	return target, text, err
}

// within follows keys into a tree, and returns nil if they lead to nothing.
func within(raw *tree.Node, keys []string) *tree.Node {
	for _, key := range keys {
		if i, err := strconv.Atoi(key); err == nil && raw.Is(tree.Array) {
			raw = raw.Index(i)
		} else {
			raw = raw.Get(key)
		}
	}
	return raw
}

// isSameValue takes two spellings of one curve for the same.
func isSameValue(a, b string) bool {
	if a == b {
		return true
	}
	first, errA := generator.Parse(a)
	second, errB := generator.Parse(b)
	return errA == nil && errB == nil && first.String() == second.String()
}
