package less

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// Less loops by recursion and by each(). Neither is run. One iteration stands for
// all those that are left, and what differs between iterations is unknown in it.

// widen makes unknown the parameters of a recursive call that differ from those of the call around it.
// It reports whether that changes anything. If not, the call can give nothing new, and the recursion ends.
func (f frame) widen(parameters, outer *scope) (isNew bool) {
	for _, name := range parameters.variableNames() {
		current, previous := parameters.variables[name], outer.variables[name]
		if current.Statement == previous.Statement && current.text == previous.text {
			continue
		}
		// A widened value stands for any other, except for an easing where it is not known to hold one.
		if previous.isWidened && (f.mayHoldEasing(previous) || !f.mayHoldEasing(current)) {
			parameters.define(name, previous)
			continue
		}
		widened := f.unknown(sheet.Unknown{Text: name, Easing: f.mayHoldEasing(current) || f.mayHoldEasing(previous)})
		widened.isWidened = true
		parameters.define(name, widened)
		isNew = true
	}
	f.env.clearCache()
	return isNew
}

// canLoopOver reports whether the second argument of each() is a body to walk.
func (f frame) canLoopOver(body *variable) bool {
	return body.isRuleset() && !f.VariablesOnly && !f.active[body.Statement]
}

// walkEach walks the body of each(list, body) once.
func (f frame) walkEach(list, body *variable) {
	var parameters []item // the body may name its variables, as in .(@v, @k) { … }
	if body.argument != nil {
		parameters = body.argument.parameters
	}
	holdsEasing := f.listMayHoldEasing(list)
	variables := &scope{}
	for i, name := range [...]string{"@value", "@key", "@index"} {
		if i < len(parameters) {
			name = parameters[i].Name
		}
		variables.define(name, f.unknown(sheet.Unknown{Text: name, Easing: i == 0 && holdsEasing}))
	}
	iteration := *body
	iteration.env = body.env.with(variables)
	f.callRuleset(&iteration)
}

// listMayHoldEasing takes the first argument of each(): a list, a map, or a mixin whose declarations are the items.
func (f frame) listMayHoldEasing(list *variable) bool {
	holdsEasing := f.mayHoldEasing(list)
	name, _, _ := strings.Cut(list.text, "(")
	for _, m := range f.findMixins(name) {
		holdsEasing = holdsEasing || f.mayHoldEasing(&variable{node: m.node, env: m.env})
	}
	return holdsEasing
}
