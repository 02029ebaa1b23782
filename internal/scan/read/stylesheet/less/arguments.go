package less

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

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
	if inside, ok := csstoken.Inside(tokens); ok && tokens[0].Type == css.LeftBraceToken {
		f.rulesetArgument(written.Of(inside), mixin)
		return f.unknown(sheet.Unknown{Reason: sheet.Told})
	}
	text := f.rewrite(written, tokens)
	return &variable{name: text.Origin(0).Via, text: text.S, passed: f.ReportArgument(kind, mixin, written.Of(tokens), text)}
}

// rulesetArgument walks a block that is given to a mixin, wherever that puts it.
func (f frame) rulesetArgument(body sheet.Text, mixin string) {
	if !f.Listed() {
		return
	}
	start := body.Origin(0).At
	statements, _ := outline.Parse(f.Sheet.File.Excerpt(start, start+len(body.S)), outline.Less) // its brackets are known to match
	outline.Each(statements, func(s *outline.Statement) { s.At, s.ValueAt = s.At+start, s.ValueAt+start })
	if own := (&scope{}); mixin == "each" {
		for _, name := range []string{"@value", "@key", "@index"} {
			own.define(name, f.unknown(sheet.Unknown{Text: name}))
		}
		f.view = f.view.with(own)
	}
	f.Rule = f.Rule.Under(mixin).OrNamed(cmp.Or(mixin, "default"))
	f.block(statements)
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
			p.value = f.unknown(sheet.Unknown{Reason: sheet.Parameter, Text: p.name})
		case named >= 0:
			p.value = arguments[named].value
		case p.rest:
			p.value, unnamed = join(unnamed), nil
		case len(unnamed) > 0:
			p.value, unnamed = unnamed[0].value, unnamed[1:]
		case p.name != "" && p.tokens != nil:
			f.view.memo = nil
			p.value = &variable{text: f.rewrite(m.parameters, p.tokens).S}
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
	own.define("@arguments", join(all))
	f.view.memo = nil
	return len(unnamed) == 0 || !sure, sure
}

func join(items []item) *variable {
	var texts []string
	list := &variable{}
	for _, a := range items {
		texts, list.passed = append(texts, a.value.text), list.passed || a.value.passed
	}
	list.text = strings.Join(texts, " ")
	return list
}
