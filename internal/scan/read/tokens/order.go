package tokens

import (
	"cmp"
	"slices"
)

// A mergeOrder is the order in which a project merges its layers, as a resolver
// document or Tokens Studio gives it. A later step overrides an earlier one.
type mergeOrder struct{ length int }

// A step is one layer's place in a merge order.
type step struct {
	order *mergeOrder
	rank  int // from 1
	condition
}

// A condition says when a step applies. The zero condition always holds.
type condition struct {
	modifier *modifier
	contexts []string // the step applies if the modifier is at one of these
}

// A modifier is a choice among contexts, such as light and dark.
type modifier struct {
	name         string
	contextCount int
	defaults     []string // the contexts that apply unless one is chosen; nil if it does not say
}

// add makes a layer the last step so far, and publishes it.
func (o *mergeOrder) add(l *layer, when condition) {
	catalog := l.root.catalog
	catalog.publish(l, catalog.nextPosition())
	o.length++
	l.steps = append(l.steps, &step{order: o, rank: o.length, condition: when})
}

// mainStep returns the step at which a layer's tokens are listed: the first that
// applies by default, or else its first. It is nil if the layer is in no merge order.
func (l *layer) mainStep() *step {
	if len(l.steps) == 0 {
		return nil
	}
	for _, s := range l.steps {
		if s.holdsGiven(condition{}) == always {
			return s
		}
	}
	return l.steps[0]
}

// rankIn returns the rank of a layer's last step in an order, or 0 if it has none.
func (l *layer) rankIn(order *mergeOrder) int {
	for _, s := range slices.Backward(l.steps) {
		if s.order == order {
			return s.rank
		}
	}
	return 0
}

// A certainty says whether a condition holds.
type certainty int

const (
	never   certainty = iota
	perhaps           // it depends on a modifier that has no default
	always
)

// holdsGiven tells whether c holds when another does, and all other modifiers are at their defaults.
func (c condition) holdsGiven(given condition) certainty {
	if c.modifier == nil {
		return always
	}
	chosen := c.modifier.defaults
	if c.modifier == given.modifier {
		chosen = given.contexts
	}
	isChosen := func(context string) bool { return slices.Contains(chosen, context) }
	switch {
	case slices.ContainsFunc(c.contexts, isChosen):
		return always
	case chosen == nil:
		return perhaps
	}
	return never
}

// A rankedMatch is a match at one of its layer's steps.
type rankedMatch struct {
	match match
	step  *step
}

// applicable returns the matches that may apply together with s, in the order of their steps.
func (s *step) applicable(matches []match) (ranked []rankedMatch) {
	for _, m := range matches {
		for _, other := range m.layer.steps {
			if other.order == s.order && other.holdsGiven(s.condition) != never {
				ranked = append(ranked, rankedMatch{match: m, step: other})
			}
		}
	}
	slices.SortStableFunc(ranked, func(a, b rankedMatch) int { return a.step.rank - b.step.rank })
	return ranked
}

// choose picks the match that is merged last, for an alias at s. If that one only
// perhaps applies, the earlier ones are alternatives, back to one that surely does,
// or until each context of the undecided modifier has its match.
func (s *step) choose(matches []match) (c choice) {
	var undecided *modifier      // the last in the order that has no default
	covered := map[string]bool{} // those of its contexts that have a match
	for _, ranked := range slices.Backward(s.applicable(matches)) {
		when := ranked.step.condition
		isSettled := when.holdsGiven(s.condition) == always
		if !isSettled {
			undecided = cmp.Or(undecided, when.modifier)
			c.advice = "give the modifier " + undecided.name + " a default"
		}
		if !isSettled && when.modifier == undecided {
			context := when.contexts[0] // only a resolver's modifiers lack defaults, and their steps have one context
			if covered[context] {
				continue
			}
			covered[context] = true
			isSettled = len(covered) == undecided.contextCount
		}
		if c.isEmpty() {
			c.best = ranked.match
		} else {
			c.alternatives = append(c.alternatives, ranked.match)
		}
		if isSettled {
			break
		}
	}
	return c
}
