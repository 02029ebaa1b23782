package sass

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A callable is a mixin or a function.
type callable struct {
	*outline.Statement
	name    string
	home    frame // where it is defined
	easing  bool  // it is a function that speaks of easings
	running int   // how many of its calls are under way

	recursions map[recursion]bool // those that have been followed within the outermost call
}

// A recursion is an @include of a mixin within itself.
type recursion struct {
	call   *outline.Statement
	silent bool
}

// A reference is a mixin with the scope whose variables it sees.
type reference struct {
	callable *callable
	scope    *scope
}

// A content is the block that is given to a mixin.
type content struct {
	*outline.Statement
	home            frame
	using           []csstoken.Token // its parameters
	walked, doubted bool             // at all, and in a branch that may not be taken
}

func (f frame) defineCallable(s *outline.Statement) {
	c := &callable{Statement: s, name: s.Value[:csstoken.NameLength(s.Value)], home: f}
	kind := byte(mixin)
	if s.Name == "@function" {
		kind = function
		c.easing = naming.SpeaksOfEasing(c.name)
		outline.Each(s.Body, func(s *outline.Statement) {
			c.easing = c.easing || spot.HoldsCall(s.Value) || naming.SpeaksOfEasing(s.Value)
		})
		f.distrust(s.Body)
	}
	f.set(slot{f.scope, keyOf(kind, c.name)}, &value{callable: c})
	if f.IsReporting() && !f.defined[s] {
		f.defined[s], f.isHeld = true, true
		f.callables = append(f.callables, c)
	}
}

func setsGlobal(s *outline.Statement) bool {
	return s.Kind == outline.Variable && strings.Contains(s.Value, "!global")
}

// distrust makes unknown for good the global variables that a body assigns.
func (f frame) distrust(body []outline.Statement) {
	outline.Each(body, func(s *outline.Statement) {
		if top := f.scope.top(); setsGlobal(s) {
			if top.volatile == nil {
				top.volatile = map[key]bool{}
			}
			top.volatile[keyOf(variable, s.Name)] = true
		}
	})
}

// Finish reads the defaults of all parameters, and the bodies of the functions
// and of the mixins that nothing has included.
func (w *Walker) Finish() {
	for i := 0; i < len(w.callables); i++ {
		c := w.callables[i]
		f := c.home
		f.compilation, f.scope, f.survey = w.begin(), &scope{parent: f.scope}, true
		f.Uncertain = f.Uncertain || c.Name == "@function"
		f.Rule = f.Rule.WithCondition(c.name).WithName(c.name, "")
		f.WithinLimits(f.Sheet, func() {
			f.try(func() {
				written := sheet.Written(c.Value, c.ValueAt)
				for _, p := range parameters(f.tokens(written)) {
					f.argument(written, p.tokens, sheet.KindOfArgument(c.name, p.name), "")
					f.set(slot{f.scope, keyOf(variable, p.name)}, f.unknown(sheet.Unknown{Reason: sheet.Parameter, Text: p.name}))
				}
				if !w.included[c.Statement] {
					f.block(c.Body)
				}
			})
		})
	}
	w.callables = nil
}

// An item is an argument or a parameter: its name, its value or default, or both.
type item struct {
	name   string
	tokens []csstoken.Token
	rest   bool // it ends with ...
	value  *value
}

// items reads the first brackets of tokens, and returns the tokens around them.
func items(tokens []csstoken.Token) (before []csstoken.Token, list []item, after []csstoken.Token) {
	start := slices.IndexFunc(tokens, func(t csstoken.Token) bool { return t.Nesting() > 0 })
	if start < 0 {
		return tokens, nil, nil
	}
	group := csstoken.Group(tokens[start:])
	inside, _ := csstoken.Inside(group)
	for _, part := range csstoken.Split(inside) {
		if len(part) > 0 {
			name, tokens := cutKeyword(part)
			rest := len(tokens) > 3 && csstoken.Join(tokens[len(tokens)-3:]) == "..."
			if rest {
				tokens = tokens[:len(tokens)-3]
			}
			list = append(list, item{name: name, tokens: tokens, rest: rest})
		}
	}
	return tokens[:start+1], list, tokens[start+len(group):]
}

func parameters(tokens []csstoken.Token) []item {
	_, list, _ := items(tokens)
	for i, p := range list {
		if p.name == "" {
			list[i].name, list[i].tokens = p.tokens[0].Text, nil
		}
	}
	return list
}
