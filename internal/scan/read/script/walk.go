package script

import (
	"errors"
	"slices"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// A walker reads one program.
type walker struct {
	run     *Run
	program *js.Program

	// Following an import costs a parse, so code with no word of motion is asked
	// about only within its file.
	local, global *eval.Evaluator

	libraries []*library.Library // that the file imports itself
	sites     map[*js.Node]site  // see siteOf
	found     results
}

func newWalker(run *Run, program *js.Program) *walker {
	w := &walker{run: run, program: program, sites: map[*js.Node]site{}}
	w.found.facts = library.NewFacts(nil)
	w.local = eval.New(program, nil)
	w.global = w.local
	if run.finder() != nil {
		w.global = eval.New(program, run.load)
	}
	var imported []*library.Library
	for _, module := range program.Modules {
		imported = append(imported, library.OfModule(module))
	}
	for _, l := range library.All() {
		if slices.Contains(imported, l) || slices.ContainsFunc(l.Globals, program.UsesGlobal) {
			w.libraries = append(w.libraries, l)
		}
	}
	return w
}

func (w *walker) walk() (*results, error) {
	w.visit(w.program.Root, site{})
	if exceeded, ok := errors.AsType[*eval.LimitError](errors.Join(w.classes(), w.global.Err(), w.local.Err())); ok {
		if exceeded.At.Program != w.program {
			exceeded.At.At = 0
		}
		return nil, w.program.File.At(exceeded.At.At).Errorf("%w", exceeded.Err)
	}
	if w.isFull() {
		return nil, w.program.File.At(0).Errorf("%w", limit.ErrScriptParts)
	}
	found := w.found
	if len(found.facts.Asked) > 0 {
		found.program = w.program
	}
	return &found, nil
}

func (w *walker) isFull() bool { return len(w.found.reports)+len(w.found.settings) > limit.ScriptParts }

func (w *walker) visit(node *js.Node, s site) {
	switch {
	case w.isFull():
		return
	case eval.IsText(node):
		w.text(node, s)
		for _, part := range eval.Parts(node) {
			if part.Kind != js.String {
				w.visit(part, s.aside())
			}
		}
		return
	case w.easingFunction(node, s):
		return
	case node.Kind == js.Call:
		w.call(node, s)
	case node.Kind == js.Element:
		w.element(node, s)
	}
	w.guess(node, s)
	for i, child := range node.Children {
		w.visit(child, s.child(node, i))
	}
}

// siteOf returns the site of any node of any program.
func (w *walker) siteOf(node *js.Node) site {
	if node.Parent == nil || node.Kind == js.Parameter {
		return site{}
	}
	if _, ok := w.sites[node]; !ok {
		above := w.siteOf(node.Parent)
		for i, sibling := range node.Parent.Children {
			w.sites[sibling] = above.child(node.Parent, i)
		}
	}
	return w.sites[node]
}

func (w *walker) newPass() *library.Pass {
	return &library.Pass{File: w.program.Path, Packages: w.run.finder(), Facts: w.found.facts, Spell: ownBezier}
}

// ask takes down what a library reports.
func (w *walker) ask(question func(*library.Pass)) {
	p := w.newPass()
	question(p)
	for _, report := range p.Reports {
		w.add(report, certain)
	}
}

// evaluatorFor returns the one that is worth asking what a call or an element is, or nil.
func (w *walker) evaluatorFor(node *js.Node, s site) *eval.Evaluator {
	switch {
	case s.hint.Slot == naming.Ease || mentionsMotion(node):
		return w.global
	case len(w.libraries) > 0:
		return w.local
	}
	return nil
}

// mentionsMotion looks at the names of a callee and its arguments, and at the keys of its options.
func mentionsMotion(node *js.Node) bool {
	hasWord := func(n *js.Node) bool { return n.Kind != js.String && MayHoldEasing(n.Text) }
	for _, child := range node.Children {
		for n := child; ; n = n.First() {
			if hasWord(n) || n.Kind == js.Object && slices.ContainsFunc(n.Children, hasWord) {
				return true
			}
			if n.Kind != js.Member {
				break
			}
		}
	}
	return false
}

// call asks the library that the callee is bound to.
func (w *walker) call(node *js.Node, s site) {
	if node.Text == js.Directive {
		w.directive(node)
		return
	}
	evaluator := w.evaluatorFor(node, s)
	if evaluator == nil {
		return
	}
	callee := node.First()
	isLibrarys := func(v eval.Value) bool { return library.Of(v) != nil }
	if !slices.ContainsFunc(evaluator.Values(callee), isLibrarys) {
		for _, l := range library.All() {
			if l.Method != nil && callee.Kind == js.Member {
				w.ask(func(p *library.Pass) { l.Method(p, callee.Text, w.global.Call(node)) })
			}
		}
		return
	}
	for _, call := range w.global.Values(node) {
		if l := library.Of(call); l != nil && l.Call != nil && call.Origin.Node == node {
			w.ask(func(p *library.Pass) { l.Call(p, call) })
		}
	}
}

func (w *walker) directive(node *js.Node) {
	for _, result := range w.global.Values(node) {
		for _, l := range library.All() {
			if l.Directive != nil {
				w.ask(func(p *library.Pass) { l.Directive(p, result) })
			}
		}
	}
}

// element asks the library that the tag is bound to.
func (w *walker) element(node *js.Node, s site) {
	tag, attributes := node.Children[0], node.Children[1]
	if tag.Kind == js.String {
		w.animation(node)
		return
	}
	evaluator := w.evaluatorFor(node, s)
	if evaluator == nil {
		return
	}
	for _, component := range evaluator.Values(tag) {
		for _, owned := range library.Unwrap(component) {
			if l := library.Of(owned); l.Element != nil {
				w.ask(func(p *library.Pass) { l.Element(p, owned, w.global.Values(attributes)[0]) })
			}
		}
	}
}

// easingFunction reports an expression that is an easing by itself, such as quintOut
// or Easing.out(Easing.quad), and whether it is one.
func (w *walker) easingFunction(node *js.Node, s site) (found bool) {
	if node.Kind != js.Name && node.Kind != js.Member && node.Kind != js.Call {
		return false
	}
	evaluator := w.local
	switch {
	case node.Kind == js.Call && isBezierCall(node, s.hint.Slot):
		evaluator = w.global
	case len(w.libraries) == 0 || !startsWithPackage(node):
		return false
	}
	p := w.newPass()
	for _, v := range evaluator.Values(node) {
		if spelling, err := p.Ease(v); v.Origin.Node == node && (spelling != "" || err != nil) {
			found = true
		}
	}
	if found { // its arguments may be imports
		for _, v := range w.global.Values(node) {
			w.guessFunction(v, s)
		}
	}
	return found
}

// startsWithPackage reports whether a.b().c starts with an import, a part of one, or a global.
func startsWithPackage(node *js.Node) bool {
	for node.Kind == js.Member || node.Kind == js.Call {
		node = node.First()
	}
	if node.Kind == js.Binary && node.Text == "," {
		return startsWithPackage(node.Children[1])
	}
	return node.Kind == js.Name && (!node.Binding.Declared || node.Binding.Module() != "" || isLibraryPart(node.Binding))
}

// isLibraryPart is true of const { quad } = Easing.
func isLibraryPart(b *js.Binding) bool {
	return b.Value != nil && b.Value.Kind == js.Member && isLibraryName(b.Value)
}
