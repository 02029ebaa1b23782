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
	Offset int              // of its first token
	Value  V                // of an argument, once it is evaluated

	// Rest is set if it ends with "...". Such an argument stands for any number of
	// arguments, so a caller should first expand those whose items it knows.
	Rest bool
}

// Bind returns the arguments that each parameter takes, and how many positional ones are left over.
//
// A rest parameter takes any number, and another takes one or none. But nothing tells the length
// of an argument that ends with "...". So from there on, each takes all that it may be a part of.
func Bind[V any](parameters, arguments []Item[V], sameName func(a, b string) bool) (taken [][]Item[V], surplus int) {
	var positional, named []Item[V]
	for _, a := range arguments {
		if a.Name == "" {
			positional = append(positional, a)
		} else {
			named = append(named, a)
		}
	}
	taken = make([][]Item[V], len(parameters))
	for i, p := range parameters {
		switch n := slices.IndexFunc(named, func(a Item[V]) bool { return sameName(a.Name, p.Name) }); {
		case p.Rest:
			taken[i] = slices.Concat(positional, named)
			positional, named = nil, nil
		case n >= 0:
			taken[i] = []Item[V]{named[n]}
			named = slices.Delete(named, n, n+1)
		case len(positional) > 0 && positional[0].Rest:
			taken[i] = slices.Clip(positional)
		case len(positional) > 0:
			taken[i], positional = positional[:1], positional[1:]
		}
	}
	return taken, len(positional)
}

// Arguments reads those in the first brackets of some tokens.
// Semicolons part them, if there are any, and otherwise commas.
func Arguments[V any](tokens []csstoken.Token) (items []Item[V]) {
	start := slices.IndexFunc(tokens, func(t csstoken.Token) bool { return t.Nesting() > 0 })
	inside, _ := csstoken.Inside(csstoken.Group(tokens[max(start, 0):]))
	parts := csstoken.SplitAt(inside, ";")
	if len(parts) == 1 {
		parts = csstoken.Split(inside)
	}
	for _, part := range parts {
		if len(part) == 0 {
			continue
		}
		next := Item[V]{Tokens: part, Offset: part[0].Offset}
		if len(part) > 2 && isVariable(part[0]) && part[1].Type == css.ColonToken {
			next.Name, next.Tokens = part[0].Text, part[2:]
		}
		if end := len(next.Tokens) - len("..."); end >= 0 && csstoken.Join(next.Tokens[end:]) == "..." {
			next.Tokens, next.Rest = next.Tokens[:end], true
		}
		items = append(items, next)
	}
	return items
}

// Parameters is like Arguments, but a bare variable is a name without a default.
func Parameters[V any](tokens []csstoken.Token) []Item[V] {
	items := Arguments[V](tokens)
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
