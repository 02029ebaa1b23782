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
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// These methods guess from names that a value is an easing, as a theme's easing.sharp
// is. A guess counts only if no library is seen to play the same value.

// guess reads an array, an object or a name. Strings are read in text.go.
func (w *walker) guess(node *js.Node, s site) {
	isName := node.Kind == js.Name || node.Kind == js.Member || node.Kind == js.Index
	switch {
	case w.found.isCertainAt[node.At]:
		return
	case node.Kind == js.Array && s.takesPoints():
		w.guessPoints(w.acrossFiles.Values(node)[0], s)
	case node.Kind == js.Object && hasSpringKey(node):
		w.guessSpring(w.acrossFiles.Values(node)[0], s)
	case isName && isWorthFollowing(node, s), node.Kind == js.Other && takesCSS(node, s):
		w.guessReference(node, s)
	}
}

// isWorthFollowing reports whether a name stands where an easing may, or sounds like one.
func isWorthFollowing(name *js.Node, s site) bool {
	parent := name.Parent
	switch {
	case s.path == nil, parent.Kind == js.Spread:
		return false
	case s.hint.Slot != naming.Anything, s.key() == "config":
		return true
	}
	isWholeValue := parent.Kind == js.Declaration || parent.Kind == js.Property || parent.Kind == js.Return
	isLeadingOperand := parent.First() == name && !isWholeValue // it is called, assigned to, tested, or asked for a key
	return !isLeadingOperand && !eval.IsText(parent) && slices.ContainsFunc(memberNames(name), naming.HasMotionWord)
}

// guessReference reads the values of a name as if they were written at its site.
func (w *walker) guessReference(name *js.Node, s site) {
	for _, v := range w.acrossFiles.Values(name) {
		isLocalConstant := v.IsKnown() && v.Origin.Program == w.program
		if isLocalConstant && siteOf(v.Origin.Node).path.String() == s.path.String() {
			continue // it only gets its own name again, as in exports.ease = ease
		}
		switch {
		case v.Kind == eval.String:
			if !strings.ContainsAny(v.Text.String, ";{") { // a stylesheet counts where it is written
				w.readString(v, s, csstext.Read)
			}
		case v.Kind == eval.Array && s.takesPoints():
			w.guessPoints(v, s)
		case v.Kind == eval.Object && hasSpringKey(v.Origin.Node):
			w.guessSpring(v, s)
		case !v.IsKnown():
			w.guessUnknown(v, name, s)
		}
	}
}

// mayReturnCSS is true of a call that gives a transition its value, or makes one as MUI does.
func mayReturnCSS(call *js.Node, s site) bool {
	isValue := s.hint.Slot != naming.Anything && (s.inStyle || s.holder != nil)
	isOfTheme := calleeName(call) == "create" && slices.Contains(memberNames(call.First()), "transitions")
	return isValue && naming.PropertySlot(s.key()) != naming.Anything || isOfTheme && !eval.IsText(call.Parent)
}

// readResult reads what a call returns as CSS. It reports whether that is all there is to say of the call.
func (w *walker) readResult(call *js.Node, s site) (isDone bool) {
	isDone = true
	for _, v := range w.acrossFiles.Values(call) {
		if v.Kind == eval.String {
			w.readString(v, s.alternative(), csstext.Read)
			continue
		}
		isDone = false
		if !v.IsKnown() {
			w.guessUnknown(v, call, s)
		}
	}
	return isDone
}

// guessUnknown reports an easing function. Any other value that is not known is a warning, if it is played.
func (w *walker) guessUnknown(v eval.Value, node *js.Node, s site) {
	w.addGuessed(func(p *library.Pass) {
		if isEase(p, v) {
			p.Function(v, w.durationAt(s))
		} else if takesCSS(node, s) {
			p.Unknown(v, "this easing")
		}
	})
}

// takesCSS reports whether a node is the value of a transition, an animation or a timing function
// of CSS. Outside of styles, the first two may as well name a component or hold options.
func takesCSS(node *js.Node, s site) bool {
	slot := s.hint.Slot
	if slot == naming.Anything || naming.PropertySlot(s.key()) == naming.Anything {
		return false
	}
	if s.inStyle || slot == naming.Ease && s.holder != nil {
		return true
	}
	for ; node != nil && s.holder != nil; node = node.Parent {
		name := node.Text
		switch {
		case node.Kind == js.Declaration && node.Binding != nil:
			name = node.Binding.Name
		case node.Kind == js.Call:
			for callee := node; len(callee.Children) > 0 && !naming.HoldsStyles(name); name = callee.Text {
				callee = callee.First() // as far as the styled of styled(Box)(…)
			}
		}
		if naming.HoldsStyles(name) {
			return true
		}
	}
	return false
}

// addGuessed runs a function that reports as a library does, and keeps its reports as guesses.
func (w *walker) addGuessed(ask func(*library.Pass)) { w.addAll(w.pass().Ask(ask), guessed) }

// guessPoints reads four numbers as the control points of a cubic-bezier(). Only under
// the key ease or easing is a fault worth a warning.
func (w *walker) guessPoints(array eval.Value, s site) {
	if len(array.Origin.Node.Children) > 4 || len(array.Items()) != 4 { // the first spares evaluating a long list
		return
	}
	hasNumber := false
	for _, values := range array.Items() {
		if len(values) == 0 || values[0].IsKnown() && values[0].Kind != eval.Number {
			return
		}
		hasNumber = hasNumber || values[0].Kind == eval.Number
	}
	warns := hasNumber && s.hint.Slot == naming.Ease && naming.IsEaseKey(s.key())
	p := w.pass()
	p.Points(array, w.durationAt(s))
	w.addAll(slices.DeleteFunc(p.Reports, func(r library.Report) bool { return r.Err != nil && !warns }), guessed)
}

// hasSpringKey reports whether an object has a key that is rare outside springs. A key
// such as bounce counts only beside a spread, which may bring the rest.
func hasSpringKey(object *js.Node) bool {
	hasSpread, tunesSpring := false, false
	for _, property := range object.Children[:min(len(object.Children), mostOptions)] {
		saysSpring := property.Text == "type" && property.Any(func(n *js.Node) bool { return n.Text == "spring" })
		if saysSpring || naming.SuggestsSpring(property.Text) {
			return true
		}
		tunesSpring = tunesSpring || naming.TunesSpring(property.Text)
		hasSpread = hasSpread || property.Kind == js.Spread
	}
	return hasSpread && tunesSpring
}

// A spring's keys and a name such as "easeOut" mean different curves in different libraries.
// Where none is seen to play such a value, these methods choose the likeliest library.

// guessSpring reads an object that has the keys of a spring.
func (w *walker) guessSpring(object eval.Value, s site) {
	if _, isAmbiguous := w.askLibraries(object, s, w.dependencies()); isAmbiguous {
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
	isDecided, isAmbiguous := w.askLibraries(text, s, dependencies)
	if isDecided {
		return true
	}
	// GSAP has a steps() too, which differs from that of CSS.
	mayBeLibrarySteps := strings.HasPrefix(name, "steps(") && s.key() == "ease" && !s.isDefinition()
	if !naming.IsEaseKey(s.key()) || name == "none" || isCSS && !mayBeLibrarySteps {
		return false
	}
	switch _, _, err := easing.Named(name); {
	case isAmbiguous, err == nil:
		w.warn(text, "named ease", fmt.Errorf("libraries mean different curves by %s, and none is seen to play this one; "+
			"`shadowplot %[1]s` plots the usual one", suggest.Quote(name)))
	case strings.HasPrefix(name, "ease-") && !strings.Contains(name, " "):
		fix := suggest.Fix(name, easing.KeywordNames(), "write it as a cubic-bezier()")
		w.warn(text, "named ease", fmt.Errorf("%s is no known ease; %s", suggest.Quote(name), fix))
	default:
		return false
	}
	return true
}

// warn reports that the curve of a value is not known, unless a library is seen to play it.
func (w *walker) warn(v eval.Value, topic string, err error) {
	w.addGuessed(func(p *library.Pass) { p.Fail(v, finding.Unknown, topic, err) })
}

// askLibraries lets the libraries guess, in three rounds: those that the file imports,
// some that the project depends on, and last any whose typical spelling the value has.
// It is ambiguous if some could play the value, but nothing tells which one does.
func (w *walker) askLibraries(v eval.Value, s site, dependencies []*library.Library) (isDecided, isAmbiguous bool) {
	context := library.Context{Names: s.path.names(), Key: s.key(), Callee: s.callee}
	if s.holder != nil && s.holder.Kind == js.Object {
		context.Holder = w.acrossFiles.Values(s.holder)[0]
	}
	for round, libraries := range [][]*library.Library{w.libraries, dependencies, library.All()} {
		answers, fit := w.bestAnswers(libraries, v, context)
		if fit == library.NoFit {
			continue
		}
		differs := func(answer []library.Report) bool {
			return !slices.EqualFunc(answer, answers[0], library.Report.PlaysLike)
		}
		isFault := func(r library.Report) bool { return r.Err != nil && v.Kind == eval.String }
		isOfAbsentLibrary := round == 2
		isDoubtful := isOfAbsentLibrary && (fit < library.Typical || slices.ContainsFunc(answers[0], isFault))
		if isDoubtful || slices.ContainsFunc(answers, differs) {
			return false, true
		}
		w.addAll(answers[0], guessed)
		return true, false
	}
	return false, false
}

// bestAnswers returns what each of the libraries that a value fits best would play, and that fit.
func (w *walker) bestAnswers(libraries []*library.Library, v eval.Value, c library.Context) ([][]library.Report, library.Fit) {
	var answers [][]library.Report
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
