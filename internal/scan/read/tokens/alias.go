package tokens

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// referenceText returns the text that a reference in the value stands for.
// isWhole says that the value is nothing but this reference.
func (e *evaluation) referenceText(reference string, isWhole bool) (string, error) {
	if e.isWorthLoadingFiles() {
		e.catalog.loadDeferredTargets(reference)
	}
	matches, err := e.lookUp(reference)
	if err != nil {
		return "", err
	}
	c := e.choose(matches, e.scope)
	if c.isEmpty() {
		return "", otherContextError(reference)
	}
	target, text, err := e.scope.evaluate(c.best, reference)
	if isWhole {
		e.target = target
	}
	if err != nil {
		return "", err
	}
	e.note = cmp.Or(e.note, target.note)
	if err := e.checkAlternatives(c, reference, text); err != nil {
		return "", err
	}
	return text, nil
}

// isWorthLoadingFiles reports whether the token's references justify a search of
// the deferred files. Those of colours, and the placeholders of messages, do not.
func (e *evaluation) isWorthLoadingFiles() bool {
	if !e.isBare() && e.typeName() != "color" {
		return true
	}
	return e.ownConfidence() >= byName || len(easingCalls(e.content.Text)) > 0
}

// checkAlternatives compares the chosen text with the other definitions that a reference
// may mean. One that differs is an error, or only a note if the files' names decide.
func (e *evaluation) checkAlternatives(c choice, reference, text string) error {
	for _, alternative := range c.alternatives {
		_, otherText, err := e.scope.evaluate(alternative, reference)
		if err == nil && isSameValue(text, otherText) {
			continue
		}
		conflict := fmt.Sprintf("%s differs in %s and %s",
			suggest.Quote(reference), alternative.place().Source(), c.best.place().Source())
		if !c.isByFileName {
			return fmt.Errorf("%s; %s", conflict, c.advice)
		}
		e.note = fmt.Errorf("%s, and the last counts; if that is wrong, %s", conflict, c.advice)
		return nil
	}
	return nil
}

// isSameValue takes two spellings of one curve for the same.
func isSameValue(a, b string) bool {
	if a == b {
		return true
	}
	first, errA := generator.ParseValue(a)
	second, errB := generator.ParseValue(b)
	return errA == nil && errB == nil && first.String() == second.String()
}

// evaluate resolves what a reference has led to. The evaluation is nil if that is no value.
func (s *scope) evaluate(m match, reference string) (*evaluation, string, error) {
	if !m.isToken() {
		return nil, "", fmt.Errorf("%s is a group, not a token", suggest.Quote(reference))
	}
	content := valueAt(m.value(), m.rest)
	if content == nil {
		return nil, "", fmt.Errorf("%s leads to nothing in the value of %s", suggest.Quote(reference), m.node)
	}
	target := s.evaluationOf(part{node: m.node, content: content})
	text, err := target.resolve()
	return target, text, err
}

// valueAt follows keys and indexes into a tree, and returns nil if they lead to nothing.
func valueAt(raw *tree.Node, keys []string) *tree.Node {
	for _, key := range keys {
		if i, err := strconv.Atoi(key); err == nil && raw.Is(tree.Array) {
			raw = raw.Index(i)
		} else {
			raw = raw.Get(key)
		}
	}
	return raw
}
