package script

import (
	"slices"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// askLibraries lets the libraries guess: first those that the file imports, then
// some that the project depends on, and last any whose own spelling the value has.
// Where those that fit best disagree, it decides nothing.
func (w *walker) askLibraries(v eval.Value, s site, dependencies []*library.Library) (decided, isPossible bool) {
	context := library.Context{Names: s.path.names(), Callee: s.callee}
	if s.holder != nil && s.holder.Kind == js.Object {
		context.Holder = w.global.Values(s.holder)[0]
	}
	for _, round := range []struct {
		libraries []*library.Library
		least     library.Fit
	}{{w.libraries, library.Possible}, {dependencies, library.Possible}, {library.All(), library.Typical}} {
		answers, fit := w.bestAnswers(round.libraries, v, context)
		isPossible = isPossible || fit != library.NoFit
		if fit < round.least {
			continue
		}
		if slices.ContainsFunc(answers, func(a []library.Report) bool { return !sameCurves(a, answers[0]) }) {
			return false, true
		}
		w.addGuesses(answers[0])
		return true, true
	}
	return false, isPossible
}

func (w *walker) bestAnswers(libraries []*library.Library, v eval.Value, c library.Context) (answers [][]library.Report, best library.Fit) {
	for _, l := range libraries {
		if l.Guess == nil {
			continue
		}
		p := w.newPass()
		switch fit := l.Guess(p, v, c); {
		case fit > best:
			answers, best = [][]library.Report{p.Reports}, fit
		case fit == best && fit != library.NoFit:
			answers = append(answers, p.Reports)
		}
	}
	return answers, best
}

func sameCurves(a, b []library.Report) bool {
	return slices.EqualFunc(a, b, func(a, b library.Report) bool { return spell(a.Curve) == spell(b.Curve) })
}

func spell(curve easing.Function) string {
	if curve == nil {
		return ""
	}
	return curve.String()
}

// dependencies returns the libraries that the file's package depends on.
func (w *walker) dependencies() (libraries []*library.Library) {
	isListed := func(module string) bool {
		_, ok := w.run.finder().Version(w.program.Path, packages.Name(module))
		return ok
	}
	for _, l := range library.All() {
		if l.Guess != nil && slices.ContainsFunc(l.Modules, isListed) {
			libraries = append(libraries, l)
		}
	}
	return libraries
}
