package eval

import (
	"math"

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
