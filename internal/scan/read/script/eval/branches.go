package eval

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// conditional returns the values of a ? b : c.
func (s *scope) conditional(node *js.Node) []Value {
	test := node.First()
	outcomes := s.values(test)
	var values []Value
	if !all(outcomes, Value.IsFalsy) {
		values = assuming(s.values(node.Children[1]), s.assumeTest(test, true))
	}
	if !all(outcomes, Value.IsTruthy) {
		values = append(values, assuming(s.values(node.Children[2]), s.assumeTest(test, false))...)
	}
	return values
}

// and returns the values of a && b: those of b, and one for each kind of falsy a.
func (s *scope) and(node *js.Node) []Value {
	test := node.First()
	outcomes := s.values(test)
	var values []Value
	if !all(outcomes, Value.IsFalsy) {
		values = assuming(s.values(node.Children[1]), s.assumeTest(test, true))
	}
	var falsy []Value
	for _, left := range outcomes {
		kind := Boolean // false stands for an a that is not known
		if left.IsFalsy() {
			kind = left.Kind
		}
		isNew := !slices.ContainsFunc(falsy, func(v Value) bool { return v.Kind == kind })
		if isNew && !left.IsTruthy() {
			falsy = append(falsy, s.newValue(kind, node))
		}
	}
	return append(values, assuming(falsy, s.assumeTest(test, false))...)
}

// or returns the values of a || b or a ?? b. It is b for each a that falls back.
func (s *scope) or(node *js.Node, fallsBack func(Value) bool) []Value {
	var values []Value
	left := node.First()
	for _, v := range s.values(left) {
		mayFallBack := v.Kind == Unknown || v.Kind == External
		if !fallsBack(v) {
			values = append(values, v)
		}
		if mayFallBack || fallsBack(v) {
			values = append(values, assuming(s.values(node.Children[1]), v.when...)...)
		}
	}
	// In table[key] ?? b, a key that is not known may be one that the table lacks.
	if left.Kind == js.Index && !all(s.values(left.Children[1]), Value.IsKnown) {
		otherKey := s.assume(fingerprint(left.Children[1]), nil)
		values = append(values, assuming(s.values(node.Children[1]), otherKey)...)
	}
	return values
}

func all(values []Value, holds func(Value) bool) bool {
	return !slices.ContainsFunc(values, func(v Value) bool { return !holds(v) })
}

func isNothing(v Value) bool { return v.Kind == Nothing }
