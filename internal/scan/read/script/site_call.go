package script

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// inCall returns the site of child i of a call: the callee for 0, and else an argument.
func (s site) inCall(call *js.Node, i int) site {
	callee := call.First()
	switch {
	case i == 0 && callee.Text == "join":
		return s
	case i == 1 && naming.Freezes(calleeName(call)):
		return s
	case i == 0, call.Text == js.Tagged:
		return s.subexpression()
	case call.Text == js.Directive:
		return s
	}
	name := calleeName(call)
	if before := call.Children[i-1]; i > 1 && isPropertyName(before) { // as in setProperty("transition", …)
		value := s.subexpression().underKey(before.Text, call.At)
		value.defines = isCustomPropertyName(before.Text)
		value.inStyle = name == "setProperty"
		return value
	}
	if i == 1 && naming.IsSetter(name) { // as in tween.easing(…)
		value := s.subexpression().underKey(name, call.At)
		value.defines = false
		value.holder = call
		return value
	}
	return s.inArgument(call, call.Children[i])
}

// inArgument returns the site of an argument of any other call.
func (s site) inArgument(call, argument *js.Node) site {
	name := calleeName(call)
	isAnimateMethod := name == "animate" && call.First().Kind == js.Member
	inside := site{
		path:     s.path,
		exported: s.exported,
		played:   s.played || isAnimateMethod || startsWithLibrary(call.First()),
		callee:   name,
		returns:  s.returns,
	}
	if s.path == nil && !s.inConstant {
		inside.path = calleePath(call)
	}
	// In ease = pick("a") the hint is about the result. It may hold for these arguments too.
	if argument.Kind == js.Object || s.hint.Slot == naming.Shorthand || isStateWrapper(name) {
		inside.hint = s.hint
	}
	return inside
}

// isStateWrapper reports whether a function of React, Vue, Angular or Svelte holds its
// argument as a piece of state.
func isStateWrapper(name string) bool {
	switch name {
	case "useRef", "useState", "useMemo", "ref", "shallowRef", "computed", "signal", "input", "$state", "$derived":
		return true
	}
	return false
}

// isPropertyName reports whether a node is a string that names a custom property, or
// one of CSS's properties of motion.
func isPropertyName(node *js.Node) bool {
	if node.Kind != js.String {
		return false
	}
	isCustom := isCustomPropertyName(node.Text) && !strings.ContainsAny(node.Text, " :")
	return isCustom || naming.PropertySlot(node.Text) != naming.Anything
}
