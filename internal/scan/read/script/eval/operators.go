package eval

import (
	"math"
	"slices"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// unary returns the values of -a, +a and !a. Any other operator gives an Unknown.
func (s *scope) unary(node *js.Node) []Value {
	return compute([][]Value{s.values(node.First())}, func(operands []Value) Value {
		switch a := operands[0]; {
		case node.Text == "-" && a.Kind == Number:
			return s.number(node, -a.Number)
		case node.Text == "+" && a.Kind == Number:
			return s.number(node, a.Number)
		case node.Text == "!" && a.IsKnown():
			return s.boolean(node, a.IsFalsy())
		}
		return s.newValue(Unknown, node)
	})
}

func (s *scope) boolean(node *js.Node, holds bool) Value {
	v := s.newValue(Boolean, node)
	if holds {
		v.Number = 1
	}
	return v
}

func (s *scope) binary(node *js.Node) []Value {
	switch node.Text {
	case ",":
		return s.values(node.Children[1])
	case "&&":
		return s.and(node)
	case "||":
		return s.or(node, Value.IsFalsy)
	case "??":
		return s.or(node, isNothing)
	}
	sides := [][]Value{s.values(node.First()), s.values(node.Children[1])}
	return compute(sides, func(pair []Value) Value { return s.operate(node, pair[0], pair[1]) })
}

// operate applies the operator of a node to one value of each side.
func (s *scope) operate(node *js.Node, a, b Value) Value {
	isOneType := a.Kind == b.Kind && (a.Kind == String || a.Kind == Number)
	areComparable := isOneType && a.IsKnown() && b.IsKnown()
	areEqual := a.Number == b.Number && a.Text.String == b.Text.String
	switch operator := node.Text; {
	case operator == "+" && (a.Kind == String || b.Kind == String):
		return s.join(node, a, b)
	case areComparable && (operator == "===" || operator == "=="):
		return s.boolean(node, areEqual)
	case areComparable && (operator == "!==" || operator == "!="):
		return s.boolean(node, !areEqual)
	case a.Kind == Number && b.Kind == Number:
		return s.number(node, arithmetic(operator, a.Number, b.Number))
	}
	return s.newValue(Unknown, node)
}

// number returns an Unknown for what is no finite number.
func (s *scope) number(node *js.Node, n float64) Value {
	v := s.newValue(Unknown, node)
	if !math.IsNaN(n) && !math.IsInf(n, 0) {
		v.Kind = Number
		v.Number = n
	}
	return v
}

// arithmetic returns NaN for an operator or a function that it does not know.
func arithmetic(operator string, a, b float64) float64 {
	switch operator {
	case "+":
		return a + b
	case "-":
		return a - b
	case "*":
		return float64(a * b)
	case "/":
		return a / b
	case "%":
		return math.Mod(a, b)
	case "Math.min":
		return min(a, b)
	case "Math.max":
		return max(a, b)
	case "**", "Math.pow": // only these exponents give the same on every processor
		if b == 0.5 {
			return math.Sqrt(a)
		}
		if b == 2 {
			return float64(a * a)
		}
	}
	return math.NaN()
}

// branch returns the values of the operand i of a ? b : c or a && b, which counts only if a has some outcome.
func (s *scope) branch(node *js.Node, i int, holds bool) []Value {
	test := node.First()
	if holds && all(s.values(test), Value.IsFalsy) || !holds && all(s.values(test), Value.IsTruthy) {
		return nil
	}
	return assuming(s.values(node.Children[i]), s.assumeTest(test, holds))
}

// and returns the values of a && b: those of b, and one for each kind of falsy a.
func (s *scope) and(node *js.Node) []Value {
	var falsy []Value
	for _, left := range s.values(node.First()) {
		kind := Boolean // false stands for an a that is not known
		if left.IsFalsy() {
			kind = left.Kind
		}
		isNew := !slices.ContainsFunc(falsy, func(v Value) bool { return v.Kind == kind })
		if isNew && !left.IsTruthy() {
			falsy = append(falsy, s.newValue(kind, node))
		}
	}
	return append(s.branch(node, 1, true), assuming(falsy, s.assumeTest(node.First(), false))...)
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
