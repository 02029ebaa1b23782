package sheet

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Tokens returns those of text, or none if they are past a limit.
func (r *Run) Tokens(text string, dialect csstoken.Dialect) []csstoken.Token {
	tokens, depth := make([]csstoken.Token, 0, min(len(text)/3+1, 64)), 0
	lexer := csstoken.NewLexer(text, dialect)
	for t, ok := lexer.Next(); ok && r.Err == nil; t, ok = lexer.Next() {
		if depth = max(depth+t.Nesting(), 0); depth > limit.Depth {
			r.Fail(limit.ErrNesting)
		} else if tokens = append(tokens, t); len(tokens) > limit.ValueBytes {
			r.Fail(limit.ErrValueBytes)
		}
	}
	if r.Err != nil {
		return nil
	}
	return tokens
}

// A Replacer returns how many of the tokens it replaces, which may be none, and
// with what. They may stand in a calculation, such as calc().
type Replacer func(tokens []csstoken.Token, inMath bool) (int, Text)

// Rewrite returns the text of some tokens of t, with replacements and without comments.
func (r *Run) Rewrite(t Text, tokens []csstoken.Token, replace Replacer) Text {
	if len(tokens) == 0 {
		return t.Of(nil)
	}
	b, inMath := Builder{Run: r}, 0
	start := tokens[0].Offset
	copied, end := start, start // how much is in b, and how much has been read
	for len(tokens) > 0 && r.Err == nil {
		first := tokens[0]
		if strings.Contains(t.S[end:first.Offset], "/") {
			b.Add(t.Slice(copied, end))
			b.Add(Written(" ", t.Origin(end).At))
			copied = first.Offset
		}
		n, with := replace(tokens, inMath > 0)
		if n > 0 {
			b.Add(t.Slice(copied, first.Offset))
			b.Add(with)
			copied = tokens[n-1].End()
		} else if n = 1; inMath > 0 || IsMath(first) {
			inMath += first.Nesting()
		}
		end, tokens = tokens[n-1].End(), tokens[n:]
	}
	if copied == start {
		return t.Slice(start, end)
	}
	b.Add(t.Slice(copied, end))
	return b.Text()
}

// IsMath reports whether t opens a calculation of CSS.
func IsMath(t csstoken.Token) bool {
	name := t.Function()
	return name == "calc" || name == "min" || name == "max" || name == "clamp"
}

// IsOperator reports whether t is a sign of arithmetic.
func IsOperator(t csstoken.Token) bool {
	return t.Type == css.DelimToken && strings.ContainsAny(t.Text, "+-*/%")
}

// SameValue reports whether two values are the same but for their spelling.
func SameValue(a, b string) bool {
	if a == b {
		return true
	}
	if len(a)+len(b) > limit.ValueBytes {
		return false
	}
	return slices.EqualFunc(csstoken.All(a, csstoken.CSS), csstoken.All(b, csstoken.CSS), func(s, t csstoken.Token) bool {
		return s.Type == t.Type && strings.EqualFold(plainNumber(s), plainNumber(t))
	})
}

// plainNumber returns the text of a token, and spells .50s as 0.5s.
func plainNumber(t csstoken.Token) string {
	length := parse.Number([]byte(t.Text))
	if n, err := strconv.ParseFloat(t.Text[:length], 64); err == nil {
		return strconv.FormatFloat(n, 'g', -1, 64) + t.Text[length:]
	}
	return t.Text
}

// Operand returns a value as it must stand in a calculation: in brackets, if it is a sum.
func Operand(value string, inMath bool) string {
	if inMath && strings.ContainsAny(value, " +*/") && !strings.Contains(value, ",") {
		return "(" + value + ")"
	}
	return value
}

type label string

func (l label) String() string { return string(l) }

// Follow returns the value of a name, and works it out the first time. It
// returns the names of the cycle instead, if it is already at work on this one.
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
