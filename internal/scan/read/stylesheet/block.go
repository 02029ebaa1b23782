package stylesheet

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// openBlock reads what stands before a "{".
func (s *sheet) openBlock(prelude []csstoken.Token, parent *block) *block {
	b := &block{}
	if parent != nil {
		*b = *parent
		b.parent, b.root, b.flow = parent, false, false
	}
	if len(prelude) == 0 || b.keyframes {
		return b
	}
	switch keyword := strings.ToLower(prelude[0].Text); {
	case prelude[0].Type != css.AtKeywordToken:
		s.nameRule(b, prelude)
	case keyword == "@theme":
		b.root = !b.conditional
	case keyword == "@layer":
		b.layered = true
	case slices.Contains([]string{"@if", "@else", "@while", "@each", "@for"}, keyword):
		b.flow = true
		end := slices.IndexFunc(prelude, func(t csstoken.Token) bool { return t.Text == "in" || t.Text == "from" })
		s.defineParameters(prelude[:max(end, 0)], b)
	case len(prelude) == 1:
	case strings.HasSuffix(keyword, "keyframes"), keyword == "@property":
		b.name, b.keyframes = prelude[1].Unquoted(), keyword != "@property"
	case keyword == "@mixin", keyword == "@function":
		b.name, b.callable = strings.TrimSuffix(prelude[1].Text, "("), true
		if len(prelude) > 2 {
			s.add(arguments, "", prelude[0].Offset, prelude[2:], b)
		}
		s.defineParameters(prelude, b)
	case keyword == "@include":
		s.include(prelude[1:], parent)
	default:
		b.conditional = true
	}
	return b
}

// nameRule names a block after its first selector.
func (s *sheet) nameRule(b *block, selectors []csstoken.Token) {
	list := csstoken.Split(selectors)
	name := csstoken.Join(list[0])
	if b.name != "" && !strings.Contains(name, "&") {
		name = "& " + name
	}
	b.name = suggest.Shorten(strings.ReplaceAll(name, "&", b.name), 60)
	b.root = !b.conditional && slices.ContainsFunc(list, func(selector []csstoken.Token) bool {
		return slices.Contains([]string{":root", "html", ":host", "*", ":where(html)", ":where(:root)"}, csstoken.Join(selector))
	})
	if s.dialect == csstoken.Less {
		s.defineParameters(selectors, b)
	}
}

func (s *sheet) isVariable(t csstoken.Token) bool {
	return t.Type == csstoken.Variable || s.dialect == csstoken.Less && t.Type == css.AtKeywordToken
}

func (s *sheet) defineParameters(tokens []csstoken.Token, b *block) {
	for i, t := range tokens {
		if s.isVariable(t) && (i == 0 || tokens[i-1].Type != css.ColonToken) {
			s.scope.define(&value{role: unknown, name: t.Text, order: s.scope.count, sheet: s}, b)
		}
	}
}
