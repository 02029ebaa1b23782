package csstext

import (
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// takesDefault reports whether a layer that writes no easing plays that of CSS. It
// does not if a timing function follows in the same rule.
func (l layer) takesDefault() bool {
	if naming.PropertySlot(l.Property) != naming.Shorthand || l.Grammar == Angular || l.isCut || l.HasTimingFunction {
		return false
	}
	const reach = 1 << 10
	after := l.source[l.start:min(len(l.source), l.start+reach)]
	if end := strings.IndexAny(after, `{}"`); end >= 0 {
		after = after[:end]
	}
	return !strings.Contains(after, naming.PlainProperty(l.Property)+"-timing-function")
}

// addDefault adds ease for a layer such as "color 120ms", all of whose words are known
// to be something else than an easing.
func (r *reader) addDefault(l layer) {
	names, hasTime, moves := 0, false, false
	for _, w := range l.words {
		switch isCalculated := strings.HasPrefix(w.text, "calc("); {
		case isTime(w.text), isCalculated:
			moves = moves || !hasTime && (ParseTime(w.text) > 0 || isOpaque(w.text))
			hasTime = true
		case isName(w.text), w.text == eval.Hole:
			names++
		case isOpaque(w.text), w.text == "none" && naming.PlainProperty(l.Property) == "transition":
			return
		}
	}
	needsName := l.Grammar == Unsure || naming.PlainProperty(l.Property) == "animation"
	if !moves || names > 1 || names == 0 && needsName {
		return
	}
	found := l.found(l.words[0])
	found.Curve, found.Duration, found.IsDefault = DefaultEasing(), l.duration(), true
	r.Easings = append(r.Easings, found)
}

// DefaultEasing returns what CSS plays where none is written.
func DefaultEasing() easing.Function {
	ease, _ := easing.Parse("ease")
	return ease
}
