package sass

import (
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// concatenate replaces the strings that tokens start with, if + joins them. The
// first says whether the result is quoted.
func (f frame) concatenate(t sheet.Text, tokens []csstoken.Token) (int, sheet.Text) {
	joinsAt := func(i int) bool { return i+1 < len(tokens) && tokens[i].Text == "+" }
	n := termLength(tokens)
	if !joinsAt(n) || f.nesting > 4 { // a sum that is no string is worked out twice at each level
		return 0, sheet.Text{}
	}
	text, kind := f.term(t, tokens[:n])
	if kind != css.StringToken && kind != css.IdentToken {
		return 0, sheet.Text{}
	}
	for joinsAt(n) {
		length := termLength(tokens[n+1:])
		next, nextKind := f.term(t, tokens[n+1:][:length])
		if nextKind == css.ErrorToken {
			return 0, sheet.Text{}
		}
		if text, n = text+next, n+1+length; len(text) > limit.ValueBytes {
			f.Fail(limit.ErrValueBytes)
		}
		f.CountSteps(1 + len(text)/128)
	}
	if kind == css.StringToken {
		text = `"` + strings.ReplaceAll(text, `"`, `\"`) + `"`
	}
	return n, sheet.Substituted(text, sheet.Origin{At: t.Origin(tokens[0].Offset).At})
}

func termLength(tokens []csstoken.Token) int {
	_, rest := cutNamespace(tokens)
	return len(tokens) - len(rest) + 1
}

// term returns the text, without quotes, and the type of a value that is one
// string, word or number. Any other is an ErrorToken.
func (f frame) term(t sheet.Text, tokens []csstoken.Token) (string, css.TokenType) {
	f.CountSteps(1)
	text := f.rewrite(t, tokens).S
	if tokens[0].Type == csstoken.Interpolation {
		return text, css.IdentToken
	}
	switch value := f.Tokens(text, csstoken.CSS); {
	case len(value) != 1 || text == "null":
	case value[0].Type == css.StringToken:
		return text[1:max(1, len(text)-1)], css.StringToken
	case value[0].Type == css.IdentToken && sheet.IsKnown(text), value[0].Type == css.NumberToken && !strings.Contains(text, "."):
		return text, value[0].Type
	}
	return "", css.ErrorToken
}
