package sass

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/signature"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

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
	return signature.Parse[*value](inside), tokens[start+len(group):]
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
	isReported := f.ReportArgument(kind, mixin, written.Of(tokens), text)
	if v.caller == nil && f.IsReporting() {
		v.caller = &caller{Context: f.Context, at: offsetOf(written, tokens), mixin: mixin}
	}
	v.reported = v.reported || isReported && v.entries == nil
	return v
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

// comparisonsPerStep is how many comparisons of two names count as one step towards the limit.
const comparisonsPerStep = 16

// parseParameters reads the first brackets of tokens.
func parseParameters(tokens []csstoken.Token) []item {
	items, _ := parseItems(tokens)
	return signature.AsParameters(items)
}

// defineCallable makes a mixin or a function a member of the scope. A function is never run,
// so this notes what a call of it may do.
func (f frame) defineCallable(s *outline.Statement) {
	c := &callable{Statement: s, name: s.Value[:csstoken.NameLength(s.Value)], definedIn: f}
	k := mixinKey(c.name)
	if s.Name == "@function" {
		k = functionKey(c.name)
		c.mayReturnEasing = naming.SpeaksOfEasing(c.name)
		outline.Each(s.Body, func(inner *outline.Statement) {
			c.mayReturnEasing = c.mayReturnEasing || spot.HoldsCall(inner.Value) || naming.SpeaksOfEasing(inner.Value)
			if assignsGlobal(inner) {
				f.set(f.scope.global().slot(key{kind: volatileMark, name: normalize(inner.Name)}), &value{})
			}
		})
	}
	f.set(f.scope.slot(k), &value{callable: c})
	f.ReadLater(s, c.walkStandalone)
}

// walkStandalone reads a mixin or a function without a caller: the defaults of its
// parameters, and its body too if nothing has included it.
func (c *callable) walkStandalone(wasIncluded bool) {
	f := c.definedIn
	f.compilation = f.newCompilation()
	f.scope = &scope{parent: f.scope}
	f.isStandalone = true
	f.Uncertain = f.Uncertain || c.Name == "@function"
	f.Rule = f.Rule.WithCondition(c.name).WithName(c.name, "")
	f.speculate(func() {
		header := sheet.WrittenValue(c.Statement)
		for _, p := range parseParameters(f.tokens(header)) {
			f.argument(header, p.Tokens, sheet.KindOfArgument(c.name, p.Name), "") // reports the default
			f.set(f.scope.slot(variableKey(p.Name)), f.unknownParameter(p))
		}
		if !wasIncluded {
			f.block(c.Body)
		}
	})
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
	f.CountSteps(text.Len() / sheet.BytesPerStep)
	list.reported = slices.ContainsFunc(positional, isReportedArgument) && !f.hasUnreportedEasing(positional)
	list.text = text.String()
	if list.text == "" {
		list.text = f.Placeholder(sheet.Unknown{Reason: sheet.NoWarning, Text: p.Name})
	}
	return list
}

// A listShape is how a list is written. Its text alone does not tell, since the
// lists within it have lost their brackets there.
type listShape struct {
	hasCommas bool // and not just spaces
	length    int
}

func shapeOf(tokens []csstoken.Token) listShape {
	if tokens[0].Type == css.LeftParenthesisToken {
		if inside, ok := csstoken.Inside(tokens); ok {
			tokens = inside
		}
	}
	var commas, words, depth int
	for i, t := range tokens {
		if depth <= 0 {
			if t.Type == css.CommaToken {
				commas++
			} else if i == 0 || tokens[i-1].End() < t.Offset {
				words++
			}
		}
		depth += t.Nesting()
	}
	if commas > 0 {
		return listShape{hasCommas: true, length: commas + 1}
	}
	return listShape{length: words}
}

// listItems returns the tokens of each item of a list, or nil if they are not known.
func (f frame) listItems(v *value) [][]csstoken.Token {
	tokens := f.Tokens(v.text, csstoken.CSS)
	if len(tokens) == 0 || tokens[0].Type == css.LeftBracketToken {
		return nil
	}
	items := csstoken.Split(tokens)
	if !v.shape.hasCommas {
		hasInnerList := len(items) > 1
		isUnknown := len(tokens) == 1 && !sheet.IsKnown(v.text) // so it may be a list of any length
		if hasInnerList || isUnknown || slices.ContainsFunc(tokens, sheet.IsOperator) {
			return nil
		}
		items = csstoken.Groups(tokens)
	}
	if len(items) != v.shape.length {
		return nil
	}
	return slices.DeleteFunc(items, func(tokens []csstoken.Token) bool { return len(tokens) == 0 })
}

// A caller is the place in an input where a value is first given to a mixin.
type caller struct {
	sheet.Context
	at    int // the offset of the argument
	mixin string
}

// reportAtCallers takes the value of a transition or an animation in a mixin. Only here does it
// show that an argument such as "linear" is an easing. Each such keyword that would otherwise
// get no finding, or one far from where it is written, is reported at its @include.
//
// It returns a scope in which those arguments count as reported.
func (f frame) reportAtCallers(written sheet.Text) *scope {
	inner := &scope{parent: f.scope}
	groups := csstoken.Groups(f.tokens(written))
	for i, group := range groups {
		hasNamespace := i > 0 && groups[i-1][0].Text == "."
		if group[0].Type != csstoken.Variable || hasNamespace {
			continue
		}
		k := variableKey(group[0].Text)
		v := f.find("", k).get()
		if v == nil || !f.belongsAtCaller(v) {
			continue
		}
		text := sheet.Substituted(v.text, sheet.Origin{At: v.caller.at, Via: v.name})
		v.caller.Report(sheet.Site{Kind: sheet.Timing, Property: v.caller.mixin, At: v.caller.at, Value: text})
		copied := *v
		copied.reported = true
		f.set(inner.slot(k), &copied)
	}
	return inner
}

// belongsAtCaller reports whether a value is a keyword to report at its @include. That is so if
// it came through "...", or if the mixin is in no input, so that its body reports nothing.
func (f frame) belongsAtCaller(v *value) bool {
	if v.caller == nil || v.reported {
		return false
	}
	if f.IsReporting() && !v.wasSpread {
		return false
	}
	tokens := f.Tokens(v.text, csstoken.CSS)
	return len(tokens) == 1 && spot.IsEasingKeyword(tokens[0])
}
