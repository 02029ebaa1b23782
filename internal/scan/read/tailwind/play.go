package tailwind

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
)

// mostClasses bounds those of motion in one list, since each is held against all others.
const mostClasses = 64

// Collect adds what a list plays, in the third pass. A class that stands in several
// lists, as one beside a condition does, gives each of its curves once.
func (run *Run) Collect(found *finding.List, list List) {
	for _, t := range run.themesOf(list.Path) {
		p := player{run: run, theme: t, found: found, list: list, classes: run.classesOf(t, list)}
		if len(p.classes) > mostClasses {
			p.warn(&p.classes[0], themeTopic, errTooManyClasses)
			continue
		}
		for i := range p.classes {
			p.play(&p.classes[i])
		}
	}
}

// A player tells what one list plays under one theme.
type player struct {
	run     *Run
	theme   *theme
	found   *finding.List
	list    List
	classes []class
}

func (p *player) play(c *class) {
	p.noteMissing(c)
	switch {
	case c.isUnread:
		if !p.playElsewhere(c) {
			p.warn(c, UnreadTopic, UnreadClass(c.name))
		}
	case c.starts:
		p.playDefault(c)
	case c.transition != nil:
		p.addLayers(c, shorthand.Transition, c.transition, nil)
	case c.easing != nil && !p.easesOnlyAnimation(c):
		p.playEasing(c)
	}
	switch {
	case c.isAdjustable():
		p.playAdjustable(c)
	case c.animation != nil:
		p.playAnimation(c)
	case c.easing != nil && p.adjusts(c): // playAdjustable has added it
	case c.animationEasing != nil && (c.easing == nil || p.isAnimated(c)):
		p.playAnimationEasing(c)
	}
}

// playElsewhere plays a class under the other themes that may build it, and reports
// whether any has it. A library's own config is often only there for the editor.
func (p *player) playElsewhere(c *class) (isKnown bool) {
	root := p.run.scripts.Finder().Root(p.list.Path)
	for _, t := range slices.Concat(p.run.themesOf(p.list.Path), p.run.themesOfUsers(root)) {
		other := player{run: p.run, theme: t, found: p.found, list: p.list, classes: p.run.classesOf(t, p.list)}
		for i, same := range other.classes {
			if same.at == c.at && same.name == c.name && !same.isUnread {
				other.play(&other.classes[i])
				isKnown = true
			}
		}
	}
	return isKnown
}

// isAnimated reports whether the element of a class has an animation.
func (p *player) isAnimated(c *class) bool {
	return slices.ContainsFunc(p.statesOf(c), func(s state) bool { return s.animated() != nil })
}

func (p *player) easesOnlyAnimation(c *class) bool {
	easesAnimation := c.animationEasing != nil && p.isAnimated(c) || p.adjusts(c)
	return easesAnimation && !slices.ContainsFunc(p.statesOf(c), func(s state) bool { return s.starter() != nil })
}

// A state is the classes that apply to an element at one time.
type state []*class

// statesOf returns those in which a class applies: with no more variants than its
// own, and then with those of each other class too.
func (p *player) statesOf(c *class) []state {
	states := []state{p.stateOf(c.target, c.conditions)}
	for _, other := range p.classes {
		if other.target == c.target && len(other.conditions) > 0 {
			states = append(states, p.stateOf(c.target, slices.Concat(c.conditions, other.conditions)))
		}
	}
	return states
}

func (p *player) stateOf(target string, conditions []string) (s state) {
	isUnmet := func(condition string) bool { return !slices.Contains(conditions, condition) }
	for i := range p.classes {
		if c := &p.classes[i]; c.target == target && !slices.ContainsFunc(c.conditions, isUnmet) {
			s = append(s, c)
		}
	}
	return s
}

// rank orders classes as the cascade does: an important one wins, and then the one
// with more variants.
func (c *class) rank() int {
	if c.isImportant {
		return len(c.conditions) + 1<<16
	}
	return len(c.conditions)
}

// winners returns the classes of the highest rank among those that set something.
// Between these, the order of the built stylesheet or a helper such as twMerge decides.
func (s state) winners(sets func(*class) bool) (best state) {
	for _, c := range s {
		switch {
		case !sets(c):
		case best == nil || c.rank() > best[0].rank():
			best = state{c}
		case c.rank() == best[0].rank():
			best = append(best, c)
		}
	}
	return best
}

// starter returns the class that says which properties have a transition, or nil.
func (s state) starter() *class {
	return s.winners(func(c *class) bool { return c.starts || c.stops || c.transition != nil }).last()
}

// setters returns the winners for one longhand, less those that a shorthand of a
// higher rank resets. That may be nil.
func (s state) setters(longhand func(*class) *value, shorthand *class) state {
	winners := s.winners(func(c *class) bool { return longhand(c) != nil })
	if winners != nil && shorthand != nil && shorthand.rank() > winners[0].rank() {
		return nil
	}
	return winners
}

// agreed returns the value that all the classes give a longhand, or nil if there are none.
func (s state) agreed(longhand func(*class) *value) *value {
	if s == nil {
		return nil
	}
	if slices.ContainsFunc(s, func(c *class) bool { return longhand(c).text != longhand(s[0]).text }) {
		return &value{unknown: "several classes set it"}
	}
	return longhand(s[0])
}

func easingOf(c *class) *value            { return c.easing }
func durationOf(c *class) *value          { return c.duration }
func animationEasingOf(c *class) *value   { return c.animationEasing }
func animationDurationOf(c *class) *value { return c.animationDuration }

// resetter returns the class that starts a transition, if it may undo an ease-* or a
// duration-*. In Tailwind 4 and presetWind4 it does not, as it reads their variables.
func (p *player) resetter(s state, of scale) *class {
	if p.theme.framework == Tailwind4 || p.theme.isWind4 || p.theme.lookup(of, defaultKey) == nil {
		return nil
	}
	return s.winners(func(c *class) bool { return c.starts }).last()
}

// transitionTime returns the duration of a state's transitions, or nil if no class
// tells it, and whether anything is played.
func (p *player) transitionTime(s state) (duration *value, plays bool) {
	starter := s.starter()
	resetter := p.resetter(s, durations)
	if starter != nil && starter.ownDuration != nil {
		resetter = starter
	}
	duration = s.setters(durationOf, resetter).agreed(durationOf)
	switch {
	case starter == nil:
	case starter.stops:
		return nil, false
	case duration != nil || !starter.starts:
	case starter.ownDuration != nil:
		duration = starter.ownDuration
	default:
		if duration = p.theme.lookup(durations, defaultKey); duration == nil {
			return nil, false
		}
	}
	return duration, !p.isZero(duration)
}

// playDefault adds the theme's easing for a class such as transition-colors.
func (p *player) playDefault(c *class) {
	for _, s := range p.statesOf(c) {
		duration, plays := p.transitionTime(s)
		if !plays || s.starter() != c || s.setters(easingOf, p.resetter(s, easings)) != nil {
			continue
		}
		easing := p.theme.lookup(easings, defaultKey)
		if easing == nil {
			easing = &value{text: "ease"}
		}
		p.addEasings(c, finding.Default, easing, duration)
		return
	}
}

// playEasing adds a class such as ease-out. If no class beside it starts a transition,
// something else is taken to.
func (p *player) playEasing(c *class) {
	states := p.statesOf(c)
	if slices.ContainsFunc(states, func(s state) bool { return s.starter() != nil && !s.starter().stops }) {
		states = slices.DeleteFunc(states, func(s state) bool { return s.starter() == nil })
	}
	for _, s := range states {
		duration, plays := p.transitionTime(s)
		if plays && slices.Contains(s.setters(easingOf, p.resetter(s, easings)), c) {
			p.addEasings(c, finding.Use, c.easing, duration)
			return
		}
	}
}

func (p *player) playAnimation(c *class) {
	s := p.stateOf(c.target, c.conditions)
	duration := s.setters(animationDurationOf, c).agreed(animationDurationOf)
	setters := s.setters(animationEasingOf, c)
	switch {
	case p.isZero(duration), c.animation.text == "none":
	case setters == nil || p.isBuiltInBounce(c.animation.text):
		p.addLayers(c, shorthand.Animation, c.animation, duration)
	case slices.Contains(setters, c):
		p.addEasings(c, finding.Use, c.animationEasing, p.animationTime(s))
	}
}

// playAnimationEasing adds a class such as animate-ease-out.
func (p *player) playAnimationEasing(c *class) {
	s := p.stateOf(c.target, c.conditions)
	animated := s.animated()
	if animated != nil && (animated.animation.text == "none" || p.isBuiltInBounce(animated.animation.text)) {
		return
	}
	duration := p.animationTime(s)
	if !p.isZero(duration) && slices.Contains(s.setters(animationEasingOf, animated), c) {
		p.addEasings(c, finding.Use, c.animationEasing, duration)
	}
}

// animated returns the class that gives a state its animation, or nil.
func (s state) animated() *class {
	return s.winners(func(c *class) bool { return c.animation != nil }).last()
}

func (s state) last() *class {
	if s == nil {
		return nil
	}
	return s[len(s)-1]
}

// animationTime returns the duration of a state's animation, or nil.
func (p *player) animationTime(s state) *value {
	animated := s.animated()
	duration := s.setters(animationDurationOf, animated).agreed(animationDurationOf)
	if duration != nil || animated == nil {
		return duration
	}
	text, _ := p.run.expand(p.theme, animated.animation)
	if time := shorthand.Read(shorthand.Animation, text, nil).DurationAt(0); time > 0 {
		return &value{text: milliseconds(time)}
	}
	return nil
}
