package tokens

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// collect adds the easings at and below n.
func (n *node) collect(found *finding.List, depth int) {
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
	unasked claim = iota
	otherType
	noClaim
	byName
	byType
)

// claim must be asked after resolve, which finds out what n is an alias of.
func (n *node) claim() claim {
	if n.claimed != unasked {
		return n.claimed
	}
	kind, name := n.kind(), strings.ToLower(n.String())
	vague := slices.Contains([]string{"", "other", "string", "text", "custom", "array", "transition"}, kind)
	switch n.claimed = otherType; {
	case spot.SuggestsEasing(kind) || timingOf(n.value()) != nil || timingOf(n.value().Index(0)) != nil:
		n.claimed = byType
	case spot.SuggestsEasing(n.String()), vague && (strings.Contains(name, "motion") || strings.Contains(name, "timing")):
		n.claimed = byName
	case vague && n.raw.Is(tree.Object):
		n.claimed = noClaim
	}
	if n.alias != nil {
		n.claimed = max(n.claimed, n.alias.claim())
	}
	return n.claimed
}

func (n *node) collectToken(found *finding.List) error {
	text, err := n.resolve()
	claim := n.claim()
	if _, cycle := errors.AsType[source.CycleError](err); err != nil {
		if limit.Exceeded(err) || cycle && claim >= noClaim || claim == byType || spot.SuggestsEasing(n.String()) {
			return err
		}
		return nil
	}
	tokens := csstoken.All(text, csstoken.CSS)
	candidates := easingsIn(tokens, claim)
	if candidates == nil && (claim == byType || spot.SuggestsEasing(n.String()) && isNearMiss(tokens)) {
		candidates = append(candidates, tokens) // for the reason that it is none
	}
	for _, candidate := range candidates {
		if i := slices.IndexFunc(candidate, isVar); i >= 0 && i+1 < len(candidate) {
			return fmt.Errorf("%s is not defined; add the file that defines it", suggest.Quote(candidate[i+1].Text))
		}
		c, err := generator.Parse(csstoken.Join(candidate))
		if err != nil {
			return err
		}
		c.Name, c.Description = n.String(), cmp.Or(n.property("description"), n.field("comment").Scalar())
		found.Define(n.place(), c)
	}
	return nil
}

func isVar(t csstoken.Token) bool { return t.Function() == "var" }

// isNearMiss reports whether a value that is no easing was likely meant as one.
func isNearMiss(tokens []csstoken.Token) bool {
	return len(tokens) > 0 && (isVar(tokens[0]) || spot.IsMisspeltEasing(tokens[0]) && len(csstoken.Group(tokens)) == len(tokens) ||
		countNumbers(tokens) == 3 || countNumbers(tokens) == 5)
}

// countNumbers returns the length of a list of numbers, and 0 for anything else.
func countNumbers(tokens []csstoken.Token) int {
	count := 0
	for _, t := range tokens {
		switch t.Type {
		case css.NumberToken:
			count++
		case css.CommaToken, css.LeftBracketToken, css.RightBracketToken:
		default:
			return 0
		}
	}
	return count
}

// easingsIn returns the easings in a value, which may be a list of whole
// transitions. The less a spelling is an easing's alone, the more the token must claim.
func easingsIn(tokens []csstoken.Token, c claim) (easings [][]csstoken.Token) {
	if inside, ok := csstoken.Inside(tokens); ok && tokens[0].Type == css.LeftBracketToken && countNumbers(tokens) != 4 {
		tokens = inside
	}
	if countNumbers(tokens) == 4 && c >= byName {
		return append(easings, tokens)
	}
	for _, item := range csstoken.Split(tokens) {
		groups := csstoken.Groups(item)
		if len(groups) > 1 && !slices.ContainsFunc(item, func(t csstoken.Token) bool { return t.Type == css.DimensionToken }) {
			continue // prose
		}
		for _, group := range groups {
			if spot.IsEasingCall(group[0]) || c >= noClaim && spot.IsEasingKeyword(group[0]) || c == byType && countNumbers(group) == 4 {
				easings = append(easings, group)
			}
		}
	}
	return easings
}
