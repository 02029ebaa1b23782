package sass

import (
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Strings are not joined in interpolation that is deeper than this. A sum that turns out to be
// no string is evaluated twice at each level, so the work would double with each.
const maxConcatenationDepth = 4

// bytesPerStep is how much text counts as one step towards the limit.
const bytesPerStep = 128

// concatenate replaces the strings that tokens start with, if + joins them.
// The result is quoted if the first string is.
func (f frame) concatenate(t sheet.Text, tokens []csstoken.Token) (int, sheet.Text) {
	joinsAt := func(i int) bool { return i+1 < len(tokens) && tokens[i].Text == "+" }
	length := nameLength(tokens)
	if !joinsAt(length) || f.interpolationDepth > maxConcatenationDepth {
		return 0, sheet.Text{}
	}
	text, firstType := f.term(t, tokens[:length])
	if firstType != css.StringToken && firstType != css.IdentToken {
		return 0, sheet.Text{}
	}
	for joinsAt(length) {
		rest := tokens[length+1:]
		operand := rest[:nameLength(rest)]
		next, nextType := f.term(t, operand)
		if nextType == css.ErrorToken {
			return 0, sheet.Text{}
		}
		text += next
		length += 1 + len(operand)
		if len(text) > limit.ValueBytes {
			f.Fail(limit.ErrValueBytes)
		}
		f.CountSteps(1 + len(text)/bytesPerStep)
	}
	if firstType == css.StringToken {
		text = `"` + strings.ReplaceAll(text, `"`, `\"`) + `"`
	}
	return length, sheet.Substituted(text, sheet.Origin{At: offsetOf(t, tokens)})
}

// term returns the text, without quotes, and the type of an operand of +.
// The type is ErrorToken unless its value is one string, word or whole number.
func (f frame) term(t sheet.Text, tokens []csstoken.Token) (string, css.TokenType) {
	f.CountSteps(1)
	text := f.rewrite(t, tokens).S
	if tokens[0].Type == csstoken.Interpolation {
		return text, css.IdentToken
	}
	result := f.Tokens(text, csstoken.CSS)
	if len(result) != 1 || text == "null" {
		return "", css.ErrorToken
	}
	switch kind := result[0].Type; {
	case kind == css.StringToken:
		return text[1:max(1, len(text)-1)], kind
	case kind == css.IdentToken && sheet.IsKnown(text):
		return text, kind
	case kind == css.NumberToken && !strings.Contains(text, "."): // Sass would print .50 as 0.5
		return text, kind
	}
	return "", css.ErrorToken
}

// unquotedText returns the value of some tokens without quotes, as for the key of a map.
func (f frame) unquotedText(t sheet.Text, tokens []csstoken.Token) string {
	isLiteral := len(tokens) == 1 && tokens[0].Type != csstoken.Variable && !strings.Contains(tokens[0].Text, "#{")
	if isLiteral {
		return tokens[0].Unquoted()
	}
	return f.Unquote(f.rewrite(t, tokens)).S
}
