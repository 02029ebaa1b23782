package sheet

import (
	"cmp"
	"errors"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Tokens returns the tokens of a text, or none if they exceed a limit.
func (r *Run) Tokens(text string, dialect csstoken.Dialect) []csstoken.Token {
	tokens := make([]csstoken.Token, 0, min(len(text)/3+1, 64)) // enough for most values
	depth := 0
	lexer := csstoken.NewLexer(text, dialect)
	for t, ok := lexer.Next(); ok && r.Err == nil; t, ok = lexer.Next() {
		tokens = append(tokens, t)
		depth = max(depth+t.Nesting(), 0)
		switch {
		case depth > limit.Depth:
			r.Fail(limit.ErrNesting)
		case len(tokens) > limit.ValueBytes:
			r.Fail(limit.ErrValueBytes)
		}
	}
	if r.Err != nil {
		return nil
	}
	return tokens
}

// A Replacer is given the tokens that are left. It returns how many of the first it
// replaces, which may be none, and with what. inMath is true within calc() and the like.
type Replacer func(tokens []csstoken.Token, inMath bool) (int, Text)

// Rewrite returns the text of some tokens of t, with replacements and without comments.
func (r *Run) Rewrite(t Text, tokens []csstoken.Token, replace Replacer) Text {
	if len(tokens) == 0 {
		return t.Of(nil)
	}
	b := Builder{Run: r}
	start := tokens[0].Offset
	copied := start // how much of t is in b
	end := start    // how much of t has been read
	mathDepth := 0
	for len(tokens) > 0 && r.Err == nil {
		first := tokens[0]
		if followsComment := strings.Contains(t.S[end:first.Offset], "/"); followsComment {
			b.Add(t.Slice(copied, end))
			b.Add(Written(" ", t.Origin(end).At))
			copied = first.Offset
		}
		count, replacement := replace(tokens, mathDepth > 0)
		if count > 0 {
			b.Add(t.Slice(copied, first.Offset))
			b.Add(replacement)
			copied = tokens[count-1].End()
		} else {
			count = 1
			if mathDepth > 0 || shorthand.IsMath(first) {
				mathDepth += first.Nesting()
			}
		}
		end = tokens[count-1].End()
		tokens = tokens[count:]
	}
	if copied == start { // nothing has changed
		return t.Slice(start, end)
	}
	b.Add(t.Slice(copied, end))
	return b.Text()
}

// WithoutComments returns the value of a statement without its comments.
func (c Context) WithoutComments(s *outline.Statement) Text {
	value := WrittenValue(s)
	if !strings.Contains(s.Value, "/") {
		return value
	}
	replaceNothing := func([]csstoken.Token, bool) (int, Text) { return 0, Text{} }
	return c.Rewrite(value, c.Tokens(s.Value, c.Sheet.Syntax.Dialect()), replaceNothing)
}

// IsOperator reports whether t is a sign of arithmetic.
func IsOperator(t csstoken.Token) bool {
	return t.Type == css.DelimToken && strings.ContainsAny(t.Text, "+-*/%")
}

// Operand returns a value as it must stand in a calculation: in brackets, if it is a sum.
func Operand(value string, inMath bool) string {
	if inMath && strings.ContainsAny(value, " +*/") && !strings.Contains(value, ",") {
		return "(" + value + ")"
	}
	return value
}

// A label is a name as the resolver wants it for its messages.
type label string

func (l label) String() string { return string(l) }

// Follow returns the value of a name. The first time, it calls work and keeps the result
// in memo. If work comes back to the same name, it gets the names of the cycle instead.
func (r *Run) Follow(memo *source.Value, name string, work func() string) (string, source.CycleError) {
	text, err := r.Resolve(memo, label(name), func() (string, error) {
		text := work()
		return text, r.Err
	})
	if cycle, ok := errors.AsType[source.CycleError](err); ok {
		return "", cycle
	}
	r.Fail(err)
	return text, nil
}

// Interpolate replaces each #{…} or @{…} in t by what value gives for its inside. The sign is "#{" or "@{".
func (r *Run) Interpolate(t Text, sign string, value func(inside Text) Text) Text {
	if !strings.Contains(t.S, sign) {
		return t
	}
	b := Builder{Run: r}
	for start := strings.Index(t.S, sign); start >= 0 && r.Err == nil; start = strings.Index(t.S, sign) {
		end := start + csstoken.BalancedLength(t.S[start:], '{', '}')
		if end < start { // it is not closed
			break
		}
		b.Add(t.Slice(0, start))
		inside := t.Slice(start+len(sign), end-len("}"))
		b.Add(r.Unquote(value(inside), inside.S))
		t = t.Slice(end, len(t.S))
	}
	b.Add(t)
	return b.Text()
}

// Unquote returns a value as interpolation pastes it, without the quotes of its strings. A compiler
// would first work out any arithmetic, so that is unknown. A warning then shows what is written, or else the value.
func (r *Run) Unquote(t Text, written string) Text {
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
				placeholder := r.Placeholder(Unknown{Text: cmp.Or(written, t.S), Easing: spot.HoldsCall(t.S)})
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

// IsInterpolated reports whether a token is or holds an interpolation. The sign is "#{" or "@{".
func IsInterpolated(t csstoken.Token, sign string) bool {
	return t.Type == csstoken.Interpolation || t.Type == css.StringToken && strings.Contains(t.Text, sign)
}
