package cascade

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// The keys of the two elements that every other one inherits from.
const root, body = ":root", "body"

// These keep the work on one selector small.
const (
	maxParts = 32 // how many of its compounds count, and how many of its names
	maxTried = 4  // how many of its ancestors, and of its subject's simple selectors, are combined in matches
)

// An analysis is what a selector says of its elements.
type analysis struct {
	specificity int

	// alternatives are the selectors that its first :is() or :where() stands for.
	// If it has any, they are analyzed in its place, and the fields below mean nothing.
	alternatives []string

	key      string   // the same for selectors that differ only in spelling or specificity
	matches  []string // the keys of the selectors that surely match its elements too
	ancestor string   // the selector of the nearest that is known, or "" for the root, which has none

	names         []string // see names.go; each ends with the pseudo-element
	pseudoElement string
	crossesScopes bool // it reaches into other components, as :deep() does
	isTheme       bool // it is the root or the body in some state, as :root.dark is
}

func (c *Cascade) analyze(selector string) *analysis {
	if a := c.analyses[selector]; a != nil {
		return a
	}
	if c.analyses == nil {
		c.analyses = map[string]*analysis{}
	}
	tokens := c.Run.Tokens(selector, csstoken.CSS)
	parts := compounds(tokens)
	parts = parts[max(0, len(parts)-maxParts):]
	a := &analysis{
		specificity:  specificity(tokens),
		alternatives: c.alternatives(parts),
		matches:      []string{""},
		ancestor:     body,
	}
	c.analyses[selector] = a
	c.Run.Fail(c.Run.Spend(len(selector)))
	if len(parts) > 0 && a.alternatives == nil {
		a.findMatches(parts)
		a.findNames(selector, parts)
	}
	if plain := unscoped(selector); plain != selector {
		a.specificity += classWeight // the build adds a class or an attribute for the scope
		a.matches = append(a.matches, c.analyze(plain).matches...)
	}
	a.matches = append(a.matches, "*")
	return a
}

func (c *Cascade) alternatives(parts []compound) (selectors []string) {
	for i, part := range parts {
		j := slices.IndexFunc(part.simples, func(simple string) bool {
			return strings.HasPrefix(simple, ":is(") || strings.HasPrefix(simple, ":where(")
		})
		if j < 0 {
			continue
		}
		inside, _ := csstoken.Inside(c.Run.Tokens(part.simples[j][len(":"):], csstoken.CSS))
		arguments := csstoken.Split(inside)
		for _, argument := range arguments[:min(len(arguments), maxSubjects)] {
			selectors = append(selectors, replaceSimple(parts, i, j, compounds(argument)))
		}
		return selectors
	}
	return nil
}

// findMatches fills in the key, the matches and the ancestor.
func (a *analysis) findMatches(parts []compound) {
	last := parts[len(parts)-1]
	context := serialize(parts[:len(parts)-1]) + last.combinator
	a.key = serialize(parts)
	if i := slices.IndexFunc(last.simples, isPseudoElement); i > 0 { // ::before inherits from its element
		a.matches = []string{a.key}
		a.ancestor = context + strings.Join(last.simples[:i], "")
		return
	}
	// What matches .a > .b.c also matches .b, .a > .c and .a .b.c, for example.
	contexts := []string{"", context}
	for i := 1; i < len(parts); i++ {
		followsAncestor := parts[i].combinator == " " || parts[i].combinator == ">" // and not a sibling
		if !followsAncestor {
			continue
		}
		a.ancestor = serialize(parts[:i])
		if i >= len(parts)-maxTried {
			contexts = append(contexts, strings.Join(parts[i-1].simples, "")+" ")
		}
	}
	a.matches = nil
	subjects := subsets(last.simples)
	for _, context := range slices.Compact(contexts) {
		for _, subject := range subjects {
			a.matches = append(a.matches, context+subject)
		}
	}
	a.recognizeRootOrBody(parts)
	a.matches = slices.Compact(append(a.matches, a.key))
}

// subsets returns each combination of the first few simple selectors, and each later one alone.
func subsets(simples []string) []string {
	combined := min(len(simples), maxTried)
	all := []string{""}
	for _, simple := range simples[:combined] {
		for _, subset := range all {
			all = append(all, subset+simple)
		}
	}
	return append(all[1:], simples[combined:]...)
}

// recognizeRootOrBody gives each of those two its one key, however it is spelt, and its ancestor.
func (a *analysis) recognizeRootOrBody(parts []compound) {
	subject := parts[len(parts)-1].simples
	startsAtRoot := !slices.ContainsFunc(parts[0].simples, func(simple string) bool { return !isRoot(simple) })
	isBody := subject[0] == body
	switch {
	case slices.ContainsFunc(subject, isRootInAnyState):
		a.matches = append(a.matches, root)
		a.ancestor = ""
		if len(parts) == 1 && startsAtRoot {
			a.key = root
		}
	case isBody && len(parts) == 1:
		a.ancestor = root
	case isBody && len(subject) == 1 && len(parts) == 2 && startsAtRoot: // html body
		a.key = body
		a.ancestor = root
	}
}

func isRoot(simple string) bool { return simple == root || simple == "html" || simple == ":host" }

// isRootInAnyState is also true of :host(.dark).
func isRootInAnyState(simple string) bool {
	return isRoot(simple) || strings.HasPrefix(simple, ":host")
}

// IsRoot reports whether a rule sets its custom properties for the whole document.
func (c *Cascade) IsRoot(r *sheet.Rule) bool {
	if r.Registers != "" {
		return true
	}
	return r.Conditions == "" && slices.ContainsFunc(c.subjects(r), func(s subject) bool {
		key := c.analyze(s.selector).key
		return key == root || key == body || key == "*"
	})
}
