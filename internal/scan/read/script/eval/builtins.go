package eval

import (
	"math"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// externalResult returns the values of a call to a package or a global. It knows Math, and
// the few functions that only hand a value on. Any other gives an External.
func (s *scope) externalResult(call, callee Value) []Value {
	name := strings.TrimPrefix(callee.Export.Name, "React.")
	switch {
	case name == "Object.freeze", name == "Object.seal", name == "useCallback", name == "$derived":
		return call.Argument(0)
	case name == "useMemo", name == "$derived.by":
		var values []Value
		for _, function := range call.Argument(0) {
			if function.Kind != Function {
				return []Value{call}
			}
			values = append(values, function.Results()...)
		}
		return values
	case name == "Platform.select":
		return platformValues(call)
	case strings.HasPrefix(name, "Math."):
		return s.mathResult(call, strings.TrimPrefix(name, "Math."))
	}
	call.Kind = External
	call.Export = callee.Export
	if callee.Export.IsCall { // as in f()()
		call.Export = Export{Module: callee.Export.Module, Receiver: &callee}
	}
	call.Export.IsCall = true
	return []Value{call}
}

// platformValues returns the value for each platform in React Native's Platform.select().
func platformValues(call Value) []Value {
	var values []Value
	for _, table := range call.Argument(0) {
		platforms, complete := table.Keys()
		if !complete || len(platforms) == 0 {
			return []Value{call}
		}
		for _, platform := range platforms {
			values = append(values, table.Get(platform)...)
		}
	}
	return values
}

// mathResult returns the values of a call such as Math.sqrt(x).
func (s *scope) mathResult(call Value, function string) []Value {
	var values []Value
	for _, arguments := range Combine(call.Arguments()...) {
		var numbers []float64
		for _, argument := range arguments {
			if argument.Kind != Number {
				argument.Number = math.NaN()
			}
			numbers = append(numbers, argument.Number)
		}
		v := s.number(call.Origin.Node, mathFunction(function, numbers))
		if len(arguments) > 0 {
			v.when = arguments[0].when
		}
		values = append(values, v)
	}
	return values
}

// joinCall returns the values of array.join(separator).
func (s *scope) joinCall(call Value, array *js.Node) []Value {
	var values []Value
	for _, pair := range Combine(s.values(array), call.Argument(0)) {
		items, separator := pair[0], pair[1]
		switch {
		case items.Kind == Array && !separator.IsSet():
			values = append(values, items.joinItems(",")...)
		case items.Kind == Array && separator.Kind == String:
			values = append(values, items.joinItems(separator.Text.String)...)
		default:
			values = append(values, call)
		}
	}
	return values
}

// mathFunction returns the result of a function of Math, or NaN.
func mathFunction(name string, x []float64) float64 {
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
