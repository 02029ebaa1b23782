package less

import (
	"maps"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// An environment is the scopes that a place sees, the nearest first.
type environment struct {
	scopes []*scope
	cache  map[*variable]*source.Value // the variables that have been evaluated in it
}

// clearCache must be called when a name may come to mean something else.
func (e *environment) clearCache() { e.cache = nil }

// with returns the environment that has one more scope, the nearest.
func (e *environment) with(inner *scope) *environment {
	return &environment{scopes: slices.Concat([]*scope{inner}, e.scopes)}
}

// calledFrom returns the environment of a mixin that is defined in e: e itself, and then its caller's.
func (e *environment) calledFrom(caller *environment) *environment {
	scopes := slices.Concat(e.scopes, caller.scopes)
	others := slices.DeleteFunc(scopes[len(e.scopes):], func(s *scope) bool { return slices.Contains(e.scopes, s) })
	return &environment{scopes: scopes[:len(e.scopes)+len(others)]}
}

// variable returns that of the nearest scope which has one of the name, or nil.
func (e *environment) variable(name string) *variable {
	for _, s := range e.scopes {
		if v := s.variables[name]; v != nil && !s.hides(v) {
			return v
		}
	}
	return nil
}

// A scope has the variables and the mixins of one block, or the parameters of one call.
type scope struct {
	variables   map[string]*variable
	mixins      map[string][]*mixin // several may have one name, and a call runs all that match
	currentCall int                 // the number of its call that is being walked, or 0; see leakCall
}

func (s *scope) variableNames() []string { return slices.Sorted(maps.Keys(s.variables)) }

// declare defines the variable or the mixin of a statement, if it is one.
func (s *scope) declare(n node, env *environment) {
	switch n.Kind {
	case outline.Variable:
		s.define(n.Name, &variable{node: n, name: n.Name, env: env})
	case outline.Rule:
		if m := parseMixin(n, env); m != nil {
			s.addMixins(m)
		}
	}
}

func (s *scope) define(name string, v *variable) {
	if s.variables == nil {
		s.variables = map[string]*variable{}
	}
	s.variables[name] = v
}

// addMixins adds some that have one name.
func (s *scope) addMixins(list ...*mixin) {
	if s.mixins == nil {
		s.mixins = map[string][]*mixin{}
	}
	s.mixins[list[0].name] = append(s.mixins[list[0].name], list...)
}

// A variable is a declaration, which is evaluated at each use, or else a value
// that has been evaluated already, such as an argument. The latter has no Statement.
type variable struct {
	node
	name string       // of its definition, such as "@eases.in"
	env  *environment // where it is declared

	text     string // of an evaluated value: as CSS, with a placeholder for each part that is not known
	reported bool   // it is an argument whose easing has been reported at the call

	isList   bool             // it is @arguments or a rest parameter, and its elements are known
	elements []*variable      // of such a list
	argument *rulesetArgument // if it is a ruleset that is written in a call

	leakedBy    int  // the number of the call that has leaked it, or 0; see leakCall
	isAmbiguous bool // Less may take it from either of two scopes; see withAmbiguities
	isWidened   bool // it varies between the calls of a recursion; see frame.widen
}

func (v *variable) isDeclaration() bool { return v.Statement != nil }

// isRuleset reports whether the value is a block, which may be called or serve as a map.
func (v *variable) isRuleset() bool { return v.isDeclaration() && v.Block }

// unknown returns a value that cannot be known.
func (f frame) unknown(u sheet.Unknown) *variable { return &variable{text: f.UnknownVariable(u)} }

// lookUp returns the variable that a name means here, or else an unknown value.
func (f frame) lookUp(name string) *variable {
	if v := f.env.variable(name); v != nil {
		return v
	}
	if f.elsewhere[name] == nil {
		f.findElsewhere(name)
	}
	return f.elsewhere[name]
}

// findElsewhere takes a variable that the entry lacks from the other inputs, if they agree on it.
func (f frame) findElsewhere(name string) {
	f.elsewhere[name] = f.unknown(sheet.Lacking(name, f.missingURL))
	for i, d := range f.DefinedElsewhere(name) {
		v := &variable{node: d, name: name, env: &environment{}}
		if i == 0 {
			f.elsewhere[name] = v
		} else if text := f.value(f.elsewhere[name]); v.Block || !sheet.SameValue(f.value(v), text) {
			f.elsewhere[name] = f.unknown(sheet.Unknown{Reason: sheet.Ambiguous, Text: name, Easing: f.MayBeEasing(text)})
			return
		}
	}
}

// value evaluates a variable as it is seen from here.
func (f frame) value(v *variable) string {
	switch {
	case v.isAmbiguous:
		return f.unknown(sheet.Unknown{Text: v.name}).text
	case !v.isDeclaration():
		return v.text
	case v.isRuleset():
		return f.Placeholder(sheet.Unknown{Reason: sheet.NoWarning}) // it is no value of CSS
	}
	if f.env.cache == nil {
		f.env.cache = map[*variable]*source.Value{}
	}
	if f.env.cache[v] == nil {
		f.env.cache[v] = &source.Value{}
	}
	text, cycle := f.Follow(f.env.cache[v], v.name, func() string { return f.expandDeclared(v.Statement).S })
	if cycle != nil {
		return f.Cycle(cycle)
	}
	return text
}

// expandDeclared returns the value of a variable's declaration as CSS, without its !important.
func (f frame) expandDeclared(s *outline.Statement) sheet.Text {
	value, _ := sheet.CutFlag(f.expand(sheet.WrittenValue(s)), "important")
	return value
}

// mayHoldEasing reports whether an evaluated value, or an entry of a map, may be or hold an easing.
func (f frame) mayHoldEasing(v *variable) bool {
	if !v.isRuleset() {
		return f.MayBeEasing(v.text)
	}
	f.env = v.env.calledFrom(f.env)
	return slices.ContainsFunc(v.Body, func(entry outline.Statement) bool {
		return f.MayBeEasing(f.expand(sheet.WrittenValue(&entry)).S)
	})
}

// reportVariable reports a definition under a name.
func (f frame) reportVariable(s *outline.Statement, name string) {
	if !f.IsReporting() || f.settled.Has(s) {
		return
	}
	if s.Block {
		f.reportMap(s, name)
		return
	}
	value := f.expandDeclared(s)
	isConstant := !strings.Contains(s.Value, "@") && !f.Dead && !f.Uncertain
	isGlobal := f.Depth == 1
	isPlainGlobal := isGlobal && sheet.IsKnown(value.S) && !spot.MayHoldEasing(value.S) && !naming.SpeaksOfEasing(name)
	if (isConstant || isPlainGlobal) && !sheet.HasVar(value.S) {
		f.settled.IsFirst(s)
	}
	site := sheet.SiteOf(sheet.Variable, name, s, value)
	site.Exported = isGlobal && f.Sheet.IsFile()
	f.Report(site)
}
