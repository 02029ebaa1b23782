package sheet

import (
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// WalkCSS walks the sheet as plain CSS.
func (c Context) WalkCSS() {
	entry := c.Rule.Entry
	if entry.importing[c.Sheet] { // a browser ignores an import that closes a cycle
		return
	}
	entry.importing[c.Sheet] = true
	c.block(c.Sheet.Body)
	entry.importing[c.Sheet] = false
}

func (c Context) block(body []outline.Statement) {
	c = c.Deeper()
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

// manyProperties is how many a run may have before entries share the CSS that they start with.
const manyProperties = 10_000

// ImportCSS walks an imported sheet if it is plain CSS, and reports whether it is.
func (c Context) ImportCSS(s *outline.Statement, imported *Sheet) bool {
	if imported == nil || imported.Syntax != outline.CSS {
		return false
	}
	c.Rule = c.withinImport(s)
	isGlobal := c.emitsCSS() && *c.Rule == Rule{Entry: c.Rule.Entry} && c.Rule.Entry.Sheet.Scoping != Scoped
	if count := len(c.Properties); isGlobal && imported.isGlobal && count > manyProperties {
		// The cascade has them from another entry, and lets those of an entry's own win, as later ones should.
		if isAtStart := c.Properties[count-1].Rule.Entry != c.Rule.Entry; isAtStart {
			return true
		}
	}
	imported.isGlobal = imported.isGlobal || isGlobal
	c.In(imported).WalkCSS()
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

// AtRule records an at-rule that no preprocessor carries out, and returns the rule within it.
func (c Context) AtRule(s *outline.Statement, prelude Text) *Rule {
	switch {
	case s.Name == "@layer" && !s.Block:
		for name := range strings.SplitSeq(prelude.S, ",") {
			c.inLayer(name) // for the order that this gives them
		}
	case s.Name == "@apply":
		c.apply(s)
	case s.Name != "@supports": // which asks about a function, and plays none
		c.ReportValue(Other, "", s, prelude)
	}
	if !s.Block {
		return c.Rule
	}
	return c.within(strings.ToLower(s.Name), prelude.S)
}

// apply records the classes of Tailwind's @apply.
func (c Context) apply(s *outline.Statement) {
	if spot.Mentions(s.Value, "ease-", "transition") {
		// The classes may set a timing function, so the rule must not be taken to play the default.
		c.recordMotion("transition-timing-function", &Site{Kind: TimingFunction, Value: Written("inherit", 0)})
	}
	spaced := *s
	spaced.Value = strings.ReplaceAll(s.Value, "_", " ")
	c.ReportValue(Other, "", &spaced, WrittenValue(&spaced))
	if c.IsReporting() && spot.Mentions(s.Value, "ease", "transition", "animat", "duration") {
		c.keep()
		c.Sheet.Applied = append(c.Sheet.Applied, Applied{Rule: c.Rule, Classes: WrittenValue(s)})
	}
}

// Applied is the value of an @apply that may bear on motion.
type Applied struct {
	Rule    *Rule
	Classes Text
}

// within returns the rule within the block of an at-rule. The keyword is in lower case.
func (c Context) within(keyword, prelude string) *Rule {
	switch {
	case strings.HasSuffix(keyword, "keyframes"):
		name := strings.Trim(c.Display(prelude), `"'`)
		r := c.Rule.WithCondition(keyword+prelude).WithName(name, c.Rule.Caller)
		r.Keyframes = true
		return r
	case keyword == "@property":
		r := c.Rule.WithName(prelude, "")
		r.Registers = prelude
		return r
	case keyword == "@scope":
		return c.inScope(prelude)
	case keyword == "@layer":
		return c.inLayer(prelude)
	case keyword == "@theme": // Tailwind's
		r := c.inLayer("theme").WithFallbackName(keyword)
		r.selectors = &selectorList{written: []string{":root"}}
		return r
	case keyword == "@utility", keyword == "@define-mixin":
		name, _, _ := strings.Cut(prelude, " ")
		return c.Rule.WithCondition(keyword+name).WithName(name, "")
	case keyword == "@at-root" && !strings.HasPrefix(prelude, "("):
		return c.atRoot(prelude)
	}
	return c.Rule.WithCondition(keyword + prelude)
}

// inScope returns the rule within an @scope.
func (c Context) inScope(prelude string) *Rule {
	r := c.Rule.WithCondition("@scope" + prelude)
	if root, hasRoot := csstoken.Inside(csstoken.Group(c.Tokens(prelude, csstoken.CSS))); hasRoot {
		r.Scope = csstoken.Join(root)
		if outer := r.Selectors(); outer != nil {
			r.Scope = nest(":is("+strings.Join(outer, ",")+")", suggest.Shorten(r.Scope, maxPreludeLength))
			r.selectors = nil
		}
		r.Scope = suggest.Shorten(r.Scope, maxPreludeLength)
	}
	return r
}

// atRoot returns the rule within Sass's @at-root, whose selectors may be "".
func (c Context) atRoot(selectors string) *Rule {
	if !strings.Contains(selectors, "&") {
		c.Rule = c.Rule.WithName("", c.Rule.Caller).WithFallbackName(c.Rule.Name)
		c.Rule.selectors = nil
	}
	if selectors == "" {
		return c.Rule
	}
	return c.Nested(selectors)
}

// inLayer returns the rule within a cascade layer. A layer that is new to the entry comes after its others.
func (c Context) inLayer(name string) *Rule {
	c.Ties++
	entry := c.Rule.Entry
	if len(entry.Layers) == 0 {
		c.Layered = append(c.Layered, entry)
	}
	name = suggest.Shorten(strings.TrimSpace(name), maxPreludeLength)
	if name == "" { // an anonymous layer gets a name that nobody can write
		name = " " + strconv.Itoa(len(entry.Layers))
	}
	child := c.Rule.child()
	for part := range strings.SplitSeq(name, ".") {
		child.Layer += part + "."
		if entry.Layers[child.Layer] == 0 {
			entry.Layers[child.Layer] = len(entry.Layers) + 1
		}
	}
	return child
}
