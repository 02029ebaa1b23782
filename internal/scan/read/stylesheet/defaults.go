package stylesheet

import (
	"strings"
	"sync"
	"time"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A transition or an animation that writes no easing plays ease.

var ease = sync.OnceValue(func() easing.Function {
	f, _ := easing.Parse("ease")
	return f
})

// A defaultUse is a layer that plays the default.
type defaultUse struct {
	at       int
	name     string
	duration time.Duration // zero if it is not known
}

// addDefaults adds the defaults of the sites of one statement, each once.
func (c *collector) addDefaults(sites []sheet.Site) {
	var added once.Set[defaultUse]
	for i := range sites {
		for _, use := range c.defaultsAt(&sites[i]) {
			if !added.IsFirst(use) {
				continue
			}
			c.found.Add(finding.Finding{
				Curve:    generator.Curve{Name: use.name, Easing: ease()},
				Role:     finding.Default,
				At:       c.sheet.File.At(use.at),
				Duration: use.duration,
				Language: languageOf(c.sheet.Syntax),
			})
		}
	}
}

// defaultsAt returns the defaults that are reported at a site.
func (c *collector) defaultsAt(s *sheet.Site) (uses []defaultUse) {
	if s.Serial == 0 || s.Kind == sheet.TimingFunction {
		return nil
	}
	w := c.winnersBeside(s)
	if !w.holdDefaults(s) {
		return nil
	}
	for _, r := range c.Resolve(nil, s) {
		uses = append(uses, c.defaultsOf(s, r.Value, w)...)
	}
	return uses
}

// defaultsOf returns the defaults of one value of a site.
func (c *collector) defaultsOf(s *sheet.Site, text sheet.Text, w winners) (uses []defaultUse) {
	parsed := c.parse(s, text.S)
	if parsed.Invalid != nil || len(parsed.Layers) == 0 {
		return nil
	}
	items := csstoken.Split(c.Run.Tokens(text.S, csstoken.CSS))
	durations := parsed.Layers
	if w.duration.Serial != s.Serial {
		durations = c.longhandDurations(w.duration)
	}
	moves := movingLayers(s, parsed)
	if w.names.Serial != s.Serial {
		moves = c.movingNames(w.names)
	}
	// The names say how many layers there are. A shorter list is repeated.
	for i := range moves {
		l, item := parsed.Layers[i%len(items)], items[i%len(items)]
		timed := durations[i%len(durations)]
		if !moves[i] || !timed.MayTakeTime() || l.Easing != "" || len(item) == 0 {
			continue
		}
		if s.Kind != sheet.Duration && l.MayHideEasing {
			c.reportHiddenEasing(s, text, layer{Layer: l, parts: csstoken.Groups(item)})
			continue
		}
		uses = append(uses, defaultUse{at: text.Origin(item[0].Offset).At, name: s.Name, duration: timed.Duration})
	}
	return uses
}

// longhandDurations returns the layers of a transition-duration or an animation-duration: at least one.
func (c *collector) longhandDurations(s *sheet.Site) []shorthand.Layer {
	parsed := c.parse(s, c.firstValue(s))
	if parsed.Invalid != nil || len(parsed.Layers) == 0 {
		return []shorthand.Layer{{}} // the initial value, 0s
	}
	return parsed.Layers
}

// movingLayers tells for each layer of a shorthand whether it may move anything.
func movingLayers(s *sheet.Site, parsed shorthand.Value) (moves []bool) {
	for _, l := range parsed.Layers {
		lacksKeyframes := s.Kind == sheet.Animation && l.Name == "" && !l.MayHideEasing
		moves = append(moves, !lacksKeyframes && !strings.EqualFold(l.Name, "none"))
	}
	return moves
}

// movingNames is movingLayers for a transition-property or an animation-name.
func (c *collector) movingNames(s *sheet.Site) (moves []bool) {
	for _, item := range csstoken.Split(c.Run.Tokens(c.firstValue(s), csstoken.CSS)) {
		moves = append(moves, !strings.EqualFold(csstoken.Join(item), "none"))
	}
	return moves
}

// firstValue returns the value of a site for its first selector, with its var() replaced.
func (c *collector) firstValue(s *sheet.Site) string {
	if results := c.Resolve(nil, s); len(results) > 0 {
		return results[0].Value.S
	}
	return s.Value.S
}

// reportHiddenEasing warns of an unknown part that may be the easing of a layer. A layer
// also needs a name and a time, so the first unknowns are taken for those if it lacks them.
func (c *collector) reportHiddenEasing(s *sheet.Site, text sheet.Text, l layer) {
	var unknowns []unknownPart
	lacksTime := !l.HasTime
	for i, part := range l.parts {
		u, isUnknown := c.Run.Unknown(part[0].Text)
		if part[0].Type == css.FunctionToken {
			u, isUnknown = c.unknownCall(part), true
			u.Easing = naming.IsEasing(u.Text)
		}
		if !isUnknown || shorthand.IsArithmetic(l.parts, i) {
			continue
		}
		origin := text.Origin(part[0].Offset)
		if origin.Reported || u.Easing || spot.HoldsCall(csstoken.Join(part)) {
			return // it has a finding or a warning
		}
		if looksLikeTime(u, part[0]) {
			lacksTime = false
			continue
		}
		unknowns = append(unknowns, unknownPart{Unknown: u, site: s, at: origin.At, isGuess: true})
	}
	if len(l.parts) > 1 { // a lone unknown may be the whole layer
		if l.Name == "" && len(unknowns) > 0 {
			unknowns = unknowns[1:]
		}
		if lacksTime && len(unknowns) > 0 && !naming.IsShorthand(unknowns[0].Text) {
			unknowns = unknowns[1:]
		}
	}
	if len(unknowns) > 0 && c.faults == 0 { // a misspelt easing has a better message
		c.reportUnknown(unknowns[0])
	}
}

// looksLikeTime goes by a unit, as in #{$count}ms, or by the name. That is enough
// to spare a warning, but not to give a default.
func looksLikeTime(u sheet.Unknown, t csstoken.Token) bool {
	hasUnit := t.Type != css.FunctionToken && strings.HasSuffix(t.Text, "s")
	return hasUnit || naming.IsTime(u.Text) || spot.Mentions(u.Text, "math.")
}
