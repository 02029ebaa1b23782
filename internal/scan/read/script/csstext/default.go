package csstext

import (
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
)

// takesDefault reports whether a layer that writes no easing plays that of CSS. It
// does not if a timing function follows in the same rule.
func (l layer) takesDefault() bool {
	isShorthand := naming.PropertySlot(l.Property) == naming.Shorthand && l.Grammar != Angular
	if !isShorthand || l.endsAtColon || l.HasTimingFunction {
		return false
	}
	return !strings.Contains(l.restOfRule(), naming.PlainProperty(l.Property)+"-timing-function")
}

// lacksOnlyEasing is true of a layer such as "color 120ms": it moves something, and
// none of its words may be an easing.
func (l layer) lacksOnlyEasing() bool {
	isAnimation := naming.PlainProperty(l.Property) == "animation"
	mayBeEasing := func(text string) bool { return isUnknown(text) && !isHole(text) && !isUnknownTime(text) }
	stopsTransition := func(text string) bool { return text == "none" && !isAnimation }
	if l.count(mayBeEasing) > 0 || l.count(stopsTransition) > 0 {
		return false
	}
	names := l.count(isName) + l.count(isHole)
	needsName := isAnimation || l.Grammar == AnyGrammar
	if names > 1 || names == 0 && needsName {
		return false
	}
	timing := l.asShorthand()
	return timing.HasTime && timing.MayTakeTime()
}

// addDefault adds ease, at the first word of a layer.
func (r *reader) addDefault(l layer) {
	found := l.easingAt(l.words[0])
	found.Curve = DefaultEasing()
	found.Duration = l.duration()
	found.IsDefault = true
	r.Easings = append(r.Easings, found)
}

// DefaultEasing returns what CSS plays where none is written.
func DefaultEasing() easing.Function {
	ease, _ := easing.Parse("ease")
	return ease
}
