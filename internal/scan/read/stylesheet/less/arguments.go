package less

import (
	"slices"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/signature"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// An easing that is given to a mixin is reported once: at the call if it is plain there that
// it is an easing, and otherwise where the mixin's body plays it. variable.reported tells which.

// An item is an argument or a parameter.
type item = signature.Item[*variable]

// parseItems reads the brackets that t starts with. Semicolons part the items, if there
// are any, and otherwise commas.
func (f frame) parseItems(t sheet.Text) (items []item) {
	if t.S == "" || t.S == "()" {
		return nil
	}
	inside, _ := csstoken.Inside(csstoken.Group(f.tokens(t)))
	parts := csstoken.SplitAt(inside, ";")
	if len(parts) == 1 {
		parts = csstoken.Split(inside)
	}
	for _, part := range parts {
		if len(part) == 0 {
			continue
		}
		next := item{Tokens: part, Rest: part[len(part)-1].Text == "."}
		if len(part) > 1 && part[0].Type == css.AtKeywordToken && part[1].Type == css.ColonToken {
			next.Name = part[0].Text
			next.Tokens = part[2:]
		}
		items = append(items, next)
	}
	return items
}

// evaluateArguments returns those of a call with their values, and reports them as uses.
// A mixin's own @rest... or @arguments... is replaced by the arguments that it holds.
func (f frame) evaluateArguments(s *outline.Statement) (arguments []item) {
	written := writtenValue(s)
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
	if !a.Rest {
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
	f.noteVarFunction(text.S)
	reported := f.ReportArgument(kind, mixin, written.Of(tokens), text)
	if reported && kind != sheet.Timing && !text.Origin(0).Reported {
		reported = !hasUntimedKeyword(f.tokens(text))
	}
	return &variable{name: text.Origin(0).Via, text: text.S, reported: reported}
}

// hasUntimedKeyword reports whether a value has a word such as "linear", and no
// time to show that it is an easing. Only the mixin's body can tell.
func hasUntimedKeyword(tokens []csstoken.Token) bool {
	return slices.ContainsFunc(tokens, spot.IsEasingKeyword) && !slices.ContainsFunc(tokens, shorthand.IsTime)
}
