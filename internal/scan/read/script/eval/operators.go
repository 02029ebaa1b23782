package eval

import (
	"math"
	"slices"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// unary returns the values of -a, +a and !a. Any other operator gives an Unknown.
func (s *scope) unary(node *js.Node) []Value {
	var values []Value
	for _, operand := range s.values(node.First()) {
		v := s.newValue(Unknown, node)
		switch {
		case node.Text == "-" && operand.Kind == Number:
			v = s.number(node, -operand.Number)
		case node.Text == "+" && operand.Kind == Number:
			v = s.number(node, operand.Number)
		case node.Text == "!" && operand.IsKnown():
			v = s.boolean(node, operand.IsFalsy())
		}
		v.when = operand.when
		values = append(values, v)
	}
	return values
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
	if IsText(node) {
		return s.text(node)
	}
	var values []Value
	for _, pair := range Combine(s.values(node.First()), s.values(node.Children[1])) {
		v := s.operate(node, pair[0], pair[1])
		v.when = pair[0].when
		values = append(values, v)
	}
	return values
}

// operate applies the operator of a node to one value of each side.
func (s *scope) operate(node *js.Node, a, b Value) Value {
	isOneType := a.Kind == b.Kind && (a.Kind == String || a.Kind == Number)
	areComparable := isOneType && a.IsKnown() && b.IsKnown()
	areEqual := a.Number == b.Number && a.Text.String == b.Text.String
	switch operator := node.Text; {
	case operator == "+" && (a.Kind == String || b.Kind == String):
		return s.join(node, a.asText(), b.asText())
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

// arithmetic returns NaN for an operator that it does not know.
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
	case "**":
		return power(a, b)
	}
	return math.NaN()
}

// power takes only the exponents whose result is the same on every processor.
func power(base, exponent float64) float64 {
	switch exponent {
	case 0.5:
		return math.Sqrt(base)
	case 2:
		return float64(base * base)
	}
	return math.NaN()
}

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
