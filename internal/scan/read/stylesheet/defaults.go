package stylesheet

import (
	"cmp"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A transition or an animation that writes no easing plays ease.

// addDefaults adds ease for each layer of a rule that moves something and writes no easing.
// That is reported at the rule's shorthand, or else, if it has only longhands, at its duration.
func (c *collector) addDefaults(s *sheet.Site) {
	if s.Serial == 0 || s.Kind == sheet.TimingFunction || s.IsObsolete() {
		return
	}
	w := c.winnersBeside(s)
	if w.names == nil || w.duration == nil || cmp.Or(w.easing, w.duration).Serial != s.Serial {
		return
	}
	for _, r := range c.cascade.Resolve(s) {
		parsed := c.parse(s, r.Value.S)
		beside := func(other *sheet.Site) shorthand.Value {
			if other.Serial == s.Serial {
				return parsed
			}
			return c.parse(other, c.cascade.Beside(r, other))
		}
		durations := beside(w.duration)
		if parsed.Invalid != nil || durations.Invalid != nil || len(parsed.Layers) == 0 || len(durations.Layers) == 0 {
			continue
		}
		// The names say how many layers there are. A shorter list is repeated.
		for i, named := range beside(w.names).Layers {
			l, timed := parsed.Layers[i%len(parsed.Layers)], durations.Layers[i%len(durations.Layers)]
			switch {
			case named.IsStill || !timed.MayTakeTime() || l.Easing != "" || len(l.Parts) == 0:
			case c.cascade.IsEasedElsewhere(s):
				return
			case s.Kind != sheet.Duration && l.Hidden != nil:
				c.reportHiddenEasing(s, r.Value, l)
			default:
				at := sheet.Origin{At: r.Value.Origin(l.Parts[0].Offset).At}
				c.add(s, shorthand.Default(), finding.Finding{Role: finding.Default, Duration: timed.Duration}, at)
			}
		}
	}
}

// reportHiddenEasing warns of the last unknown part of a layer, since any may be its easing.
func (c *collector) reportHiddenEasing(s *sheet.Site, text sheet.Text, l shorthand.Layer) {
	var last unknownPart
	for _, part := range l.Hidden {
		u, isUnknown := c.unknownOf(part)
		origin := text.Origin(part.Offset)
		if origin.Reported || u.Easing || spot.HoldsCall(part.Text) {
			return // it has a finding or a warning
		}
		if isUnknown {
			last = unknownPart{Unknown: u, site: s, at: origin.At, isGuess: true}
		}
	}
	if last.site != nil && c.faults == 0 { // a misspelt easing has a better message
		c.reportUnknown(last)
	}
}

// winners are the declarations of a rule that set each longhand in the end, or nil.
// The names are those of the properties or of the keyframes.
type winners struct{ easing, duration, names *sheet.Site }

// winnersBeside ranks the declarations of the rule of s, of its transition or
// its animation, as a browser does: by !important, and then by order.
func (c *collector) winnersBeside(s *sheet.Site) (w winners) {
	declarations := s.Rule.Motion()
	for i := range declarations {
		other := &declarations[i]
		isRival := other.IsAnimation == s.IsAnimation && other.IsObsolete() == s.IsObsolete()
		if !isRival || other.Serial != s.Serial && !c.canOverride(other) {
			continue
		}
		winner := func(earlier *sheet.Site, longhand sheet.Kind) *sheet.Site {
			setsIt := other.Kind == longhand || other.Kind == sheet.Transition || other.Kind == sheet.Animation
			if !setsIt || earlier != nil && earlier.Important && !other.Important {
				return earlier
			}
			return other
		}
		w.easing = winner(w.easing, sheet.TimingFunction)
		w.duration = winner(w.duration, sheet.Duration)
		w.names = winner(w.names, sheet.Other)
	}
	return w
}

// canOverride reports whether a declaration can take the place of another. A timing
// function that is only perhaps compiled can, so that no default is guessed.
func (c *collector) canOverride(s *sheet.Site) bool {
	isSure := !s.Uncertain && !isMerged(s) || s.Kind == sheet.TimingFunction
	parsed := c.parse(s, s.Value.S)
	return isSure && len(parsed.Layers) > 0 && !c.isDropped(s, parsed.Invalid) // the browser drops an empty one too
}
