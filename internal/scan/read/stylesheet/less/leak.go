package less

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// The variables and mixins that a mixin defines leak into the block that calls it:
//
//	.fast() { @ease: ease-out }
//	.card { .fast(); transition: top 1s @ease }
//
// The calls of a block are numbered by their places in it, from 1. A call sees
// what earlier calls have leaked, but not what it or later ones do.

// hides reports whether a variable of the scope is out of sight for the call that is being walked.
func (s *scope) hides(v *variable) bool { return s.currentCall != 0 && v.leakedBy >= s.currentCall }

// leakCall is the first pass over a call. It defines what the call leaks in the nearest scope.
func (f frame) leakCall(call node, number int) {
	if !f.Step(call.Statement) {
		return
	}
	caller := f.env.scopes[0]
	f.Sheet = call.sheet
	f.VariablesOnly = true
	caller.currentCall = number
	f.call(call.Statement, func(inner frame, m *mixin) { inner.leak(m, caller, number) })
	caller.currentCall = 0
	f.env.clearCache()
}

// walkNumberedCall is the second pass over a call, which reports it.
func (f frame) walkNumberedCall(s *outline.Statement, number int) {
	caller := f.env.scopes[0]
	f.env = &environment{scopes: f.env.scopes} // without the cache, since some variables are hidden
	caller.currentCall = number
	f.walkCall(s)
	caller.currentCall = 0
}

// leak gives the caller's scope those names of a mixin that it lacks.
// If one call runs several mixins, the variable of the last one counts.
func (f frame) leak(m *mixin, caller *scope, number int) {
	if !slices.ContainsFunc(m.Body, mayDefineNames) {
		return
	}
	inner, _ := f.open(m.Body)
	if inner.env == f.env { // it defines none
		return
	}
	local := inner.env.scopes[0]
	// All are evaluated before any is defined, since the mixin sees the caller's scope.
	leaked := map[string]*variable{}
	for _, name := range local.variableNames() {
		if existing := caller.variable(name); existing == nil || existing.leakedBy == number {
			leaked[name] = inner.leakedValue(name, local.variables[name])
		}
	}
	for name, v := range leaked {
		v.leakedBy = number
		caller.define(name, v)
	}
	for _, list := range local.mixins {
		for _, nested := range list {
			caller.addMixin(nested)
		}
	}
}

// leakedValue returns a variable as the caller gets it: evaluated within the mixin, unless it is a ruleset.
func (f frame) leakedValue(name string, v *variable) *variable {
	switch {
	case f.Uncertain:
		return f.unknown(sheet.Unknown{Text: name, Easing: f.MayBeEasing(f.value(v))})
	case v.isRuleset():
		return &variable{node: v.node, name: v.name, env: v.env}
	}
	return &variable{name: v.name, text: f.value(v)}
}

func mayDefineNames(s outline.Statement) bool {
	return s.Kind != outline.Declaration && s.Kind != outline.Custom
}
