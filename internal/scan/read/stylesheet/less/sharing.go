package less

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A mixin and its caller see each other's variables.

// leak gives the caller's scope those names of a mixin that it lacks. Of the mixins
// that one call reaches, the last has its way.
func (f frame) leak(m *mixin, caller *scope, call int) {
	if !slices.ContainsFunc(m.Body, func(s outline.Statement) bool { return s.Kind != outline.Declaration && s.Kind != outline.Custom }) {
		return
	}
	outer := f.view
	if f, _ = f.open(m.Body); f.view == outer {
		return
	}
	own := f.view.scopes[0]
	leaked := map[string]*variable{}
	for _, name := range own.names() {
		switch v := own.variables[name]; {
		case caller.variable(name) != nil && caller.variable(name).call != call:
		case f.Uncertain:
			leaked[name] = f.unknown(sheet.Unknown{Text: name, Easing: f.MayBeEasing(f.value(v))})
		case v.isRuleset():
			leaked[name] = &variable{line: v.line, name: v.name, view: v.view}
		default:
			leaked[name] = &variable{name: v.name, text: f.value(v)}
		}
	}
	for name, v := range leaked {
		v.call = call
		caller.define(name, v)
	}
	for _, list := range own.mixins {
		for _, inner := range list {
			caller.addMixin(inner)
		}
	}
}

// doubt returns the view from a plain rule that is used as a mixin or a namespace.
// Until Less has been through the rule, it gives it the caller's variables in
// place of its own. Where that may be so, those that differ are unknown.
func (f frame) doubt(rule *mixin, own *view) *view {
	isWalked, isKnown := f.walked[rule.Statement]
	if !isKnown && rule.guard == "" {
		isWalked = rule.At < f.passed[rule.stretch]
	}
	if f.inRule && isWalked {
		return own
	}
	if !isWalked {
		f.walked[rule.Statement] = false // for good: Less remembers what it has found
		f.needsEntry = true
	}
	unsure := &scope{}
	for _, s := range slices.Concat(own.scopes, f.view.scopes) {
		if slices.Contains(own.scopes, s) && slices.Contains(f.view.scopes, s) {
			continue
		}
		for name := range s.variables {
			if a, b := own.variable(name), f.view.variable(name); a != nil && b != nil && a != b {
				unsure.define(name, &variable{name: name, doubted: true})
			}
		}
	}
	return own.with(unsure)
}
