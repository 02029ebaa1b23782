package sheet

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Extend gives the current rule the declarations of some simple selectors, as @extend does.
func (c Context) Extend(targets string) {
	if !c.emitsCSS() {
		return
	}
	entry := c.Rule.Entry
	if entry.Extenders == nil {
		entry.Extenders = map[string][]*Rule{}
	}
	for _, tokens := range csstoken.Split(c.Tokens(targets, csstoken.CSS)) {
		target, _, _ := strings.Cut(csstoken.Join(tokens), " ") // without !optional, or Less's "all"
		entry.Extenders[target] = append(entry.Extenders[target], c.Rule)
	}
}

// Composes is the name of the Property that says which classes a rule takes from another file.
const Composes = "composes"

// compose carries out `composes: a b`, or `composes: a b from "file"`, of a CSS module.
func (c Context) compose(s *outline.Statement, value string) {
	classes, from, isFromElsewhere := strings.Cut(value, " from ")
	if !isFromElsewhere {
		c.Extend("." + strings.Join(strings.Fields(classes), ", ."))
		return
	}
	if !c.emitsCSS() {
		return
	}
	c.Properties = append(c.Properties, &Property{Name: Composes, Value: value, Rule: c.Rule})
	if from == "global" {
		return
	}
	other := c.Find(s, strings.Trim(from, `"' `))
	if other == nil || other.Syntax != outline.CSS {
		return
	}
	if !other.isInput && !other.isReached { // an input is walked in its own turn
		entry := c.Begin(other)
		entry.Depth = c.Depth
		entry.In(other).WalkCSS()
	}
}
