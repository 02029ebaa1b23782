package tokens

import (
	"cmp"
	"slices"
)

// A plan is the order in which a project merges its layers, as a resolver
// document or Tokens Studio gives it. A later step overrides an earlier one.
type plan struct{ length int }

// A step is one layer's place in a plan.
type step struct {
	plan     *plan
	rank     int
	modifier *modifier // nil if the layer always applies
	contexts []string  // of the modifier, in which it does
}

// A modifier is a choice among contexts, such as light and dark.
type modifier struct {
	name     string
	contexts int
	usual    []string // the contexts that apply unless one is chosen; nil if it does not say
}

func (p *plan) add(y *layer, m *modifier, contexts ...string) {
	y.top.library.publish(y, y.top.library.nextOrder())
	p.length++
	y.steps = append(y.steps, &step{p, p.length, m, contexts})
}

// home returns the step at which a layer's tokens are listed: one that applies
// as things usually stand, or else its first. Without a plan it is nil.
func (y *layer) home() *step {
	if len(y.steps) == 0 {
		return nil
	}
	usual := slices.IndexFunc(y.steps, func(s *step) bool { return s.applies(&step{}) == always })
	return y.steps[max(0, usual)]
}

// A certainty says whether a step applies.
type certainty int

const (
	never certainty = iota
	perhaps
	always
)

// applies tells whether s applies whenever home does.
func (s *step) applies(home *step) certainty {
	if s.modifier == nil {
		return always
	}
	chosen := s.modifier.usual
	if s.modifier == home.modifier {
		chosen = home.contexts
	}
	switch {
	case s == home || slices.ContainsFunc(s.contexts, func(context string) bool { return slices.Contains(chosen, context) }):
		return always
	case chosen == nil:
		return perhaps
	}
	return never
}

// rankIn returns the last step of a layer in home's plan, or 0.
func (y *layer) rankIn(home *step) (rank int) {
	for _, s := range y.steps {
		if s.plan == home.plan {
			rank = s.rank
		}
	}
	return rank
}

// choose picks the match that is merged last. It is the zero choice if none applies.
func (home *step) choose(matches []match) (c choice) {
	type placed struct {
		match
		*step
	}
	var all []placed
	for _, m := range matches {
		for _, s := range m.layer.steps {
			if s.plan == home.plan && s.applies(home) != never {
				all = append(all, placed{m, s})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b placed) int { return a.rank - b.rank })
	var open *modifier // the first that has no default
	covered := map[string]bool{}
	for _, p := range slices.Backward(all) {
		isCertain := p.applies(home) == always
		if !isCertain {
			if open = cmp.Or(open, p.modifier); open == p.modifier && covered[p.contexts[0]] {
				continue
			} else if open == p.modifier {
				covered[p.contexts[0]] = true
				isCertain = len(covered) == open.contexts
			}
			c.fix = "give the modifier " + open.name + " a default"
		}
		if c.winner.node == nil {
			c.winner = p.match
		} else {
			c.rivals = append(c.rivals, p.match)
		}
		if isCertain {
			break
		}
	}
	return c
}
