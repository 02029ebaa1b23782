package csstoken

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// A Token is a piece of text that starts at a byte offset.
type Token struct {
	Type   css.TokenType
	Text   string
	Offset int
}

// End returns the offset just past the token.
func (t Token) End() int { return t.Offset + len(t.Text) }

// Function returns the name of the function that t opens, in lower case, or "".
func (t Token) Function() string {
	if t.Type != css.FunctionToken {
		return ""
	}
	return strings.ToLower(t.Text[:len(t.Text)-1])
}

// Unquoted returns the text of t, less the quotes of a string.
func (t Token) Unquoted() string {
	if t.Type == css.StringToken {
		return t.Text[1 : len(t.Text)-1]
	}
	return t.Text
}

// Nesting is 1 for a token that opens a bracket, -1 for one that closes it, and
// otherwise 0.
func (t Token) Nesting() int {
	switch t.Type {
	case css.FunctionToken, css.LeftParenthesisToken, css.LeftBracketToken, css.LeftBraceToken:
		return 1
	case css.RightParenthesisToken, css.RightBracketToken, css.RightBraceToken:
		return -1
	}
	return 0
}

// Number returns the value of a token that is a plain number.
func (t Token) Number() (float64, error) {
	if t.Type != css.NumberToken {
		return 0, fmt.Errorf("%s is not a number", suggest.Quote(t.Text))
	}
	return ParseNumber(t.Text)
}

// ParseNumber converts the text of a number, which must be within the limit.
func ParseNumber(text string) (float64, error) {
	v, err := strconv.ParseFloat(text, 64)
	if err != nil || !limit.InRange(v) {
		return 0, fmt.Errorf("%s: %w", suggest.Quote(text), limit.ErrMagnitude)
	}
	return v, nil
}

// Depth returns how deep the brackets of tokens nest.
func Depth(tokens []Token) int {
	depth, deepest := 0, 0
	for _, t := range tokens {
		depth = max(depth+t.Nesting(), 0)
		deepest = max(deepest, depth)
	}
	return deepest
}

// Group returns the tokens from the first through its closing bracket, or the
// first alone if it opens none. An unclosed group takes all the tokens.
func Group(tokens []Token) []Token {
	depth := 0
	for i, t := range tokens {
		depth += t.Nesting()
		if depth <= 0 {
			return tokens[:i+1]
		}
	}
	return tokens
}

// Inside returns what stands between the brackets, if tokens are one closed
// group such as a function call.
func Inside(tokens []Token) (inside []Token, ok bool) {
	depth := 0
	for i, t := range tokens {
		depth += t.Nesting()
		if depth <= 0 {
			if i == 0 || i < len(tokens)-1 {
				break
			}
			return tokens[1:i], true
		}
	}
	return nil, false
}

// Groups cuts tokens into single tokens and whole groups.
func Groups(tokens []Token) [][]Token {
	var groups [][]Token
	for len(tokens) > 0 {
		group := Group(tokens)
		groups, tokens = append(groups, group), tokens[len(group):]
	}
	return groups
}

// Split cuts tokens at each comma outside brackets. No tokens give no parts.
func Split(tokens []Token) [][]Token {
	if len(tokens) == 0 {
		return nil
	}
	parts := make([][]Token, 0, 4)
	start, depth := 0, 0
	for i, t := range tokens {
		depth += t.Nesting()
		if depth == 0 && t.Type == css.CommaToken {
			parts, start = append(parts, tokens[start:i]), i+1
		}
	}
	return append(parts, tokens[start:])
}

// Join returns the text of tokens on one line, without comments.
func Join(tokens []Token) string {
	var text strings.Builder
	for i, t := range tokens {
		if i > 0 && tokens[i-1].End() != t.Offset {
			text.WriteByte(' ')
		}
		text.WriteString(t.Text)
	}
	return text.String()
}

// SplitAt cuts tokens at each that has the given text and is outside brackets.
func SplitAt(tokens []Token, text string) (parts [][]Token) {
	start, depth := 0, 0
	for i, t := range tokens {
		depth += t.Nesting()
		if depth == 0 && t.Text == text {
			parts, start = append(parts, tokens[start:i]), i+1
		}
	}
	return append(parts, tokens[start:])
}
