package stylesheet

import (
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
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

// A play is a layer that plays the default.
type play struct {
	at       int
	name     string
	duration time.Duration // zero if it is not known
}

// addDefaults adds the defaults of the sites of one statement, each once.
func (c *collector) addDefaults(sites []sheet.Site) {
	added := map[play]bool{}
	for i := range sites {
		for _, p := range c.plays(&sites[i]) {
			if added[p] {
				continue
			}
			added[p] = true
			c.found.Add(finding.Finding{
				Curve:    generator.Curve{Name: p.name, Easing: ease()},
				Role:     finding.Default,
				At:       c.sheet.File.At(p.at),
				Duration: p.duration,
				Language: languageOf(c.sheet.Syntax),
			})
		}
	}
}

// plays returns the defaults that stand at a site. Those of a rule stand at its
// shorthand, or else at its duration.
func (c *collector) plays(s *sheet.Site) (plays []play) {
	if s.Serial == 0 || s.Kind == sheet.TimingFunction {
		return nil
	}
	w := c.winnersBeside(s)
	isShorthand := w.easing != nil && w.easing.Serial == s.Serial
	isLonghand := w.easing == nil && w.name != nil && w.duration != nil && w.duration.Serial == s.Serial
	if !isShorthand && !isLonghand {
		return nil
	}
	for _, reading := range c.Resolve(nil, s) {
		own := shorthand.Read(grammar(s), reading.Value.S, c.isUnknown)
		if own.Invalid != nil {
			continue
		}
		items := csstoken.Split(c.Run.Tokens(reading.Value.S, csstoken.CSS))
		durations := c.durationsOf(w.duration, s, own)
		for i, moves := range c.movingLayers(w.name, s, own) {
			// The names say how many layers there are. A shorter list is repeated.
			layer, item := own.Layers[i%len(items)], items[i%len(items)]
			timed := durations[i%len(durations)]
			switch {
			case !moves, layer.Easing != "", len(item) == 0, isInstant(timed):
			case isShorthand && layer.MayHideEasing:
				c.doubtLayer(s, reading.Value, item, layer)
			default:
				at := reading.Value.Origin(item[0].Offset).At
				plays = append(plays, play{at: at, name: s.Name, duration: timed.Duration})
			}
		}
	}
	return plays
}

func isInstant(layer shorthand.Layer) bool { return layer.Duration == 0 && !layer.DurationUnknown }

// durationsOf returns the layers of the winning duration, which may be the site s with its own value.
func (c *collector) durationsOf(winner, s *sheet.Site, own shorthand.Value) []shorthand.Layer {
	if winner.Serial == s.Serial {
		return own.Layers
	}
	value := shorthand.Read(grammar(winner), c.firstReading(winner), c.isUnknown)
	if value.Invalid != nil || len(value.Layers) == 0 {
		return []shorthand.Layer{{}} // the initial value, 0s
	}
	return value.Layers
}

// movingLayers tells for each of the winning names whether it may move anything.
func (c *collector) movingLayers(winner, s *sheet.Site, own shorthand.Value) (moves []bool) {
	if winner.Serial == s.Serial {
		for _, layer := range own.Layers {
			lacksKeyframes := s.Kind == sheet.Animation && layer.Name == "" && !layer.MayHideEasing
			moves = append(moves, !lacksKeyframes && !strings.EqualFold(layer.Name, "none"))
		}
		return moves
	}
	for _, item := range csstoken.Split(c.Run.Tokens(c.firstReading(winner), csstoken.CSS)) {
		moves = append(moves, !strings.EqualFold(csstoken.Join(item), "none"))
	}
	return moves
}

func (c *collector) firstReading(s *sheet.Site) string {
	if readings := c.Resolve(nil, s); len(readings) > 0 {
		return readings[0].Value.S
	}
	return s.Value.S
}

// doubtLayer warns of an unknown part, unless the layer needs it for its time or its name.
func (c *collector) doubtLayer(s *sheet.Site, value sheet.Text, item []csstoken.Token, layer shorthand.Layer) {
	var doubts []doubt
	lacksTime, lacksName := !layer.HasTime, layer.Name == ""
	groups := csstoken.Groups(item)
	for i, group := range groups {
		u, isUnknown := c.unknownIn(group)
		origin := value.Origin(group[0].Offset)
		switch {
		case !isUnknown, shorthand.IsArithmetic(groups, i):
		case origin.Reported, u.Easing, spot.HoldsCall(csstoken.Join(group)): // it has a row or a warning
			return
		case looksLikeTime(u, group[0]):
			lacksTime = false
		default:
			doubts = append(doubts, doubt{site: s, at: origin.At, Unknown: u, isMild: true})
		}
	}
	if lacksName && len(groups) > 1 {
		doubts = slices.Delete(doubts, 0, min(1, len(doubts)))
	}
	if lacksTime && len(groups) > 1 && len(doubts) > 0 && !naming.IsShorthand(doubts[0].Text) {
		doubts = doubts[1:]
	}
	if len(doubts) > 0 && c.blames == c.earlierBlames { // a misspelt easing has a better message
		c.reportDoubt(doubts[0])
	}
}

// unknownIn returns what a part stands for, if it is a placeholder or a call that is not run.
func (c *collector) unknownIn(part []csstoken.Token) (sheet.Unknown, bool) {
	first := part[0]
	if first.Type != css.FunctionToken {
		return c.Run.Unknown(first.Text)
	}
	text := c.Run.Show(csstoken.Join(part), "", "")
	return sheet.Unknown{Text: text, Detail: first.Function(), Easing: naming.IsEasing(text)}, true
}

// looksLikeTime goes by a unit, as in #{$count}ms, or by the name. That is enough
// to spare a warning, but not to give a default.
func looksLikeTime(u sheet.Unknown, t csstoken.Token) bool {
	hasUnit := t.Type != css.FunctionToken && strings.HasSuffix(t.Text, "s")
	return hasUnit || naming.IsTime(u.Text) || spot.Mentions(u.Text, "math.")
}
