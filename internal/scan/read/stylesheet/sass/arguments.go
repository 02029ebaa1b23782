package sass

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/signature"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// An item is an argument or a parameter.
type item = signature.Item[*value]

// evaluateArguments gives the arguments for a mixin their values, and spreads those that end
// with "...". One whose items are not known stays as it is.
func (f frame) evaluateArguments(written sheet.Text, arguments []item, mixin string) (all []item) {
	for _, a := range arguments {
		a.Value = f.argument(written, a.Tokens, sheet.KindOfArgument(mixin, a.Name), mixin)
		parts, isSpread := f.spread(a)
		if !isSpread {
			all = append(all, a)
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

// argument returns the value of some tokens, and reports it as a use.
func (f frame) argument(written sheet.Text, tokens []csstoken.Token, kind sheet.Kind, mixin string) *value {
	v, text := f.evaluate(written, tokens, sheet.Site{})
	v.name = text.Origin(0).Via
	isReported := f.ReportArgument(kind, mixin, written.Of(tokens), text)
	if v.caller == nil && f.IsReporting() {
		v.caller = &caller{Context: f.Context, at: written.Of(tokens).Origin(0).At, mixin: mixin}
	}
	v.reported = v.reported || isReported && v.entries == nil
	return v
}

// spread returns the arguments that a list or a map stands for before "...", if they are known.
func (f frame) spread(a item) (arguments []item, ok bool) {
	switch v := a.Value; {
	case !a.Rest:
		return nil, false
	case v.arguments != nil:
		return v.arguments, true
	case v.isComplete:
		for _, name := range slices.Sorted(maps.Keys(v.entries)) {
			arguments = append(arguments, item{Name: "$" + name, Value: v.entries[name]})
		}
		return arguments, true
	}
	for _, tokens := range f.listItems(a.Value) {
		if text := sheet.Written(a.Value.text, 0).Of(tokens).S; text != "" { // and not after a trailing comma
			arguments = append(arguments, item{Value: &value{text: text, name: a.Value.name}})
		}
	}
	return arguments, arguments != nil
}

// listItems returns the tokens of each item of a list, or nil if they are not known. The lists within
// it have lost their brackets in its text. So that must have as many items as what is written.
func (f frame) listItems(v *value) [][]csstoken.Token {
	tokens, written := f.Tokens(v.text, csstoken.CSS), f.Tokens(v.written, csstoken.SCSS)
	if inside, ok := csstoken.Inside(written); ok && written[0].Type == css.LeftParenthesisToken {
		written = inside
	}
	items, length := csstoken.Split(tokens), len(csstoken.Split(written))
	isUnknown := len(tokens) == 1 && !sheet.IsKnown(v.text) // so it may be a list of any length
	if length == 1 && len(items) == 1 {                     // so spaces part it
		items = csstoken.Groups(tokens)
		isUnknown = isUnknown || slices.ContainsFunc(tokens, sheet.IsOperator)
		for _, group := range csstoken.Groups(written)[1:] {
			if v.written[group[0].Offset-1] <= ' ' {
				length++
			}
		}
	}
	if len(items) != length || isUnknown || strings.HasPrefix(v.text, "[") {
		return nil
	}
	return items
}

// hasUnreportedEasing reports whether some argument may hold an easing that has not been reported.
func (f frame) hasUnreportedEasing(arguments []item) bool {
	return slices.ContainsFunc(arguments, func(a item) bool { return !a.Value.reported && f.mayHoldEasing(a.Value) })
}

// areReported reports whether some arguments have an easing that has been reported, and no other.
func (f frame) areReported(arguments []item) bool {
	return slices.ContainsFunc(arguments, func(a item) bool { return a.Value.reported }) && !f.hasUnreportedEasing(arguments)
}

// comparisonsPerStep is how many comparisons of two names count as one step towards the limit.
const comparisonsPerStep = 16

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
	f.Standalone = true
	f.Uncertain = f.Uncertain || c.Name == "@function"
	f.Rule = f.Rule.WithCondition(c.name).WithName(c.name, "")
	f.speculate(func() {
		header := sheet.WrittenValue(c.Statement)
		for _, p := range signature.Parameters[*value](f.tokens(header)) {
			f.argument(header, p.Tokens, sheet.KindOfArgument(c.name, p.Name), "") // reports the default
			f.setLocal(p.Name, f.unknown(sheet.Unknown{Reason: sheet.Parameter, Text: p.Name}))
		}
		if !wasIncluded {
			f.block(c.Body)
		}
	})
}

func sameName(a, b string) bool { return normalize(a) == normalize(b) }

// bind defines the parameters of a mixin, or of its content, in the current scope. They are some tokens of header.
func (f frame) bind(header sheet.Text, tokens []csstoken.Token, arguments []item) {
	parameters := signature.Parameters[*value](tokens)
	if slices.ContainsFunc(arguments, func(a item) bool { return a.Name != "" }) {
		f.CountSteps(len(parameters) * len(arguments) / comparisonsPerStep)
	}
	taken, _ := signature.Bind(parameters, arguments, sameName)
	for i, p := range parameters {
		switch given := taken[i]; {
		case p.Rest && (given == nil || given[0].Value != anything):
			f.setLocal(p.Name, f.argumentList(p, given))
		case given == nil && p.Tokens == nil:
			f.setLocal(p.Name, f.unknown(sheet.Unknown{Reason: sheet.Parameter, Text: p.Name}))
		case given == nil:
			f.setLocal(p.Name, f.valueOf(header, p.Tokens))
		case given[0].Rest:
			f.setLocal(p.Name, f.oneOf(p, append(given, item{Value: f.valueOf(header, p.Tokens)})))
		default:
			f.setLocal(p.Name, given[0].Value)
		}
	}
}

// anything is a list of arguments of which nothing is known.
var anything = &value{}

// oneOf returns the unknown value of a parameter that may be any part of some arguments.
func (f frame) oneOf(p item, arguments []item) *value {
	u := sheet.Unknown{Text: p.Name, Detail: f.placeOf(p.Name), Easing: f.hasUnreportedEasing(arguments)}
	if f.Standalone || f.Dead {
		u.Reason = sheet.Parameter
	}
	v := f.unknown(u)
	v.reported = f.areReported(arguments)
	return v
}

// argumentList returns the value of a rest parameter. Its text is that of the positional arguments.
func (f frame) argumentList(p item, arguments []item) *value {
	list := &value{arguments: append([]item{}, arguments...)} // never nil
	list.holdsEasing = slices.ContainsFunc(arguments, func(a item) bool { return f.mayHoldEasing(a.Value) })
	positional := slices.DeleteFunc(arguments, func(a item) bool { return a.Name != "" })
	list.reported = f.areReported(positional)
	var text strings.Builder
	for _, a := range positional {
		if text.Len()+len(a.Value.text) > limit.ValueBytes {
			f.Fail(limit.ErrValueBytes)
			break
		}
		text.WriteString(a.Value.text + ", ")
	}
	f.CountSteps(text.Len() / sheet.BytesPerStep)
	nothing := f.Placeholder(sheet.Unknown{Reason: sheet.NoWarning, Text: p.Name})
	list.text = cmp.Or(strings.TrimSuffix(text.String(), ", "), nothing)
	return list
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
		if !f.belongsAtCaller(v) {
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
	return v != nil && v.caller != nil && !v.reported && (v.wasSpread || !f.IsReporting()) && shorthand.IsEasingKeyword(v.text)
}
