// Package signature matches the arguments of a mixin's call with the mixin's parameters.
//
// Sass and Less do that alike. A parameter takes the argument that has its name, or else the next
// argument without a name, or else its default. A rest parameter takes all that are left.
// Each language evaluates its own defaults, and keeps its own scopes.
package signature

import (
	"slices"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// An Item is an argument or a parameter. V is the language's type of values.
type Item[V any] struct {
	Name   string           // with its $ or @; a positional argument has none, nor has a pattern of Less
	Tokens []csstoken.Token // the expression of an argument, or the default of a parameter
	Value  V                // of an argument, once it is evaluated

	// Rest is set if it ends with "...". Such an argument stands for any number of
	// arguments, so a caller should first expand those whose items it knows.
	Rest bool
}

// A Source says where a parameter gets its value from.
type Source int

// The sources.
const (
	Missing  Source = iota // no argument is left for it, and it has no default
	Argument               // one argument, by name or by position
	Default                // the parameter's own tokens
	Rest                   // all the arguments that are left
	Spread                 // maybe an item of an argument that ends with "...", but which is not known
)

// A Binding is what one parameter takes.
type Binding[V any] struct {
	Source   Source
	Argument Item[V] // if the source is Argument

	Positional []Item[V] // those that are left, if the source is Rest or Spread
	Named      []Item[V] // those that are left, if the source is Rest
}

// A Binder hands out the arguments of one call.
type Binder[V any] struct {
	Positional, Named []Item[V] // the arguments that no parameter has taken yet

	sameName func(a, b string) bool
}

// NewBinder returns a binder that compares names with sameName. It leaves arguments as they are.
func NewBinder[V any](arguments []Item[V], sameName func(a, b string) bool) Binder[V] {
	b := Binder[V]{sameName: sameName}
	for _, a := range arguments {
		if a.Name == "" {
			b.Positional = append(b.Positional, a)
		} else {
			b.Named = append(b.Named, a)
		}
	}
	return b
}

// Bind returns what a parameter takes. Call it for each parameter in their order.
func (b *Binder[V]) Bind(parameter Item[V]) Binding[V] {
	named := slices.IndexFunc(b.Named, func(a Item[V]) bool { return b.sameName(a.Name, parameter.Name) })
	switch {
	case named >= 0:
		argument := b.Named[named]
		b.Named = slices.Delete(b.Named, named, named+1)
		return Binding[V]{Source: Argument, Argument: argument}
	case parameter.Rest:
		rest := Binding[V]{Source: Rest, Positional: b.Positional, Named: b.Named}
		b.Positional, b.Named = nil, nil
		return rest
	case len(b.Positional) > 0 && b.Positional[0].Rest:
		// Its length is not known, so it stays for the later parameters too.
		return Binding[V]{Source: Spread, Positional: b.Positional}
	case len(b.Positional) > 0:
		argument := b.Positional[0]
		b.Positional = b.Positional[1:]
		return Binding[V]{Source: Argument, Argument: argument}
	case parameter.Name != "" && parameter.Tokens != nil:
		return Binding[V]{Source: Default}
	}
	return Binding[V]{Source: Missing}
}

// Parse reads the arguments that stand between two brackets.
// Semicolons part them, if there are any, and otherwise commas.
func Parse[V any](inside []csstoken.Token) (items []Item[V]) {
	parts := csstoken.SplitAt(inside, ";")
	if len(parts) == 1 {
		parts = csstoken.Split(inside)
	}
	for _, part := range parts {
		if len(part) == 0 {
			continue
		}
		next := Item[V]{Tokens: part}
		if len(part) > 2 && isVariable(part[0]) && part[1].Type == css.ColonToken {
			next = Item[V]{Name: part[0].Text, Tokens: part[2:]}
		}
		if end := len(next.Tokens) - len("..."); end >= 0 && csstoken.Join(next.Tokens[end:]) == "..." {
			next.Tokens, next.Rest = next.Tokens[:end], true
		}
		items = append(items, next)
	}
	return items
}

// AsParameters turns what Parse has read into parameters, where a bare variable is a name without a default.
func AsParameters[V any](items []Item[V]) []Item[V] {
	for i, p := range items {
		if p.Name == "" && len(p.Tokens) > 0 && isVariable(p.Tokens[0]) {
			items[i] = Item[V]{Name: p.Tokens[0].Text, Rest: p.Rest}
		}
	}
	return items
}

func isVariable(t csstoken.Token) bool {
	return t.Type == csstoken.Variable || t.Type == css.AtKeywordToken
}
