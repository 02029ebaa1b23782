package script

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// These methods guess from names that a value is an easing, as a theme's easing.sharp
// is. A guess counts only if no library is seen to play the same value.

// guess reads an array, an object or a name. Strings are read in text.go.
func (w *walker) guess(node *js.Node, s site) {
	switch node.Kind {
	case js.Array:
		if s.takesPoints() {
			w.guessPoints(w.acrossFiles.Values(node)[0], s)
		}
	case js.Object:
		if hasSpringKey(node) {
			w.guessSpring(w.acrossFiles.Values(node)[0], s)
		}
	case js.Name, js.Member, js.Index:
		if isWorthFollowing(node, s) {
			w.guessReference(node, s)
		}
	}
}

// isWorthFollowing reports whether a name stands where an easing may, or sounds like one.
func isWorthFollowing(name *js.Node, s site) bool {
	if s.path == nil || name.Parent.Kind == js.Spread {
		return false
	}
	if s.hint.Slot != naming.Anything || s.key() == "config" {
		return true
	}
	if eval.IsText(name.Parent) || isLeadingOperand(name) {
		return false
	}
	return slices.ContainsFunc(memberNames(name), naming.HasMotionWord)
}

// isLeadingOperand is true of a name that is called, assigned to, tested, or asked for a key.
func isLeadingOperand(name *js.Node) bool {
	switch name.Parent.Kind {
	case js.Declaration, js.Property, js.Return:
		return false
	}
	return name.Parent.First() == name
}

// guessReference reads the values of a name as if they were written at its site.
func (w *walker) guessReference(name *js.Node, s site) {
	for _, v := range w.acrossFiles.Values(name) {
		isLocalConstant := v.IsKnown() && v.Origin.Program == w.program
		if isLocalConstant && w.siteOf(v.Origin.Node).path.String() == s.path.String() {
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
			w.guessFunction(v, s)
			w.warnOfUnknownStyle(v, s)
		}
	}
}

// warnOfUnknownStyle warns of an unknown value if it is a transition or an animation in a style.
func (w *walker) warnOfUnknownStyle(v eval.Value, s site) {
	if s.inStyle && naming.PropertySlot(s.key()) != naming.Anything {
		w.addGuessed(func(p *library.Pass) { p.Unknown(v, "this easing") })
	}
}

// addGuessed runs a function that reports as a library does, and keeps its reports as guesses.
func (w *walker) addGuessed(ask func(*library.Pass)) {
	p := w.newPass()
	ask(p)
	w.addGuesses(p.Reports)
}

func (w *walker) addGuesses(reports []library.Report) {
	for _, report := range reports {
		w.add(report, guessed)
	}
}

// guessFunction reports a value if it is an easing function, such as quintOut.
func (w *walker) guessFunction(v eval.Value, s site) {
	w.addGuessed(func(p *library.Pass) {
		if isEase(p, v) {
			p.Function(v, w.durationAt(s))
		}
	})
}

// guessPoints reads four numbers as the control points of a cubic-bezier(). Only under
// the key ease or easing is a fault worth a warning.
func (w *walker) guessPoints(array eval.Value, s site) {
	if len(array.Origin.Node.Children) > 4 { // spares evaluating a long list
		return
	}
	items := array.Items()
	if len(items) != 4 {
		return
	}
	hasNumber := false
	for _, values := range items {
		if len(values) == 0 || values[0].IsKnown() && values[0].Kind != eval.Number {
			return
		}
		hasNumber = hasNumber || values[0].Kind == eval.Number
	}
	warns := hasNumber && s.hint.Slot == naming.Ease && naming.IsEaseKey(s.key())
	p := w.newPass()
	p.Points(array, w.durationAt(s))
	w.addGuesses(slices.DeleteFunc(p.Reports, func(r library.Report) bool { return r.Err != nil && !warns }))
}

// hasSpringKey reports whether an object has a key that is rare outside springs. A key
// such as bounce counts only beside a spread, which may bring the rest.
func hasSpringKey(object *js.Node) bool {
	hasSpread, tunesSpring := false, false
	for _, property := range object.Children[:min(len(object.Children), mostOptions)] {
		saysSpring := property.Text == "type" && mentionsSpring(property.First())
		if saysSpring || naming.SuggestsSpring(property.Text) {
			return true
		}
		tunesSpring = tunesSpring || naming.TunesSpring(property.Text)
		hasSpread = hasSpread || property.Kind == js.Spread
	}
	return hasSpread && tunesSpring
}

// mentionsSpring is true of "spring", and of code such as isOpen ? "spring" : "tween".
func mentionsSpring(code *js.Node) bool {
	for node := range code.All() {
		if node.Text == "spring" {
			return true
		}
	}
	return false
}
