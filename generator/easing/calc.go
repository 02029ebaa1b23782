package easing

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A quantity is a number or a percentage.
type quantity struct {
	value   float64
	percent bool
}

var errMixedUnits = errors.New("calc() cannot combine numbers and percentages that way")

// isCalculated reports whether a parsed argument is a math function. CSS clamps
// such a result to the allowed range, where it rejects a literal.
func isCalculated(arg []csstoken.Token) bool { return arg[0].Type == css.FunctionToken }

func parseNumber(tokens []csstoken.Token) (float64, error) {
	q, err := parseQuantity(tokens)
	if err == nil && q.percent {
		err = notANumber(tokens)
	}
	return q.value, err
}

// parseQuantity reads one literal or one math function.
func parseQuantity(tokens []csstoken.Token) (quantity, error) {
	if len(tokens) == 0 {
		return quantity{}, errors.New("a number is missing beside a comma")
	}
	first := tokens[0].Type
	if len(csstoken.Group(tokens)) < len(tokens) || first == css.IdentToken || first == css.LeftParenthesisToken {
		return quantity{}, notANumber(tokens)
	}
	q, err := calcValue(tokens, 0)
	if err != nil {
		return quantity{}, err
	}
	if !limit.InRange(q.value) {
		return quantity{}, fmt.Errorf("%s: %w", suggest.Quote(csstoken.Join(tokens)), limit.ErrMagnitude)
	}
	if isCalculated(tokens) {
		q.value = decimal.Tidy(q.value, q.value)
	}
	return q, nil
}

func notANumber(tokens []csstoken.Token) error {
	return fmt.Errorf("%s is not a number", suggest.Quote(csstoken.Join(tokens)))
}

// calcValue evaluates one token or one group.
func calcValue(group []csstoken.Token, depth int) (quantity, error) {
	if depth > limit.Depth {
		return quantity{}, limit.ErrNesting
	}
	first := group[0]
	inside, closed := csstoken.Inside(group)
	switch name := first.Function(); {
	case first.Type == css.NumberToken, first.Type == css.PercentageToken:
		digits, percent := strings.CutSuffix(first.Text, "%")
		value, err := csstoken.ParseNumber(digits)
		return quantity{value: value, percent: percent}, err
	case strings.EqualFold(first.Text, "pi"):
		return quantity{value: math.Pi}, nil
	case strings.EqualFold(first.Text, "e"):
		return quantity{value: math.E}, nil
	case closed && (name == "calc" || first.Type == css.LeftParenthesisToken):
		return calcSum(inside, depth+1)
	case closed && (name == "min" || name == "max" || name == "clamp"):
		return calcComparison(name, csstoken.Split(inside), depth+1)
	}
	return quantity{}, notANumber(group)
}

// calcSum evaluates values and the operators between them.
func calcSum(tokens []csstoken.Token, depth int) (quantity, error) {
	groups := csstoken.Groups(tokens)
	if len(groups)%2 == 0 {
		sum := suggest.Quote(csstoken.Join(tokens))
		return quantity{}, fmt.Errorf("cannot calculate %s; + and - need a space on each side", sum)
	}
	first, err := calcValue(groups[0], depth)
	if err != nil {
		return quantity{}, err
	}
	products := []quantity{first}
	for i := 1; i < len(groups); i += 2 {
		q, err := calcValue(groups[i+1], depth)
		if err != nil {
			return quantity{}, err
		}
		last := &products[len(products)-1]
		switch operator := groups[i][0].Text; {
		case operator == "+":
			products = append(products, q)
		case operator == "-":
			products = append(products, quantity{value: -q.value, percent: q.percent})
		case operator == "*" && (!last.percent || !q.percent):
			*last = quantity{value: last.value * q.value, percent: last.percent || q.percent}
		case operator == "/" && (last.percent || !q.percent):
			*last = quantity{value: last.value / q.value, percent: last.percent != q.percent}
		case operator == "*", operator == "/":
			return quantity{}, errMixedUnits
		default:
			return quantity{}, fmt.Errorf("%s is not +, -, * or /", suggest.Quote(operator))
		}
	}
	return fold(products, decimal.Sum)
}

func calcComparison(name string, args [][]csstoken.Token, depth int) (quantity, error) {
	if len(args) == 0 || name == "clamp" && len(args) != 3 {
		return quantity{}, fmt.Errorf("%s() cannot take %d arguments", name, len(args))
	}
	values := make([]quantity, len(args))
	for i, arg := range args {
		var err error
		if values[i], err = calcSum(arg, depth); err != nil {
			return quantity{}, err
		}
	}
	if name == "min" {
		return fold(values, math.Min)
	}
	if name == "clamp" { // max(low, min(value, high))
		upper, err := fold(values[1:], math.Min)
		if err != nil {
			return quantity{}, err
		}
		values = []quantity{values[0], upper}
	}
	return fold(values, math.Max)
}

// fold combines quantities of one unit.
func fold(values []quantity, combine func(a, b float64) float64) (quantity, error) {
	result := values[0]
	for _, q := range values[1:] {
		if q.percent != result.percent {
			return quantity{}, errMixedUnits
		}
		result.value = combine(result.value, q.value)
	}
	return result, nil
}
