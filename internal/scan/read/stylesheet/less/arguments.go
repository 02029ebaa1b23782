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

// parseItems reads the brackets that t starts with.
func (f frame) parseItems(t sheet.Text) []item {
	inside, _ := csstoken.Inside(csstoken.Group(f.tokens(t)))
	return signature.Parse[*variable](inside)
}

// evaluateArguments returns those of a call with their values, and reports them as uses.
// A mixin's own @rest... or @arguments... is replaced by the arguments that it holds.
func (f frame) evaluateArguments(s *outline.Statement) (arguments []item) {
	written := sheet.WrittenValue(s)
	for _, a := range f.parseItems(written) {
		if list := f.spreadList(a); list != nil {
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

// spreadList returns the list of an argument such as @rest..., or nil if its elements are not known.
func (f frame) spreadList(a item) *variable {
	if !a.Rest || len(a.Tokens) == 0 {
		return nil
	}
	if v := f.env.variable(a.Tokens[0].Text); v != nil && v.isList {
		return v
	}
	return nil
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

// parseParameters reads the brackets that t starts with.
func (f frame) parseParameters(t sheet.Text) []item { return signature.AsParameters(f.parseItems(t)) }

// isPattern reports whether a parameter is a value that its argument must equal, as in .fade(in).
func isPattern(p item) bool { return p.Name == "" && !p.Rest }

// A match says whether a mixin takes the arguments of a call.
type match int

const (
	mismatch match = iota
	possibleMatch
	sureMatch
)

// bind defines the parameters of a mixin, and @arguments, in a scope.
func (f frame) bind(m *mixin, arguments []item, parameters *scope) match {
	result := sureMatch
	if slices.ContainsFunc(arguments, func(a item) bool { return a.Rest }) {
		result = possibleMatch // nothing says how many arguments that list stands for
	}
	binder := signature.NewBinder(arguments, func(a, b string) bool { return a == b })
	var bound []item
	for _, p := range f.parseParameters(m.parameters) {
		switch b := binder.Bind(p); {
		case result == possibleMatch:
			p.Value = f.oneOf(p, arguments)
		case b.Source == signature.Argument:
			p.Value = b.Argument.Value
		case b.Source == signature.Rest:
			p.Value = f.argumentList(b.Positional)
		case b.Source == signature.Default:
			p.Value = f.defaultOf(m, p)
		default:
			return mismatch
		}
		if isPattern(p) && p.Value.text != csstoken.Join(p.Tokens) {
			if sheet.IsKnown(p.Value.text) {
				return mismatch
			}
			result = possibleMatch // and the later parameters are not known either
		}
		parameters.define(p.Name, p.Value)
		bound = append(bound, p)
	}
	parameters.define("@arguments", f.argumentList(bound))
	f.env.clearCache()
	if result == sureMatch && len(binder.Positional) > 0 {
		return mismatch
	}
	return result
}

// defaultOf evaluates the default of a parameter, which may use the parameters before it.
func (f frame) defaultOf(m *mixin, p item) *variable {
	f.env.clearCache()
	f.Rule = f.Rule.WithName(m.name, "")
	if ruleset := f.parseRuleset(m.parameters, p.Tokens, ""); ruleset != nil {
		return ruleset
	}
	return &variable{text: f.rewrite(m.parameters, p.Tokens).S}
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
		if a.Value.reported {
			hasReported = true
		} else if !hasUnreportedEasing {
			hasUnreportedEasing = f.MayBeEasing(text)
		}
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
