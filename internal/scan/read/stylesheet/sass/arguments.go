package sass

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// pass gives the arguments for a mixin their values, and spreads those that end
// with "...". One whose items are not known stays as it is.
func (f frame) pass(written sheet.Text, arguments []item, mixin string) []item {
	var all []item
	for _, a := range arguments {
		kind := sheet.KindOfArgument(mixin, a.name)
		a.value = f.argument(written, a.tokens, kind, mixin)
		if spread, ok := f.spread(a); ok {
			f.CountSteps(len(spread))
			for _, part := range spread {
				own := *part.value
				own.wasSpread, own.caller = true, cmp.Or(own.caller, a.value.caller)
				own.passed = own.passed || a.value.passed && part.name == ""
				all = append(all, item{name: part.name, rest: part.rest, value: &own})
			}
		} else {
			all = append(all, a)
		}
	}
	return all
}

// argument returns the value of some tokens, and files it as a use.
func (f frame) argument(written sheet.Text, tokens []csstoken.Token, kind sheet.Kind, mixin string) *value {
	if len(tokens) == 0 {
		return nil
	}
	v, text := f.evaluate(written, tokens, sheet.Site{})
	v.name = text.Origin(0).Via
	reported := f.ReportArgument(kind, mixin, written.Of(tokens), text)
	if v.caller == nil && f.IsReporting() {
		v.caller = &caller{Context: f.Context, at: written.Origin(tokens[0].Offset).At, mixin: mixin}
	}
	if v.entries == nil && !v.passed {
		v.passed = reported && (kind == sheet.Timing || f.showsEveryEasing(text.S))
	}
	return v
}

// showsEveryEasing reports whether all the easings of a value can be told without
// knowing its property. A keyword can only beside a time, and an unknown never.
func (f frame) showsEveryEasing(text string) bool {
	tokens := f.Tokens(text, csstoken.CSS)
	hasTime := slices.ContainsFunc(tokens, spot.IsTime)
	return !slices.ContainsFunc(tokens, func(t csstoken.Token) bool {
		u, _ := f.Unknown(t.Text)
		return u.Easing || spot.IsEasingKeyword(t) && !hasTime
	})
}

// spread returns the arguments that a list or a map stands for before "...", if they are known.
func (f frame) spread(a item) (arguments []item, ok bool) {
	v := a.value
	switch {
	case !a.rest || v == nil:
		return nil, false
	case v.arguments != nil:
		return v.arguments, true
	case v.whole:
		for _, name := range slices.Sorted(maps.Keys(v.entries)) {
			arguments = append(arguments, item{name: "$" + name, value: v.entries[name]})
		}
		return arguments, true
	}
	parts := f.listItems(v)
	for _, part := range parts {
		text := v.text[part[0].Offset:part[len(part)-1].End()]
		arguments = append(arguments, item{value: &value{text: text, name: v.name}})
	}
	return arguments, parts != nil
}

// A shape is how a list is written. Its text alone does not tell, since the
// lists within it have lost their brackets there.
type shape struct {
	commas bool
	length int
}

func shapeOf(tokens []csstoken.Token) shape {
	if tokens[0].Type == css.LeftParenthesisToken {
		if inside, ok := csstoken.Inside(tokens); ok {
			tokens = inside
		}
	}
	var commas, groups, depth int
	for i, t := range tokens {
		switch {
		case depth > 0:
		case t.Type == css.CommaToken:
			commas++
		case i == 0 || tokens[i-1].End() < t.Offset:
			groups++
		}
		depth += t.Nesting()
	}
	if commas > 0 {
		return shape{commas: true, length: commas + 1}
	}
	return shape{length: groups}
}

// listItems returns the tokens of each item of a list, or nil if they are not known.
func (f frame) listItems(v *value) [][]csstoken.Token {
	tokens := f.Tokens(v.text, csstoken.CSS)
	if len(tokens) == 0 || tokens[0].Type == css.LeftBracketToken {
		return nil
	}
	parts := csstoken.Split(tokens)
	if !v.shape.commas {
		mayBeList := len(tokens) == 1 && !sheet.IsKnown(v.text)
		if len(parts) > 1 || mayBeList || slices.ContainsFunc(tokens, sheet.IsOperator) {
			return nil
		}
		parts = csstoken.Groups(tokens)
	}
	if len(parts) != v.shape.length {
		return nil
	}
	return slices.DeleteFunc(parts, func(part []csstoken.Token) bool { return len(part) == 0 })
}

// bind gives the parameters of a mixin, or of its content, their values.
func (f frame) bind(written sheet.Text, parameters, arguments []item) {
	var positional, named []item
	for _, a := range arguments {
		if a.name == "" {
			positional = append(positional, a)
		} else {
			named = append(named, a)
		}
	}
	f.CountSteps(len(parameters) * len(named) / 16)
	unspread := slices.IndexFunc(positional, func(a item) bool { return a.rest })
	for i, p := range parameters {
		k := keyOf(variable, p.name)
		keyword := slices.IndexFunc(named, func(a item) bool { return keyOf(variable, a.name) == k })
		isHidden := unspread >= 0 && unspread <= i
		var v *value
		switch {
		case keyword >= 0:
			v = named[keyword].value
			named = slices.Delete(named, keyword, keyword+1)
		case p.rest && isHidden:
			v = f.join(p, slices.Concat(positional[unspread:], named))
		case p.rest:
			v = f.join(p, slices.Concat(positional[min(i, len(positional)):], named))
		case isHidden:
			fallback, _ := f.evaluate(written, p.tokens, sheet.Site{})
			v = f.oneOf(p, append(slices.Clone(positional[unspread:]), item{value: fallback}))
		case i < len(positional):
			v = positional[i].value
		case p.tokens != nil:
			v, _ = f.evaluate(written, p.tokens, sheet.Site{})
		}
		if v == nil {
			v = f.unknown(sheet.Unknown{Reason: sheet.Parameter, Text: p.name})
		}
		f.set(slot{f.scope, k}, v)
	}
}

// oneOf returns the unknown value of a parameter that may be any part of some arguments.
func (f frame) oneOf(parameter item, arguments []item) *value {
	u := sheet.Unknown{Text: parameter.name, Detail: f.topic(parameter.name), Easing: f.hidesEasing(arguments)}
	if f.survey || f.Dead {
		u.Reason = sheet.Parameter
	}
	v := f.unknown(u)
	v.passed = !u.Easing && slices.ContainsFunc(arguments, func(a item) bool { return a.value != nil && a.value.passed })
	return v
}

// topic tells a local variable from its namesakes in other places, so that each gets its own warning.
func (f frame) topic(name string) string {
	at := f.At()
	return fmt.Sprint(name, " ", at.File.Name, " ", at.Offset)
}

// hidesEasing reports whether some argument may hold an easing that has no row yet.
func (f frame) hidesEasing(arguments []item) bool {
	return slices.ContainsFunc(arguments, func(a item) bool {
		return a.value != nil && !a.value.passed && f.holdsEasing(a.value)
	})
}

// join returns the list of the arguments that a last parameter takes.
func (f frame) join(parameter item, arguments []item) *value {
	list := &value{arguments: append([]item{}, arguments...)}
	var text strings.Builder
	var positional []item
	for _, a := range arguments {
		if a.value == nil { // nothing says what content is given
			return f.oneOf(parameter, arguments)
		}
		list.easing = list.easing || f.holdsEasing(a.value)
		if a.name != "" {
			continue
		}
		if len(positional) > 0 {
			text.WriteString(", ")
		}
		if text.Len()+len(a.value.text) > limit.ValueBytes {
			f.Fail(limit.ErrValueBytes)
			break
		}
		text.WriteString(a.value.text)
		positional = append(positional, a)
		list.passed = list.passed || a.value.passed
	}
	f.CountSteps(text.Len() / 128)
	list.passed = list.passed && !f.hidesEasing(positional)
	if list.text = text.String(); list.text == "" {
		list.text = f.Placeholder(sheet.Unknown{Reason: sheet.NoWarning, Text: parameter.name})
	}
	return list
}

// blur makes unknown the arguments of a recursive call that may change from round to round.
func (f frame) blur(c *callable, arguments []item) []item {
	declared := parameters(f.tokens(sheet.Written(c.Value, c.ValueAt)))
	blurred := slices.Clone(arguments)
	easing := f.hidesEasing(arguments)
	for i, a := range arguments {
		name := a.name
		if name == "" && len(declared) > 0 {
			name = declared[min(i, len(declared)-1)].name
		}
		written := csstoken.Join(a.tokens)
		isConstant := written != "" && !strings.Contains(written, "$")
		if isConstant || written == name && !assigns(c.Body, name) {
			continue
		}
		blurred[i].value = f.unknown(sheet.Unknown{Text: name, Detail: f.topic(name), Easing: easing})
	}
	return blurred
}

func assigns(body []outline.Statement, name string) (found bool) {
	outline.Each(body, func(s *outline.Statement) {
		found = found || s.Kind == outline.Variable && keyOf(variable, s.Name) == keyOf(variable, name)
	})
	return found
}
