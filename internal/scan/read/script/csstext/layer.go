package csstext

import (
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// A layer is one item of a declaration's list, such as "top 1s ease".
type layer struct {
	declaration
	whole word
	words []word // none if there are more than a shorthand has
}

func newLayer(d declaration, whole word) layer {
	const mostWords = 12
	l := layer{declaration: d, whole: whole}
	for w := range whole.split(" \t\n!") {
		if len(l.words) == mostWords {
			l.words = nil
			break
		}
		if w.text != "important" {
			l.words = append(l.words, w)
		}
	}
	return l
}

// count returns how many of the words pass a test.
func (l layer) count(passes func(string) bool) (n int) {
	for _, w := range l.words {
		if passes(w.text) {
			n++
		}
	}
	return n
}

// layer finds the easing of a layer: a function, or else a keyword, a var() or the default.
func (r *reader) layer(l layer) {
	hasFunction := false
	for offset, call := range spot.Calls(l.whole.text) {
		hasFunction = true
		if !r.isFull() {
			r.function(l, word{start: l.whole.start + offset, text: call})
		}
	}
	needsEasing := !hasFunction && l.looksLikeCSS()
	keyword := slices.IndexFunc(l.words, func(w word) bool { return shorthand.IsEasingKeyword(w.text) })
	if needsEasing && keyword >= 0 {
		curve, _ := easing.Parse(l.words[keyword].text) // a keyword is always valid
		r.add(l, l.words[keyword], curve)
		return
	}
	if l.Slot == naming.Anything {
		return
	}
	for _, w := range l.words {
		if strings.HasPrefix(w.text, "var(--") && (needsEasing || spot.HoldsCall(w.text)) {
			r.addPending(l, w)
		}
	}
	if !needsEasing {
		return
	}
	before := len(r.Easings)
	r.checkMisspelt(l)
	r.checkHoles(l)
	if len(r.Easings) == before && l.takesDefault() && l.lacksOnlyEasing() {
		r.addDefault(l)
	}
}

// add adds a word that is an easing.
func (r *reader) add(l layer, w word, curve easing.Function) {
	found := l.easingAt(w)
	found.Curve = curve
	found.Duration = l.duration()
	if l.Grammar == Browser && strings.Contains(l.value.Text.String, "var(") { // which may make it invalid
		found.Pending = l.pending("")
	}
	r.Easings = append(r.Easings, found)
}

// looksLikeCSS tells a layer from prose and from classes, where a word such as "linear"
// is no easing. The less the code around it says, the more it must look like a shorthand.
func (l layer) looksLikeCSS() bool {
	if len(l.words) == 0 || l.count(isClass) > 0 {
		return false
	}
	extraNames := l.count(isName) // besides one at the start
	if isName(l.words[0].text) {
		extraNames--
	}
	hasTime := l.count(isTime) > 0
	if l.Slot == naming.Shorthand {
		lacksVar := l.Grammar == Browser && l.count(isCustomProperty) > 0 // as in "top --time ease"
		if hasTime || lacksVar || l.count(isUnknown) > 0 {
			return extraNames <= 1
		}
		return extraNames == 0 && l.Grammar != AnyGrammar
	}
	if len(l.words) == 1 {
		isLinear := strings.EqualFold(l.words[0].text, "linear") // which a chart's curve may be too
		return l.Slot == naming.Ease || l.Slot != naming.Anything && !isLinear
	}
	return hasTime && extraNames == 0
}

// duration returns that of the layer, or 0 if it is not known.
func (l layer) duration() time.Duration {
	isTimingFunction := len(l.words) == 1 && l.Slot == naming.Ease
	if isTimingFunction && !l.isWhole {
		return l.durationInRule()
	}
	return l.asShorthand().Duration
}

// asShorthand reads the layer as a browser would. Each word that may be no CSS is first
// replaced by one of its kind that is.
func (l layer) asShorthand() shorthand.Layer {
	if len(l.words) == 0 {
		return shorthand.Layer{}
	}
	texts := make([]string, len(l.words))
	for i, w := range l.words {
		switch {
		case isName(w.text), i == 0 && isHole(w.text):
			texts[i] = "name"
		case isUnknownTime(w.text):
			texts[i] = "calc(1s)"
		case spot.HoldsCall(w.text):
			texts[i] = "ease"
		case isUnknown(w.text):
			texts[i] = "var(--unknown)"
		default:
			texts[i] = w.text
		}
	}
	return shorthand.Read(shorthand.Animation, strings.Join(texts, " "), nil).Layers[0]
}
