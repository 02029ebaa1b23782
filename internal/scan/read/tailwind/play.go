package tailwind

import (
	"cmp"
	"errors"
	"slices"
	"strings"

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

// play adds what one class contributes to a transition and to an animation.
func (p *player) play(c *class) {
	if len(p.classes) > mostClasses {
		p.warnOfValue(c, errors.New("its list has too many classes of motion"))
		return
	}
	if p.theme.missing != nil {
		p.run.addCause(c, "the theme is read without what is not installed: "+strings.Join(p.theme.missing, ", "), "")
	}
	switch {
	case c.isUnread && !p.playUnderOtherThemes(c):
		p.run.addCause(c, "the classes of plugins are not read, and the theme lacks", c.name)
	case c.startsTransition:
		p.playDefault(c)
	case c.transition != nil:
		p.addLayers(c, finding.Use, shorthand.Transition, c.transition, nil)
	case c.easing != nil && !p.easesOnlyAnimation(c):
		p.playEasing(c)
	}
	switch {
	case c.hasPluginAnimation():
		p.playPluginAnimation(c)
	case c.animation != nil:
		p.playAnimation(c)
	case (c.easing != nil || c.isUnread) && p.easesPluginAnimation(c): // playPluginAnimation adds it
	case c.animationEasing != nil && (c.easing == nil && !c.isUnread || p.isAnimated(c)):
		p.playAnimationEasing(c)
	}
}

// playUnderOtherThemes plays a class under the other themes that may build it, and reports
// whether any has it. A library's own config is often only there for the editor.
func (p *player) playUnderOtherThemes(c *class) (isKnown bool) {
	root := p.run.project.Finder.Root(p.list.Path)
	for _, t := range slices.Concat(p.run.themesOf(p.list.Path), p.run.themesOfDependents(root)) {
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
		easing := cmp.Or(p.theme.lookup(easings, defaultKey), &value{text: "ease"})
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
	return s.winner(func(c *class) bool { return c.startsTransition })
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
	duration = s.agreed(durationOf, resetter)
	if duration == nil && starter != nil && starter.startsTransition {
		duration = cmp.Or(starter.ownDuration, p.theme.lookup(durations, defaultKey))
		if duration == nil { // the browser's default is 0
			return nil, false
		}
	}
	return duration, !p.isZero(duration)
}

// isAnimated reports whether the element of a class has an animation.
func (p *player) isAnimated(c *class) bool {
	return slices.ContainsFunc(p.statesOf(c), func(s state) bool { return s.animator() != nil })
}

// playAnimation adds a class such as animate-spin, unless another replaces its easing.
func (p *player) playAnimation(c *class) {
	s := p.stateOf(c.target, c.conditions)
	duration := s.agreed(animationDurationOf, c)
	if p.isZero(duration) || c.animation.text == "none" {
		return
	}
	setters := s.setters(animationEasingOf, c)
	switch {
	case setters == nil || p.isBuiltInBounce(c.animation.text):
		p.addLayers(c, finding.Use, shorthand.Animation, c.animation, duration)
	case slices.Contains(setters, c):
		p.addEasings(c, finding.Use, c.animationEasing, p.animationTime(s))
	}
}

// playAnimationEasing adds a class such as animate-ease-out.
func (p *player) playAnimationEasing(c *class) {
	s := p.stateOf(c.target, c.conditions)
	animator := s.animator()
	if animator != nil && (animator.animation.text == "none" || p.isBuiltInBounce(animator.animation.text)) {
		return
	}
	duration := p.animationTime(s)
	if !p.isZero(duration) && slices.Contains(s.setters(animationEasingOf, animator), c) {
		p.addEasings(c, finding.Use, c.animationEasing, duration)
	}
}

// animationTime returns the duration of a state's animation, or nil.
func (p *player) animationTime(s state) *value {
	animator := s.animator()
	duration := s.agreed(animationDurationOf, animator)
	if duration != nil || animator == nil {
		return duration
	}
	if time := p.read(shorthand.Animation, animator.animation)[0].DurationAt(0); time > 0 {
		return &value{text: milliseconds(time)}
	}
	return nil
}

// isBuiltInBounce reports whether an animation plays the framework's keyframes "bounce".
func (p *player) isBuiltInBounce(animation string) bool {
	isBounce := strings.HasPrefix(animation, "bounce ") && len(splitOutside(animation, ",")) == 1
	return isBounce && !p.theme.hasOwnBounce && p.theme.lookup(keyframes, "bounce") == nil
}
