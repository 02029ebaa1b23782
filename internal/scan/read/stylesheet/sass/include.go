package sass

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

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
	tokens := f.tokens(writtenValue(s))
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
	arguments := f.evaluateArguments(writtenValue(s), rule.arguments, rule.name)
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

	header := writtenValue(c.Statement)
	f.bind(header, parseParameters(f.tokens(header)), arguments)
	if f.IsReporting() {
		f.included[c.Statement] = true
	}
	c.activeCalls++
	f.block(c.Body)
	c.activeCalls--
	if c.activeCalls == 0 {
		c.recursions = nil
	}
}
