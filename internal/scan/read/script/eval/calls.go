package eval

import (
	"math"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// mostCalls bounds the calls that are followed within each other.
const mostCalls = 4

// callResult returns the values of a call.
func (s *scope) callResult(node *js.Node) []Value {
	call := s.unfollowed(node)
	if !s.follows(node) {
		return []Value{call}
	}
	if callee := node.First(); callee.Kind == js.Member && callee.Text == "join" {
		return s.joinCall(call, callee.First())
	}
	var values []Value
	for _, callee := range s.values(node.First()) {
		results := []Value{call}
		switch callee.Kind {
		case External:
			results = s.externalResult(call, callee)
		case Function:
			results = callee.apply(call)
		}
		for _, v := range assuming(results, callee.when...) {
			values = append(values, v.reachedBy(call.Origin))
		}
	}
	return values
}

func (s *scope) follows(call *js.Node) bool { return s.Follows == nil || s.Follows(call) }

// Argument returns the values of an argument, if v is written as a call.
func (v Value) Argument(i int) []Value {
	if !v.IsCall() {
		return []Value{v.Opaque("")}
	}
	return v.inner(v.scope.nth(v.Origin.Node.Children[1:], i, v.Origin))
}

// inner gives the assumptions and the Reference of v to values that are written within it.
func (v Value) inner(values []Value) []Value {
	values = slices.Clone(assuming(values, v.when...))
	for i, part := range values {
		values[i] = part.reachedBy(v.Reference)
	}
	return values
}

// Arguments returns the values of all the arguments, as Items does.
func (v Value) Arguments() [][]Value {
	if !v.IsCall() {
		return nil
	}
	lists, _ := v.scope.list(v.Origin.Node.Children[1:])
	for i, list := range lists {
		lists[i] = v.inner(list)
	}
	return lists
}

// Receiver returns the values of a, if v is written as a.b().
func (v Value) Receiver() []Value {
	if !v.IsCall() || v.Origin.Node.First().Kind != js.Member {
		return nil
	}
	return v.inner(v.scope.values(v.Origin.Node.First().First()))
}

// IsCall reports whether v is the result of a call that was not followed.
func (v Value) IsCall() bool { return v.isCall }

// Results returns what a Function may return, whatever it is given.
func (v Value) Results() []Value { return v.inner(v.apply(v.Opaque(""))) }

// OrResults returns the Results of a Function, and any other value as it is.
func (v Value) OrResults() []Value {
	if v.Kind == Function {
		return v.Results()
	}
	return []Value{v}
}

// apply returns the values of each return of a Function, with the arguments of a
// call. Where a result is a function or is not known, the call itself stands for it,
// since a library may know that by its name.
func (v Value) apply(call Value) []Value {
	if v.scope.calls == mostCalls {
		return []Value{call}
	}
	v.scope.calls++
	defer func() { v.scope.calls-- }()
	function := v.Origin.Node
	inner := &scope{
		Evaluator: v.scope.Evaluator,
		program:   v.scope.program,
		cache:     map[*js.Node][]Value{},
		function:  function,
		call:      call,
		outer:     v.scope,
	}
	var values []Value
	for i, returned := range returns(function) {
		for _, result := range assuming(inner.values(returned), inner.assume(function, i)) {
			saysLittle := result.Kind == Function || result.Kind == Unknown
			isLeftToCaller := result.IsCall() && !inner.follows(result.Origin.Node) // see Evaluator.Follows
			if call.IsCall() && saysLittle && !isLeftToCaller {
				call.when = result.when
				call.Why = result.Why
				result = call
			}
			values = append(values, result)
		}
	}
	if values == nil {
		return []Value{call}
	}
	return values
}

// returns lists the expressions that a function or a block returns.
func returns(body *js.Node) (expressions []*js.Node) {
	for _, statement := range body.Children {
		switch statement.Kind {
		case js.Return:
			expressions = append(expressions, statement.First())
		case js.Block:
			expressions = append(expressions, returns(statement)...)
		}
	}
	return expressions
}

// Call returns a call as it is written, without following it.
func (e *Evaluator) Call(node *js.Node) Value { return e.topScope(e.program).unfollowed(node) }

func (s *scope) unfollowed(call *js.Node) Value {
	v := s.newValue(Unknown, call)
	v.isCall = true
	return v
}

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
		return compute(call.Arguments(), func(x []Value) Value { return s.number(call.Origin.Node, mathFunction(name, x)) })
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
func platformValues(call Value) (values []Value) {
	for _, table := range call.Argument(0) {
		if platforms, complete := table.Keys(); !complete || len(platforms) == 0 {
			return []Value{call}
		}
		for _, v := range table.Entries {
			values = append(values, v)
		}
	}
	return values
}

// joinCall returns the values of array.join(separator).
func (s *scope) joinCall(call Value, array *js.Node) (values []Value) {
	for _, pair := range Combine(s.values(array), call.Argument(0)) {
		switch items, separator := pair[0], pair[1]; {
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

// mathFunction returns the result of a function such as Math.sqrt, or NaN.
func mathFunction(name string, x []Value) float64 {
	ofOne := map[string]func(float64) float64{
		"Math.sqrt": math.Sqrt, "Math.abs": math.Abs, "Math.floor": math.Floor, "Math.ceil": math.Ceil,
		"Math.round": func(x float64) float64 { return math.Floor(x + 0.5) },
	}
	switch {
	case !all(x, func(v Value) bool { return v.Kind == Number }):
		return math.NaN()
	case len(x) == 1 && ofOne[name] != nil:
		return ofOne[name](x[0].Number)
	case len(x) == 2:
		return arithmetic(name, x[0].Number, x[1].Number)
	}
	return math.NaN()
}
