package cascade

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// The keys of the two elements that every other one inherits from.
const root, body = ":root", "body"

// A shape is what a selector says of its elements.
type shape struct {
	specificity int
	choices     []string // if it has :is() or :where(), what the first stands for; the rest is then not set

	key      string   // the same for selectors that differ only in spelling or specificity
	matches  []string // the keys of selectors that surely match too
	ancestor string   // the selector of the nearest that is known, or "" for the root

	names         []string // that it gives its elements, each with the pseudo-element
	pseudoElement string
	pierces       bool // it reaches into other components, as :deep() does
	isTheme       bool // it is the root or the body in some state, as :root.dark is
}

// These keep the work on one selector small: how many of its compounds count,
// and how many of those, or of the simple selectors in one, are tried on their own.
const maxParts, maxTried = 32, 4

func (c *Cascade) parent(e element) (element, bool) {
	e.selector = c.shape(e.selector).ancestor
	return e, e.selector != ""
}

func (c *Cascade) shape(selector string) *shape {
	if s := c.shapes[selector]; s != nil {
		return s
	}
	if c.shapes == nil {
		c.shapes = map[string]*shape{}
	}
	tokens := c.Run.Tokens(selector, csstoken.CSS)
	parts := compounds(tokens)
	parts = parts[max(0, len(parts)-maxParts):]
	s := &shape{specificity: specificity(tokens), choices: c.choices(parts), matches: []string{""}, ancestor: body}
	c.shapes[selector] = s
	c.Run.Fail(c.Run.Spend(len(selector)))
	if len(parts) > 0 && s.choices == nil {
		s.describe(parts)
		s.name(selector, parts)
	}
	if plain := unscoped(selector); plain != selector { // its scope is one more class or attribute
		s.specificity, s.matches = s.specificity+classWeight, append(s.matches, c.shape(plain).matches...)
	}
	s.matches = append(s.matches, "*")
	return s
}

func (c *Cascade) choices(parts []compound) (selectors []string) {
	for i, part := range parts {
		for j, simple := range part.simple {
			if strings.HasPrefix(simple, ":is(") || strings.HasPrefix(simple, ":where(") {
				inside, _ := csstoken.Inside(c.Run.Tokens(simple[1:], csstoken.CSS))
				list := csstoken.Split(inside)
				for _, choice := range list[:min(len(list), maxSubjects)] {
					selectors = append(selectors, substitute(parts, i, j, compounds(choice)))
				}
				return selectors
			}
		}
	}
	return nil
}

func (s *shape) describe(parts []compound) {
	last := parts[len(parts)-1]
	context := spell(parts[:len(parts)-1]) + last.combinator
	s.key, s.matches = spell(parts), nil
	if own := slices.IndexFunc(last.simple, isPseudoElement); own > 0 { // ::before inherits from its element
		s.matches, s.ancestor = []string{s.key}, context+strings.Join(last.simple[:own], "")
		return
	}
	contexts := []string{"", context}
	for i := 1; i < len(parts); i++ {
		if parts[i].combinator == " " || parts[i].combinator == ">" {
			if s.ancestor = spell(parts[:i]); i >= len(parts)-maxTried {
				contexts = append(contexts, strings.Join(parts[i-1].simple, "")+" ")
			}
		}
	}
	subsets := []string{""}
	for _, simple := range last.simple[:min(len(last.simple), maxTried)] {
		for _, subset := range subsets {
			subsets = append(subsets, subset+simple)
		}
	}
	for _, context := range slices.Compact(contexts) {
		for _, subset := range append(subsets[1:], last.simple[min(len(last.simple), maxTried):]...) {
			s.matches = append(s.matches, context+subset)
		}
	}
	isBody := last.simple[0] == body
	switch {
	case slices.ContainsFunc(last.simple, isRootInAnyState):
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

func isRootInAnyState(simple string) bool {
	return isRoot(simple) || strings.HasPrefix(simple, ":host")
}

func isRoot(simple string) bool { return simple == root || simple == "html" || simple == ":host" }

func isNotRoot(simple string) bool { return !isRoot(simple) }

// IsRoot reports whether a rule sets its custom properties for the whole document.
func (c *Cascade) IsRoot(r *sheet.Rule) bool {
	return r.Registers != "" || r.Conditions == "" && slices.ContainsFunc(c.subjects(r), func(s subject) bool {
		key := c.shape(s.selector).key
		return key == root || key == body || key == "*"
	})
}
