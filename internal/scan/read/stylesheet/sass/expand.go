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
	isPlainCSS := !strings.ContainsAny(t.S, "$#(/+")
	if isPlainCSS {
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
	if !inMath {
		if length, text := f.concatenate(t, tokens); length > 0 {
			return length, text
		}
		if length, text := f.unwrap(t, tokens); length > 0 {
			return length, text
		}
	}
	if isInterpolated(tokens[0]) {
		return 1, f.interpolate(t.Of(tokens[:1]))
	}
	if length, text := f.passThrough(t, tokens); length > 0 {
		return length, text
	}
	length, v := f.reference(t, tokens)
	if length == 0 {
		return 0, sheet.Text{}
	}
	if startsWithEllipsis(tokens[length:]) { // as in cubic-bezier($points...)
		length += ellipsisLength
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

// unwrap replaces parentheses by what they hold, unless that is a map or arithmetic.
func (f frame) unwrap(t sheet.Text, tokens []csstoken.Token) (int, sheet.Text) {
	if tokens[0].Type != css.LeftParenthesisToken {
		return 0, sheet.Text{}
	}
	group := csstoken.Group(tokens)
	inside, _ := csstoken.Inside(group)
	if len(inside) == 0 || slices.ContainsFunc(inside, sheet.IsOperator) || hasKeys(inside) {
		return 0, sheet.Text{}
	}
	return len(group), f.rewrite(t, inside)
}

func isInterpolated(t csstoken.Token) bool {
	return t.Type == csstoken.Interpolation || t.Type == css.StringToken && strings.Contains(t.Text, "#{")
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
