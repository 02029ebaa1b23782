package script

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// A spring's keys and a name such as "easeOut" mean different curves in different libraries.
// Where none is seen to play such a value, these methods choose the likeliest library.

// guessSpring reads an object that has the keys of a spring.
func (w *walker) guessSpring(object eval.Value, s site) {
	if w.askLibraries(object, s, w.dependencies()) == ambiguous {
		w.warn(object, "spring", errors.New("libraries make different springs of these keys, "+
			"and none is seen to play this one; plot it as spring(stiffness …, damping …, mass …)"))
	}
}

// guessEaseName reads a text such as "power2.out". It returns false if the text is left
// to be read as CSS.
func (w *walker) guessEaseName(text eval.Value, s site) bool {
	const longest = 60
	name := strings.TrimSpace(text.Text.String)
	if s.hint.Slot != naming.Ease || s.inStyle || len(name) > longest || text.Text.HasHole() {
		return false
	}
	_, err := easing.Parse(name)
	isCSS := err == nil && (shorthand.IsEasingKeyword(name) || spot.HoldsCall(name))
	if !isCSS && len(w.libraries) == 0 && w.usesUnreadEases() {
		return true // the one warning of that library covers it
	}
	var dependencies []*library.Library
	if !isCSS { // only a library that the file itself imports can take an easing away from CSS
		dependencies = w.dependencies()
	}
	result := w.askLibraries(text, s, dependencies)
	if result == decided {
		return true
	}
	// GSAP has a steps() too, which differs from that of CSS.
	mayBeLibrarySteps := strings.HasPrefix(name, "steps(") && s.key() == "ease" && !s.isDefinition()
	if !naming.IsEaseKey(s.key()) || name == "none" || isCSS && !mayBeLibrarySteps {
		return false
	}
	problem := easeNameProblem(name, result)
	if problem != nil {
		w.warn(text, "named ease", problem)
	}
	return problem != nil
}

// easeNameProblem says why a name that no library has taken gives no curve. It returns
// nil if the name does not look like that of an ease.
func easeNameProblem(name string, result outcome) error {
	_, _, err := easing.Named(name)
	if result == ambiguous || err == nil {
		return fmt.Errorf("libraries mean different curves by %s, and none is seen to play this one; "+
			"`shadowplot %[1]s` plots the usual one", suggest.Quote(name))
	}
	if strings.HasPrefix(name, "ease-") && !strings.Contains(name, " ") {
		fix := suggest.Fix(name, easing.KeywordNames(), "write it as a cubic-bezier()")
		return fmt.Errorf("%s is no known ease; %s", suggest.Quote(name), fix)
	}
	return nil
}

// warn reports that the curve of a value is not known, unless a library is seen to play it.
func (w *walker) warn(v eval.Value, topic string, err error) {
	w.addGuessed(func(p *library.Pass) { p.Fail(v, finding.Unknown, topic, err) })
}

// An outcome is what comes of asking the libraries about a value.
type outcome int

const (
	unrecognized outcome = iota // no library could play it
	ambiguous                   // some could, but nothing tells which one does
	decided                     // its curves have been added as guesses
)

// askLibraries lets the libraries guess, in three rounds: those that the file imports,
// some that the project depends on, and last any whose typical spelling the value has.
func (w *walker) askLibraries(v eval.Value, s site, dependencies []*library.Library) outcome {
	context := library.Context{Names: s.path.names(), Callee: s.callee}
	if s.holder != nil && s.holder.Kind == js.Object {
		context.Holder = w.acrossFiles.Values(s.holder)[0]
	}
	rounds := []struct {
		libraries []*library.Library
		leastFit  library.Fit
	}{
		{libraries: w.libraries, leastFit: library.Possible},
		{libraries: dependencies, leastFit: library.Possible},
		{libraries: library.All(), leastFit: library.Typical},
	}
	result := unrecognized
	for _, round := range rounds {
		answers, fit := w.bestAnswers(round.libraries, v, context)
		if fit != library.NoFit {
			result = ambiguous
		}
		if fit < round.leastFit {
			continue
		}
		differs := func(a answer) bool { return !slices.EqualFunc(a, answers[0], library.Report.PlaysLike) }
		isOfAbsentLibrary := round.leastFit == library.Typical
		isFault := func(r library.Report) bool { return r.Err != nil && v.Kind == eval.String }
		if slices.ContainsFunc(answers, differs) || isOfAbsentLibrary && slices.ContainsFunc(answers[0], isFault) {
			return ambiguous
		}
		w.addGuesses(answers[0])
		return decided
	}
	return result
}

// An answer is what one library would play.
type answer = []library.Report

// bestAnswers returns those of the libraries that a value fits best, and that fit.
func (w *walker) bestAnswers(libraries []*library.Library, v eval.Value, c library.Context) ([]answer, library.Fit) {
	var answers []answer
	best := library.NoFit
	for _, l := range libraries {
		if l.Guess == nil {
			continue
		}
		fit := library.NoFit
		reports := w.pass().Ask(func(p *library.Pass) { fit = max(fit, l.Guess(p, v, c)) })
		if fit > best {
			best = fit
			answers = nil
		}
		if fit == best && fit != library.NoFit {
			answers = append(answers, reports)
		}
	}
	return answers, best
}

// dependencies returns the libraries that the file's package depends on.
func (w *walker) dependencies() []*library.Library {
	return slices.DeleteFunc(slices.Clone(library.All()), func(l *library.Library) bool { return l.Guess == nil || !w.uses(l) })
}
