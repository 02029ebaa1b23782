package sass

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// expand returns an expression as CSS.
func (f frame) expand(t sheet.Text) sheet.Text {
	if isPlainCSS := !strings.ContainsAny(t.S, "$#(/+"); isPlainCSS {
		return t
	}
	return f.rewrite(t, f.tokens(t))
}

// rewrite returns some tokens of t as CSS.
func (f frame) rewrite(t sheet.Text, tokens []csstoken.Token) sheet.Text {
	return f.Rewrite(t, tokens, func(tokens []csstoken.Token, inMath bool) (int, sheet.Text) {
		return f.replace(t, tokens, inMath)
	})
}

// replace returns the number of tokens in the piece of Sass that tokens start with, and its text as
// CSS. The number is 0 if they start with plain CSS. Within calc() and its kin, inMath is true.
func (f frame) replace(t sheet.Text, tokens []csstoken.Token, inMath bool) (int, sheet.Text) {
	if length, text := f.concatenate(t, tokens, inMath); length > 0 {
		return length, text
	}
	if !inMath && tokens[0].Type == css.LeftParenthesisToken { // which gives what it holds, unless that is a map or arithmetic
		group := csstoken.Group(tokens)
		inside, _ := csstoken.Inside(group)
		if len(inside) > 0 && !slices.ContainsFunc(inside, sheet.IsOperator) && !hasKeys(inside) {
			return len(group), f.rewrite(t, inside)
		}
	}
	if sheet.IsInterpolated(tokens[0], "#{") {
		return 1, f.interpolate(t.Of(tokens[:1]))
	}
	if length, text := f.passThrough(t, tokens); length > 0 {
		return length, text
	}
	length, v := f.reference(t, tokens)
	if length == 0 {
		return 0, sheet.Text{}
	}
	after := strings.TrimSpace(t.S[tokens[length-1].End():])
	if strings.HasPrefix(after, "...") { // as in cubic-bezier($points...), where each dot is a token
		length = min(length+len("..."), len(tokens))
	}
	origin := sheet.Origin{At: offsetOf(t, tokens), Via: v.name, Reported: v.reported}
	return length, sheet.Substituted(sheet.Operand(v.text, inMath), origin)
}

// reference returns the number of tokens in the variable or the call of Sass
// that tokens start with, and its value. The number is 0 if there is none.
func (f frame) reference(t sheet.Text, tokens []csstoken.Token) (int, *value) {
	if namespace, rest := cutNamespace(tokens); rest[0].Type == csstoken.Variable {
		return nameLength(tokens), f.variable(namespace, rest[0].Text)
	}
	if c, ok := f.parseCall(tokens); ok {
		return len(c.tokens), f.callValue(t, c)
	}
	return 0, nil
}

// interpolate replaces only the #{…} of a text.
func (f frame) interpolate(t sheet.Text) sheet.Text {
	f.interpolationDepth++
	if f.interpolationDepth > limit.Depth {
		f.Fail(limit.ErrNesting)
	}
	return f.Interpolate(t, "#{", func(inside sheet.Text) sheet.Text {
		text := f.expand(inside)
		if text.S == "null" {
			return sheet.Text{}
		}
		return text
	})
}

// expandCustom returns the value of a custom property, where Sass replaces only #{…}.
// A bare variable there is a mistake, which gets a warning if it concerns an easing.
func (f frame) expandCustom(name string, written sheet.Text) sheet.Text {
	t := f.interpolate(written)
	if !strings.Contains(t.S, "$") {
		return t
	}
	tokens := f.tokens(t)
	isEasing := naming.IsEasing(name) || len(tokens) > 0 && spot.IsEasingCall(tokens[0])
	hasWarned := false
	return f.Rewrite(t, tokens, func(tokens []csstoken.Token, _ bool) (int, sheet.Text) {
		length, v := f.reference(t, tokens)
		if length == 0 || !strings.Contains(t.Of(tokens[:length]).S, "$") {
			return 0, sheet.Text{}
		}
		at := offsetOf(t, tokens)
		if !hasWarned && (isEasing || f.MayBeEasing(v.text)) {
			hasWarned = true
			bare := suggest.Shorten(f.Display(csstoken.Join(tokens[:length])), 60)
			err := fmt.Errorf("%s is not replaced in a custom property; write #{%[1]s}", bare)
			f.Warn(finding.Invalid, at, f.Display(name), err)
		}
		return length, sheet.Substituted(f.Placeholder(sheet.Unknown{Reason: sheet.NoWarning}), sheet.Origin{At: at})
	})
}

// Strings are not joined in interpolation that is deeper than this. A sum that turns out to be
// no string is evaluated twice at each level, so the work would double with each.
const maxConcatenationDepth = 4

// concatenate replaces the strings that tokens start with, if + joins them.
// The result is quoted if the first string is.
func (f frame) concatenate(t sheet.Text, tokens []csstoken.Token, inMath bool) (int, sheet.Text) {
	joinsAt := func(i int) bool { return i+1 < len(tokens) && tokens[i].Text == "+" }
	length := nameLength(tokens)
	if inMath || !joinsAt(length) || f.interpolationDepth > maxConcatenationDepth {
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
		f.CountSteps(1 + len(text)/sheet.BytesPerStep)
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
	switch result := f.Tokens(text, csstoken.CSS); {
	case tokens[0].Type == csstoken.Interpolation:
		return text, css.IdentToken
	case len(result) != 1 || text == "null":
	case result[0].Type == css.StringToken,
		result[0].Type == css.IdentToken && sheet.IsKnown(text),
		result[0].Type == css.NumberToken && !strings.Contains(text, "."): // Sass would print .50 as 0.5
		return result[0].Unquoted(), result[0].Type
	}
	return "", css.ErrorToken
}

// unquotedText returns the value of some tokens without quotes, as for the key of a map.
func (f frame) unquotedText(t sheet.Text, tokens []csstoken.Token) string {
	isLiteral := len(tokens) == 1 && tokens[0].Type != csstoken.Variable && !strings.Contains(tokens[0].Text, "#{")
	if isLiteral {
		return tokens[0].Unquoted()
	}
	return f.Unquote(f.rewrite(t, tokens), "").S
}
