package script

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// These functions answer small questions about the tree, and evaluate nothing.

// mostOptions is how many keys of an object are searched. Options are few, and a theme may be vast.
const mostOptions = 40

// propertyOf returns the value of a key among the first few of an object, or nil. The
// object may be nil, or another kind of node.
func propertyOf(object *js.Node, key string) *js.Node {
	if object == nil || object.Kind != js.Object {
		return nil
	}
	for _, property := range object.Children[:min(len(object.Children), mostOptions)] {
		if property.Kind == js.Property && property.Text == key {
			return property.First()
		}
	}
	return nil
}

// lastOperand returns the m.f of (0, m.f), which is how compilers write a callee, and
// any other node as it is.
func lastOperand(node *js.Node) *js.Node {
	if node.Kind == js.Binary && node.Text == "," {
		return node.Children[1]
	}
	return node
}

// memberNames returns the names of a.b.c. Of f().a.b.c or a[i].b.c, it returns the last two.
func memberNames(node *js.Node) []string {
	first, names := lastOperand(node).KeyPath()
	if first.Kind == js.Name || first.Text == "this" {
		names = slices.Insert(names, 0, first.Text)
		if !slices.Contains(names, js.AnyKey) {
			return names
		}
	}
	names = slices.DeleteFunc(names, func(name string) bool { return name == js.AnyKey })
	return names[max(0, len(names)-2):]
}

// calleeName returns the c of a.b.c(), or "" if the callee ends in no name.
func calleeName(call *js.Node) string {
	callee := lastOperand(call.First())
	if callee.Kind != js.Name && callee.Kind != js.Member {
		return ""
	}
	return callee.Text
}

// calleePath names a call: a.b.c() is b.c, but f().c() and a[i].c() are c. It may be nil.
func calleePath(call *js.Node) *keyPath {
	names := memberNames(call.First())
	if len(names) == 0 {
		return nil
	}
	count := 2
	if first, keys := call.First().KeyPath(); first.Kind == js.Call || slices.Contains(keys, js.AnyKey) {
		count = 1
	}
	return newKeyPath(strings.Join(names[max(0, len(names)-count):], "."), call.At)
}

// startsWithLibrary reports whether a.b.c starts with a library's import or global.
func startsWithLibrary(node *js.Node) bool {
	first, _ := node.KeyPath()
	switch {
	case first.Kind != js.Name:
		return false
	case first.Binding.Declared:
		return library.OfModule(first.Binding.Module()) != nil
	}
	return library.OfGlobal(first.Text) != nil
}
