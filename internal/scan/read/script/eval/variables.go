package eval

import (
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// variable returns the values of a name.
func (s *scope) variable(name *js.Node) []Value {
	b := name.Binding
	if !b.Declared && len(b.Writes) == 0 {
		global := s.newValue(External, name)
		global.Export.Name = b.Name
		return []Value{global}
	}
	var values []Value
	for _, v := range s.scopeOf(b).assigned(name) {
		if v.Kind == Object || v.Kind == Array {
			s.spend(name, len(b.Changes))
			v.changes = slices.Concat(v.changes, b.Changes)
		}
		values = append(values, v.reachedBy(s.place(name)))
	}
	return values
}

// scopeOf returns the innermost call that a variable's value is written in, or
// else the top of the program.
func (s *scope) scopeOf(b *js.Binding) *scope {
	code := b.Value
	if code == nil && len(b.Writes) > 0 {
		code = b.Writes[0]
	}
	for code != nil && code.IsImplied() && len(code.Children) > 0 { // from a part of a pattern to its whole
		code = code.First()
	}
	for s.outer != nil && (code == s.function || !code.IsWithin(s.function)) {
		s = s.outer
	}
	return s
}

// assigned returns what a variable is declared as or set to. It does not follow the order
// of statements. So a variable is known if it is never changed, or if it is declared
// empty and then plainly assigned to.
func (s *scope) assigned(name *js.Node) []Value {
	b := name.Binding
	switch {
	case b.Value == nil && len(b.Writes) == 0:
		return s.unknown(name, "")
	case b.Value == nil:
		var values []Value
		for i, write := range b.Writes {
			values = append(values, assuming(s.values(write), s.assume(b, i))...)
		}
		return values
	case len(b.Writes) > 0:
		return s.unknown(name, fmt.Sprintf("the code changes %q", b.Name))
	case b.Block != nil && b.Block.Parent != nil && !name.IsWithin(b.Block): // a var whose block may not have run
		return slices.Concat(s.values(b.Value), s.unknown(name, ""))
	}
	return s.values(b.Value)
}

// parameter returns the argument of the call that is being followed.
func (s *scope) parameter(node *js.Node) []Value {
	if s.function != node.Parent {
		return s.unknown(node, "")
	}
	return s.call.Argument(int(node.Number))
}
