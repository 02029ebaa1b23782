package cascade

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A compound is a run of simple selectors, such as a.b:hover, with the combinator before it.
type compound struct {
	combinator    string   // "" for the first of a selector
	simples       []string // without *
	pseudoElement string
}

// The two elements that every other one inherits from. The root has this name however it is spelt.
const root, body = ":root", "body"

var (
	rootParts = sync.OnceValue(func() []compound { return []compound{{simples: []string{root}}} })
	bodyParts = sync.OnceValue(func() []compound { return []compound{{simples: []string{body}}} })
)

func (c compound) has(simple string) bool { return slices.Contains(c.simples, simple) }

// covers reports whether all that another compound matches is matched by c.
func (c compound) covers(other compound) bool {
	isLacking := func(simple string) bool { return !other.has(simple) }
	return c.pseudoElement == other.pseudoElement && !slices.ContainsFunc(c.simples, isLacking)
}

// covers reports whether a selector surely matches all that another does: .a .c covers .a > .b.c.
func covers(selector, other []compound) bool {
	last, own := selector[len(selector)-1], other[len(other)-1]
	if !last.covers(own) || len(selector) == 1 {
		return last.covers(own)
	}
	context := selector[:len(selector)-1]
	if last.combinator != " " {
		return last.combinator == own.combinator && covers(context, other[:len(other)-1])
	}
	for other = ancestorOf(other); other != nil; other = ancestorOf(other) {
		if context[len(context)-1].covers(other[len(other)-1]) {
			return covers(context, other)
		}
	}
	return false
}

// ancestorOf returns the selector of the nearest ancestor of which something is known. The root has none.
func ancestorOf(parts []compound) []compound {
	last := parts[len(parts)-1]
	switch {
	case last.pseudoElement != "": // which inherits from its element
		last.pseudoElement = ""
		return append(slices.Clone(parts[:len(parts)-1]), last)
	case last.has(root):
		return nil
	}
	for i := len(parts) - 1; i > 0; i-- {
		if parts[i].combinator == " " || parts[i].combinator == ">" { // and not a sibling
			return parts[:i]
		}
	}
	if last.has(body) {
		return rootParts()
	}
	return bodyParts()
}

// areBare reports whether compounds match the root or the body when those have no class or attribute.
func areBare(parts []compound) bool {
	isState := func(simple string) bool {
		return simple != root && simple != body && !strings.HasPrefix(simple, ":not(")
	}
	return !slices.ContainsFunc(parts, func(c compound) bool { return slices.ContainsFunc(c.simples, isState) })
}

// parseSelector returns the selectors that one stands for, with each :is() and its kin written out.
// Outside :global, it adds a suffix to the classes and ids.
func parseSelector(tokens []csstoken.Token, suffix string) [][]compound {
	alternatives := [][]compound{nil}
	combinator, sign := "", "" // that stand before the next name; a sign is a dot or colons
	end := 0                   // of the group before
	for _, group := range csstoken.Groups(tokens) {
		text := csstoken.Join(group)
		if group[0].Offset > end && combinator == "" {
			combinator = " "
		}
		end = group[len(group)-1].End()
		switch {
		case text == ">" || text == "+" || text == "~":
			combinator = text
		case text == "." || text == ":" || text == "%":
			sign += text
		case sign+text == ":global": // all that follows is global
			sign, suffix = "", ""
		default:
			alternatives = combine(alternatives, combinator, parseSimple(sign, group, suffix))
			combinator, sign = "", ""
		}
	}
	return slices.DeleteFunc(alternatives, func(parts []compound) bool { return parts == nil })
}

// parseSimple is parseSelector for one simple selector, given its sign.
func parseSimple(sign string, group []csstoken.Token, suffix string) (alternatives [][]compound) {
	if function := group[0].Function(); slices.Contains([]string{"is", "where", "matches", "global"}, function) {
		if function == "global" {
			suffix = ""
		}
		inside, _ := csstoken.Inside(group)
		for _, argument := range csstoken.Split(inside) {
			alternatives = append(alternatives, parseSelector(argument, suffix)...)
		}
		return alternatives
	}
	var c compound
	switch simple := sign + csstoken.Join(group); {
	case sign == "::" || simple == ":before" || simple == ":after":
		c.pseudoElement = strings.TrimLeft(simple, ":")
	case simple == "html" || simple == ":host":
		c.simples = []string{root}
	case strings.HasPrefix(simple, ":host"): // as in :host(.dark)
		c.simples = []string{root, simple}
	case simple[0] == '.' || simple[0] == '#':
		c.simples = []string{simple + suffix}
	case simple != "*":
		c.simples = []string{simple}
	}
	return [][]compound{{c}}
}

// combine returns each selector on the left followed by each on the right. Without
// a combinator, the two have the same subject.
func combine(lefts [][]compound, combinator string, rights [][]compound) (all [][]compound) {
	const maxParts = 32 // a longer selector is taken to match nothing
	for _, left := range lefts {
		for _, right := range rights[:min(len(rights), maxElements-len(all))] {
			parts, joint := slices.Concat(left, right), len(left)
			switch {
			case len(parts) > maxParts:
				continue
			case joint > 0 && combinator != "":
				parts[joint].combinator = combinator
			case joint > 0:
				shared, subject := left[joint-1], &parts[len(parts)-1]
				subject.simples = slices.Concat(shared.simples, subject.simples)
				subject.pseudoElement = cmp.Or(subject.pseudoElement, shared.pseudoElement)
				parts[joint].combinator = shared.combinator
				parts = slices.Delete(parts, joint-1, joint)
			}
			all = append(all, parts)
		}
	}
	return all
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
		inner := 0 // the highest of its arguments, if it is a call such as :is()
		arguments, _ := csstoken.Inside(group)
		for _, selector := range csstoken.Split(arguments) {
			inner = max(inner, specificity(selector))
		}
		switch function := first.Function(); {
		case first.Type == css.HashToken:
			total += idWeight
		case function == "where", signs == 1 && first.Text == "global": // which count for nothing
		case function == "is", function == "not", function == "has", function == "global":
			total += inner
		case function == "host":
			total += classWeight + inner
		case signs == 1, first.Type == css.LeftBracketToken:
			total += classWeight
		case first.Type == css.IdentToken:
			total += typeWeight
		}
		signs = 0
	}
	return total
}
