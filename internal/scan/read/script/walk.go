package script

import (
	"cmp"
	"slices"

	"github.com/shadowplot/shadowplot/internal/base/limit"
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
		found:      results{isCertainAt: map[int]bool{}, facts: library.NewFacts(nil), unread: unreadIn(program)},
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
	var imported, used []*library.Library
	for _, module := range program.Modules {
		imported = append(imported, library.OfModule(module))
	}
	for _, l := range library.All() {
		if slices.Contains(imported, l) || slices.ContainsFunc(l.Globals, program.UsesGlobal) {
			used = append(used, l)
		}
	}
	return used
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
			w.guessFunction(v, s)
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
	return library.Pass{File: w.program.Path, Packages: w.run.project.Finder, Facts: w.found.facts, Spell: spellBezierCall}
}
