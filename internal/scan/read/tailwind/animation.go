package tailwind

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
)

// playInAnimation adds what a class contributes to an animation.
func (p *player) playInAnimation(c *class) {
	switch {
	case c.hasPluginAnimation():
		p.playPluginAnimation(c)
	case c.animation != nil:
		p.playAnimation(c)
	case c.easing != nil && p.easesPluginAnimation(c):
		return // playPluginAnimation adds it
	case c.animationEasing != nil && (c.easing == nil || p.isAnimated(c)):
		p.playAnimationEasing(c)
	}
}

// isAnimated reports whether the element of a class has an animation.
func (p *player) isAnimated(c *class) bool {
	return slices.ContainsFunc(p.statesOf(c), func(s state) bool { return s.animator() != nil })
}

// playAnimation adds a class such as animate-spin, unless another replaces its easing.
func (p *player) playAnimation(c *class) {
	s := p.stateOf(c.target, c.conditions)
	duration := s.setters(animationDurationOf, c).agreed(animationDurationOf)
	if p.isZero(duration) || c.animation.text == "none" {
		return
	}
	setters := s.setters(animationEasingOf, c)
	switch {
	case setters == nil || p.isBuiltInBounce(c.animation.text):
		p.addLayers(c, shorthand.Animation, c.animation, duration)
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
	duration := s.setters(animationDurationOf, animator).agreed(animationDurationOf)
	if duration != nil || animator == nil {
		return duration
	}
	text, _ := p.run.expand(p.theme, animator.animation)
	if time := shorthand.Read(shorthand.Animation, text, nil).DurationAt(0); time > 0 {
		return &value{text: milliseconds(time)}
	}
	return nil
}

// isBuiltInBounce reports whether an animation plays the framework's keyframes "bounce".
func (p *player) isBuiltInBounce(animation string) bool {
	if !strings.HasPrefix(animation, "bounce ") || len(splitOutside(animation, ",")) > 1 {
		return false
	}
	return !p.theme.hasOwnBounce && p.theme.lookup(keyframes, "bounce") == nil
}
