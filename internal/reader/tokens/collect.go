package tokens

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/csstoken"
	"github.com/shadowplot/shadowplot/internal/limit"
	"github.com/shadowplot/shadowplot/internal/source"
	"github.com/shadowplot/shadowplot/internal/suggest"
	"github.com/shadowplot/shadowplot/internal/tree"
)

// collect adds the easings at and below n.
func (n *node) collect(found *source.Findings, depth int) {
	if depth > limit.Depth { // by way of $extends
		found.Skip(n.place(), "", limit.ErrNesting)
	}
	if found.Fatal != nil {
		return
	}
	if n.parent != nil && n.isToken() {
		if err := n.collectToken(found); err != nil {
			found.Skip(n.place(), n.String(), err)
		}
	}
	members, err := n.members()
	if err != nil {
		found.Skip(n.place(), n.String(), err)
	}
	for _, member := range members {
		member.collect(found, depth+1)
	}
}

// A claim is how strongly a token says that it is an easing. Types are often
// wrong or absent, so the value counts for most.
type claim int

const (
	otherType claim = iota
	noClaim
	byName
	byType
)

// claim must be asked after resolve, which finds out what n is an alias of.
func (n *node) claim() claim {
	c := otherType
	for i := 0; n != nil && i <= limit.Depth; n, i = n.alias, i+1 {
		kind, name := n.kind(), strings.ToLower(n.String())
		switch vague := slices.Contains([]string{"", "other", "string", "text", "custom", "array", "transition"}, kind); {
		case source.SuggestsEasing(kind) || timingOf(n.value()) != nil:
			return byType
		case source.SuggestsEasing(n.String()), vague && (strings.Contains(name, "motion") || strings.Contains(name, "timing")):
			c = max(c, byName)
		case vague && n.raw.Is(tree.Object):
			c = max(c, noClaim)
		}
	}
	return c
}

func (n *node) collectToken(found *source.Findings) error {
	text, err := n.resolve()
	claim := n.claim()
	if _, cycle := errors.AsType[source.CycleError](err); err != nil {
		if limit.Exceeded(err) || cycle && claim >= noClaim || claim == byType || source.SuggestsEasing(n.String()) {
			return err
		}
		return nil
	}
	tokens := csstoken.All(text, csstoken.CSS)
	candidate := easingIn(tokens, claim)
	if candidate == nil {
		if claim < byType && (claim < byName || !source.SuggestsEasing(n.String()) || !slices.ContainsFunc(tokens, isVar)) {
			return nil
		}
		candidate = tokens
	}
	if i := slices.IndexFunc(candidate, isVar); i >= 0 && i+1 < len(candidate) {
		return fmt.Errorf("%s is not defined; add the file that defines it", suggest.Quote(candidate[i+1].Text))
	}
	c, err := generator.Parse(csstoken.Join(candidate))
	if err != nil {
		return err
	}
	c.Name, c.Description = n.String(), cmp.Or(n.property("description"), n.field("comment").Scalar())
	found.Add(n.place(), c)
	return nil
}

func isVar(t csstoken.Token) bool { return t.Function() == "var" }

// easingIn returns the easing in a value, which may be a whole transition. The
// less a spelling is an easing's alone, the more the token must claim.
func easingIn(tokens []csstoken.Token, c claim) []csstoken.Token {
	numbers, isWords := 0, false
	for _, t := range tokens {
		switch t.Type {
		case css.NumberToken:
			numbers++
		case css.CommaToken, css.LeftBracketToken, css.RightBracketToken:
		default:
			isWords = true
		}
	}
	if !isWords && numbers == 4 && c >= byName {
		return tokens
	}
	groups := csstoken.Groups(tokens)
	isValue := len(groups) == 1 || slices.ContainsFunc(tokens, func(t csstoken.Token) bool { return t.Type == css.DimensionToken })
	for _, group := range groups {
		if isValue && (source.IsEasingCall(group[0]) || c >= noClaim && source.IsEasingKeyword(group[0])) {
			return group
		}
	}
	return nil
}
