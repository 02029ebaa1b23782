package sass

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/signature"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A callable is a mixin or a function.
type callable struct {
	*outline.Statement
	name      string
	definedIn frame

	mayReturnEasing bool // it is a function whose name or body speaks of easings

	activeCalls int                 // how many of its calls are under way
	recursions  once.Set[recursion] // those that have been followed within the outermost call
}

// A closure is a mixin with the scope whose variables it sees. Its zero value is a mixin that is not found.
// The scope is where the mixin is found: through cached imports, many scopes share one callable.
type closure struct {
	callable *callable
	scope    *scope
}

func (f frame) findMixin(namespace, name string) closure {
	if found := f.find(namespace, mixinKey(name)); found.get() != nil {
		return closure{callable: found.get().callable, scope: found.scope}
	}
	return closure{}
}

func assignsGlobal(s *outline.Statement) bool {
	return s.Kind == outline.Variable && strings.Contains(s.Value, "!global")
}

// include carries out @include namespace.name(arguments) using (parameters) { content }.
// Its arguments and its content are read even if the mixin is not found.
func (f frame) include(s *outline.Statement) {
	namespace, name := "", s.Value[:csstoken.NameLength(s.Value)]
	if member, ok := strings.CutPrefix(s.Value[len(name):], "."); ok {
		namespace, name = name, member[:csstoken.NameLength(member)]
	}
	written := sheet.WrittenValue(s)
	call, using := cutUsing(f.tokens(written))
	if name == plotMixin {
		f.reportPlot(s, signature.Arguments[*value](call))
		return
	}
	arguments := f.evaluateArguments(written, signature.Arguments[*value](call), name)
	var block *content
	if s.Block {
		block = &content{Statement: s, definedIn: f, using: using}
		block.definedIn.Rule = f.Rule.WithFallbackName(name)
	}
	m := f.findMixin(namespace, name)
	if namespace != "" && f.namespace(namespace).builtIn == "meta" {
		if name == "apply" && len(arguments) > 0 { // the other mixins of sass:meta are not followed
			m, arguments = arguments[0].Value.mixin, arguments[1:]
		}
		if m.callable == nil && !f.Standalone && f.hasUnreportedEasing(arguments) {
			const advice = "cannot follow the arguments of %s.%s; give shadowplot the CSS that it compiles to"
			f.Warn(finding.Unknown, s.At, f.Rule.Name, fmt.Errorf(advice, namespace, name))
		}
	}
	switch c := m.callable; {
	case c == nil || f.Dead:
	case f.Standalone && !strings.Contains(c.definedIn.Sheet.File.Text[c.At:max(c.At, c.End)], "!global"):
		// The arguments are not known here, so only the variables that it changes would matter.
	case c.activeCalls > 0 && f.Uncertain:
		f.followRecursion(s, m, arguments, block)
	default:
		f.walkMixin(m, arguments, block)
		f.Dead = true // if the mixin has not used its content, that is not compiled
	}
	if block != nil && !block.isWalked {
		f.walkUnplacedContent(block, arguments)
	}
}

// cutUsing splits the tokens of an @include before its "using".
func cutUsing(tokens []csstoken.Token) (call, using []csstoken.Token) {
	i := indexOutside(tokens, func(t csstoken.Token) bool { return strings.TrimSuffix(t.Text, "(") == "using" })
	if i <= 0 {
		return tokens, nil
	}
	return tokens[:i], tokens[i:]
}

// walkMixin walks the body of a mixin, with its parameters bound to the arguments.
func (f frame) walkMixin(m closure, arguments []item, block *content) {
	c := m.callable
	f.Sheet = c.definedIn.Sheet
	f.file = c.definedIn.file
	f.scope = &scope{parent: m.scope}
	f.mixin = c
	f.content = block
	f.Rule = f.Rule.WithName(c.name, cmp.Or(f.Rule.Caller, f.Rule.Name))
	f.VariablesOnly = f.VariablesOnly || f.Standalone

	header := sheet.WrittenValue(c.Statement)
	f.bind(header, f.tokens(header), arguments)
	f.NoteCall(c.Statement)
	c.activeCalls++
	f.block(c.Body)
	c.activeCalls--
	if c.activeCalls == 0 {
		c.recursions = once.Set[recursion]{}
	}
}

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
	written := sheet.WrittenValue(s)
	arguments := f.evaluateArguments(written, signature.Arguments[*value](f.tokens(written)), s.Name)
	block := f.content
	// A mixin for breakpoints has @content in each of several branches. One walk stands for all.
	if block == nil || f.Dead || block.isWalkedUncertainly && f.Uncertain && arguments == nil {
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
	inner.bind(sheet.WrittenValue(block.Statement), block.using, arguments)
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
	arguments := []item{{Rest: true, Value: anything}}
	for _, a := range includeArguments {
		arguments = append(arguments, item{Value: a.Value})
	}
	results := f.speculate(func() { f.walkContent(block, arguments) })
	if !f.Dead {
		f.invalidate(results)
	}
}

// A recursion is an @include of a mixin within itself.
type recursion struct {
	include       *outline.Statement
	variablesOnly bool // a walk that reports nothing cannot stand for one that does
}

// followRecursion walks a recursive @include whose condition is not known. Nothing says where
// the recursion ends, so one more call, with what may vary unknown, stands for all the rest.
func (f frame) followRecursion(s *outline.Statement, m closure, arguments []item, block *content) {
	c := m.callable
	if c.recursions.IsFirst(recursion{include: s, variablesOnly: f.VariablesOnly}) {
		f.invalidate(f.speculate(func() { f.walkMixin(m, f.widen(c, arguments), block) }))
	}
	outline.Each(c.Body, func(inner *outline.Statement) {
		if assignsGlobal(inner) {
			global := m.scope.global().slot(variableKey(inner.Name))
			mayBeEasing := f.MayBeEasing(inner.Value) || global.get() != nil && f.mayHoldEasing(global.get())
			f.set(global, f.unknown(sheet.Unknown{Text: inner.Name, Easing: mayBeEasing}))
		}
	})
}

// widen makes unknown the arguments of a recursive call that may change from one call to the next.
func (f frame) widen(c *callable, arguments []item) []item {
	parameters := signature.Parameters[*value](f.tokens(sheet.WrittenValue(c.Statement)))
	widened := slices.Clone(arguments)
	mayBeEasing := f.hasUnreportedEasing(arguments)
	for i, a := range arguments {
		name := a.Name
		if name == "" && len(parameters) > 0 {
			name = parameters[min(i, len(parameters)-1)].Name
		}
		written := csstoken.Join(a.Tokens)
		isConstant := written != "" && !strings.Contains(written, "$")
		isHandedOn := written == name
		outline.Each(c.Body, func(s *outline.Statement) { // unless the body assigns it
			isHandedOn = isHandedOn && (s.Kind != outline.Variable || !sameName(s.Name, name))
		})
		if !isConstant && !isHandedOn {
			widened[i].Value = f.unknownLocal(name, mayBeEasing)
		}
	}
	return widened
}

// plotMixin is the mixin of shadowplot's own Sass module that draws a curve. It has the name and the
// parameters that the article gave it, and is known by that name wherever it comes from.
const plotMixin = "cubic-bezier"

// reportPlot reports the curve of @include cubic-bezier($x1, $y1, $x2, $y2, $options).
func (f frame) reportPlot(s *outline.Statement, arguments []item) {
	for i := range arguments {
		arguments[i].Rest = false // $points... is pasted as it is, with its commas
	}
	expressions := bindNames(arguments, "$x1", "$y1", "$x2", "$y2", "$options")
	written := sheet.WrittenValue(s)
	curve := sheet.Builder{Run: f.Run}
	separator := "cubic-bezier("
	for _, tokens := range expressions[:4] {
		if tokens != nil {
			curve.Add(sheet.Written(separator, s.ValueAt))
			curve.Add(f.rewrite(written, tokens))
			separator = ", "
		}
	}
	curve.Add(sheet.Written(")", s.ValueAt))

	site := sheet.Site{Kind: sheet.Timing, Property: plotMixin, At: s.At, Value: curve.Text()}
	options := f.valueOf(written, expressions[4])
	if name := options.entries["name"]; name != nil {
		site.Name = f.Display(strings.Trim(name.text, `"'`))
	}
	f.Report(site)
}
