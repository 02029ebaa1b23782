package sheet

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// WalkCSS walks the sheet as plain CSS.
func (c Context) WalkCSS() {
	entry := c.Rule.Entry
	if entry.importing[c.Sheet] { // a browser ignores an import that closes a cycle
		return
	}
	if entry.importing == nil {
		entry.importing = map[*Sheet]bool{}
	}
	entry.importing[c.Sheet] = true
	c.block(c.Sheet.Body)
	entry.importing[c.Sheet] = false
}

func (c Context) block(body []outline.Statement) {
	c = c.Deeper()
	startsWithCustomProperty := len(body) > 0 && body[0].Kind == outline.Custom
	if startsWithCustomProperty && c.IsReporting() { // such a block often has thousands
		c.Sheet.Sites = slices.Grow(c.Sheet.Sites, len(body))
	}
	for i := 0; i < len(body) && c.Step(&body[i]); i++ {
		s, inner := &body[i], c
		switch {
		case s.Kind == outline.Rule:
			inner.Rule = c.Nested(s.Name)
			inner.block(s.Body)
		case s.Kind != outline.AtRule:
			c.Declare(s, s.Name, c.WithoutComments(s))
		case s.Name == "@import":
			for _, url := range c.URLs(s) {
				c.ImportCSS(s, c.Find(s, url))
			}
		default:
			inner.Rule = c.AtRule(s, c.WithoutComments(s))
			inner.block(s.Body)
		}
	}
}

// ImportCSS walks an imported sheet if it is plain CSS, and reports whether it is.
func (c Context) ImportCSS(s *outline.Statement, imported *Sheet) bool {
	if imported == nil || imported.Syntax != outline.CSS {
		return false
	}
	c.Rule = c.withinImport(s)
	if c.canShare(imported) {
		c.Properties = append(c.Properties, &Property{Rule: c.Rule, SharedImport: imported})
	} else {
		c.In(imported).WalkCSS()
	}
	return true
}

// withinImport returns the rule in the layer and under the conditions that follow the URL of an @import.
func (c Context) withinImport(s *outline.Statement) *Rule {
	groups := csstoken.Groups(c.Tokens(s.Value, csstoken.CSS))
	if c.Sheet.Syntax != outline.CSS || len(groups) == 0 {
		return c.Rule
	}
	for _, group := range groups[1:] {
		switch strings.TrimSuffix(group[0].Text, "(") {
		case "layer":
			name, _ := csstoken.Inside(group)
			c.Rule = c.inLayer(csstoken.Join(name))
		case "source", "theme", "prefix": // Tailwind's options, which are no conditions
		case "supports":
			c.Rule = c.Rule.WithCondition("@" + csstoken.Join(group))
		default:
			c.Rule = c.Rule.WithCondition("@media" + csstoken.Join(group))
		}
	}
	return c.Rule
}

// manyProperties is how many custom properties a run may have before its entries
// share the CSS files that they import. Until then each entry walks them again.
const manyProperties = 10_000

// canShare reports whether an imported sheet need not be walked again, since its
// rules are the same here as on their own.
func (c Context) canShare(imported *Sheet) bool {
	if len(c.Properties) < manyProperties || !imported.isReached || imported.Imports != nil {
		return false
	}
	isAtTopLevel := c.Rule.selectors == nil && c.Rule.Conditions == "" && c.Rule.Layer == ""
	if !isAtTopLevel || !c.emitsCSS() || c.Uncertain {
		return false
	}
	isLocal := c.Rule.Entry.Scoping != Global || imported.scoping() != Global
	dependsOnEntry := func(s outline.Statement) bool { return s.Name == "@layer" || isLocal && s.Name != ":root" }
	return !slices.ContainsFunc(imported.Body, dependsOnEntry)
}

// WalkSharedImport records the custom properties of a Property's SharedImport. It
// returns the entry that it makes for them.
func (r *Run) WalkSharedImport(s *Sheet) *Entry {
	c := r.Begin(s)
	c.propertiesOnly = true
	r.WithinLimits(s, c.WalkCSS)
	return c.Rule.Entry
}
