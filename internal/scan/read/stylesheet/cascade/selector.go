package cascade

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Specificity counts ids, classes and types in one number.
const typeWeight, classWeight, idWeight = 1, 1 << 10, 1 << 20

// A compound is a run of simple selectors, with the combinator before it.
type compound struct {
	combinator string
	simple     []string
}

// substitute returns a selector with another in place of simple selector j of compound i.
func substitute(parts []compound, i, j int, with []compound) string {
	if len(with) == 0 {
		with = []compound{{}}
	}
	last := &with[len(with)-1]
	last.simple = slices.Concat(parts[i].simple[:j], last.simple, parts[i].simple[j+1:])
	last.sort()
	with[0].combinator = parts[i].combinator
	return spell(slices.Concat(parts[:i], with, parts[i+1:]))
}

// sort gives the simple selectors before a pseudo-element one order, with the type first.
func (c *compound) sort() {
	if len(c.simple) < 2 {
		return
	}
	c.simple = slices.DeleteFunc(c.simple, func(simple string) bool { return simple == "*" })
	end := slices.IndexFunc(c.simple, isPseudoElement)
	if end < 0 {
		end = len(c.simple)
	}
	rank := func(simple string) int { return strings.IndexByte("%#.[:", simple[0]) }
	slices.SortFunc(c.simple[:end], func(a, b string) int { return cmp.Or(rank(a)-rank(b), strings.Compare(a, b)) })
	if c.simple = slices.Compact(c.simple); len(c.simple) == 0 {
		c.simple = []string{"*"}
	}
}

func spell(parts []compound) string {
	var text strings.Builder
	for _, part := range parts {
		text.WriteString(part.combinator + strings.Join(part.simple, ""))
	}
	return text.String()
}

func isPseudoElement(simple string) bool {
	return strings.HasPrefix(simple, "::") || simple == ":before" || simple == ":after"
}

func (c *Cascade) compounds(selector string) []compound {
	return compounds(c.Run.Tokens(selector, csstoken.CSS))
}

func compounds(tokens []csstoken.Token) (parts []compound) {
	combinator, end, joined := "", 0, false // joined: the token before starts a name
	for _, group := range csstoken.Groups(tokens) {
		first, text := group[0], csstoken.Join(group)
		if combinator == "" && len(parts) > 0 && first.Offset > end {
			combinator = " "
		}
		switch end = group[len(group)-1].End(); {
		case text == ">" || text == "+" || text == "~":
			combinator = text
			continue
		case combinator != "" || len(parts) == 0:
			parts, combinator = append(parts, compound{combinator, []string{text}}), ""
		case joined:
			simple := parts[len(parts)-1].simple
			simple[len(simple)-1] += text
		default:
			parts[len(parts)-1].simple = append(parts[len(parts)-1].simple, text)
		}
		joined = text == "." || text == ":" || text == "%"
	}
	for i := range parts {
		parts[i].sort()
	}
	return parts
}

func specificity(tokens []csstoken.Token) (total int) {
	prefix := ""
	for _, group := range csstoken.Groups(tokens) {
		switch first := group[0]; {
		case first.Text == "." || first.Text == ":":
			prefix += first.Text
			continue
		case first.Type == css.HashToken:
			total += idWeight
		case first.Function() == "where":
		case slices.Contains([]string{"is", "not", "has", "host"}, first.Function()):
			inside, _ := csstoken.Inside(group)
			highest := 0
			for _, selector := range csstoken.Split(inside) {
				highest = max(highest, specificity(selector))
			}
			if total += highest; first.Function() == "host" {
				total += classWeight
			}
		case len(prefix) == 1 || first.Type == css.LeftBracketToken:
			total += classWeight
		case first.Type == css.IdentToken:
			total += typeWeight
		}
		prefix = ""
	}
	return total
}
