package script

import (
	"cmp"
	"slices"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// A walker visits each node of one program, and keeps what it finds.
type walker struct {
	run     *Run
	program *js.Program

	// Following an import costs a parse. So code with no word of motion is evaluated
	// by withinFile, which follows none.
	withinFile, acrossFiles *eval.Evaluator

	libraries []*library.Library // that the file uses itself
	found     results
}

func newWalker(run *Run, program *js.Program) *walker {
	w := &walker{
		run:        run,
		program:    program,
		withinFile: eval.New(program, nil),
		libraries:  librariesUsedBy(program),
		found:      results{isCertainAt: map[int]bool{}, unread: unreadIn(program)},
	}
	w.acrossFiles = w.withinFile
	if run.project.Finder != nil {
		w.acrossFiles = eval.New(program, run.loadImport)
	}
	w.acrossFiles.StandIn = w.standIn
	return w
}

// librariesUsedBy returns those that a program imports, or whose globals it uses.
func librariesUsedBy(program *js.Program) []*library.Library {
	var imported []*library.Library
	for _, module := range program.Modules {
		imported = append(imported, library.OfModule(module))
	}
	return slices.DeleteFunc(slices.Clone(library.All()), func(l *library.Library) bool {
		return !slices.Contains(imported, l) && !slices.ContainsFunc(l.Globals, program.UsesGlobal)
	})
}

// walk reads the whole program. It fails only if a limit is exceeded.
func (w *walker) walk() (*results, error) {
	w.visit(w.program.Root, site{})
	if err := cmp.Or(w.findClassLists(), w.acrossFiles.Err(), w.withinFile.Err()); err != nil {
		return nil, err
	}
	if w.isFull() {
		return nil, w.program.File.At(0).Errorf("%w", limit.ErrScriptParts)
	}
	found := w.found
	if len(found.facts.Asked) > 0 {
		found.program = w.program
	}
	found.reports = slices.DeleteFunc(found.reports, func(r report) bool {
		return r.confidence == guessed && found.isCertainAt[r.shownAt().at]
	})
	return &found, nil
}

func (w *walker) isFull() bool {
	return len(w.found.reports)+len(w.found.customProperties) > limit.ScriptParts
}

// visit reads a node that stands at a site, and then the nodes below it.
func (w *walker) visit(node *js.Node, s site) {
	if w.isFull() {
		return
	}
	if eval.IsText(node) {
		w.readText(node, s)
		for _, part := range eval.Parts(node) {
			if part.Kind != js.String {
				w.visit(part, s.subexpression())
			}
		}
		return
	}
	if w.isEasingFunction(node, s) {
		for _, v := range w.acrossFiles.Values(node) { // its arguments may be imports
			w.guessUnknown(v, node, s)
		}
		return
	}
	switch node.Kind {
	case js.Call:
		w.readCall(node, s)
		if mayReturnCSS(node, s) && w.readResult(node, s) {
			return
		}
	case js.Assignment:
		w.readAssignment(node)
	case js.Object:
		if s.key() == "transitions" && w.uses(library.MUI) {
			w.addGuessed(func(p *library.Pass) { p.NoteMUITheme(w.acrossFiles.Values(node)[0]) })
		}
	case js.Element:
		w.readElement(node, s)
	}
	w.guess(node, s)
	w.noteCustomProperty(node, s)
	for i, child := range node.Children {
		w.visit(child, s.child(node, i))
	}
}

// uses reports whether the file imports a library, or its package depends on it.
func (w *walker) uses(l *library.Library) bool {
	isListed := func(module string) bool { return w.run.project.Finder.Has(w.program.Path, packages.Name(module)) }
	return slices.ContainsFunc(w.program.Modules, l.Owns) || slices.ContainsFunc(l.Modules, isListed)
}

// standIn is the eval.Evaluator's StandIn.
func (w *walker) standIn(object, key string) *js.Program {
	if object == "transitions" && library.MUITheme().Exports[key] != nil && w.uses(library.MUI) {
		return library.MUITheme()
	}
	return nil
}

// pass returns what a library reports to.
func (w *walker) pass() library.Pass {
	return library.Pass{File: w.program.Path, Packages: w.run.project.Finder, Facts: &w.found.facts, Spell: spellBezierCall}
}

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
	for _, l := range library.All() {
		if l.Method != nil && callee.Kind == js.Member {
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
	w.addAll(p.CheckVersion(l, p.Ask(ask)), certain)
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
