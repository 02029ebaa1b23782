package cascade

import (
	"iter"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A subject is one kind of element that a rule applies to.
type subject struct {
	element
	written     string // the selector that it comes from
	specificity int
}

// maxSubjects bounds how many :is() and @extend add to a rule, since they multiply.
const maxSubjects = 256

// subjects returns those of a rule: at least one. Their selectors are as the
// build leaves them, and have no :is() or :where().
func (c *Cascade) subjects(r *sheet.Rule) []subject {
	if list := c.subjectsByRule[r]; list != nil {
		return list
	}
	selectors := c.extended(r)
	if selectors == nil && r.Scope != "" { // the declarations stand in the @scope itself
		selectors = []string{"&"}
	}
	var list []subject
	for i, written := range selectors {
		if isFromExtend := i >= len(r.Selectors()); isFromExtend && len(list) >= maxSubjects {
			break
		}
		built := c.localize(withScope(written, r.Scope), r.Entry)
		weight := c.analyze(built).specificity
		for _, selector := range c.withoutAlternatives(built) {
			list = append(list, subject{element: elementOf(r, selector), written: written, specificity: weight})
		}
	}
	if list == nil { // a style attribute, or a mixin that nothing includes
		list = []subject{{element: elementOf(r, "")}}
	}
	if c.subjectsByRule == nil {
		c.subjectsByRule = map[*sheet.Rule][]subject{}
	}
	c.subjectsByRule[r] = list
	return list
}

func elementOf(r *sheet.Rule, selector string) element {
	return element{place: place{selector: selector, conditions: r.Conditions, entry: r.Entry}}
}

// withoutAlternatives returns the selectors that one stands for, with each :is() and :where() written out.
func (c *Cascade) withoutAlternatives(selector string) (selectors []string) {
	pending := []string{selector}
	for tried := 0; len(pending) > 0 && tried < maxSubjects; tried++ {
		alternatives := c.analyze(pending[0]).alternatives
		if alternatives == nil {
			selectors = append(selectors, pending[0])
		}
		pending = slices.Concat(alternatives, pending[1:])
	}
	return selectors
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

// extensionBytes is about what the analysis of a selector from @extend takes.
const extensionBytes = 1024

// extended returns the selectors of a rule, with those that extend them in place of its %placeholders.
func (c *Cascade) extended(r *sheet.Rule) []string {
	if r.Entry.Extenders == nil {
		return r.Selectors()
	}
	all := slices.Clone(r.Selectors())
	for n := 0; n < len(all) && len(all) < maxSubjects; n++ { // what is added may be extended in its turn
		for selector := range c.extensions(all[n], r.Entry) {
			c.Run.Fail(c.Run.Spend(extensionBytes))
			if c.Run.Err != nil || len(all) == maxSubjects {
				break
			}
			if !slices.Contains(all, selector) {
				all = append(all, selector)
			}
		}
	}
	if len(all) == len(r.Selectors()) {
		return all
	}
	return slices.DeleteFunc(all, func(selector string) bool { return strings.HasPrefix(selector, "%") })
}

// extensions yields a selector with each extender in place of what that extends.
func (c *Cascade) extensions(selector string, entry *sheet.Entry) iter.Seq[string] {
	return func(yield func(string) bool) {
		parts := c.compounds(selector)
		for i, part := range parts {
			for j, simple := range part.simples {
				for _, extender := range entry.Extenders[simple] {
					for _, with := range extender.Selectors() {
						if !yield(replaceSimple(parts, i, j, c.compounds(with))) {
							return
						}
					}
				}
			}
		}
	}
}
