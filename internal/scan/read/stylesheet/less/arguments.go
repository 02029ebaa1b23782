package less

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// An item is an argument or a parameter: its name, its value or default, or both.
// A parameter without a name is a pattern, which an argument must equal.
type item struct {
	name   string
	tokens []csstoken.Token
	rest   bool // it ends with ...
	value  *variable
}

// items reads the brackets that t starts with. Semicolons part them, if there
// are any, and otherwise commas.
func (f frame) items(t sheet.Text, parameters bool) (list []item) {
	if t.S == "" || t.S == "()" {
		return nil
	}
	tokens := f.tokens(t)
	if len(tokens) == 0 {
		return nil
	}
	inside, _ := csstoken.Inside(csstoken.Group(tokens))
	parts := csstoken.SplitAt(inside, ";")
	if len(parts) == 1 {
		parts = csstoken.Split(inside)
	}
	for _, part := range parts {
		if len(part) == 0 {
			continue
		}
		next := item{tokens: part, rest: part[len(part)-1].Text == "."}
		switch named := part[0].Type == css.AtKeywordToken; {
		case named && len(part) > 1 && part[1].Type == css.ColonToken:
			next.name, next.tokens = part[0].Text, part[2:]
		case named && parameters:
			next.name, next.tokens = part[0].Text, nil
		}
		list = append(list, next)
	}
	return list
}

// argument returns the value of some tokens, and files it as a use.
func (f frame) argument(written sheet.Text, tokens []csstoken.Token, kind sheet.Kind, mixin string) *variable {
	if len(tokens) == 1 && tokens[0].Type == css.AtKeywordToken {
		if v := f.lookUp(tokens[0].Text); v.isRuleset() {
			return v
		}
	}
	if block := f.blockArgument(written, tokens, mixin); block != nil {
		return block
	}
	text := f.rewrite(written, tokens)
	f.noteProperties(text.S)
	passed := f.ReportArgument(kind, mixin, written.Of(tokens), text)
	if passed && kind != sheet.Timing && !text.Origin(0).Reported {
		passed = !hasUntimedKeyword(f.tokens(text))
	}
	return &variable{name: text.Origin(0).Via, text: text.S, passed: passed}
}

// hasUntimedKeyword reports whether a value has a word such as "linear", and no
// time to show that it is an easing. Only the mixin's body can tell.
func hasUntimedKeyword(tokens []csstoken.Token) bool {
	return slices.ContainsFunc(tokens, spot.IsEasingKeyword) && !slices.ContainsFunc(tokens, spot.IsTime)
}

// arguments returns those of a call with their values, and files them as uses.
// A mixin's own @rest... or @arguments... stands for the arguments that it holds.
func (f frame) arguments(s *outline.Statement) (list []item) {
	written := sheet.Written(s.Value, s.ValueAt)
	for _, a := range f.items(written, false) {
		if a.rest {
			if v := f.view.variable(a.tokens[0].Text); v != nil && v.isList {
				for _, element := range v.elements {
					list = append(list, item{value: element})
				}
				f.CountSteps(len(v.elements))
				continue
			}
		}
		a.value = f.argument(written, a.tokens, sheet.KindOfArgument(s.Name, a.name), s.Name)
		list = append(list, a)
	}
	return list
}

// unplaced returns the value of a parameter in a call that spreads some other list.
func (f frame) unplaced(p item, arguments []item) *variable {
	isLost := func(a item) bool { return !a.value.passed && f.mayBeEasing(a.value) }
	if slices.ContainsFunc(arguments, isLost) || f.MayBeEasing(csstoken.Join(p.tokens)) {
		return f.unknown(sheet.Unknown{Text: p.name, Easing: true})
	}
	return f.unknown(sheet.Unknown{Reason: sheet.Parameter, Text: p.name})
}

// bind gives the parameters of a mixin their values. It reports whether the
// mixin takes the arguments, and whether that is sure.
func (f frame) bind(m *mixin, arguments []item, own *scope) (matches, sure bool) {
	sure = !slices.ContainsFunc(arguments, func(a item) bool { return a.rest })
	unnamed := slices.DeleteFunc(slices.Clone(arguments), func(a item) bool { return a.name != "" })
	var all []item
	for _, p := range f.items(m.parameters, true) {
		named := slices.IndexFunc(arguments, func(a item) bool { return a.name != "" && a.name == p.name })
		switch {
		case !sure:
			p.value = f.unplaced(p, arguments)
		case named >= 0:
			p.value = arguments[named].value
		case p.rest:
			p.value, unnamed = f.join(unnamed), nil
		case len(unnamed) > 0:
			p.value, unnamed = unnamed[0].value, unnamed[1:]
		case p.name != "" && p.tokens != nil:
			p.value = f.defaultOf(m, p)
		default:
			return false, true
		}
		if p.name == "" && !p.rest && p.value.text != csstoken.Join(p.tokens) {
			if sheet.IsKnown(p.value.text) {
				return false, true
			}
			sure = false
		}
		own.define(p.name, p.value)
		all = append(all, p)
	}
	own.define("@arguments", f.join(all))
	f.view.memo = nil
	return len(unnamed) == 0 || !sure, sure
}

func (f frame) defaultOf(m *mixin, p item) *variable {
	f.view.memo, f.Rule = nil, f.Rule.WithName(m.name, "")
	if block := f.blockArgument(m.parameters, p.tokens, ""); block != nil {
		return block
	}
	return &variable{text: f.rewrite(m.parameters, p.tokens).S}
}

// join returns arguments as one list. Its easings have their rows only if each has.
func (f frame) join(items []item) *variable {
	var texts []string
	list, isLost := &variable{isList: true}, false
	for _, a := range items {
		text := f.value(a.value)
		texts = append(texts, text)
		list.passed = list.passed || a.value.passed
		isLost = isLost || !a.value.passed && f.MayBeEasing(text)
		if a.value.isList && a.rest {
			list.elements = append(list.elements, a.value.elements...)
		} else {
			list.elements = append(list.elements, a.value)
		}
		list.isList = list.isList && (a.value.isList || !a.rest)
	}
	list.text, list.passed = strings.Join(texts, " "), list.passed && !isLost
	return list
}
