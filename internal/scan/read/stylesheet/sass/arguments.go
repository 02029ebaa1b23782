package sass

import (
	"cmp"
	"maps"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/signature"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// An easing that is given to a mixin is reported once: at the @include if it is plain there that
// it is an easing, and otherwise where the mixin's body plays it. value.reported tells which.

// An item is an argument or a parameter.
type item = signature.Item[*value]

// parseItems reads the first brackets of tokens, and returns the tokens after them too.
func parseItems(tokens []csstoken.Token) (items []item, after []csstoken.Token) {
	start := slices.IndexFunc(tokens, opensBracket)
	if start < 0 {
		return nil, nil
	}
	group := csstoken.Group(tokens[start:])
	inside, _ := csstoken.Inside(group)
	for _, part := range csstoken.Split(inside) {
		if len(part) > 0 {
			name, expression := cutKeyword(part)
			expression, isRest := cutEllipsis(expression)
			items = append(items, item{Name: name, Tokens: expression, Rest: isRest})
		}
	}
	return items, tokens[start+len(group):]
}

// evaluateArguments gives the arguments for a mixin their values, and spreads those that end
// with "...". One whose items are not known stays as it is.
func (f frame) evaluateArguments(written sheet.Text, arguments []item, mixin string) []item {
	var all []item
	for _, a := range arguments {
		a.Value = f.argument(written, a.Tokens, sheet.KindOfArgument(mixin, a.Name), mixin)
		var parts []item
		if a.Rest && a.Value != nil {
			parts = f.spread(a.Value)
		}
		if parts == nil {
			all = append(all, a)
			continue
		}
		f.CountSteps(len(parts))
		for _, part := range parts {
			v := *part.Value
			v.wasSpread = true
			v.caller = cmp.Or(v.caller, a.Value.caller)
			v.reported = v.reported || a.Value.reported && part.Name == ""
			all = append(all, item{Name: part.Name, Rest: part.Rest, Value: &v})
		}
	}
	return all
}

// argument returns the value of some tokens, or nil if there are none, and reports it as a use.
func (f frame) argument(written sheet.Text, tokens []csstoken.Token, kind sheet.Kind, mixin string) *value {
	if len(tokens) == 0 {
		return nil
	}
	v, text := f.evaluate(written, tokens, sheet.Site{})
	v.name = text.Origin(0).Via
	hasFinding := f.ReportArgument(kind, mixin, written.Of(tokens), text)
	if v.caller == nil && f.IsReporting() {
		v.caller = &caller{Context: f.Context, at: offsetOf(written, tokens), mixin: mixin}
	}
	if v.entries == nil && !v.reported {
		v.reported = hasFinding && (kind == sheet.Timing || f.showsEveryEasing(text.S))
	}
	return v
}

// showsEveryEasing reports whether all the easings of a value can be told without knowing its
// property. A keyword such as "linear" can be told only beside a time, and an unknown never.
func (f frame) showsEveryEasing(text string) bool {
	tokens := f.Tokens(text, csstoken.CSS)
	hasTime := slices.ContainsFunc(tokens, shorthand.IsTime)
	return !slices.ContainsFunc(tokens, func(t csstoken.Token) bool {
		u, _ := f.Unknown(t.Text)
		return u.Easing || spot.IsEasingKeyword(t) && !hasTime
	})
}

// spread returns the arguments that a list or a map stands for before "...".
// The result is nil if they are not known, and empty if there are none.
func (f frame) spread(v *value) []item {
	if v.arguments != nil {
		return v.arguments
	}
	arguments := []item{}
	if v.isComplete {
		for _, name := range slices.Sorted(maps.Keys(v.entries)) {
			arguments = append(arguments, item{Name: "$" + name, Value: v.entries[name]})
		}
		return arguments
	}
	parts := f.listItems(v)
	if parts == nil {
		return nil
	}
	for _, tokens := range parts {
		text := v.text[tokens[0].Offset:tokens[len(tokens)-1].End()]
		arguments = append(arguments, item{Value: &value{text: text, name: v.name}})
	}
	return arguments
}

// hasUnreportedEasing reports whether some argument may hold an easing that has not been reported.
func (f frame) hasUnreportedEasing(arguments []item) bool {
	return slices.ContainsFunc(arguments, func(a item) bool {
		return a.Value != nil && !a.Value.reported && f.mayHoldEasing(a.Value)
	})
}
