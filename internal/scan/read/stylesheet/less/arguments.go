package less

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/signature"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// An item is an argument or a parameter.
type item = signature.Item[*variable]

// evaluateArguments returns those of a call with their values, and reports them as uses.
// A mixin's own @rest... or @arguments... is replaced by the arguments that it holds.
func (f frame) evaluateArguments(s *outline.Statement) (arguments []item) {
	written := sheet.WrittenValue(s)
	for _, a := range signature.Arguments[*variable](f.tokens(written)) {
		if list := f.env.variable(written.Of(a.Tokens).S); a.Rest && list != nil && list.isList {
			for _, element := range list.elements {
				arguments = append(arguments, item{Value: element})
			}
			f.CountSteps(len(list.elements))
			continue
		}
		a.Value = f.argument(written, a.Tokens, sheet.KindOfArgument(s.Name, a.Name), s.Name)
		arguments = append(arguments, a)
	}
	return arguments
}

// argument returns the value of some tokens, and reports it as a use.
func (f frame) argument(written sheet.Text, tokens []csstoken.Token, kind sheet.Kind, mixin string) *variable {
	if len(tokens) == 1 && tokens[0].Type == css.AtKeywordToken {
		if v := f.lookUp(tokens[0].Text); v.isRuleset() {
			return v
		}
	}
	if ruleset := f.parseRuleset(written, tokens, mixin); ruleset != nil {
		return ruleset
	}
	text := f.rewrite(written, tokens)
	reported := f.ReportArgument(kind, mixin, written.Of(tokens), text)
	return &variable{name: text.Origin(0).Via, text: text.S, reported: reported}
}

// bind defines the parameters of a mixin, and @arguments, in the nearest scope, if it takes the arguments.
func (f frame) bind(m *mixin, arguments []item) (takes, known bool) {
	local := f.env.scopes[0]
	known = !slices.ContainsFunc(arguments, func(a item) bool { return a.Rest }) // which may stand for any number
	parameters := signature.Parameters[*variable](f.tokens(m.parameters))
	taken, surplus := signature.Bind(parameters, arguments, func(a, b string) bool { return a == b })
	for i := range parameters {
		p := &parameters[i]
		switch {
		case !known:
			p.Value = f.oneOf(*p, arguments)
		case p.Rest:
			p.Value = f.argumentList(taken[i])
		case taken[i] != nil:
			p.Value = taken[i][0].Value
		case p.Name == "" || p.Tokens == nil:
			return false, true
		default: // which may use the parameters before it
			f.Rule = f.Rule.WithName(m.name, "")
			if p.Value = f.parseRuleset(m.parameters, p.Tokens, ""); p.Value == nil {
				p.Value = &variable{text: f.rewrite(m.parameters, p.Tokens).S}
			}
		}
		isPattern := p.Name == "" && !p.Rest // which its argument must equal, as in .fade(in)
		if isPattern && p.Value.text != csstoken.Join(p.Tokens) {
			if sheet.IsKnown(p.Value.text) {
				return false, true
			}
			known = false // and the later parameters are not known either
		}
		local.define(p.Name, p.Value)
		f.env.clearCache()
	}
	local.define("@arguments", f.argumentList(parameters))
	return surplus == 0 || !known, known
}

// unknownParameter returns the value of a parameter that is given nothing.
func (f frame) unknownParameter(name string) *variable {
	return f.unknown(sheet.Unknown{Reason: sheet.Parameter, Text: name})
}

// oneOf returns the unknown value of a parameter that may be its default, or any part of some arguments.
func (f frame) oneOf(p item, arguments []item) *variable {
	isUnreportedEasing := func(a item) bool { return !a.Value.reported && f.mayHoldEasing(a.Value) }
	if slices.ContainsFunc(arguments, isUnreportedEasing) || f.MayBeEasing(csstoken.Join(p.Tokens)) {
		return f.unknown(sheet.Unknown{Text: p.Name, Easing: true})
	}
	return f.unknownParameter(p.Name)
}

// argumentList returns the value of a rest parameter or of @arguments.
// It counts as reported only if each easing in it has been.
func (f frame) argumentList(items []item) *variable {
	list := &variable{isList: true}
	var texts []string
	var hasReported, hasUnreportedEasing bool
	for _, a := range items {
		text := f.value(a.Value)
		texts = append(texts, text)
		hasReported = hasReported || a.Value.reported
		hasUnreportedEasing = hasUnreportedEasing || !a.Value.reported && f.MayBeEasing(text)
		switch {
		case !a.Rest:
			list.elements = append(list.elements, a.Value)
		case a.Value.isList:
			list.elements = append(list.elements, a.Value.elements...)
		default:
			list.isList = false // a rest parameter whose elements are not known
		}
	}
	list.text = strings.Join(texts, " ")
	list.reported = hasReported && !hasUnreportedEasing
	return list
}
