package less

import (
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

func (f frame) tokens(t sheet.Text) []csstoken.Token { return f.Tokens(t.S, csstoken.Less) }

// expand returns an expression as CSS.
func (f frame) expand(t sheet.Text) sheet.Text {
	if isPlainCSS := !strings.ContainsAny(t.S, `@~"'[/`); isPlainCSS {
		return t
	}
	return f.rewrite(t, f.tokens(t))
}

// rewrite returns some tokens of t as CSS.
func (f frame) rewrite(t sheet.Text, tokens []csstoken.Token) sheet.Text {
	return f.Rewrite(t, tokens, func(tokens []csstoken.Token, inMath bool) (int, sheet.Text) {
		switch first := tokens[0]; {
		case sheet.IsInterpolated(first, "@{"):
			return 1, f.interpolate(t.Of(tokens[:1]))
		case first.Text == "~" && len(tokens) > 1 && tokens[1].Type == css.StringToken: // ~"escaped"
			unquoted := t.Slice(tokens[1].Offset+1, tokens[1].End()-1)
			return 2, f.interpolate(unquoted)
		case first.Text == "e(": // e("escaped")
			group := csstoken.Group(tokens)
			inside, _ := csstoken.Inside(group)
			return len(group), f.Unquote(f.rewrite(t, inside))
		}
		length, v := f.reference(t, tokens)
		if length == 0 {
			return 0, sheet.Text{}
		}
		return length, substituted(v, sheet.Operand(f.value(v), inMath), t.Origin(tokens[0].Offset).At)
	})
}

// interpolate replaces only the @{…} of a text.
func (f frame) interpolate(t sheet.Text) sheet.Text {
	return f.Interpolate(t, "@{", func(inside sheet.Text) sheet.Text {
		inner := f
		inner.Context = f.Deeper()
		v := f.lookUp("@" + inner.interpolate(inside).S)
		return substituted(v, f.value(v), inside.Origin(0).At)
	})
}

// substituted returns the value of a variable as the text that replaces a reference at an offset.
func substituted(v *variable, value string, at int) sheet.Text {
	return sheet.Substituted(value, sheet.Origin{At: at, Via: v.name, Reported: v.reported})
}

// reference returns the number of tokens in the reference that tokens start with, or 0, and its value.
// That is @name, @@name, or a lookup such as @map[key] or #namespace.mixin()[@name].
func (f frame) reference(t sheet.Text, tokens []csstoken.Token) (length int, v *variable) {
	switch first := tokens[0]; {
	case first.Type == css.AtKeywordToken:
		length, v = 1, f.lookUp(first.Text)
	case first.Text == "@" && len(tokens) > 1 && tokens[1].Type == css.AtKeywordToken:
		length, v = 2, f.variableNamedBy(tokens[1].Text)
	case first.Type == css.HashToken || first.Text == ".":
		length, v = f.mixinAsMap(t, tokens)
	}
	for length > 0 && opensLookup(tokens, length) {
		group := csstoken.Group(tokens[length:])
		key, _ := csstoken.Inside(group)
		length += len(group)
		v = f.mapEntry(v, csstoken.Join(key))
		if v == nil {
			v = f.unknown(sheet.Unknown{Text: csstoken.Join(tokens[:length])})
		}
	}
	return length, v
}

// opensLookup reports whether the token at i is a "[" with no space before it.
func opensLookup(tokens []csstoken.Token, i int) bool {
	return i < len(tokens) && tokens[i].Type == css.LeftBracketToken && tokens[i].Offset == tokens[i-1].End()
}

// variableNamedBy carries out @@name.
func (f frame) variableNamedBy(name string) *variable {
	target := f.unquotedValue(name)
	if !sheet.IsKnown(target) {
		return &variable{text: target}
	}
	return f.lookUp("@" + target)
}

func (f frame) unquotedValue(name string) string { return strings.Trim(f.value(f.lookUp(name)), `"'`) }
