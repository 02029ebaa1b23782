package tokens

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A part is a token's value, or something inside it, as {fade.timingFunction} names.
type part struct {
	*node
	content *tree.Node
}

// An evaluation is a part as it is resolved in one scope.
type evaluation struct {
	part
	scope  *scope
	result source.Value

	// Resolving sets these.
	target *evaluation // what the whole of it is an alias of, or nil
	note   error       // a choice on the way that the user should hear of
}

// evaluation returns a token's value in the token's own scope.
func (n *node) evaluation() *evaluation {
	n.catalog.prepare()
	if n.ownScope == nil {
		n.ownScope = &scope{token: n, step: n.layer.mainStep(), evaluations: map[part]*evaluation{}}
	}
	return n.ownScope.evaluationOf(part{node: n, content: n.value()})
}

// resolve returns the value as text, with its references replaced: an array as
// "[a, b]", a transition as its timing function, and any other composite as "".
func (e *evaluation) resolve() (string, error) {
	return e.catalog.project.Resolve(&e.result, e.node, func() (string, error) { return e.text(e.content, true) })
}

// partText resolves something that is only a part of the value, such as one of four numbers.
func (e *evaluation) partText(raw *tree.Node) (string, error) { return e.text(raw, false) }

// text resolves something in the value, which may be nil. isWhole says that it
// stands for all of the value, so that an alias there is the evaluation's target.
func (e *evaluation) text(raw *tree.Node, isWhole bool) (string, error) {
	switch {
	case raw.Is(tree.String):
		return e.expand(raw.Text, isWhole)
	case !raw.Is(tree.Object) && !raw.Is(tree.Array):
		return scalarText(raw), nil
	case raw.Is(tree.Array) && len(raw.Children) == 1:
		return e.text(raw.Index(0), isWhole)
	case controlPoints(raw) != nil:
		return e.listText(controlPoints(raw))
	case raw.Is(tree.Array):
		return e.listText(slices.Collect(raw.All))
	case raw.Get("$ref") != nil:
		return e.referenceText(raw.Get("$ref").Scalar(), isWhole)
	case raw.Get("unit") != nil:
		number, err := e.partText(raw.Get("value"))
		return number + raw.Get("unit").Scalar(), err
	case valueIn(raw) != nil:
		return e.text(valueIn(raw), isWhole)
	case easingOf(raw) != nil:
		return e.text(easingOf(raw), isWhole)
	case isSpring(raw, ""), raw == e.value() && isSpring(raw, e.typeName()):
		return e.springText(raw)
	case isFigmaEasing(raw):
		return figmaPreset(raw.Get("type").Scalar())
	}
	return "", nil
}

// listText resolves items as "[a, b]".
func (e *evaluation) listText(items []*tree.Node) (string, error) {
	var list strings.Builder
	for i, item := range items {
		text, err := e.partText(item)
		if err != nil {
			return "", err
		}
		if i > 0 {
			list.WriteString(", ")
		}
		// Only the text that references bring in counts against the run's limit.
		isAsWritten := text == item.Scalar() || item.Is(tree.Number)
		if isAsWritten {
			list.WriteString(text)
		} else if err := e.catalog.project.Substitute(&list, text); err != nil {
			return "", err
		}
	}
	return "[" + list.String() + "]", nil
}

// expand replaces each {alias} and var() in a string.
func (e *evaluation) expand(text string, isWhole bool) (string, error) {
	if len(text) > limit.ValueBytes {
		return "", limit.ErrValueBytes
	}
	text = strings.TrimSpace(text)
	// Beside an easing that is written out, an alias is something else, and need not be defined.
	isWrittenOut := func(call string) bool { return !hasAlias(call) }
	allowsUndefined := hasAlias(text) && slices.ContainsFunc(easingCalls(text), isWrittenOut)

	var expanded strings.Builder
	for rest := text; ; {
		before, inside, _ := strings.Cut(rest, "{")
		name, after, isClosed := strings.Cut(inside, "}")
		if !isClosed || name == "" || strings.ContainsAny(name, "{\n\":;") { // such braces hold code or JSON
			return e.catalog.project.Properties.Expand(expanded.String() + rest)
		}
		alias := "{" + name + "}"
		replacement, err := e.referenceText(alias, isWhole && alias == text)
		if _, isUndefined := errors.AsType[undefinedError](err); isUndefined && allowsUndefined {
			replacement = "var(" + name + ")" // as CSS would write a part that is not known
		} else if err != nil {
			return "", err
		}
		expanded.WriteString(strings.TrimSuffix(before, "$")) // some tools write ${alias}
		if err := e.catalog.project.Substitute(&expanded, replacement); err != nil {
			return "", err
		}
		rest = after
	}
}

// referenceText returns the text that a reference in the value stands for.
// isWhole says that the value is nothing but this reference.
func (e *evaluation) referenceText(reference string, isWhole bool) (string, error) {
	// The aliases of colours, and the placeholders of messages, justify no search of the deferred files.
	mayBeEasing := !e.isBare() && e.typeName() != "color"
	if mayBeEasing || e.ownConfidence() >= byName || len(easingCalls(e.content.Text)) > 0 {
		e.catalog.loadDeferredTargets(reference)
	}
	c, err := e.lookUp(reference, e.scope)
	if err != nil {
		return "", err
	}
	target, text, err := e.scope.evaluate(c.best, reference)
	if isWhole {
		e.target = target
	}
	if err != nil {
		return "", err
	}
	e.note = cmp.Or(e.note, target.note)
	return text, e.checkAlternatives(c, reference, text)
}

// checkAlternatives compares the chosen text with the other definitions that a reference
// may mean. One that differs is an error, or only a note if the files' names decide.
func (e *evaluation) checkAlternatives(c choice, reference, text string) error {
	for _, alternative := range c.alternatives {
		_, otherText, err := e.scope.evaluate(alternative, reference)
		if err == nil && (text == otherText || isSameCurve(text, otherText)) {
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

// isSameCurve takes two spellings of one curve for the same.
func isSameCurve(a, b string) bool {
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
