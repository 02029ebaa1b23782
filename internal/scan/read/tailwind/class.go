package tailwind

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A class is a Class that has been taken apart and looked up.
type class struct {
	utility
	name        string // without variants, as in "ease-out"
	at          source.Place
	target      string   // the variants that choose another element, such as "before"
	conditions  []string // the other variants
	isImportant bool
}

// classesOf returns the classes of a list that mean something to a theme.
func (run *Run) classesOf(t *theme, list List) (classes []class) {
	for _, word := range list.Classes {
		texts := []string{word.Text}
		if t.framework == UnoCSS {
			texts = t.withoutShortcuts(ungrouped(groupsAround(word)+word.Text), mostShortcuts)
		}
		for _, text := range texts {
			c := t.class(text)
			c.at = word.At
			if c.isUnread || c.isEmpty() { // a stylesheet may define it
				if r, ok := run.ruleFor(t, c.name, list.Path); ok {
					c.utility = r.utility
				}
			}
			if c.at.File != nil && c.writesValue() {
				run.noteWritten(word)
				if strings.ContainsAny(c.name, spaces) {
					run.addCause(&c, "a space ends a class, so nothing is built for", c.name)
					continue
				}
			}
			if !c.isEmpty() {
				classes = append(classes, c)
			}
		}
	}
	return classes
}

// writesValue is true of a class that has its own easing or shorthand, as ease-[linear] has.
func (u utility) writesValue() bool {
	isInClass := func(v *value) bool { return v != nil && v.isInClass }
	return slices.ContainsFunc([]*value{u.easing, u.transition, u.animation, u.animationEasing}, isInClass)
}

// class takes a text apart, and looks it up. Without the theme's prefix it sets nothing.
// That stands first in Tailwind 4, as in tw:hover:ease-in, and else before the name: hover:tw-ease-in.
func (t *theme) class(text string) class {
	hasPrefix := true
	if t.framework == Tailwind4 {
		text, hasPrefix = strings.CutPrefix(text, t.prefix)
	}
	c := parseClass(text)
	name := c.name
	if t.framework != Tailwind4 && !strings.HasPrefix(name, "[") {
		name, hasPrefix = strings.CutPrefix(name, t.prefix)
	}
	if hasPrefix && name != "" {
		c.utility = t.utility(name)
	}
	return c
}

// parseClass splits a text such as "hover:before:!ease-out" into its variants and its name.
func parseClass(text string) (c class) {
	parts := splitOutside(text, ":")
	if len(parts) == 0 {
		return c
	}
	variants, name := parts[:len(parts)-1], parts[len(parts)-1]
	c.name = strings.Trim(name, "!")
	c.isImportant = c.name != name || text[0] == '!'
	for _, written := range variants {
		switch variant := strings.TrimPrefix(written, "!"); {
		case variant == "important":
			c.isImportant = true
		case targetsOtherElement(variant):
			c.target += variant + ":"
		default:
			c.conditions = append(c.conditions, variant)
		}
	}
	return c
}

// targetsOtherElement reports whether a variant styles a pseudo-element or a descendant.
func targetsOtherElement(variant string) bool {
	if _, selector, ok := strings.Cut(variant, "&"); ok {
		return strings.ContainsAny(selector, "_>+~") || strings.Contains(selector, "::")
	}
	return isAmong(variant, "before after placeholder file marker selection backdrop first-letter first-line "+
		"details-content * ** children")
}

// A state is the classes that apply to an element at one time.
type state []*class

// statesOf returns those in which a class applies: with no more variants than its own, and with those
// of each other class too. The first are those in which a class sets a duration, since the theme's
// may then never be played, as in "transition data-[state=open]:duration-700".
func (p *player) statesOf(c *class) []state {
	var timed, untimed []state
	add := func(conditions []string) {
		s := p.stateOf(c.target, conditions)
		if slices.ContainsFunc(s, func(c *class) bool { return c.duration != nil || c.animationDuration != nil }) {
			timed = append(timed, s)
		} else {
			untimed = append(untimed, s)
		}
	}
	add(c.conditions)
	for _, other := range p.classes {
		if other.target == c.target && len(other.conditions) > 0 && canHoldTogether(c.conditions, other.conditions) {
			add(slices.Concat(c.conditions, other.conditions))
		}
	}
	return append(timed, untimed...)
}

// canHoldTogether is false where an attribute would need two values, as for data-[state=open] and data-[state=closed].
func canHoldTogether(some, others []string) bool {
	return !slices.ContainsFunc(some, func(condition string) bool {
		attribute, _, hasValue := strings.Cut(condition, "=")
		differs := func(other string) bool { return other != condition && strings.HasPrefix(other, attribute+"=") }
		return hasValue && slices.ContainsFunc(others, differs)
	})
}

// stateOf returns the classes that apply to a target while some conditions, such as hover, hold.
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
	const important = 1 << 16
	if c.isImportant {
		return important + len(c.conditions)
	}
	return len(c.conditions)
}

// winner returns the last class of the highest rank among those that set something, or nil.
func (s state) winner(sets func(*class) bool) (best *class) {
	for _, c := range s {
		if sets(c) && (best == nil || c.rank() >= best.rank()) {
			best = c
		}
	}
	return best
}

// starter returns the class that says which properties have a transition, or nil.
func (s state) starter() *class {
	return s.winner(func(c *class) bool { return c.startsTransition || c.stopsTransition || c.transition != nil })
}

// animator returns the class that gives a state its animation, or nil.
func (s state) animator() *class { return s.winner(func(c *class) bool { return c.animation != nil }) }

// setters returns the classes of the highest rank that set a longhand, unless a shorthand of a higher rank, which may
// be nil, resets it. Between them, the order of the built stylesheet or a helper such as twMerge decides.
func (s state) setters(longhand func(*class) *value, shorthand *class) state {
	best := s.winner(func(c *class) bool { return longhand(c) != nil })
	if best == nil || shorthand != nil && shorthand.rank() > best.rank() {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(s), func(c *class) bool { return longhand(c) == nil || c.rank() < best.rank() })
}

// agreed returns the value that all the setters give a longhand, or nil if there are none.
func (s state) agreed(longhand func(*class) *value, shorthand *class) *value {
	switch s = s.setters(longhand, shorthand); {
	case s == nil:
		return nil
	case slices.ContainsFunc(s, func(c *class) bool { return longhand(c).text != longhand(s[0]).text }):
		return &value{unknown: "several classes set it"}
	}
	return longhand(s[0])
}

// These are the longhands that setters and agreed take.

func easingOf(c *class) *value            { return c.easing }
func durationOf(c *class) *value          { return c.duration }
func animationEasingOf(c *class) *value   { return c.animationEasing }
func animationDurationOf(c *class) *value { return c.animationDuration }

const spaces = " \t\n"

// splitOutside cuts text at any of some marks that stands outside brackets.
func splitOutside(text, marks string) (parts []string) {
	start, depth := 0, 0
	for i := range len(text) + 1 {
		switch {
		case i == len(text), depth == 0 && strings.IndexByte(marks, text[i]) >= 0:
			if i > start {
				parts = append(parts, text[start:i])
			}
			start = i + 1
		case text[i] == '(' || text[i] == '[':
			depth++
		case text[i] == ')' || text[i] == ']':
			depth = max(depth-1, 0)
		}
	}
	return parts
}

// isAmong reports whether a word is in a list with spaces between.
func isAmong(word, list string) bool {
	for other := range strings.FieldsSeq(list) {
		if other == word {
			return true
		}
	}
	return false
}

func containsAny(text string, parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(text, part) })
}
