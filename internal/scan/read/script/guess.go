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
	if w.found.isCertainAt[node.At] {
		return
	}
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
	case js.Other: // such as await
		if takesCSS(node, s) {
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
func (w *walker) addGuessed(ask func(*library.Pass)) { w.addGuesses(w.pass().Ask(ask)) }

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
	p := w.pass()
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
