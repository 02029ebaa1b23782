package eval

import (
	"math"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

func (s *scope) unary(node *js.Node) []Value {
	var values []Value
	for _, operand := range s.values(node.First()) {
		v := s.written(Unknown, node)
		switch {
		case node.Text == "-" && operand.Kind == Number:
			v.Kind, v.Number = Number, -operand.Number
		case node.Text == "+" && operand.Kind == Number:
			v.Kind, v.Number = Number, operand.Number
		case node.Text == "!" && operand.IsKnown():
			v = s.boolean(node, operand.IsFalsy())
		}
		v.when = operand.when
		values = append(values, v)
	}
	return values
}

func (s *scope) boolean(node *js.Node, holds bool) Value {
	v := s.written(Boolean, node)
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
		return s.fill(s.outline(node), node)
	}
	var values []Value
	for _, pair := range Combine(s.values(node.First()), s.values(node.Children[1])) {
		v := s.operate(node, pair[0], pair[1])
		v.when = pair[0].when
		values = append(values, v)
	}
	return values
}

func (s *scope) operate(node *js.Node, a, b Value) Value {
	areComparable := a.Kind == b.Kind && a.IsKnown() && b.IsKnown() && (a.Kind == String || a.Kind == Number)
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
	return s.written(Unknown, node)
}

// number returns an Unknown for what is no finite number.
func (s *scope) number(node *js.Node, n float64) Value {
	v := s.written(Unknown, node)
	if !math.IsNaN(n) && !math.IsInf(n, 0) {
		v.Kind, v.Number = Number, n
	}
	return v
}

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

// calculate returns the result of a function of Math, or NaN.
func calculate(name string, x []float64) float64 {
	switch {
	case len(x) == 1 && name == "sqrt":
		return math.Sqrt(x[0])
	case len(x) == 1 && name == "abs":
		return math.Abs(x[0])
	case len(x) == 1 && name == "floor":
		return math.Floor(x[0])
	case len(x) == 1 && name == "ceil":
		return math.Ceil(x[0])
	case len(x) == 1 && name == "round":
		return math.Floor(x[0] + 0.5)
	case len(x) == 2 && name == "min":
		return min(x[0], x[1])
	case len(x) == 2 && name == "max":
		return max(x[0], x[1])
	case len(x) == 2 && name == "pow":
		return power(x[0], x[1])
	}
	return math.NaN()
}
