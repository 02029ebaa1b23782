package sass

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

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

	activeCalls int                // how many of its calls are under way
	recursions  map[recursion]bool // those that have been followed within the outermost call
}

// A closure is a mixin with the scope whose variables it sees. Its zero value is a mixin that is not found.
// The scope is where the mixin is found: through cached imports, many scopes share one callable.
type closure struct {
	callable *callable
	scope    *scope
}

func (f frame) findMixin(namespace, name string) closure {
	found := f.find(namespace, mixinKey(name))
	if v := found.get(); v != nil {
		return closure{callable: v.callable, scope: found.scope}
	}
	return closure{}
}

func assignsGlobal(s *outline.Statement) bool {
	return s.Kind == outline.Variable && strings.Contains(s.Value, "!global")
}

// An includeRule is @include namespace.name(arguments) using (parameters) { content }.
type includeRule struct {
	namespace, name string
	arguments       []item
	using           []csstoken.Token // the clause that has the parameters of the content
}

func (f frame) parseInclude(s *outline.Statement) includeRule {
	rule := includeRule{name: s.Value[:csstoken.NameLength(s.Value)]}
	if member, ok := strings.CutPrefix(s.Value[len(rule.name):], "."); ok {
		rule.namespace = rule.name
		rule.name = member[:csstoken.NameLength(member)]
	}
	tokens := f.tokens(sheet.WrittenValue(s))
	bracket := slices.IndexFunc(tokens, opensBracket)
	using := slices.IndexFunc(tokens, func(t csstoken.Token) bool { return strings.TrimSuffix(t.Text, "(") == "using" })
	if using > 0 && using <= bracket { // the first brackets are those of "using"
		rule.using = tokens[using:]
	} else {
		rule.arguments, rule.using = parseItems(tokens)
	}
	return rule
}

// include carries out an @include. Its arguments and its content are read even if the mixin is not found.
func (f frame) include(s *outline.Statement) {
	rule := f.parseInclude(s)
	if rule.name == plotMixin {
		f.reportPlot(s, rule.arguments)
		return
	}
	arguments := f.evaluateArguments(sheet.WrittenValue(s), rule.arguments, rule.name)
	var block *content
	if s.Block {
		block = &content{Statement: s, definedIn: f, using: rule.using}
		block.definedIn.Rule = f.Rule.WithFallbackName(rule.name)
	}
	m := f.findMixin(rule.namespace, rule.name)
	if m.callable == nil && rule.namespace != "" && f.namespace(rule.namespace).builtIn == "meta" {
		m, arguments = f.metaMixin(s, rule, arguments)
	}
	isFollowed := f.follow(s, m, arguments, block)
	if block != nil && !block.isWalked {
		f.Dead = f.Dead || isFollowed // the mixin has not used its content, so that is not compiled
		f.walkUnplacedContent(block, arguments)
	}
}

// metaMixin returns the mixin and the arguments that meta.apply() stands for. Any other
// mixin of sass:meta is not followed, and gets a warning if an easing would be lost.
func (f frame) metaMixin(s *outline.Statement, rule includeRule, arguments []item) (closure, []item) {
	var m closure
	if rule.name == "apply" && len(arguments) > 0 && arguments[0].Value != nil {
		m = arguments[0].Value.mixin
		arguments = arguments[1:]
	}
	if m.callable == nil && !f.isStandalone && f.hasUnreportedEasing(arguments) {
		const advice = "cannot follow the arguments of %s.%s; give shadowplot the CSS that it compiles to"
		f.Warn(finding.Unknown, s.At, f.Rule.Name, fmt.Errorf(advice, rule.namespace, rule.name))
	}
	return m, arguments
}

// follow walks the mixin of an @include, and reports whether it has done so in full.
func (f frame) follow(s *outline.Statement, m closure, arguments []item, block *content) bool {
	c := m.callable
	switch {
	case c == nil || f.Dead:
		return false
	case f.isStandalone && !c.mentionsGlobal():
		return false // the arguments are not known here, so only the variables that it changes would matter
	case c.activeCalls > 0 && f.Uncertain:
		f.followRecursion(s, m, arguments, block)
		return false
	}
	f.walkMixin(m, arguments, block)
	return true
}

func (c *callable) mentionsGlobal() bool {
	return strings.Contains(c.definedIn.Sheet.File.Text[c.At:max(c.At, c.End)], "!global")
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
	f.VariablesOnly = f.VariablesOnly || f.isStandalone

	header := sheet.WrittenValue(c.Statement)
	f.bind(header, parseParameters(f.tokens(header)), arguments)
	f.NoteCall(c.Statement)
	c.activeCalls++
	f.block(c.Body)
	c.activeCalls--
	if c.activeCalls == 0 {
		c.recursions = nil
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
	inner.bind(sheet.WrittenValue(block.Statement), parseParameters(block.using), arguments)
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

// A recursion is an @include of a mixin within itself.
type recursion struct {
	include       *outline.Statement
	variablesOnly bool // a walk that reports nothing cannot stand for one that does
}

// followRecursion walks a recursive @include whose condition is not known. Nothing says where
// the recursion ends, so one more call, with what may vary unknown, stands for all the rest.
func (f frame) followRecursion(s *outline.Statement, m closure, arguments []item, block *content) {
	c := m.callable
	this := recursion{include: s, variablesOnly: f.VariablesOnly}
	if !c.recursions[this] {
		if c.recursions == nil {
			c.recursions = map[recursion]bool{}
		}
		c.recursions[this] = true
		f.invalidate(f.speculate(func() { f.walkMixin(m, f.widen(c, arguments), block) }))
	}
	outline.Each(c.Body, func(inner *outline.Statement) {
		if !assignsGlobal(inner) {
			return
		}
		global := m.scope.global().slot(variableKey(inner.Name))
		mayBeEasing := f.MayBeEasing(inner.Value) || global.get() != nil && f.mayHoldEasing(global.get())
		f.set(global, f.unknown(sheet.Unknown{Text: inner.Name, Easing: mayBeEasing}))
	})
}

// widen makes unknown the arguments of a recursive call that may change from one call to the next.
func (f frame) widen(c *callable, arguments []item) []item {
	parameters := parseParameters(f.tokens(sheet.WrittenValue(c.Statement)))
	widened := slices.Clone(arguments)
	mayBeEasing := f.hasUnreportedEasing(arguments)
	for i, a := range arguments {
		name := a.Name
		if name == "" && len(parameters) > 0 {
			name = parameters[min(i, len(parameters)-1)].Name
		}
		written := csstoken.Join(a.Tokens)
		isConstant := written != "" && !strings.Contains(written, "$")
		isHandedOn := written == name && !assigns(c.Body, name)
		if !isConstant && !isHandedOn {
			widened[i].Value = f.unknownLocal(name, mayBeEasing)
		}
	}
	return widened
}

// assigns reports whether a body assigns a variable, at any depth.
func assigns(body []outline.Statement, name string) (found bool) {
	outline.Each(body, func(s *outline.Statement) {
		found = found || s.Kind == outline.Variable && sameName(s.Name, name)
	})
	return found
}

// plotMixin is the mixin of shadowplot's own Sass module that draws a curve. It has the name and the
// parameters that the article gave it, and is known by that name wherever it comes from.
const plotMixin = "cubic-bezier"

// reportPlot reports the curve of @include cubic-bezier($x1, $y1, $x2, $y2, $options).
func (f frame) reportPlot(s *outline.Statement, arguments []item) {
	for i := range arguments {
		arguments[i].Rest = false // $points... is pasted as it is, with its commas
	}
	binder := signature.NewBinder(arguments, sameName)
	expressionOf := func(parameter string) []csstoken.Token {
		return binder.Bind(item{Name: parameter}).Argument.Tokens
	}

	written := sheet.WrittenValue(s)
	curve := sheet.Builder{Run: f.Run}
	separator := "cubic-bezier("
	for _, parameter := range [...]string{"$x1", "$y1", "$x2", "$y2"} {
		if tokens := expressionOf(parameter); tokens != nil {
			curve.Add(sheet.Written(separator, s.ValueAt))
			curve.Add(f.rewrite(written, tokens))
			separator = ", "
		}
	}
	curve.Add(sheet.Written(")", s.ValueAt))

	site := sheet.Site{Kind: sheet.Timing, Property: plotMixin, At: s.At, Value: curve.Text()}
	options := f.valueOf(written, expressionOf("$options"))
	if name := options.entries["name"]; name != nil {
		site.Name = f.Display(strings.Trim(name.text, `"'`))
	}
	f.Report(site)
}
