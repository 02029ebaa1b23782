package cascade

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Two selectors may match the same element if they give it one name: a class, an id,
// an attribute or a type. So overrides are indexed by such names, and an element
// searches the index for its own.

// A prefix keeps a special use of a name apart from the plain one.
const (
	anyScopePrefix = "any "      // for selectors that reach into other components
	composerPrefix = "composer " // for a class that composes the named one
	themePrefix    = "theme "    // for the root or the body in some state
)

// indexNames returns the names under which the subject of a declaration is found.
func (c *Cascade) indexNames(e element) []string {
	a := c.analyze(e.selector)
	var names []string
	for _, name := range a.names {
		if a.isTheme {
			name = themePrefix + name
		}
		names = append(names, name, anyScopePrefix+unscoped(name))
	}
	classes, composed := c.composition(e)
	for _, name := range composed {
		names = append(names, composerPrefix+name)
	}
	return append(names, classes...)
}

// searchNames returns the names under which the overrides for an element are found.
func (c *Cascade) searchNames(e element) []string {
	a := c.analyze(e.selector)
	names := []string{"*" + a.pseudoElement}
	for _, name := range a.names {
		names = append(names, name, themePrefix+name)
		if plain := unscoped(name); plain != name {
			names = append(names, plain)
		}
		if a.crossesScopes {
			names = append(names, anyScopePrefix+name)
		}
	}
	classes, composed := c.composition(e)
	for _, name := range classes {
		names = append(names, composerPrefix+name)
	}
	return append(names, composed...)
}

// findNames fills in what a selector, which has these compounds, calls its elements.
func (a *analysis) findNames(selector string, parts []compound) {
	a.crossesScopes = crossesScopes(selector)
	last := unwrapped(parts[len(parts)-1].simples)
	if i := slices.IndexFunc(last, isPseudoElement); i >= 0 {
		a.pseudoElement = "::" + strings.TrimLeft(last[i], ":")
		last = last[:i]
	}
	hasContext := slices.ContainsFunc(parts[:len(parts)-1], func(c compound) bool { return !isBarePage(c.simples) })
	switch {
	case slices.ContainsFunc(last, isRootInAnyState):
		a.names = []string{root}
		a.isTheme = !isBarePage(last)
	case slices.Contains(last, body):
		a.names = []string{body}
		a.isTheme = !isBarePage(last) || hasContext
	default:
		isNameless := func(simple string) bool { return simple == "*" || simple[0] == ':' }
		a.names = slices.DeleteFunc(slices.Clone(last), isNameless)
		if len(a.names) == 0 && !hasContext {
			a.names = []string{"*"}
		}
	}
	a.names = a.names[:min(len(a.names), maxParts)]
	for i := range a.names {
		a.names[i] += a.pseudoElement
		if a.crossesScopes {
			a.names[i] = unscoped(a.names[i])
		}
	}
}

// crossesScopes reports whether a selector reaches into other components.
func crossesScopes(selector string) bool {
	signs := []string{":deep", "-deep", "/deep", "slotted", ">>>"}
	return slices.ContainsFunc(signs, func(sign string) bool { return strings.Contains(selector, sign) })
}

// unwrapped returns the simple selectors that a compound has for its subject. Of .p:deep(.a .b):hover
// those are .b and :hover.
func unwrapped(simples []string) []string {
	i := slices.IndexFunc(simples, wrapsSubject)
	if i < 0 {
		return simples
	}
	_, argument, _ := strings.Cut(strings.TrimSuffix(simples[i], ")"), "(")
	inner := compounds(csstoken.All(argument, csstoken.CSS))
	if len(inner) == 0 {
		return simples
	}
	return slices.Concat(inner[len(inner)-1].simples, simples[i+1:])
}

// wrapsSubject reports whether a simple selector, such as :deep(.a), stands for its argument.
func wrapsSubject(simple string) bool {
	name, _, isCall := strings.Cut(strings.TrimLeft(simple, ":"), "(")
	return isCall && slices.Contains([]string{"deep", "slotted", "global", "matches"}, strings.TrimPrefix(name, "v-"))
}

// isBarePage reports whether a compound matches the root or the body when those have no class or attribute.
func isBarePage(simples []string) bool {
	return !slices.ContainsFunc(simples, func(simple string) bool {
		return !isRoot(simple) && simple != body && !strings.HasPrefix(simple, ":not(")
	})
}
