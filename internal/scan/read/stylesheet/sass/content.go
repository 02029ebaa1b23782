package sass

import (
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A content is the block that an @include gives to a mixin.
type content struct {
	*outline.Statement // the @include
	definedIn          frame
	using              []csstoken.Token // the clause that has its parameters

	isWalked            bool
	isWalkedUncertainly bool // in a branch that may not be taken
}

// contentRule carries out @content(arguments).
func (f frame) contentRule(s *outline.Statement) {
	written := writtenValue(s)
	arguments, _ := parseItems(f.tokens(written))
	arguments = f.evaluateArguments(written, arguments, s.Name)
	block := f.content
	if block == nil || f.Dead {
		return
	}
	// A mixin for breakpoints has @content in each of several branches. One walk stands for all.
	if block.isWalkedUncertainly && f.Uncertain && arguments == nil {
		return
	}
	f.mixin.activeCalls-- // the content is the caller's, so an @include in it is no recursion
	f.walkContent(block, arguments)
	f.mixin.activeCalls++
}

// walkContent walks a block with the variables of its @include, but at the current place in the output.
func (f frame) walkContent(block *content, arguments []item) {
	inner := block.definedIn
	inner.scope = &scope{parent: inner.scope}
	inner.Rule = f.Rule.WithNameOf(inner.Rule)
	inner.Depth = f.Depth
	inner.VariablesOnly = f.VariablesOnly
	inner.Dead = f.Dead
	inner.Uncertain = f.Uncertain
	inner.bind(writtenValue(block.Statement), parseParameters(block.using), arguments)
	if f.VariablesOnly == block.definedIn.VariablesOnly { // and not just in the first pass of a loop
		block.isWalked = true
		block.isWalkedUncertainly = block.isWalkedUncertainly || f.Uncertain
	}
	inner.block(block.Body)
}

// walkUnplacedContent walks a block that no @content was seen to use. Nothing says where it goes or how
// often. Each of its parameters may be any of the arguments of the @include, or something else.
func (f frame) walkUnplacedContent(block *content, includeArguments []item) {
	f.Rule = f.Rule.WithCondition(block.Value)
	arguments := []item{{Rest: true}}
	for _, a := range includeArguments {
		arguments = append(arguments, item{Value: a.Value})
	}
	results := f.speculate(func() { f.walkContent(block, arguments) })
	if !f.Dead {
		f.invalidate(results)
	}
}
