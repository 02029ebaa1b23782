package stylesheet

import (
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// winners are the declarations of a rule that set each longhand in the end, or nil.
// The names are those of the properties or of the keyframes.
type winners struct{ easing, duration, names *sheet.Site }

// winnersBeside ranks the declarations of the rule of s, of its transition or
// its animation, as a browser does: by !important, and then by order.
func (c *collector) winnersBeside(s *sheet.Site) (w winners) {
	declarations := s.Rule.Motion()
	for i := range declarations {
		other := &declarations[i].Site
		if declarations[i].IsAnimation != isOfAnimation(s) {
			continue
		}
		if other.Serial != s.Serial && !c.canOverride(other) {
			continue
		}
		switch other.Kind {
		case sheet.TimingFunction:
			w.easing = stronger(w.easing, other)
		case sheet.Duration:
			w.duration = stronger(w.duration, other)
		case sheet.Other:
			w.names = stronger(w.names, other)
		default: // a shorthand
			w.easing = stronger(w.easing, other)
			w.duration = stronger(w.duration, other)
			w.names = stronger(w.names, other)
		}
	}
	return w
}

// canOverride reports whether a declaration can take the place of another. A timing
// function that is only perhaps compiled can, so that no default is guessed.
func (c *collector) canOverride(s *sheet.Site) bool {
	if (s.Uncertain || isMerged(s)) && s.Kind != sheet.TimingFunction {
		return false
	}
	isEmpty := len(c.Run.Tokens(s.Value.S, csstoken.CSS)) == 0
	if isEmpty { // the browser drops it
		return false
	}
	return s.Kind == sheet.Other || !c.isDropped(s, c.parse(s, s.Value.S).Invalid)
}

func stronger(earlier, later *sheet.Site) *sheet.Site {
	if earlier != nil && earlier.Important && !later.Important {
		return earlier
	}
	return later
}

// holdDefaults reports whether the defaults of a rule are reported at s. They are
// at its shorthand, or else, if it has only longhands, at its duration.
func (w winners) holdDefaults(s *sheet.Site) bool {
	if w.easing != nil {
		return w.easing.Serial == s.Serial
	}
	return w.names != nil && w.duration != nil && w.duration.Serial == s.Serial
}

// amendedShorthand returns the shorthand whose easing a timing function replaces, if
// that still gives the rule its durations. Otherwise it returns nil.
func (c *collector) amendedShorthand(timingFunction *sheet.Site) *sheet.Site {
	if timingFunction.Serial == 0 {
		return nil
	}
	w := c.winnersBeside(timingFunction)
	replacesEasing := w.easing != nil && w.easing.Kind == sheet.TimingFunction
	if !replacesEasing || w.duration == nil || w.duration.Kind == sheet.Duration {
		return nil
	}
	return w.duration
}
