package cascade

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A compound is a run of simple selectors, such as a.b:hover, with the combinator before it.
type compound struct {
	combinator string // "" for the first of a selector
	simples    []string
}

func (c *Cascade) compounds(selector string) []compound {
	return compounds(c.Run.Tokens(selector, csstoken.CSS))
}

// compounds parses a complex selector.
func compounds(tokens []csstoken.Token) (parts []compound) {
	combinator := ""     // that the next compound will have
	end := 0             // of the group before
	afterPrefix := false // that group is a sign, such as the dot of a class, that a name must follow
	for _, group := range csstoken.Groups(tokens) {
		text := csstoken.Join(group)
		afterSpace := group[0].Offset > end
		end = group[len(group)-1].End()
		if text == ">" || text == "+" || text == "~" {
			combinator = text
			continue
		}
		if afterSpace && combinator == "" && len(parts) > 0 {
			combinator = " "
		}
		switch last := len(parts) - 1; {
		case last < 0 || combinator != "":
			parts = append(parts, compound{combinator: combinator, simples: []string{text}})
			combinator = ""
		case afterPrefix:
			simples := parts[last].simples
			simples[len(simples)-1] += text
		default:
			parts[last].simples = append(parts[last].simples, text)
		}
		afterPrefix = text == "." || text == ":" || text == "%"
	}
	for i := range parts {
		parts[i].normalize()
	}
	return parts
}

// normalize gives the simple selectors before a pseudo-element one order, with the type
// first. It drops repeats, and a * that says nothing.
func (c *compound) normalize() {
	if len(c.simples) < 2 {
		return
	}
	c.simples = slices.DeleteFunc(c.simples, func(simple string) bool { return simple == "*" })
	end := slices.IndexFunc(c.simples, isPseudoElement)
	if end < 0 {
		end = len(c.simples)
	}
	rank := func(simple string) int { return strings.IndexByte("%#.[:", simple[0]) } // -1 for a type
	slices.SortFunc(c.simples[:end], func(a, b string) int { return cmp.Or(rank(a)-rank(b), strings.Compare(a, b)) })
	c.simples = slices.Compact(c.simples)
	if len(c.simples) == 0 {
		c.simples = []string{"*"}
	}
}

func isPseudoElement(simple string) bool {
	return strings.HasPrefix(simple, "::") || simple == ":before" || simple == ":after"
}

func serialize(parts []compound) string {
	var text strings.Builder
	for _, part := range parts {
		text.WriteString(part.combinator + strings.Join(part.simples, ""))
	}
	return text.String()
}

// replaceSimple returns a selector with another in place of simple selector j of compound i. It changes with.
func replaceSimple(parts []compound, i, j int, with []compound) string {
	if len(with) == 0 {
		with = []compound{{}}
	}
	last := &with[len(with)-1]
	last.simples = slices.Concat(parts[i].simples[:j], last.simples, parts[i].simples[j+1:])
	last.normalize()
	with[0].combinator = parts[i].combinator
	return serialize(slices.Concat(parts[:i], with, parts[i+1:]))
}

// Specificity counts ids, classes and types in one number.
const (
	typeWeight  = 1
	classWeight = 1 << 10
	idWeight    = 1 << 20
)

func specificity(tokens []csstoken.Token) (total int) {
	signs := 0 // the dots and colons before the group: one for a class or pseudo-class, two for a pseudo-element
	for _, group := range csstoken.Groups(tokens) {
		first := group[0]
		if first.Text == "." || first.Text == ":" {
			signs++
			continue
		}
		switch function := first.Function(); {
		case first.Type == css.HashToken:
			total += idWeight
		case function == "where": // which counts for nothing
		case function == "is", function == "not", function == "has":
			total += highestSpecificity(group)
		case function == "host":
			total += classWeight + highestSpecificity(group)
		case signs == 1, first.Type == css.LeftBracketToken:
			total += classWeight
		case first.Type == css.IdentToken:
			total += typeWeight
		}
		signs = 0
	}
	return total
}

// highestSpecificity returns that of the arguments of a call such as :is().
func highestSpecificity(call []csstoken.Token) (highest int) {
	arguments, _ := csstoken.Inside(call)
	for _, selector := range csstoken.Split(arguments) {
		highest = max(highest, specificity(selector))
	}
	return highest
}
