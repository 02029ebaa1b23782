package cascade

import (
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Two selectors may match the same element if they give it one name: a class, an
// id, an attribute or a type. A declaration offers names, and an element seeks them.

// These stand before a name, and keep its uses apart.
const (
	anyScope = "any "      // it is offered to selectors that reach into other components
	composer = "composer " // it is offered by a class that composes this one
	theme    = "theme "    // it is the root or the body, in some state
)

func isThemeName(name string) bool { return strings.HasPrefix(name, theme) }

// offers returns the names by which the elements of a declaration are found.
func (c *Cascade) offers(e element) []string {
	s := c.shape(e.selector)
	var names []string
	for _, name := range s.names {
		if s.isTheme {
			name = theme + name
		}
		names = append(names, name, anyScope+unscoped(name))
	}
	own, composed := c.composition(e)
	for _, name := range composed {
		names = append(names, composer+name)
	}
	return append(names, own...)
}

// seeks returns the names under which the rivals for an element are offered.
func (c *Cascade) seeks(e element) []string {
	s := c.shape(e.selector)
	names := []string{"*" + s.pseudoElement}
	for _, name := range s.names {
		names = append(names, name, theme+name)
		if plain := unscoped(name); plain != name {
			names = append(names, plain)
		}
		if s.pierces {
			names = append(names, anyScope+name)
		}
	}
	own, composed := c.composition(e)
	for _, name := range own {
		names = append(names, composer+name)
	}
	return append(names, composed...)
}

// name fills in what a selector calls its elements.
func (s *shape) name(selector string, parts []compound) {
	last := parts[len(parts)-1].simple
	s.pierces = slices.ContainsFunc([]string{":deep", "-deep", "/deep", "slotted", ">>>"}, func(sign string) bool {
		return strings.Contains(selector, sign)
	})
	if i := slices.IndexFunc(last, wrapsSubject); i >= 0 {
		_, argument, _ := strings.Cut(strings.TrimSuffix(last[i], ")"), "(")
		if inner := compounds(csstoken.All(argument, csstoken.CSS)); len(inner) > 0 {
			last = slices.Concat(inner[len(inner)-1].simple, last[i+1:])
		}
	}
	if i := slices.IndexFunc(last, isPseudoElement); i >= 0 {
		last, s.pseudoElement = last[:i], "::"+strings.TrimLeft(last[i], ":")
	}
	isAnywhere := !slices.ContainsFunc(parts[:len(parts)-1], func(c compound) bool { return !isPage(c.simple) })
	switch {
	case slices.ContainsFunc(last, isRootInAnyState):
		s.names, s.isTheme = []string{root}, !isPage(last)
	case slices.Contains(last, body):
		s.names, s.isTheme = []string{body}, !isPage(last) || !isAnywhere
	default:
		isNameless := func(simple string) bool { return simple == "*" || simple[0] == ':' }
		s.names = slices.DeleteFunc(slices.Clone(last), isNameless)
		if len(s.names) == 0 && isAnywhere {
			s.names = []string{"*"}
		}
	}
	s.names = s.names[:min(len(s.names), maxParts)]
	for i := range s.names {
		if s.names[i] += s.pseudoElement; s.pierces {
			s.names[i] = unscoped(s.names[i])
		}
	}
}

// wrapsSubject reports whether a simple selector, such as :deep(.a), stands for its argument.
func wrapsSubject(simple string) bool {
	name, _, isCall := strings.Cut(strings.TrimLeft(simple, ":"), "(")
	return isCall && slices.Contains([]string{"deep", "slotted", "global", "matches"}, strings.TrimPrefix(name, "v-"))
}

// isPage reports whether a compound is the root or the body, as a page has them unless it adds something.
func isPage(simples []string) bool {
	return !slices.ContainsFunc(simples, func(simple string) bool {
		return !isRoot(simple) && simple != body && !strings.HasPrefix(simple, ":not(")
	})
}

// addComposition files a declaration such as `composes: a b from "./base.css"`.
func (c *Cascade) addComposition(d *sheet.Property) {
	classes, from, _ := strings.Cut(d.Value, " from ")
	file := stem(strings.Trim(from, `"' `))
	if from == "global" {
		file = ""
	}
	for _, selector := range d.Rule.Selectors() {
		own := stem(d.Rule.Entry.Sheet.File.Name) + selector
		for class := range strings.FieldsSeq(classes) {
			if list := c.composes[own]; len(list) < maxSubjects && !slices.Contains(list, file+"."+class) {
				c.composes[own] = append(list, file+"."+class)
			}
		}
	}
}

// composition returns the classes of an element, each after the stem of its file,
// and those that they compose from other files.
func (c *Cascade) composition(e element) (own, composed []string) {
	if len(c.composes) == 0 || e.entry == nil {
		return nil, nil
	}
	for _, name := range c.shape(e.selector).names {
		class, _, _ := strings.Cut(name, renamedMark)
		own = append(own, stem(e.entry.Sheet.File.Name)+class)
	}
	all := slices.Clone(own)
	for i := 0; i < len(all) && len(all) < maxSubjects; i++ {
		for _, name := range c.composes[all[i]] {
			if !slices.Contains(all, name) {
				all = append(all, name)
			}
		}
	}
	return own, all[len(own):]
}

// stem returns the name of a file without its folder and extensions, which an alias may hide.
func stem(file string) string {
	name, _, _ := strings.Cut(path.Base(filepath.ToSlash(file)), ".")
	return name + " "
}
