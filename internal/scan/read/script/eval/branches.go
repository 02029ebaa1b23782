package eval

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// mostValues bounds the values of one expression, and the ways to combine several.
const mostValues = 256

const tooMany = "it has over 256 possible values"

// An assumption is one outcome of something that only running the code would
// tell. With it, { a: on ? 1 : 2, b: on ? 3 : 4 } is two objects and not four.
type assumption struct {
	scope   *scope
	subject any
	outcome any
}

func (s *scope) suppose(subject, outcome any) assumption {
	return assumption{scope: s, subject: subject, outcome: outcome}
}

// supposeTest returns the assumption that a condition holds, or that it does not.
func (s *scope) supposeTest(test *js.Node, holds bool) assumption {
	if test.Kind == js.Unary && test.Text == "!" {
		return s.supposeTest(test.First(), !holds)
	}
	return s.suppose(spelling(test), holds)
}

// spelling is the same for two short expressions only if they mean the same.
func spelling(node *js.Node) string {
	const longest = 20 // nodes
	var text strings.Builder
	count := 0
	for n := range node.All() {
		if count++; count > longest || n.Kind == js.Other && n.Text == "" || n.Kind == js.Call {
			return fmt.Sprintf("%p", node)
		}
		fmt.Fprintf(&text, "%d %q %v %p,", n.Kind, n.Text, n.Number, n.Binding)
	}
	return text.String()
}

// merge returns the assumptions of both lists, unless they contradict each other.
func merge(when, more []assumption) ([]assumption, bool) {
	when = slices.Clip(when)
	for _, a := range more {
		i := slices.IndexFunc(when, func(b assumption) bool { return a.scope == b.scope && a.subject == b.subject })
		if i < 0 {
			when = append(when, a)
		} else if when[i].outcome != a.outcome {
			return nil, false
		}
	}
	return when, true
}

// A Case is what must hold for an expression to have some value.
type Case struct{ when []assumption }

// Case returns that of a value.
func (v Value) Case() Case { return Case{when: v.when} }

// Cases returns those in which a condition holds, and in which it does not.
func (e *Evaluator) Cases(test *js.Node) (holds, fails Case) {
	s := e.topOf(e.program)
	return Case{when: []assumption{s.supposeTest(test, true)}}, Case{when: []assumption{s.supposeTest(test, false)}}
}

// And returns the case in which both hold, and whether they can.
func (c Case) And(other Case) (Case, bool) {
	when, isPossible := merge(c.when, other.when)
	return Case{when: when}, isPossible
}

// assuming returns those values that are possible under some assumptions.
func assuming(values []Value, when ...assumption) []Value {
	if len(when) == 0 {
		return values
	}
	var possible []Value
	for _, v := range values {
		var ok bool
		if v.when, ok = merge(v.when, when); ok {
			possible = append(possible, v)
		}
	}
	return possible
}

// Combine returns each way to take one value from every list, less those that
// cannot come about together. If there are too many, it returns one, in which all
// that varies is Unknown.
func Combine(lists ...[]Value) [][]Value {
	// A choice points to the one before it, so that only those that last are copied.
	type choice struct {
		before *choice
		value  *Value
		when   []assumption
	}
	choices := []choice{{}}
	for _, list := range lists {
		var longer []choice
		for i, c := range choices {
			for j := range list {
				if when, ok := merge(c.when, list[j].when); ok {
					longer = append(longer, choice{before: &choices[i], value: &list[j], when: when})
				}
			}
			if len(longer) > mostValues {
				return [][]Value{withoutVariety(lists)}
			}
		}
		choices = longer
	}
	combinations := make([][]Value, len(choices))
	for i, last := range choices {
		values := make([]Value, len(lists))
		for j, c := len(lists)-1, &last; j >= 0; j, c = j-1, c.before {
			values[j] = *c.value
			values[j].when = last.when
		}
		combinations[i] = values
	}
	return combinations
}

func withoutVariety(lists [][]Value) []Value {
	values := make([]Value, len(lists))
	for i, list := range lists {
		if len(list) > 0 {
			values[i] = list[0]
		}
		if len(list) > 1 {
			values[i] = list[0].unknown(tooMany)
			values[i].when = nil
		}
	}
	return values
}

// conditional returns the values of a ? b : c.
func (s *scope) conditional(node *js.Node) []Value {
	test := node.First()
	outcomes := s.values(test)
	var values []Value
	if !all(outcomes, Value.IsFalsy) {
		values = assuming(s.values(node.Children[1]), s.supposeTest(test, true))
	}
	if !all(outcomes, Value.IsTruthy) {
		values = append(values, assuming(s.values(node.Children[2]), s.supposeTest(test, false))...)
	}
	return values
}

// and returns the values of a && b.
func (s *scope) and(node *js.Node) []Value {
	test := node.First()
	outcomes := s.values(test)
	var values []Value
	if !all(outcomes, Value.IsFalsy) {
		values = assuming(s.values(node.Children[1]), s.supposeTest(test, true))
	}
	if !all(outcomes, Value.IsTruthy) {
		values = append(values, assuming([]Value{s.written(Boolean, node)}, s.supposeTest(test, false))...)
	}
	return values
}

// or returns the values of a || b or a ?? b. It is b where a is lacking.
func (s *scope) or(node *js.Node, isLacking func(Value) bool) []Value {
	var values []Value
	left := node.First()
	for _, v := range s.values(left) {
		mayBeLacking := v.Kind == Unknown || v.Kind == External
		if !isLacking(v) {
			values = append(values, v)
		}
		if mayBeLacking || isLacking(v) {
			values = append(values, assuming(s.values(node.Children[1]), v.when...)...)
		}
	}
	if left.Kind == js.Index && !all(s.values(left.Children[1]), Value.IsKnown) { // the table may lack the key
		otherKey := s.suppose(spelling(left.Children[1]), nil)
		values = append(values, assuming(s.values(node.Children[1]), otherKey)...)
	}
	return values
}

func all(values []Value, holds func(Value) bool) bool {
	return !slices.ContainsFunc(values, func(v Value) bool { return !holds(v) })
}

func isNothing(v Value) bool { return v.Kind == Nothing }
