package tailwind

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
)

// The two packages that give animate-in and animate-out, which the ease-* and
// duration-* beside them change.
const (
	animatePlugin     = "tailwindcss-animate"
	animateStylesheet = "tw-animate-css"
)

// extendToAnimations makes an ease-* or a duration-* apply to animations too, as animatePlugin does.
func (t *theme) extendToAnimations(name string, u *utility) {
	family, key, _ := strings.Cut(name, "-")
	switch {
	case t.framework == Tailwind4 && family == "ease" && !u.isEmpty():
		u.animationEasing = t.pluginValue(easings, key, u.easing)
	case t.framework == Tailwind4 && family == "duration" && !u.isEmpty():
		u.animationDuration = t.pluginValue(durations, key, u.duration)
	case !strings.Contains(name, "["):
		u.animationEasing = u.easing
		u.animationDuration = u.duration
	}
	if name == "duration-0" { // the plugin has it even if the theme does not
		u.animationDuration = cmp.Or(u.duration, &value{text: "0s"})
	}
}

// pluginValue returns what animatePlugin has for a key, given what the framework has, which may be nil.
// In Tailwind 4 the two may differ, since the plugin gets a copy of the theme in the form of Tailwind 3.
func (t *theme) pluginValue(s scale, key string, own *value) *value {
	if t.framework != Tailwind4 || isArbitrary(key) || own != nil && own.unknown != "" {
		return own
	}
	setsScale := func(c config) bool {
		return c.get("theme", string(s)).isSet() || c.get("theme", "extend", string(s)).isSet()
	}
	declared, isDeclared := t.variables[s.variable(key)]
	switch text := builtInText(s, key); {
	case slices.ContainsFunc(t.configs, setsScale):
		return &value{unknown: animatePlugin + " may not see what the config sets; move that to @theme"}
	case isDeclared && declared.value != nil:
		return declared.value
	case text != "":
		return &value{text: text}
	}
	return own
}

// importAnimations declares what animateStylesheet has in its @theme.
func (t *theme) importAnimations() {
	t.hasAnimateStylesheet = true
	declare := func(key string, v *value) { t.variables[animations.variable(key)] = variable{value: v, isInline: true} }
	for _, key := range []string{"in", "out"} {
		declare(key, &value{text: "enter 150ms", from: animateStylesheet})
	}
	for _, key := range []string{"accordion-down", "accordion-up", "collapsible-down", "collapsible-up"} {
		declare(key, &value{text: key + " 200ms ease-out", from: animateStylesheet})
	}
	declare("caret-blink", &value{text: "caret-blink 1.25s ease-out infinite"})
}

// hasPluginAnimation reports whether a class, which may be nil, has an animation of either package.
func (c *class) hasPluginAnimation() bool {
	return c != nil && c.animation != nil && c.animation.from != ""
}

// easesPluginAnimation reports whether a class stands beside such an animation, which then plays its easing.
func (p *player) easesPluginAnimation(c *class) bool {
	return slices.ContainsFunc(p.statesOf(c), func(s state) bool { return s.animator().hasPluginAnimation() })
}

// playPluginAnimation adds such an animation, or else the ease-* that replaces its easing.
func (p *player) playPluginAnimation(c *class) {
	for _, s := range p.statesOf(c) {
		if s.animator().rank() > c.rank() {
			continue
		}
		longhand := easingOf
		duration := cmp.Or(s.agreed(animationDurationOf, nil), s.agreed(durationOf, nil))
		if c.animation.from == animatePlugin { // it sets the longhand of the duration, and reads no variable
			longhand = animationEasingOf
			duration = cmp.Or(s.agreed(animationDurationOf, nil), &value{text: "0s"})
			ofTheme := p.theme.pluginValue(durations, defaultKey, p.theme.lookup(durations, defaultKey))
			if ofTheme != nil { // only then does the class set a duration, and so reset others
				duration = cmp.Or(s.agreed(animationDurationOf, c), ofTheme)
			}
		}
		if p.isZero(duration) {
			continue
		}
		setters := s.setters(longhand, nil)
		if setters == nil {
			p.addLayers(c, finding.Use, shorthand.Animation, c.animation, duration)
		}
		for _, setter := range setters {
			p.addEasings(setter, finding.Use, longhand(setter), cmp.Or(duration, p.animationTime(state{c})))
		}
	}
}
