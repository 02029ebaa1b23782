package script

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// These methods hand each call and element to the library that it is bound to.
// What that reports is certain.

// readElement asks the library of a tag such as motion.div what the element plays.
func (w *walker) readElement(element *js.Node, s site) {
	tag, attributes := element.Children[0], element.Children[1]
	if tag.Kind == js.String { // an element of HTML or SVG
		w.noteAnimation(element)
		return
	}
	evaluator := w.evaluatorFor(element, s)
	if evaluator == nil {
		return
	}
	for _, component := range evaluator.Values(tag) {
		for _, export := range library.Unwrap(component) {
			if l := library.Of(export); l.Element != nil {
				w.addPlayed(l, func(p *library.Pass) { l.Element(p, export, w.acrossFiles.Values(attributes)[0]) })
			}
		}
	}
}

// readCall asks the library of a callee such as gsap.to what the call plays.
func (w *walker) readCall(node *js.Node, s site) {
	if node.Text == js.Directive {
		w.readDirective(node)
		return
	}
	evaluator := w.evaluatorFor(node, s)
	if evaluator == nil {
		return
	}
	isFromLibrary := func(v eval.Value) bool { return library.Of(v) != nil }
	if !slices.ContainsFunc(evaluator.Values(node.First()), isFromLibrary) {
		w.readMethodCall(node)
		return
	}
	for _, call := range w.acrossFiles.Values(node) {
		if l := library.Of(call); l != nil && l.Call != nil && call.Origin.Node == node {
			w.addPlayed(l, func(p *library.Pass) { l.Call(p, call) })
		}
	}
}

// readMethodCall offers a call that is bound to no library, such as element.animate(…), to all of them.
func (w *walker) readMethodCall(call *js.Node) {
	callee := call.First()
	if callee.Kind != js.Member {
		return
	}
	for _, l := range library.All() {
		if l.Method != nil {
			w.addPlayed(l, func(p *library.Pass) { l.Method(p, callee.Text, w.acrossFiles.Call(call)) })
		}
	}
}

// readDirective offers the result of a directive, such as Svelte's in:fly, to all libraries.
func (w *walker) readDirective(node *js.Node) {
	for _, result := range w.acrossFiles.Values(node) {
		for _, l := range library.All() {
			if l.Directive != nil {
				w.addPlayed(l, func(p *library.Pass) { l.Directive(p, result) })
			}
		}
	}
}

// readAssignment tells a library what the code sets one of its exports to.
func (w *walker) readAssignment(node *js.Node) {
	if !startsWithLibrary(node.First()) {
		return
	}
	for _, pair := range eval.Combine(w.withinFile.Values(node.First()), w.acrossFiles.Values(node.Children[1])) {
		if l := library.Of(pair[0]); l != nil && l.Assign != nil {
			w.addPlayed(l, func(p *library.Pass) { l.Assign(p, pair[0], pair[1]) })
		}
	}
}

// addPlayed runs a library's function, and keeps its reports as certain.
func (w *walker) addPlayed(l *library.Library, ask func(*library.Pass)) {
	p := w.pass()
	p.Player = l.Name
	for _, played := range p.CheckVersion(l, p.Ask(ask)) {
		w.add(played, certain)
	}
}

// evaluatorFor returns the evaluator with which to look up the callee of a call or the
// tag of an element. It returns nil if that is not worth looking up.
func (w *walker) evaluatorFor(node *js.Node, s site) *eval.Evaluator {
	switch {
	case s.hint.Slot == naming.Ease || mentionsMotion(node):
		return w.acrossFiles
	case len(w.libraries) > 0:
		return w.withinFile
	}
	return nil
}

// mentionsMotion reports whether a call or an element has a word of motion: in the
// name of its callee or tag, in that of an argument, or in a key of its options.
func mentionsMotion(node *js.Node) bool {
	hasWord := func(n *js.Node) bool { return n.Kind != js.String && MayHoldEasing(n.Text) }
	for _, child := range node.Children {
		for child.Kind == js.Member && !hasWord(child) {
			child = child.First()
		}
		if hasWord(child) || child.Kind == js.Object && slices.ContainsFunc(child.Children, hasWord) {
			return true
		}
	}
	return false
}
