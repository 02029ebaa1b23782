package cascade

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// The keys of the two elements that every other one inherits from.
const root, body = ":root", "body"

// A shape is what a selector says of its elements.
type shape struct {
	key         string // the same for selectors that differ only in spelling or specificity
	specificity int
	matches     []string // the keys of selectors that surely match too
	ancestor    string   // the selector of the nearest that is known, or "" for the root
}

// Specificity counts ids, classes and types in one number.
const typeWeight, classWeight, idWeight = 1, 1 << 10, 1 << 20

func (c *Cascade) parent(e element) (element, bool) {
	e.selector = c.shape(e.selector).ancestor
	return e, e.selector != ""
}

// A compound is a run of simple selectors, with the combinator before it.
type compound struct {
	combinator string
	simple     []string
}

func (c *Cascade) shape(selector string) *shape {
	if s := c.shapes[selector]; s != nil {
		return s
	}
	if c.shapes == nil {
		c.shapes = map[string]*shape{}
	}
	tokens := c.Run.Tokens(selector, csstoken.CSS)
	s := &shape{specificity: specificity(tokens), matches: []string{""}, ancestor: body}
	c.shapes[selector] = s
	if parts := compounds(tokens); len(parts) > 0 {
		s.describe(parts[max(0, len(parts)-maxParts):])
	}
	s.matches = append(s.matches, "*")
	return s
}

// maxParts keeps the work on one selector small.
const maxParts = 32

func (s *shape) describe(parts []compound) {
	last := parts[len(parts)-1]
	context := spell(parts[:len(parts)-1]) + last.combinator
	s.key, s.matches = context+strings.Join(last.simple, ""), nil
	own := slices.IndexFunc(last.simple, isPseudoElement)
	if own > 0 { // ::before inherits from its element
		s.matches, s.ancestor = []string{s.key}, context+strings.Join(last.simple[:own], "")
		return
	}
	for i, simple := range last.simple[:min(len(last.simple), maxParts)] {
		start := strings.Join(last.simple[:i+1], "")
		s.matches = append(s.matches, context+start, start, simple)
	}
	for i := len(parts) - 1; i > 0; i-- {
		if parts[i].combinator == " " || parts[i].combinator == ">" {
			s.ancestor = spell(parts[:i])
			break
		}
	}
	isBody := last.simple[0] == body
	switch {
	case slices.ContainsFunc(last.simple, isRoot) || strings.HasPrefix(last.simple[0], ":host"):
		if s.matches, s.ancestor = append(s.matches, root), ""; len(parts) == 1 && !slices.ContainsFunc(last.simple, isNotRoot) {
			s.key = root
		}
	case isBody && len(parts) == 2 && len(last.simple) == 1 && !slices.ContainsFunc(parts[0].simple, isNotRoot):
		s.key, s.ancestor = body, root
	case isBody && len(parts) == 1:
		s.ancestor = root
	}
	s.matches = slices.Compact(append(s.matches, s.key))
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

func isNotRoot(simple string) bool { return !isRoot(simple) }

func isRoot(simple string) bool {
	for _, list := range [...]string{":where(", ":is("} {
		if inside, ok := strings.CutPrefix(simple, list); ok {
			return slices.ContainsFunc(strings.Split(strings.TrimSuffix(inside, ")"), ","), func(s string) bool {
				s = strings.TrimSpace(s)
				return !strings.Contains(s, "(") && isRoot(s)
			})
		}
	}
	return simple == root || simple == "html" || simple == ":host"
}

// IsRoot reports whether a rule sets its custom properties for the whole document.
func (c *Cascade) IsRoot(r *sheet.Rule) bool {
	return r.Registers != "" || r.Conditions == "" && slices.ContainsFunc(r.Selectors(), func(selector string) bool {
		key := c.shape(selector).key
		return key == root || key == body || key == "*"
	})
}

func compounds(tokens []csstoken.Token) (parts []compound) {
	combinator, end, joined := "", 0, false // joined: the token before was a dot or a colon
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
		joined = text == "." || text == ":"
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
