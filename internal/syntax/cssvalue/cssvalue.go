// Package cssvalue checks and escapes the text that users put into a
// stylesheet, so that it cannot leave its place in CSS, SCSS or HTML.
package cssvalue

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

const mathFunctions = "calc min max clamp round var env"

// Quote returns text as a string that means the same in CSS, in SCSS and inside
// a <style> element, and opens no {{ tag of a site generator.
func Quote(text string) string {
	var quoted strings.Builder
	quoted.Grow(len(text) + len(`""`))
	quoted.WriteByte('"')
	previous := rune(0)
	for _, r := range text {
		switch {
		case unicode.IsControl(r), unicode.IsSpace(r) && r != ' ':
			fmt.Fprintf(&quoted, `\%02x `, r) // cssnano takes a \9 for a hack, and drops its space
		case r == '"', r == '\\', r == '/' && previous == '<', r == '{' && (previous == '#' || previous == '{'):
			quoted.WriteByte('\\')
			fallthrough
		default:
			quoted.WriteRune(r)
		}
		previous = r
	}
	quoted.WriteByte('"')
	return quoted.String()
}

// listed reports whether a list of words, with spaces between, has the word.
func listed(words, word string) bool {
	return slices.Contains(strings.Fields(words), strings.ToLower(word))
}

// isPlainCall reports whether tokens are one call that holds only numbers,
// names, arithmetic and calls of the listed functions.
func isPlainCall(tokens []csstoken.Token, functions string) bool {
	inside, ok := csstoken.Inside(tokens)
	if !ok || len(inside) == 0 || len(tokens) > 2*limit.Depth || tokens[0].Type != css.FunctionToken {
		return false
	}
	for i, t := range tokens {
		switch t.Type {
		case css.FunctionToken:
			lacksProperty := t.Function() == "var" && tokens[i+1].Type != css.CustomPropertyNameToken
			ok = listed(functions, t.Function()) && !lacksProperty
		case css.DelimToken:
			ok = listed("+ - * /", t.Text) && isOperand(tokens[i-1], css.RightParenthesisToken) &&
				isOperand(tokens[i+1], css.FunctionToken, css.LeftParenthesisToken)
		case css.CommaToken:
			ok = isOperand(tokens[i-1], css.RightParenthesisToken)
		default:
			ok = isOperand(t, css.LeftParenthesisToken, css.RightParenthesisToken)
		}
		if !ok || strings.Contains(t.Text, `\`) || !utf8.ValidString(t.Text) {
			return false
		}
	}
	return true
}

// isOperand reports whether t is a number, a name, or of another given type.
func isOperand(t csstoken.Token, others ...css.TokenType) bool {
	switch t.Type {
	case css.NumberToken, css.PercentageToken, css.DimensionToken,
		css.IdentToken, css.HashToken, css.CustomPropertyNameToken:
		return true
	}
	return slices.Contains(others, t.Type)
}
