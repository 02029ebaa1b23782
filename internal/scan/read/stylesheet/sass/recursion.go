package sass

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A recursion is an @include of a mixin within itself.
type recursion struct {
	include       *outline.Statement
	variablesOnly bool // a walk that reports nothing cannot stand for one that does
}

// followRecursion walks a recursive @include whose condition is not known. Nothing says where
// the recursion ends, so one more call, with what may vary unknown, stands for all the rest.
func (f frame) followRecursion(s *outline.Statement, m closure, arguments []item, block *content) {
	c := m.callable
	this := recursion{include: s, variablesOnly: f.VariablesOnly}
	if !c.recursions[this] {
		if c.recursions == nil {
			c.recursions = map[recursion]bool{}
		}
		c.recursions[this] = true
		f.invalidate(f.speculate(func() { f.walkMixin(m, f.widen(c, arguments), block) }))
	}
	outline.Each(c.Body, func(inner *outline.Statement) {
		if !assignsGlobal(inner) {
			return
		}
		global := m.scope.global().slot(variableKey(inner.Name))
		mayBeEasing := f.MayBeEasing(inner.Value) || global.get() != nil && f.mayHoldEasing(global.get())
		f.set(global, f.unknown(sheet.Unknown{Text: inner.Name, Easing: mayBeEasing}))
	})
}

// widen makes unknown the arguments of a recursive call that may change from one call to the next.
func (f frame) widen(c *callable, arguments []item) []item {
	parameters := parseParameters(f.tokens(writtenValue(c.Statement)))
	widened := slices.Clone(arguments)
	mayBeEasing := f.hasUnreportedEasing(arguments)
	for i, a := range arguments {
		name := a.Name
		if name == "" && len(parameters) > 0 {
			name = parameters[min(i, len(parameters)-1)].Name
		}
		written := csstoken.Join(a.Tokens)
		isConstant := written != "" && !strings.Contains(written, "$")
		isHandedOn := written == name && !assigns(c.Body, name)
		if !isConstant && !isHandedOn {
			widened[i].Value = f.unknownLocal(name, mayBeEasing)
		}
	}
	return widened
}

// assigns reports whether a body assigns a variable, at any depth.
func assigns(body []outline.Statement, name string) (found bool) {
	outline.Each(body, func(s *outline.Statement) {
		found = found || s.Kind == outline.Variable && sameName(s.Name, name)
	})
	return found
}
