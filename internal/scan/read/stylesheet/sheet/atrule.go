package sheet

import (
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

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

// apply records the classes of Tailwind's @apply, in which _ is a space.
func (c Context) apply(s *outline.Statement) {
	if spot.Mentions(s.Value, "ease-", "transition") {
		// The classes may set a timing function, so the rule must not be taken to play the default.
		c.recordMotion("transition-timing-function", Site{Kind: TimingFunction, Value: Written("inherit", 0)})
	}
	classes := *s
	classes.Value = strings.ReplaceAll(s.Value, "_", " ")
	c.ReportValue(Other, "", &classes, Written(classes.Value, s.ValueAt))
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
	tokens := c.Tokens(prelude, csstoken.CSS)
	if len(tokens) == 0 {
		return r
	}
	root, hasRoot := csstoken.Inside(csstoken.Group(tokens))
	if !hasRoot {
		return r
	}
	r.Scope = suggest.Shorten(csstoken.Join(root), maxPreludeLength)
	if outer := r.Selectors(); outer != nil {
		r.Scope = suggest.Shorten(Nest(":is("+strings.Join(outer, ",")+")", r.Scope), maxPreludeLength)
		r.selectors = nil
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
	entry := c.Rule.Entry
	if entry.Layers == nil {
		entry.Layers = map[string]int{}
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
