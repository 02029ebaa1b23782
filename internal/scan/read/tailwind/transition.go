package tailwind

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
)

// playInTransition adds what a class contributes to a transition.
func (p *player) playInTransition(c *class) {
	switch {
	case c.startsTransition:
		p.playDefault(c)
	case c.transition != nil:
		p.addLayers(c, shorthand.Transition, c.transition, nil)
	case c.easing != nil && !p.easesOnlyAnimation(c):
		p.playEasing(c)
	}
}

// easesOnlyAnimation reports whether an ease-* stands beside an animation that takes it,
// and beside no transition.
func (p *player) easesOnlyAnimation(c *class) bool {
	easesAnimation := c.animationEasing != nil && p.isAnimated(c) || p.easesPluginAnimation(c)
	return easesAnimation && !slices.ContainsFunc(p.statesOf(c), func(s state) bool { return s.starter() != nil })
}

// playDefault adds the theme's easing for a class such as transition-colors.
func (p *player) playDefault(c *class) {
	for _, s := range p.statesOf(c) {
		duration, plays := p.transitionTime(s)
		if !plays || s.starter() != c || p.easingSetters(s) != nil {
			continue
		}
		easing := p.theme.lookup(easings, defaultKey)
		if easing == nil {
			easing = &value{text: "ease"}
		}
		if strings.Contains(c.name, Hole) { // it may become transition-none, or no class at all
			easing = incomplete()
		}
		p.addEasings(c, finding.Default, easing, duration)
		return
	}
}

// playEasing adds a class such as ease-out. If no class beside it starts a transition,
// something else is taken to.
func (p *player) playEasing(c *class) {
	states := p.statesOf(c)
	hasTransition := func(s state) bool { return s.starter() != nil && !s.starter().stopsTransition }
	if slices.ContainsFunc(states, hasTransition) {
		states = slices.DeleteFunc(states, func(s state) bool { return s.starter() == nil })
	}
	for _, s := range states {
		duration, plays := p.transitionTime(s)
		if plays && slices.Contains(p.easingSetters(s), c) {
			p.addEasings(c, finding.Use, c.easing, duration)
			return
		}
	}
}

// easingSetters returns the classes that give the transitions of a state their easing, or nil.
func (p *player) easingSetters(s state) state { return s.setters(easingOf, p.resetter(s, easings)) }

// resetter returns the class that starts a transition, if it may undo an ease-* or a
// duration-*. In Tailwind 4 and presetWind4 it does not, as it reads their variables.
func (p *player) resetter(s state, of scale) *class {
	if p.theme.framework == Tailwind4 || p.theme.isWind4 || p.theme.lookup(of, defaultKey) == nil {
		return nil
	}
	return s.winners(func(c *class) bool { return c.startsTransition }).last()
}

// transitionTime returns the duration of a state's transitions, or nil if no class
// tells it, and whether anything is played.
func (p *player) transitionTime(s state) (duration *value, plays bool) {
	starter := s.starter()
	if starter != nil && starter.stopsTransition {
		return nil, false
	}
	resetter := p.resetter(s, durations)
	if starter != nil && starter.ownDuration != nil {
		resetter = starter
	}
	duration = s.setters(durationOf, resetter).agreed(durationOf)
	if duration == nil && starter != nil && starter.startsTransition {
		duration = cmp.Or(starter.ownDuration, p.theme.lookup(durations, defaultKey))
		if duration == nil { // the browser's default is 0
			return nil, false
		}
	}
	return duration, !p.isZero(duration)
}
