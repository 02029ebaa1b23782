package script

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// inCall returns the site of the callee of a call, or of an argument.
func (s site) inCall(call *js.Node, i int) site {
	switch {
	case i == 0 && call.First().Text == "join":
		return s
	case i == 1 && slices.Equal(namesOf(call.First()), []string{"Object", "freeze"}):
		return s
	case i == 0, call.Text == js.Tagged:
		return s.aside()
	case call.Text == js.Directive:
		return s
	}
	name := calleeName(call)
	if property := call.Children[i-1]; i > 1 && property.Kind == js.String && isProperty(property.Text) {
		value := s.aside().under(property.Text, call.At) // as in setProperty("transition", …)
		value.defines, value.inStyle = strings.HasPrefix(property.Text, "--"), name == "setProperty"
		return value
	}
	if i == 1 && naming.IsSetter(name) {
		value := s.aside().under(name, call.At)
		value.defines, value.holder = false, call
		return value
	}
	argument := s
	argument.defines, argument.inTheme, argument.inStyle, argument.holder = false, false, false, nil
	argument.callee = name
	argument.played = s.played || name == "animate" && call.First().Kind == js.Member || isLibraryName(call.First())
	if s.path == nil && !s.inTheme {
		argument.path = calleePath(call)
	}
	if call.Children[i].Kind != js.Object && s.hint.Slot != naming.Shorthand && !isWrapper(name) {
		argument.hint = naming.Hint{}
	}
	return argument
}

// calleePath has the last two names of a callee, or one for a method of something that has none.
func calleePath(call *js.Node) *path {
	names, count := namesOf(call.First()), 2
	if first, keys := call.First().KeyPath(); first.Kind == js.Call || slices.Contains(keys, js.AnyKey) {
		count = 1
	}
	if len(names) == 0 {
		return nil
	}
	return root(strings.Join(names[max(0, len(names)-count):], "."), call.At)
}

func calleeName(call *js.Node) string {
	callee := call.First()
	if callee.Kind == js.Binary && callee.Text == "," {
		callee = callee.Children[1]
	}
	if callee.Kind != js.Name && callee.Kind != js.Member {
		return ""
	}
	return callee.Text
}

// isLibraryName reports whether a.b.c starts with a library's import or global.
func isLibraryName(node *js.Node) bool {
	first, _ := node.KeyPath()
	switch {
	case first.Kind != js.Name:
		return false
	case first.Binding.Declared:
		return library.OfModule(first.Binding.Module()) != nil
	}
	return library.OfGlobal(first.Text) != nil
}

// isWrapper reports whether a function holds its argument as a piece of state.
func isWrapper(name string) bool {
	wrappers := []string{"ref", "shallowRef", "useRef", "useState", "useMemo", "computed", "signal", "input", "$state", "$derived"}
	return slices.Contains(wrappers, name)
}

// isProperty reports whether a string is the name of a CSS property.
func isProperty(text string) bool {
	return strings.HasPrefix(text, "--") && !strings.ContainsAny(text, " :") || naming.PropertySlot(text) != naming.Anything
}
