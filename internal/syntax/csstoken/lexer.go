// Package csstoken cuts CSS, SCSS and Less into tokens. It adds what the
// preprocessors have to the lexer of tdewolff/parse: line comments, variables
// and interpolation.
package csstoken

import (
	"strings"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/css"
)

// A Dialect is a language of stylesheets.
type Dialect int

// The dialects.
const (
	CSS Dialect = iota
	SCSS
	Less
)

// Token types that CSS itself lacks.
const (
	Variable      css.TokenType = 100 + iota // $name in SCSS
	Interpolation                            // #{…} in SCSS, @{…} in Less
	Unclosed                                 // a comment, string or interpolation without its end
)

// A Lexer yields the tokens of a text, less its white space and comments.
type Lexer struct {
	text    string
	dialect Dialect
	offset  int

	// These are made when a token needs them. Most easings have none that does.
	input *parse.Input
	css   *css.Lexer
}

// NewLexer returns a Lexer at the start of text.
func NewLexer(text string, dialect Dialect) *Lexer { return &Lexer{text: text, dialect: dialect} }

// All returns every token of text.
func All(text string, dialect Dialect) []Token {
	tokens := make([]Token, 0, min(len(text), 9)) // enough for a cubic-bezier()
	lexer := NewLexer(text, dialect)
	for token, ok := lexer.Next(); ok; token, ok = lexer.Next() {
		tokens = append(tokens, token)
	}
	return tokens
}

// Next returns the next token, and false at the end of the text.
func (l *Lexer) Next() (Token, bool) {
	for start := l.offset; start < len(l.text); start = l.offset {
		kind := l.scan(start)
		text := l.text[start:min(l.offset, len(l.text))]
		if kind == css.CommentToken && text[1] == '*' && !strings.HasSuffix(text[2:], "*/") {
			kind = Unclosed
		}
		if kind != css.WhitespaceToken && kind != css.CommentToken {
			return Token{Type: kind, Text: text, Offset: start}, true
		}
	}
	return Token{}, false
}

// scan moves past the token at start and returns its type.
func (l *Lexer) scan(start int) css.TokenType {
	rest := l.text[start:]
	if kind, length := plain(rest); length > 0 {
		return l.take(kind, start, length)
	}
	if rest[0] == '"' || rest[0] == '\'' {
		return l.take(css.StringToken, start, StringLength(rest, l.dialect))
	}
	switch {
	case l.dialect == CSS:
	case strings.HasPrefix(rest, "//") && !strings.HasSuffix(l.text[:start], ":"): // but not https://
		line, _, _ := strings.Cut(rest, "\n")
		return l.take(css.CommentToken, start, len(line))
	case l.dialect == SCSS && strings.HasPrefix(rest, "#{"), l.dialect == Less && strings.HasPrefix(rest, "@{"):
		return l.take(Interpolation, start, BalancedLength(rest, '{', '}'))
	case l.dialect == SCSS && rest[0] == '$' && NameLength(rest[1:]) > 0:
		return l.take(Variable, start, 1+NameLength(rest[1:]))
	}
	if l.input == nil {
		l.input = parse.NewInputBytes(append(make([]byte, 0, len(l.text)+1), l.text...))
		l.css = css.NewLexer(l.input)
	}
	l.input.Move(start - l.input.Offset())
	l.input.Skip()
	kind, _ := l.css.Next()
	l.offset = l.input.Offset()
	if kind == css.BadURLToken { // url(asset("a.png")) is fine in Sass
		return l.take(css.URLToken, start, BalancedLength(rest, '(', ')'))
	}
	return kind
}

// take makes a token of the length bytes at start. A negative length stands for
// a token without an end, which takes the rest of the text.
func (l *Lexer) take(kind css.TokenType, start, length int) css.TokenType {
	if length < 0 {
		kind, length = Unclosed, len(l.text)-start
	}
	l.offset = start + length
	return kind
}

// plain measures the token that text starts with, if it is of the simplest kinds.
func plain(text string) (css.TokenType, int) {
	kind, length := css.NumberToken, 0
	switch c := text[0]; {
	case c == ' ':
		return css.WhitespaceToken, 1
	case c == ',':
		return css.CommaToken, 1
	case c == ')':
		return css.RightParenthesisToken, 1
	case 'a' <= c && c <= 'z' && c != 'u': // url() and u+26 have rules of their own
		kind, length = css.IdentToken, NameLength(text)
		if strings.HasPrefix(text[length:], "(") {
			return css.FunctionToken, length + 1
		}
	default:
		length = digits(text)
		if strings.HasPrefix(text[length:], ".") && digits(text[length+1:]) > 0 {
			length += 1 + digits(text[length+1:])
		}
	}
	if length < len(text) && text[length] != ' ' && text[length] != ',' && text[length] != ')' {
		return 0, 0
	}
	return kind, length
}

func digits(text string) (n int) {
	for n < len(text) && '0' <= text[n] && text[n] <= '9' {
		n++
	}
	return n
}

// StringLength measures the quoted string that text starts with, or returns -1
// if it has no end. In SCSS its interpolations may hold quotes of their own, and
// in Less it may span lines.
func StringLength(text string, dialect Dialect) int {
	for i := 1; i < len(text) && (text[i] != '\n' || dialect == Less); i++ {
		switch {
		case text[i] == text[0]:
			return i + 1
		case text[i] == '\\':
			i++
		case dialect == SCSS && strings.HasPrefix(text[i:], "#{"):
			length := BalancedLength(text[i:], '{', '}')
			if length < 0 {
				return -1
			}
			i += length - 1
		}
	}
	return -1
}

// BalancedLength measures text up to the closer of its first opener, or returns -1.
func BalancedLength(text string, opener, closer byte) int {
	depth := 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '"', '\'':
			i += max(StringLength(text[i:], CSS)-1, 0)
		case opener:
			depth++
		case closer:
			depth--
			if depth == 0 {
				return i + 1
			}
		}
	}
	return -1
}

// NameLength measures the letters, digits, hyphens and underscores that text starts with.
func NameLength(text string) int {
	for i := range len(text) {
		c := text[i]
		isLetter := 'a' <= c|0x20 && c|0x20 <= 'z' || c >= 0x80
		isDigit := '0' <= c && c <= '9'
		if !isLetter && !isDigit && c != '-' && c != '_' {
			return i
		}
	}
	return len(text)
}
