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

// checkMisspelt reports a word that is nearly an easing of CSS, where it cannot be a name.
func (r *reader) checkMisspelt(l layer) {
	if l.Grammar == Unsure {
		return
	}
	hasName := l.Grammar == Angular || naming.PropertySlot(l.Property) == naming.Ease
	for _, w := range l.words {
		if !isName(w.text) {
			continue
		}
		if hasName && len(w.text) >= len("eas") && spot.IsLetter(w.text[0]) {
			r.misspelt(l, w)
		}
		hasName = true
	}
}

func (r *reader) misspelt(l layer, w word) {
	if preset, ok := easing.Preset(w.text); ok { // a PostCSS plugin may replace it
		value := suggest.Shorten(preset.String(), 60)
		r.fail(l, w, finding.Unknown, "preset", fmt.Errorf("%s is a preset, which CSS does not know; write %s", w.text, value))
	} else if _, isNear := suggest.Nearest(w.text, easing.KeywordNames()); isNear || l.Grammar == Angular {
		r.fail(l, w, finding.Invalid, "misspelt", notCSS(w.text))
	}
}

func notCSS(text string) error {
	fix := suggest.Fix(text, easing.KeywordNames(), "write it as a cubic-bezier()")
	return errors.New(suggest.Quote(text) + " is not an easing of CSS; " + fix)
}

// refusesWebAnimation reports a text that makes element.animate() throw. That
// takes one easing of CSS, with no var() in it.
func (r *reader) refusesWebAnimation(d declaration) bool {
	l := newLayer(d, word{text: d.value.Text.String})
	text := strings.TrimSpace(l.whole.text)
	switch {
	case strings.Contains(text, "var("):
		r.fail(l, l.whole, finding.Invalid, "var", errors.New("the browser's animate() takes no var(); write the easing out"))
	case d.value.Text.HasHole():
		r.failUnknown(l, l.whole, "this easing")
	case IsKeyword(text), spot.HoldsCall(text):
		return false
	default:
		r.fail(l, l.whole, finding.Invalid, "misspelt", notCSS(text))
	}
	return true
}

// grammar returns that of the declaration's property, if the browser surely reads it.
func (d declaration) grammar() (shorthand.Property, bool) {
	isChecked := d.Grammar == Browser && !d.isCut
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

// dropped returns the fault for which the browser drops a declaration whose
// easings are sound. Without any, the text may as well be prose.
func (d declaration) dropped(easings []Easing) (Easing, bool) {
	property, isChecked := d.grammar()
	hasFault := slices.ContainsFunc(easings, func(e Easing) bool { return e.Err != nil })
	if !isChecked || len(easings) == 0 || hasFault {
		return Easing{}, false
	}
	fault := shorthand.Read(property, d.plainCSS(), nil).Invalid
	if fault == nil || fault.Part == "" { // a list may go on in another string
		return Easing{}, false
	}
	found := d.found(word{start: fault.Offset, text: fault.Part})
	found.Err, found.Severity, found.Topic = fault, finding.Invalid, "dropped"
	return found, true
}
