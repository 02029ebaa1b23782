package tailwind

import "slices"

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

// winners returns the classes of the highest rank among those that set something.
// Between these, the order of the built stylesheet or a helper such as twMerge decides.
func (s state) winners(sets func(*class) bool) (best state) {
	for _, c := range s {
		if !sets(c) {
			continue
		}
		if best == nil || c.rank() > best[0].rank() {
			best = state{c}
		} else if c.rank() == best[0].rank() {
			best = append(best, c)
		}
	}
	return best
}

func (s state) last() *class {
	if s == nil {
		return nil
	}
	return s[len(s)-1]
}

// starter returns the class that says which properties have a transition, or nil.
func (s state) starter() *class {
	setsProperties := func(c *class) bool { return c.startsTransition || c.stopsTransition || c.transition != nil }
	return s.winners(setsProperties).last()
}

// animator returns the class that gives a state its animation, or nil.
func (s state) animator() *class {
	return s.winners(func(c *class) bool { return c.animation != nil }).last()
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

// These are the longhands that setters and agreed take.

func easingOf(c *class) *value            { return c.easing }
func durationOf(c *class) *value          { return c.duration }
func animationEasingOf(c *class) *value   { return c.animationEasing }
func animationDurationOf(c *class) *value { return c.animationDuration }
