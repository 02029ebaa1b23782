package cascade

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// An element is one kind of element that a rule applies to: what one of its selectors matches,
// once nesting, @extend, :is() and the build's renaming are carried out.
type element struct {
	rule        *sheet.Rule
	parts       []compound
	written     string // the selector that it comes from
	specificity int
	component   string // the path of the file, if its scoped styles hold for its own elements alone
	crosses     bool   // it reaches into other components, as :deep() does
}

// maxElements bounds how many :is() and @extend add to a rule, since they multiply.
const maxElements = 256

// Each framework has its own way to say that what follows is in another component.
var deepSigns = sync.OnceValue(func() *strings.Replacer {
	return strings.NewReplacer("::v-deep(", " :deep :is(", ":deep(", " :deep :is(",
		"::v-deep", " :deep ", "::ng-deep", " :deep ", "/deep/", " :deep ", ">>>", " :deep ",
		"::v-slotted(", ":deep:is(", "::slotted(", ":deep:is(", ":slotted(", ":deep:is(")
})

// elementsOf returns those of a rule: at least one.
func (c *Cascade) elementsOf(r *sheet.Rule) []element {
	if list := c.elements[r]; list != nil {
		return list
	}
	var list []element
	selectors := c.extended(r)
	if selectors == nil && r.Scope != "" { // the declarations stand in the @scope itself
		selectors = []string{"&"}
	}
	for _, written := range selectors {
		selector := deepSigns().Replace(withScope(written, r.Scope))
		tokens := c.Run.Tokens(selector, csstoken.CSS)
		e := element{rule: r, written: written, specificity: specificity(tokens)}
		e.crosses = strings.Contains(selector, ":deep") || strings.Contains(selector, ":global")
		for _, e.parts = range parseSelector(tokens, localSuffix(r.Entry.Sheet)) {
			scoped := e
			if r.Entry.Sheet.Scoping == sheet.Scoped && !e.isPage() && !strings.HasPrefix(selector, ":global") {
				scoped.component = r.Entry.Sheet.Path
				scoped.specificity += classWeight // the build adds a class or an attribute
			}
			list = append(list, scoped)
		}
		c.Run.Fail(c.Run.Spend(len(selector)))
	}
	if list == nil { // a style attribute, or a mixin that nothing includes
		list = []element{{rule: r, parts: []compound{{simples: []string{"&"}}}, component: r.Entry.Sheet.Path}}
	}
	c.elements[r] = list
	return list
}

// localSuffix returns what tells the classes and ids of a CSS module from those of other files, or "".
func localSuffix(s *sheet.Sheet) string {
	if s == nil || s.Scoping != sheet.CSSModule {
		return ""
	}
	return " in " + s.Path
}

// withScope returns a selector of an @scope rule as it would be written outside, given that of the scope's root.
func withScope(selector, scope string) string {
	if scope == "" {
		return selector
	}
	whole := strings.NewReplacer(":scope", ":is("+scope+")", "&", ":where("+scope+")").Replace(selector)
	if whole == selector {
		return ":where(" + scope + ") " + selector
	}
	return whole
}

var simpleSelector = lazy.Regexp(`[.#%:]*[\w-]+`)

// extended returns the selectors of a rule, with those that extend them in place of its %placeholders.
func (c *Cascade) extended(r *sheet.Rule) []string {
	if len(r.Entry.Extenders) == 0 {
		return r.Selectors()
	}
	all := slices.Clone(r.Selectors())
	for n := 0; n < len(all) && len(all) < maxElements; n++ { // what is added may be extended in its turn
		selector := all[n]
		if strings.Contains(selector, ":is(") { // a rule that extends a part of itself would go on without end
			continue
		}
		for _, at := range simpleSelector().FindAllStringIndex(selector, -1) {
			before, target, after := selector[:at[0]], selector[at[0]:at[1]], selector[at[1]:]
			for _, with := range r.Entry.Extenders[target] {
				if target != selector {
					with = before + ":is(" + with + ")" + after
				}
				if len(all) < maxElements && !slices.Contains(all, with) {
					all = append(all, with)
				}
			}
		}
	}
	if len(all) == len(r.Selectors()) {
		return all
	}
	return slices.DeleteFunc(all, func(selector string) bool { return strings.HasPrefix(selector, "%") })
}

// addComposition indexes a declaration such as `composes: a b from "./base.css"`.
func (c *Cascade) addComposition(d *sheet.Property) {
	for _, e := range c.elementsOf(d.Rule) {
		composer := e.names()[0]
		for class := range strings.FieldsSeq(d.Value) {
			composed := "." + class + localSuffix(d.From)
			c.composes[composer] = append(c.composes[composer], composed)
			c.composers[composed] = append(c.composers[composed], composer)
		}
	}
}

// withComposed adds to some classes those that they compose, and those that compose them, directly or not.
func (c *Cascade) withComposed(names []string) (all []string) {
	if len(c.composes) == 0 {
		return names
	}
	for _, links := range []map[string][]string{c.composes, c.composers} {
		reached := slices.Clone(names)
		for i := 0; i < len(reached) && len(reached) < maxElements; i++ {
			reached = append(reached, links[reached[i]]...)
		}
		all = append(all, reached...)
	}
	slices.Sort(all)
	return all
}

// anyName stands for a selector that gives its element no name, as * and :hover do.
const anyName = "*"

// names returns the classes, ids, attributes and type of an element. Two selectors
// are taken to match one element only if they share such a name.
func (e element) names() []string {
	isState := func(simple string) bool { return simple[0] == ':' && simple != root }
	names := slices.DeleteFunc(slices.Clone(e.subject().simples), isState)
	if len(names) == 0 {
		return []string{anyName}
	}
	return names
}

func (e element) subject() compound { return e.parts[len(e.parts)-1] }

// isPage reports whether the element is the root or the body.
func (e element) isPage() bool { return e.subject().has(root) || e.subject().has(body) }

// key is the same for the elements of rules that differ only in their declarations.
func (e element) key() string { return fmt.Sprint(e.parts, e.component, e.rule.Conditions) }

// isTheme reports whether it is the root or the body in some state, as :root.dark is.
func (e element) isTheme() bool { return e.isPage() && !areBare(e.parts) }

// isWholePage reports whether every page has the element, and all its content inherits from it.
func (e element) isWholePage() bool {
	return covers(e.parts, rootParts()) || covers(e.parts, bodyParts())
}

// surelyMatches reports whether the rule of e applies to another element wherever that one's rule does.
func (e element) surelyMatches(other element) bool {
	reaches := e.component == "" || e.component == other.component
	return reaches && strings.HasPrefix(other.rule.Conditions, e.rule.Conditions) && covers(e.parts, other.parts)
}

// mayMatch reports whether the rule of e may apply to another element, which shares a name with it.
func (e element) mayMatch(other element) bool {
	isOutOfReach := e.component != "" && e.component != other.component && !e.crosses && !other.crosses
	isTooVague := e.names()[0] == anyName && !areBare(e.parts[:len(e.parts)-1]) // as in ".list > *"
	isSameKind := e.subject().pseudoElement == other.subject().pseudoElement
	return !isOutOfReach && !isTooVague && isSameKind && mayHold(e.rule.Conditions)
}

// mayHold reports whether a rule's conditions may hold on a screen, in one of today's
// browsers with its default settings. They have no spaces.
func mayHold(conditions string) bool {
	for condition := range strings.FieldsSeq(strings.ToLower(conditions)) {
		// It may also be a place such as @keyframes, or a mixin that is not followed.
		holds := strings.HasPrefix(condition, "@scope") || strings.HasPrefix(condition, "@container")
		if queries, ok := strings.CutPrefix(condition, "@media"); ok {
			holds = slices.ContainsFunc(strings.Split(queries, ","), mediaQueryMayHold)
		} else if test, ok := strings.CutPrefix(condition, "@supports"); ok {
			isNegated := strings.HasPrefix(strings.TrimLeft(test, "("), "not")
			holds = !isNegated || !strings.Contains(test, "linear(") // which is for old browsers
		}
		if !holds {
			return false
		}
	}
	return true
}

func mediaQueryMayHold(query string) bool {
	for _, byDefault := range []string{"prefers-reduced-motion:no-preference", "forced-colors:none"} {
		query = strings.ReplaceAll(query, byDefault, "")
	}
	return strings.HasPrefix(query, "not") || !spot.Mentions(query, "print", "prefers-reduced-motion", "forced-colors")
}
