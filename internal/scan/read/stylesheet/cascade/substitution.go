package cascade

import (
	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A substitution replaces var() by the values that hold for one element.
type substitution struct {
	*Cascade
	element      element
	keepsUnknown bool // a var() whose value is not known stays, and becomes no placeholder
}

func (s substitution) apply(t sheet.Text) sheet.Text {
	return s.applyTo(t, s.Run.Tokens(t.S, csstoken.CSS))
}

// applyTo returns the text of some tokens of t, with each var() replaced.
func (s substitution) applyTo(t sheet.Text, tokens []csstoken.Token) sheet.Text {
	return s.Run.Rewrite(t, tokens, func(rest []csstoken.Token, _ bool) (int, sheet.Text) {
		if rest[0].Function() != "var" {
			return 0, sheet.Text{}
		}
		call := csstoken.Group(rest)
		arguments, _ := csstoken.Inside(call)
		if len(arguments) == 0 {
			return 0, sheet.Text{}
		}
		return len(call), s.valueOfVar(t, call, arguments)
	})
}

// valueOfVar returns what one var() of t stands for.
func (s substitution) valueOfVar(t sheet.Text, call, arguments []csstoken.Token) sheet.Text {
	name := arguments[0].Text
	hasFallback := len(arguments) > 1 && arguments[1].Type == css.CommaToken
	value, found := s.lookUp(name, s.element)
	if !found && (hasFallback || s.property(name) == nil) {
		value, found = s.underInterpolatedName(name)
	}
	if hasFallback && (!found || s.isInvalid(value)) {
		return s.applyTo(t, arguments[2:])
	}
	if !found {
		value = s.commonValue(name)
	}
	if s.keepsUnknown && !sheet.IsKnown(value) {
		return t.Of(call)
	}
	origin := t.Origin(call[0].Offset)
	if origin.Written || origin.Via == "" { // or else the var() has come through a variable, which keeps its place
		origin.Via = s.display(name)
	}
	origin.Written = false
	return sheet.Substituted(value, origin)
}

// isInvalid reports whether a value is invalid at computed-value time, so that a browser takes the fallback.
func (c *Cascade) isInvalid(value string) bool {
	u, _ := c.Run.Unknown(value)
	return u.Reason == sheet.Unset || u.Reason == sheet.Broken
}

// display returns the name of a property as a user reads it.
func (c *Cascade) display(name string) string { return c.Run.Show(name, "#{", "}") }
