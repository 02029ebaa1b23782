package less

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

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

	leakedBy    int  // the number of the call that has leaked it, or 0; see leak.go
	isAmbiguous bool // Less may take it from either of two scopes; see frame.ruleEnvironment
	isWidened   bool // it varies between the calls of a recursion; see frame.widen
}

func (v *variable) isDeclaration() bool { return v.Statement != nil }

// isRuleset reports whether the value is a block, which may be called or serve as a map.
func (v *variable) isRuleset() bool { return v.isDeclaration() && v.Block }

// unknown returns a value that cannot be known. A name such as @ease makes it a likely easing.
func (f frame) unknown(u sheet.Unknown) *variable {
	u.Easing = u.Easing || naming.IsEasing(u.Text)
	return &variable{text: f.Placeholder(u)}
}

// lookUp returns the variable that a name means here, or else an unknown value.
func (f frame) lookUp(name string) *variable {
	if v := f.env.variable(name); v != nil {
		return v
	}
	if candidates := f.fallbacksFor(name); len(candidates) > 0 {
		text := f.value(candidates[0])
		differs := func(v *variable) bool { return v.Block || !sheet.SameValue(f.value(v), text) }
		if slices.ContainsFunc(candidates[1:], differs) {
			return f.unknown(sheet.Unknown{Reason: sheet.Ambiguous, Text: name, Easing: f.MayBeEasing(text)})
		}
		return candidates[0]
	}
	if f.missingURL != "" {
		return f.unknown(sheet.Unknown{Reason: sheet.MissingImport, Text: name, Detail: f.missingURL})
	}
	return f.unknown(sheet.Unknown{Reason: sheet.Undefined, Text: name})
}

// fallbacksFor returns the last declaration of a name at the top level of each input. A file that does not
// define a name may rely on an entry that is not among the inputs. It gets their value if they all agree.
func (f frame) fallbacksFor(name string) []*variable {
	if f.fallbacks == nil {
		f.fallbacks = listFallbacks(f.Inputs)
	}
	return f.fallbacks[name]
}

func listFallbacks(inputs []*sheet.Sheet) map[string][]*variable {
	fallbacks := map[string][]*variable{}
	for _, input := range inputs {
		if input.Syntax != outline.Less || !input.IsFile() {
			continue
		}
		var global scope
		for i := range input.Body {
			if s := &input.Body[i]; s.Kind == outline.Variable {
				global.declare(node{Statement: s, sheet: input}, &environment{})
			}
		}
		for name, v := range global.variables {
			fallbacks[name] = append(fallbacks[name], v)
		}
	}
	return fallbacks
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
	value, _ := sheet.CutFlag(f.expand(writtenValue(s)), "important")
	return value
}

// mayHoldEasing reports whether an evaluated value, or an entry of a map, may be or hold an easing.
func (f frame) mayHoldEasing(v *variable) bool {
	if !v.isRuleset() {
		return f.MayBeEasing(v.text)
	}
	f.env = v.env.calledFrom(f.env)
	return slices.ContainsFunc(v.Body, func(entry outline.Statement) bool {
		return f.MayBeEasing(f.expand(writtenValue(&entry)).S)
	})
}

// reportVariable reports a definition under a name.
func (f frame) reportVariable(s *outline.Statement, name string) {
	if !f.IsReporting() {
		return
	}
	if s.Block {
		f.reportMap(s, name)
		return
	}
	f.Report(sheet.Site{
		Kind:     sheet.Variable,
		Exported: f.isAtTopLevel() && f.Sheet.IsFile(),
		Name:     name,
		At:       s.At,
		Source:   s.Value,
		SourceAt: s.ValueAt,
		Value:    f.expandDeclared(s),
	})
}
