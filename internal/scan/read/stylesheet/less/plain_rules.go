package less

import "slices"

// A plain rule can be called as a mixin, or serve as a namespace. Which variables it then sees depends on
// the order in which Less works. Once Less has evaluated the rule in its own place, it sees those where
// it is defined. Before that, it may get its caller's in their stead.

// A ruleState says how far Less has come with a plain rule.
type ruleState uint8

const (
	unseen    ruleState = iota
	evaluated           // in its own place at the top level, before any call
	usedEarly           // before it was evaluated; it stays so, because Less caches the mixins that it has found
)

// ruleEnvironment returns the environment of a plain rule that is used here, given the one where it is
// defined. If Less may give it the caller's variables instead, those that differ are unknown in it.
func (f frame) ruleEnvironment(rule *mixin, definedIn *environment) *environment {
	isEvaluated := f.isEvaluated(rule)
	if isEvaluated && f.isInTopRule {
		return definedIn
	}
	if !isEvaluated {
		f.ruleStates[rule.Statement] = usedEarly
		f.dependsOnEntry = true
	}
	return definedIn.with(ambiguousVariables(definedIn, f.env))
}

func (f frame) isEvaluated(rule *mixin) bool {
	state := f.ruleStates[rule.Statement]
	if state == unseen && rule.guard == "" {
		return rule.At < f.segmentProgress[rule.segment] // the walk of its segment has skipped it
	}
	return state == evaluated
}

// ambiguousVariables returns a scope of the names that mean one variable in a and another in b.
func ambiguousVariables(a, b *environment) *scope {
	ambiguous := &scope{}
	for _, s := range slices.Concat(a.scopes, b.scopes) {
		if slices.Contains(a.scopes, s) && slices.Contains(b.scopes, s) {
			continue
		}
		for name := range s.variables {
			inA, inB := a.variable(name), b.variable(name)
			if inA != nil && inB != nil && inA != inB {
				ambiguous.define(name, &variable{name: name, isAmbiguous: true})
			}
		}
	}
	return ambiguous
}
