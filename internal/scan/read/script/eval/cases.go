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
	subject any // such as the fingerprint of a condition, or a function with several returns
	outcome any // such as true, or the number of the return
}

func (s *scope) assume(subject, outcome any) assumption {
	return assumption{scope: s, subject: subject, outcome: outcome}
}

// assumeTest returns the assumption that a condition holds, or that it does not.
func (s *scope) assumeTest(test *js.Node, holds bool) assumption {
	if test.Kind == js.Unary && test.Text == "!" {
		return s.assumeTest(test.First(), !holds)
	}
	return s.assume(fingerprint(test), holds)
}

// fingerprint is the same for two expressions only if they have the same value, as the
// two isOpen of isOpen ? 1 : 2 and isOpen && x do. A call or a long expression equals only itself.
func fingerprint(node *js.Node) string {
	const mostNodes = 20
	var text strings.Builder
	count := 0
	for n := range node.All() {
		count++
		mayVary := n.Kind == js.Call || n.Kind == js.Other && n.Text == ""
		if mayVary || count > mostNodes {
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
	s := e.topScope(e.program)
	holds.when = []assumption{s.assumeTest(test, true)}
	fails.when = []assumption{s.assumeTest(test, false)}
	return holds, fails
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
		if merged, ok := merge(v.when, when); ok {
			v.when = merged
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
	isPlain := func(list []Value) bool { return len(list) == 1 && list[0].when == nil }
	if !slices.ContainsFunc(lists, func(list []Value) bool { return !isPlain(list) }) { // as most are
		return [][]Value{slices.Concat(lists...)}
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
				return [][]Value{collapse(lists)}
			}
		}
		choices = longer
	}
	combinations := make([][]Value, len(choices))
	for i, last := range choices {
		values := make([]Value, len(lists))
		c := &last
		for j := range slices.Backward(values) {
			values[j] = *c.value
			values[j].when = last.when
			c = c.before
		}
		combinations[i] = values
	}
	return combinations
}

// compute returns the result of a function for each way to Combine some lists.
func compute(lists [][]Value, function func(operands []Value) Value) (values []Value) {
	for _, operands := range Combine(lists...) {
		v := function(operands)
		if len(operands) > 0 {
			v.when = operands[0].when
		}
		values = append(values, v)
	}
	return values
}

// collapse returns one value for each list, which is Unknown if the list has several.
func collapse(lists [][]Value) []Value {
	values := make([]Value, len(lists))
	for i, list := range lists {
		if len(list) > 0 {
			values[i] = list[0]
		}
		if len(list) > 1 {
			values[i] = list[0].Opaque(tooMany)
			values[i].when = nil
		}
	}
	return values
}
