package less

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// block walks some statements in a scope of their own.
func (f frame) block(body []outline.Statement) {
	inner, nodes := f.open(body)
	for i, n := range nodes {
		inner.Sheet = n.Sheet
		switch {
		case !inner.Step(n.Statement):
			return
		case n.Kind == outline.Call && inner.env != f.env:
			inner.numbered(i+1, func(f frame) { f.walkCall(n.Statement) })
		default:
			inner.statement(n.Statement)
		}
	}
}

// open defines all the names of a block: its own, those of its imports, and those that its calls leak.
// It returns the frame within the block, and the statements with the imports in place.
// If the block defines no name, that frame has the environment of f, and so keeps its cache.
func (f frame) open(body []outline.Statement) (frame, []node) {
	local, outer := &scope{}, f.env
	f.Context = f.Deeper()
	f.env = outer.with(local)
	nodes := f.gather(make([]node, 0, len(body)), body, local)
	for i, n := range nodes {
		if n.Kind == outline.Call {
			f.leakCall(n, i+1)
		} else if v := f.calledVariable(n.Statement); v != nil {
			f.unlockMixins(v, local)
		}
	}
	if local.variables == nil && local.mixins == nil {
		f.env = outer
	}
	return f, nodes
}

// gather appends the statements of a body, with its imports of Less in place, and defines their names in a scope.
func (f frame) gather(nodes []node, body []outline.Statement, local *scope) []node {
	for i := 0; i < len(body) && f.Step(&body[i]); i++ {
		n := f.node(&body[i])
		if n.Kind == outline.AtRule && n.Name == "@import" {
			if target := f.importedSheet(n.Statement); target != nil && target.Syntax == outline.Less {
				imported := f
				imported.Context = f.In(target).Deeper()
				nodes = imported.gather(nodes, target.Body, local)
				continue
			}
		}
		local.declare(n, f.env)
		nodes = append(nodes, n)
	}
	return nodes
}

// chooseImporters decides which statement imports each file. Less imports a file
// once: where it is nearest to the entry, which need not be where it comes first.
func (f frame) chooseImporters() {
	f.importer[f.Sheet] = &outline.Statement{} // no real statement imports the entry
	for queue := []*sheet.Sheet{f.Sheet}; len(queue) > 0; queue = queue[1:] {
		f.Sheet = queue[0]
		for _, target := range f.AllImports() {
			if target.Sheet.Syntax == outline.Less && f.importer[target.Sheet] == nil {
				f.importer[target.Sheet] = target.Statement
				queue = append(queue, target.Sheet)
			}
		}
	}
}

// importedSheet returns the sheet of @import (options) "url".
// It is nil if the file is not found, or if another statement imports it.
func (f frame) importedSheet(s *outline.Statement) *sheet.Sheet {
	urls := f.URLs(s)
	if len(urls) == 0 {
		return nil
	}
	url := f.interpolate(sheet.Written(urls[0], s.ValueAt)).S
	f.env.clearCache() // more variables are to come
	options, _, _ := strings.Cut(s.Value, urls[0])
	target := f.Find(s, url)
	if target == nil && !sheet.IsLeftToBrowser(url) && !strings.Contains(options, "optional") {
		f.missingURL = cmp.Or(f.missingURL, f.Display(url))
	}
	if target == nil || target.Syntax != outline.Less || strings.Contains(options, "multiple") {
		return target
	}
	f.importer[target] = cmp.Or(f.importer[target], s) // if its URL has a variable, chooseImporters could not tell
	if f.importer[target] != s {
		return nil
	}
	return target
}

// The variables and mixins that a mixin defines leak into the block that calls it:
//
//	.fast() { @ease: ease-out }
//	.card { .fast(); transition: top 1s @ease }
//
// The calls of a block are numbered by their places in it, from 1. A call sees
// what earlier calls have leaked, but not what it or later ones do.

// hides reports whether a variable of the scope is out of sight for the call that is being walked.
func (s *scope) hides(v *variable) bool { return s.currentCall != 0 && v.leakedBy >= s.currentCall }

// numbered visits the call of the nearest scope that has a number.
func (f frame) numbered(number int, visit func(frame)) {
	f.env = &environment{scopes: f.env.scopes} // without the cache, since some variables are hidden
	f.env.scopes[0].currentCall = number
	visit(f)
	f.env.scopes[0].currentCall = 0
}

// leakCall is the first pass over a call. It defines what the call leaks in the nearest scope.
func (f frame) leakCall(call node, number int) {
	if !f.Step(call.Statement) {
		return
	}
	f.Sheet = call.Sheet
	f.VariablesOnly = true
	f.numbered(number, func(f frame) {
		f.call(call.Statement, func(inner frame, m *mixin) { inner.leak(m, f.env.scopes[0]) })
	})
	f.env.clearCache()
}

// leak gives the caller's scope those names of a mixin that it lacks.
// If one call runs several mixins, the variable of the last one counts.
func (f frame) leak(m *mixin, caller *scope) {
	mayDefineNames := func(s outline.Statement) bool { return s.Kind != outline.Declaration && s.Kind != outline.Custom }
	if !slices.ContainsFunc(m.Body, mayDefineNames) {
		return
	}
	inner, _ := f.open(m.Body)
	if inner.env == f.env { // it defines none
		return
	}
	local := inner.env.scopes[0]
	// All are evaluated within the mixin before any is defined, since the mixin sees the caller's scope.
	leaked := map[string]*variable{}
	for _, name := range local.variableNames() {
		switch v, existing := local.variables[name], caller.variables[name]; {
		case existing != nil && existing.leakedBy != caller.currentCall:
		case f.Uncertain:
			leaked[name] = f.unknown(sheet.Unknown{Text: name, Easing: f.MayBeEasing(inner.value(v))})
		case v.isRuleset():
			leaked[name] = &variable{node: v.node, name: v.name, env: v.env}
		default:
			leaked[name] = &variable{name: v.name, text: inner.value(v)}
		}
	}
	for name, v := range leaked {
		v.leakedBy = caller.currentCall
		caller.define(name, v)
	}
	for _, list := range local.mixins {
		caller.addMixins(list...)
	}
}
