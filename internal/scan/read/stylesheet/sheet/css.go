package sheet

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Deeper returns the context one block, mixin or import further in.
func (c Context) Deeper() Context {
	if c.Depth++; c.Depth > limit.WalkDepth {
		c.Fail(limit.ErrWalkDepth)
	}
	return c
}

// WalkCSS walks the sheet as plain CSS.
func (c Context) WalkCSS() {
	entry := c.Rule.Entry
	if entry.visited == nil {
		entry.visited = map[*Sheet]bool{}
	}
	if !entry.visited[c.Sheet] { // a browser ignores an import that closes a cycle
		entry.visited[c.Sheet] = true
		c.block(c.Sheet.Body)
		entry.visited[c.Sheet] = false
	}
}

func (c Context) block(body []outline.Statement) {
	if c = c.Deeper(); c.IsReporting() && len(body) > 0 && body[0].Kind == outline.Custom {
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

// AtRule files an at-rule that no preprocessor carries out, and returns the place within it.
func (c Context) AtRule(s *outline.Statement, prelude Text) *Rule {
	switch {
	case s.Name == "@layer" && !s.Block:
		for name := range strings.SplitSeq(prelude.S, ",") {
			c.inLayer(name)
		}
	case s.Name == "@apply": // Tailwind's classes, in which _ is a space
		c.recordClasses(s.Value)
		classes := *s
		classes.Value = strings.ReplaceAll(s.Value, "_", " ")
		c.ReportValue(Other, "", &classes, Written(classes.Value, s.ValueAt))
	case s.Name != "@supports": // which asks about a function, and plays none
		c.ReportValue(Other, "", s, prelude)
	}
	if !s.Block {
		return c.Rule
	}
	return c.within(s.Name, prelude.S)
}

// ImportCSS walks a sheet of plain CSS, in the layer and under the conditions
// that its @import gives. It reports whether the sheet is one.
func (c Context) ImportCSS(s *outline.Statement, imported *Sheet) bool {
	if imported == nil || imported.Syntax != outline.CSS {
		return false
	}
	if groups := csstoken.Groups(c.Tokens(s.Value, csstoken.CSS)); c.Sheet.Syntax == outline.CSS && len(groups) > 0 {
		for _, group := range groups[1:] {
			switch inside, _ := csstoken.Inside(group); strings.TrimSuffix(group[0].Text, "(") {
			case "layer":
				c.Rule = c.inLayer(csstoken.Join(inside))
			case "source", "theme", "prefix": // Tailwind's options
			case "supports":
				c.Rule = c.Rule.WithCondition("@" + csstoken.Join(group))
			default:
				c.Rule = c.Rule.WithCondition("@media" + csstoken.Join(group))
			}
		}
	}
	if c.mayBorrow(imported) {
		c.Properties = append(c.Properties, &Property{Rule: c.Rule, Borrowed: imported})
	} else {
		c.In(imported).WalkCSS()
	}
	return true
}

// manyProperties is how many a run may have before entries stop making their own copies of what they import.
const manyProperties = 10_000

// mayBorrow reports whether an imported sheet need not be walked again, since
// its rules are the same here as on their own.
func (c Context) mayBorrow(imported *Sheet) bool {
	isPlainImport := c.Rule.selector == nil && c.Rule.Conditions == "" && c.Rule.Layer == "" &&
		!c.VariablesOnly && !c.Dead && !c.Uncertain
	if len(c.Properties) < manyProperties || !imported.reached || imported.Imports != nil || !isPlainImport {
		return false
	}
	isPrivate := c.Rule.Entry.Privacy != Global || imported.privacy() != Global
	return !slices.ContainsFunc(imported.Body, func(s outline.Statement) bool {
		return s.Name == "@layer" || isPrivate && s.Name != ":root"
	})
}

// Lend files the custom properties of a borrowed sheet in an entry of their own.
func (r *Run) Lend(s *Sheet) *Entry {
	c := r.Begin(s)
	c.isLent = true
	r.WithinLimits(s, c.WalkCSS)
	return c.Rule.Entry
}

// Composes is the name of the Property that says which classes a rule takes from another file.
const Composes = "composes"

// compose gives a rule of a CSS module the declarations of other classes.
func (c Context) compose(s *outline.Statement, value string) {
	classes, from, isForeign := strings.Cut(value, " from ")
	if !isForeign {
		c.Extend("." + strings.Join(strings.Fields(classes), ", ."))
		return
	}
	if c.VariablesOnly || c.Dead {
		return
	}
	c.Properties = append(c.Properties, &Property{Name: Composes, Value: value, Rule: c.Rule})
	if from == "global" {
		return
	}
	// An input is walked in its own turn.
	other := c.Find(s, strings.Trim(from, `"' `))
	if other != nil && !other.input && !other.reached && other.Syntax == outline.CSS {
		entry := c.Begin(other)
		entry.Depth = c.Depth
		entry.In(other).WalkCSS()
	}
}
