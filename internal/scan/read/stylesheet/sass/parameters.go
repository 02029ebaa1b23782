package sass

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/signature"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// comparisonsPerStep is how many comparisons of two names count as one step towards the limit.
const comparisonsPerStep = 16

// parseParameters reads the first brackets of tokens.
func parseParameters(tokens []csstoken.Token) []item {
	parameters, _ := parseItems(tokens)
	for i, p := range parameters {
		if p.Name == "" { // it has no default, so it was read as an expression
			parameters[i] = item{Name: p.Tokens[0].Text, Rest: p.Rest}
		}
	}
	return parameters
}

func sameName(a, b string) bool { return normalize(a) == normalize(b) }

// bind defines the parameters of a mixin, or of its content, in the current scope. They are written in header.
func (f frame) bind(header sheet.Text, parameters, arguments []item) {
	binder := signature.NewBinder(arguments, sameName)
	f.CountSteps(len(parameters) * len(binder.Named) / comparisonsPerStep)
	for _, p := range parameters {
		var v *value
		switch b := binder.Bind(p); b.Source {
		case signature.Argument:
			v = b.Argument.Value
		case signature.Default:
			v = f.valueOf(header, p.Tokens)
		case signature.Rest:
			v = f.argumentList(p, slices.Concat(b.Positional, b.Named))
		case signature.Spread:
			byDefault := item{Value: f.valueOf(header, p.Tokens)}
			v = f.oneOf(p, append(slices.Clone(b.Positional), byDefault))
		}
		if v == nil {
			v = f.unknownParameter(p)
		}
		f.set(f.scope.slot(variableKey(p.Name)), v)
	}
}

// unknownParameter returns the value of a parameter that is given nothing.
func (f frame) unknownParameter(p item) *value {
	return f.unknown(sheet.Unknown{Reason: sheet.Parameter, Text: p.Name})
}

// oneOf returns the unknown value of a parameter that may be any part of some arguments.
func (f frame) oneOf(p item, arguments []item) *value {
	u := sheet.Unknown{Text: p.Name, Detail: f.placeOf(p.Name), Easing: f.hasUnreportedEasing(arguments)}
	if f.isStandalone || f.Dead {
		u.Reason = sheet.Parameter
	}
	v := f.unknown(u)
	v.reported = !u.Easing && slices.ContainsFunc(arguments, isReportedArgument)
	return v
}

func isReportedArgument(a item) bool { return a.Value != nil && a.Value.reported }

// argumentList returns the value of a rest parameter. Its text is that of the positional arguments.
func (f frame) argumentList(p item, arguments []item) *value {
	list := &value{arguments: append([]item{}, arguments...)} // never nil
	var text strings.Builder
	var positional []item
	for _, a := range arguments {
		if a.Value == nil { // see walkUnplacedContent
			return f.oneOf(p, arguments)
		}
		list.holdsEasing = list.holdsEasing || f.mayHoldEasing(a.Value)
		if a.Name != "" {
			continue
		}
		if len(positional) > 0 {
			text.WriteString(", ")
		}
		if text.Len()+len(a.Value.text) > limit.ValueBytes {
			f.Fail(limit.ErrValueBytes)
			break
		}
		text.WriteString(a.Value.text)
		positional = append(positional, a)
	}
	f.CountSteps(text.Len() / bytesPerStep)
	list.reported = slices.ContainsFunc(positional, isReportedArgument) && !f.hasUnreportedEasing(positional)
	list.text = text.String()
	if list.text == "" {
		list.text = f.Placeholder(sheet.Unknown{Reason: sheet.NoWarning, Text: p.Name})
	}
	return list
}
