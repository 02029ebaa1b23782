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
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// These methods go by names. What they find counts only where no library is seen
// to play the same value, as with a theme's easing.sharp.

func (w *walker) guess(node *js.Node, s site) {
	switch node.Kind {
	case js.Array:
		if s.takesPoints() {
			w.guessPoints(w.global.Values(node)[0], s)
		}
	case js.Object:
		if hasSpringKey(node) {
			w.guessSpring(w.global.Values(node)[0], s)
		}
	case js.Name, js.Member, js.Index:
		if isWorthFollowing(node, s) {
			w.guessReference(node, s)
		}
	}
	if isSetting(node, s) {
		w.setting(node, s)
	}
}

// isWorthFollowing reports whether a name stands where an easing may, or sounds like one.
func isWorthFollowing(name *js.Node, s site) bool {
	switch parent := name.Parent; {
	case s.path == nil, parent.Kind == js.Spread:
		return false
	case s.hint.Slot != naming.Anything, s.key() == "config":
		return true
	case eval.IsText(parent):
		return false
	case parent.Kind != js.Declaration && parent.Kind != js.Property && parent.Kind != js.Return && parent.First() == name:
		return false // it is called, assigned to, tested, or asked for a key
	}
	return slices.ContainsFunc(namesOf(name), naming.HasMotionWord)
}

func (w *walker) guessReference(name *js.Node, s site) {
	for _, v := range w.global.Values(name) {
		isSameName := !v.Origin.IsZero() && w.siteOf(v.Origin.Node).path.String() == s.path.String()
		switch {
		case isSameName && v.IsKnown() && v.Origin.Program == w.program: // as in exports.ease = ease
		case v.Kind == eval.String:
			if !strings.ContainsAny(v.Text.String, ";{") { // a stylesheet counts where it is written
				w.guessText(v, s, csstext.Read)
			}
		case v.Kind == eval.Array && s.takesPoints():
			w.guessPoints(v, s)
		case v.Kind == eval.Object && hasSpringKey(v.Origin.Node):
			w.guessSpring(v, s)
		case !v.IsKnown():
			w.guessFunction(v, s)
			w.checkStyle(v, s)
		}
	}
}

// checkStyle warns of a transition or the like that is not known.
func (w *walker) checkStyle(v eval.Value, s site) {
	if s.inStyle && naming.PropertySlot(s.key()) != naming.Anything {
		w.suppose(func(p *library.Pass) { p.Unknown(v, "this easing") })
	}
}

// suppose takes down what a library would report, if it were the one that plays a value.
func (w *walker) suppose(question func(*library.Pass)) {
	p := w.newPass()
	question(p)
	w.addGuesses(p.Reports)
}

func (w *walker) addGuesses(reports []library.Report) {
	for _, report := range reports {
		w.add(report, guessed)
	}
}

func (w *walker) guessFunction(v eval.Value, s site) {
	w.suppose(func(p *library.Pass) {
		if spelling, err := p.Ease(v); spelling != "" || err != nil {
			p.Function(v, w.durationAt(s))
		}
	})
}

// guessPoints reads four numbers. Only under ease or easing is a fault worth a warning.
func (w *walker) guessPoints(array eval.Value, s site) {
	if len(array.Origin.Node.Children) > 4 {
		return
	}
	items := array.Items()
	isNumber := func(values []eval.Value) bool { return values[0].Kind == eval.Number }
	isOther := func(values []eval.Value) bool { return values[0].IsKnown() && !isNumber(values) }
	if len(items) != 4 || slices.ContainsFunc(items, func(values []eval.Value) bool { return len(values) == 0 || isOther(values) }) {
		return
	}
	isMeant := s.hint.Slot == naming.Ease && naming.IsEaseKey(s.key()) && slices.ContainsFunc(items, isNumber)
	p := w.newPass()
	p.Points(array, w.durationAt(s))
	w.addGuesses(slices.DeleteFunc(p.Reports, func(r library.Report) bool { return r.Err != nil && !isMeant }))
}

// hasSpringKey reports whether an object has a key that is rare outside springs.
func hasSpringKey(object *js.Node) bool {
	const most = 40 // keys that options have
	spreads, tunes := false, false
	for _, property := range object.Children[:min(len(object.Children), most)] {
		saysSpring := property.Text == "type" && mayBeSpring(property.First())
		if saysSpring || naming.SuggestsSpring(property.Text) {
			return true
		}
		tunes = tunes || naming.TunesSpring(property.Text)
		spreads = spreads || property.Kind == js.Spread
	}
	return spreads && tunes
}

func mayBeSpring(kind *js.Node) bool {
	for node := range kind.All() {
		if node.Text == "spring" {
			return true
		}
	}
	return false
}

func (w *walker) guessSpring(object eval.Value, s site) {
	if decided, isPossible := w.askLibraries(object, s, w.dependencies()); !decided && isPossible {
		w.fail(object, "spring", errors.New("libraries make different springs of these keys, and none is seen to play this one; "+
			"plot it as spring(stiffness …, damping …, mass …)"))
	}
}

// guessEaseName reads a text such as "power2.out", and reports whether it is a library's.
func (w *walker) guessEaseName(text eval.Value, s site) bool {
	name := strings.TrimSpace(text.Text.String)
	if s.hint.Slot != naming.Ease || s.inStyle || len(name) > 60 || text.Text.HasHole() {
		return false
	}
	_, err := easing.Parse(name)
	isCSS := err == nil && (csstext.IsKeyword(name) || spot.HoldsCall(name))
	var dependencies []*library.Library
	if !isCSS {
		dependencies = w.dependencies()
	}
	decided, isPossible := w.askLibraries(text, s, dependencies)
	_, _, unnamed := easing.Named(name)
	isPlayedSteps := strings.HasPrefix(name, "steps(") && s.key() == "ease" && !s.isDefinition()
	switch {
	case decided:
	case !naming.IsEaseKey(s.key()), name == "none", isCSS && !isPlayedSteps:
		return false
	case isPossible, unnamed == nil:
		w.fail(text, "named ease", fmt.Errorf("libraries mean different curves by %s, and none is seen to play this one; "+
			"`shadowplot %[1]s` plots the usual one", suggest.Quote(name)))
	case strings.HasPrefix(name, "ease-") && !strings.Contains(name, " "):
		fix := suggest.Fix(name, easing.KeywordNames(), "write it as a cubic-bezier()")
		w.fail(text, "named ease", fmt.Errorf("%s is no known ease; %s", suggest.Quote(name), fix))
	default:
		return false
	}
	return true
}

func (w *walker) fail(v eval.Value, topic string, err error) {
	w.suppose(func(p *library.Pass) { p.Fail(v, finding.Unknown, topic, err) })
}
