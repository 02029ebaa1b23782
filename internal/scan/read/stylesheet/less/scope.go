package less

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A variable is a declaration, or else a value that has been worked out.
type variable struct {
	line
	name    string
	view    *view // where it is declared
	text    string
	passed  bool // see sheet.Origin
	doubted bool // see frame.doubt
	call    int  // which call of its block has leaked it, counted from 1
	varies  bool // between the rounds of a recursion

	isList   bool // it is @arguments or @rest, of these elements
	elements []*variable
	block    *blockArgument // if it is one
}

func (v *variable) isRuleset() bool { return v.Statement != nil && v.Block }

// A view is the scopes that a place sees, the nearest first.
type view struct {
	scopes []*scope
	memo   map[*variable]*source.Value
}

func (v *view) with(inner *scope) *view {
	return &view{scopes: slices.Concat([]*scope{inner}, v.scopes)}
}

// then returns the view of a mixin: that of its definition, then that of its caller.
func (v *view) then(caller *view) *view {
	both := &view{scopes: make([]*scope, 0, len(v.scopes)+len(caller.scopes))}
	both.scopes = append(both.scopes, v.scopes...)
	for _, s := range caller.scopes {
		if !slices.Contains(v.scopes, s) {
			both.scopes = append(both.scopes, s)
		}
	}
	return both
}

func (v *view) variable(name string) *variable {
	for _, s := range v.scopes {
		if found := s.variable(name); found != nil && (s.call == 0 || found.call < s.call) {
			return found
		}
	}
	return nil
}

// lookUp returns the variable that a name means here. A file that does not define
// it may rely on an entry that is not among the inputs: it gets the one value
// that the inputs give the name.
func (f frame) lookUp(name string) *variable {
	if v := f.view.variable(name); v != nil {
		return v
	}
	u := sheet.Unknown{Reason: sheet.Undefined, Text: name, Detail: f.missing}
	if f.missing != "" {
		u.Reason = sheet.MissingImport
	}
	if others := f.elsewhere(name); len(others) > 0 {
		first := f.value(others[0])
		if !slices.ContainsFunc(others[1:], func(v *variable) bool { return v.Block || !sheet.SameValue(f.value(v), first) }) {
			return others[0]
		}
		u = sheet.Unknown{Reason: sheet.Ambiguous, Text: name, Easing: f.MayBeEasing(first)}
	}
	return f.unknown(u)
}

func (f frame) unknown(u sheet.Unknown) *variable {
	u.Easing = u.Easing || naming.IsEasing(u.Text)
	return &variable{text: f.Placeholder(u)}
}

func (f frame) elsewhere(name string) []*variable {
	if f.strangers == nil {
		f.strangers = map[string][]*variable{}
		for _, input := range f.Inputs {
			last := scope{}
			for i := 0; i < len(input.Body) && input.Syntax == outline.Less && input.IsFile(); i++ {
				if s := &input.Body[i]; s.Kind == outline.Variable {
					last.define(s.Name, &variable{line: line{s, input}, name: s.Name, view: &view{}})
				}
			}
			for name, v := range last.variables {
				f.strangers[name] = append(f.strangers[name], v)
			}
		}
	}
	return f.strangers[name]
}

// value works out a variable as it is seen from here.
func (f frame) value(v *variable) string {
	switch {
	case v.doubted:
		return f.unknown(sheet.Unknown{Text: v.name}).text
	case v.Statement == nil:
		return v.text
	case v.Block:
		return f.Placeholder(sheet.Unknown{Reason: sheet.NoWarning})
	case f.view.memo == nil:
		f.view.memo = map[*variable]*source.Value{}
	}
	if f.view.memo[v] == nil {
		f.view.memo[v] = &source.Value{}
	}
	text, cycle := f.Follow(f.view.memo[v], v.name, func() string {
		value, _ := sheet.CutFlag(f.expand(sheet.Written(v.Value, v.ValueAt)), "important")
		return value.S
	})
	if cycle != nil {
		return f.Cycle(cycle)
	}
	return text
}
