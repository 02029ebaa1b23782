package sheet

import (
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Interpolate replaces each #{…} or @{…} in t by what value gives for its inside. The sign is "#{" or "@{".
func (r *Run) Interpolate(t Text, sign string, value func(inside Text) Text) Text {
	if !strings.Contains(t.S, sign) {
		return t
	}
	b := Builder{Run: r}
	for r.Err == nil {
		start := strings.Index(t.S, sign)
		if start < 0 {
			break
		}
		length := csstoken.BalancedLength(t.S[start:], '{', '}')
		if length < 0 {
			break
		}
		end := start + length
		b.Add(t.Slice(0, start))
		inside := t.Slice(start+len(sign), end-len("}"))
		b.Add(r.unquote(value(inside), inside.S))
		t = t.Slice(end, len(t.S))
	}
	b.Add(t)
	return b.Text()
}

// Unquote returns a value as interpolation pastes it, without the quotes of its
// strings. A compiler would first work out any arithmetic, so that is unknown.
func (r *Run) Unquote(t Text) Text { return r.unquote(t, t.S) }

// unquote is Unquote, given how a warning should show the value.
func (r *Run) unquote(t Text, written string) Text {
	if !strings.ContainsAny(t.S, `"'+-*/%`) {
		return t
	}
	var arithmetic Text // the placeholder, once there is an operator
	unquoted := r.Rewrite(t, r.Tokens(t.S, csstoken.CSS), func(tokens []csstoken.Token, inMath bool) (int, Text) {
		switch first := tokens[0]; {
		case first.Type == css.StringToken:
			return 1, t.Slice(first.Offset+1, first.End()-1)
		case IsOperator(first) && !inMath:
			if arithmetic.S == "" {
				placeholder := r.Placeholder(Unknown{Text: written, Easing: spot.HoldsCall(t.S)})
				arithmetic = Substituted(placeholder, Origin{At: t.Origin(0).At})
			}
			return 1, arithmetic
		}
		return 0, Text{}
	})
	// The whole is unknown, unless that would hide an easing beside the arithmetic.
	if arithmetic.S != "" && !spot.HoldsCall(t.S) && !r.MayBeEasing(t.S) {
		return arithmetic
	}
	return unquoted
}

// Display returns a name or a selector, with its unknown parts as the interpolations that they are.
func (c Context) Display(text string) string {
	if c.Sheet.Syntax == outline.Less {
		return strings.ReplaceAll(c.Show(text, "@{", "}"), "@{@", "@{")
	}
	return c.Show(text, "#{", "}")
}
