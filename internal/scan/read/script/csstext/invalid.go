package csstext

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
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// fail adds a word that is at fault.
func (r *reader) fail(l layer, w word, severity finding.Severity, topic string, err error) {
	found := l.easingAt(w)
	found.Err = err
	found.Severity = severity
	found.Topic = topic
	r.Easings = append(r.Easings, found)
}

// failUnknown adds a word that has a hole. The message calls it what.
func (r *reader) failUnknown(l layer, w word, what string) {
	err := fmt.Errorf("%s is not known: %s", what, l.easingAt(w).Value.Reason())
	r.fail(l, w, finding.Unknown, UnknownTopic, err)
}

// checkHoles warns of a hole that may be the easing of a layer which writes none.
func (r *reader) checkHoles(l layer) {
	isTimedShorthand := l.Slot == naming.Shorthand && l.count(isTime) > 0
	if l.Grammar == AnyGrammar && !isTimedShorthand { // it may not be played at all
		return
	}
	lacksName := isTimedShorthand && l.Grammar != Angular && l.count(isName) == 0
	if lacksName && l.count(isHole) == 1 { // the hole is the name, as in `${spin} 1s`
		return
	}
	for _, w := range slices.Backward(l.words) {
		if isHole(w.text) {
			r.failUnknown(l, w, "this easing")
			return
		}
	}
}

// checkMisspelt reports a word that is nearly an easing of CSS, where it cannot be a name.
func (r *reader) checkMisspelt(l layer) {
	if l.Grammar == AnyGrammar {
		return
	}
	// The first name of a shorthand is its own. These two have no room for any.
	mustBeEasing := l.Grammar == Angular || naming.PropertySlot(l.Property) == naming.Ease
	for _, w := range l.words {
		if !isName(w.text) {
			continue
		}
		if mustBeEasing && len(w.text) >= len("eas") && spot.IsLetter(w.text[0]) {
			r.failMisspelt(l, w)
		}
		mustBeEasing = true
	}
}

func (r *reader) failMisspelt(l layer, w word) {
	if preset, ok := easing.Preset(w.text); ok { // a PostCSS plugin may replace it
		value := suggest.Shorten(preset.String(), 60)
		err := fmt.Errorf("%s is a preset, which CSS does not know; write %s", w.text, value)
		r.fail(l, w, finding.Unknown, "preset", err)
		return
	}
	_, isNearKeyword := suggest.Nearest(w.text, easing.KeywordNames())
	if isNearKeyword || l.Grammar == Angular {
		r.fail(l, w, finding.Invalid, "misspelt", notCSS(w.text))
	}
}

func notCSS(text string) error {
	fix := suggest.Fix(text, easing.KeywordNames(), "write it as a cubic-bezier()")
	return errors.New(suggest.Quote(text) + " is not an easing of CSS; " + fix)
}

// checkWebAnimation reports whether element.animate() may take a text, and adds a fault
// if not. It takes one easing of CSS, with no var() in it.
func (r *reader) checkWebAnimation(d declaration) bool {
	l := newLayer(d, word{text: d.value.Text.String})
	text := strings.TrimSpace(l.whole.text)
	switch {
	case strings.Contains(text, "var("):
		err := errors.New("the browser's animate() takes no var(); write the easing out")
		r.fail(l, l.whole, finding.Invalid, "var", err)
	case d.value.Text.HasHole():
		r.failUnknown(l, l.whole, "this easing")
	case shorthand.IsEasingKeyword(text), spot.HoldsCall(text):
		return true
	default:
		r.fail(l, l.whole, finding.Invalid, "misspelt", notCSS(text))
	}
	return false
}

// shorthandProperty returns the grammar of the declaration's property, and whether the
// browser surely reads the whole value by it.
func (d declaration) shorthandProperty() (property shorthand.Property, isChecked bool) {
	isChecked = d.Grammar == Browser && !d.endsAtColon
	switch naming.PlainProperty(d.Property) {
	case "transition":
		return shorthand.Transition, isChecked
	case "animation":
		return shorthand.Animation, isChecked
	case "transitiontimingfunction", "animationtimingfunction":
		return shorthand.TimingFunction, isChecked
	}
	return shorthand.Animation, false
}

// plainCSS returns the value with a "$", which no browser knows, for each hole.
func (d declaration) plainCSS() string {
	value := strings.TrimSuffix(strings.TrimRight(d.value.Text.String, " \n"), "!important")
	return strings.ReplaceAll(value, eval.Hole, "$")
}

// whyDropped returns the fault for which the browser drops a declaration whose
// easings are sound. Without any, the text may as well be prose.
func (d declaration) whyDropped(easings []Easing) (Easing, bool) {
	property, isChecked := d.shorthandProperty()
	hasFault := slices.ContainsFunc(easings, func(e Easing) bool { return e.Err != nil })
	if !isChecked || len(easings) == 0 || hasFault {
		return Easing{}, false
	}
	fault := shorthand.Read(property, d.plainCSS(), nil).Invalid
	if fault == nil || fault.Part == "" { // a list may go on in another string
		return Easing{}, false
	}
	found := d.easingAt(word{start: fault.Offset, text: fault.Part})
	found.Err = fault
	found.Severity = finding.Invalid
	found.Topic = "dropped"
	return found, true
}
