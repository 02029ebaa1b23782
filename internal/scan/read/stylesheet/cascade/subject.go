package cascade

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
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
	if list := c.rules[r]; list != nil {
		return list
	}
	var list []subject
	selectors := c.extended(r)
	if selectors == nil && r.Scope != "" {
		selectors = []string{"&"}
	}
	for _, written := range selectors {
		built := c.localize(inScope(written, r.Scope), r.Entry)
		for rest, left := []string{built}, maxSubjects; len(rest) > 0 && left > 0; left-- {
			choices := c.shape(rest[0]).choices
			if choices == nil {
				e := element{place: place{rest[0], r.Conditions, r.Entry}}
				list = append(list, subject{element: e, written: written, specificity: c.shape(built).specificity})
			}
			rest = slices.Concat(choices, rest[1:])
		}
	}
	if list == nil { // a style attribute, or a mixin that nothing includes
		list = []subject{{element: element{place: place{"", r.Conditions, r.Entry}}}}
	}
	if c.rules == nil {
		c.rules = map[*sheet.Rule][]subject{}
	}
	c.rules[r] = list
	return list
}

// inScope returns a selector of an @scope rule as it would be written outside, given that of the scope's root.
func inScope(selector, scope string) string {
	if scope == "" {
		return selector
	}
	whole := strings.NewReplacer(":scope", ":is("+scope+")", "&", ":where("+scope+")").Replace(selector)
	if whole == selector {
		return ":where(" + scope + ") " + selector
	}
	return whole
}

// extended returns the selectors of a rule, with those that extend them in place of its placeholders.
func (c *Cascade) extended(r *sheet.Rule) []string {
	if r.Entry.Extenders == nil {
		return r.Selectors()
	}
	all := slices.Clone(r.Selectors())
	for n := 0; n < len(all) && len(all) < maxSubjects; n++ {
		for selector := range c.extensions(all[n], r.Entry) {
			if c.Run.Fail(c.Run.Spend(1024)); c.Run.Err != nil || len(all) == maxSubjects { // about what its shape takes
				break
			} else if !slices.Contains(all, selector) {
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
			for j, simple := range part.simple {
				for _, extender := range entry.Extenders[simple] {
					for _, with := range extender.Selectors() {
						if !yield(substitute(parts, i, j, c.compounds(with))) {
							return
						}
					}
				}
			}
		}
	}
}

// A name that is a file's own ends with the number of the file between two of
// these, which Unicode keeps for internal use.
const scopedMark, renamedMark = "\uFDD2", "\uFDD3"

// localize marks the names of a selector that are its file's own, and unwraps :global().
func (c *Cascade) localize(selector string, entry *sheet.Entry) string {
	if entry.Privacy == sheet.Global {
		return selector
	}
	if c.owners == nil {
		c.owners = map[string]string{}
	}
	file, mark := entry.Sheet.File.Name, renamedMark
	if c.owners[file] == "" {
		c.owners[file] = strconv.Itoa(len(c.owners))
	}
	if entry.Privacy == sheet.Scoped {
		mark = scopedMark
	}
	t, previous := sheet.Written(selector, 0), ""
	return strings.TrimSpace(c.Run.Rewrite(t, c.Run.Tokens(selector, csstoken.CSS), func(tokens []csstoken.Token, _ bool) (int, sheet.Text) {
		first, before := tokens[0], previous
		switch previous = first.Text; {
		case first.Text == ":" && len(tokens) > 1 && tokens[1].Text == "global":
			return len(tokens), t.Of(tokens[2:])
		case first.Text == ":" && len(tokens) > 1 && tokens[1].Text == "global(":
			group := csstoken.Group(tokens[1:])
			previous = ")"
			return 1 + len(group), sheet.Written(":is("+t.Of(group[1:]).S, 0)
		case first.Type == css.HashToken, first.Type == css.IdentToken &&
			(before == "." || mark == scopedMark && before != ":" && first.Text != "html" && first.Text != body):
			return 1, sheet.Written(first.Text+mark+c.owners[file]+mark, 0)
		}
		return 0, sheet.Text{}
	}).S)
}

// unscoped returns a selector as the rules of other files see it.
func unscoped(selector string) string {
	if parts := strings.SplitN(selector, scopedMark, 3); len(parts) == 3 {
		return strings.ReplaceAll(selector, scopedMark+parts[1]+scopedMark, "")
	}
	return selector
}
