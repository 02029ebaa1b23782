package stylesheet

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// winners are the declarations of a rule that set each longhand in the end, or nil.
type winners struct{ easing, duration, name *sheet.Site }

// winnersBeside ranks the declarations of the rule of s, of its transition or
// its animation, as a browser does: by !important, and then by order.
func (c *collector) winnersBeside(s *sheet.Site) (w winners) {
	isAnimation := durationGrammar(s) == shorthand.AnimationDuration
	settings := s.Rule.Motion()
	for i := range settings {
		other := &settings[i].Site
		if settings[i].IsAnimation != isAnimation || other.Serial != s.Serial && !c.competes(other) {
			continue
		}
		switch other.Kind {
		case sheet.TimingFunction:
			w.easing = stronger(w.easing, other)
		case sheet.Duration:
			w.duration = stronger(w.duration, other)
		case sheet.Other:
			w.name = stronger(w.name, other)
		default:
			w.easing = stronger(w.easing, other)
			w.duration = stronger(w.duration, other)
			w.name = stronger(w.name, other)
		}
	}
	return w
}

// competes reports whether a declaration can take the place of another. A timing
// function that is only perhaps compiled does, so that no default is guessed.
func (c *collector) competes(s *sheet.Site) bool {
	isMerged := strings.Contains(s.Property, "+") // by Less
	if (s.Uncertain || isMerged) && s.Kind != sheet.TimingFunction {
		return false
	}
	return s.Kind == sheet.Other || !c.isDropped(s, shorthand.Read(grammar(s), s.Value.S, c.isUnknown).Invalid)
}

func stronger(earlier, later *sheet.Site) *sheet.Site {
	if earlier != nil && earlier.Important && !later.Important {
		return earlier
	}
	return later
}
