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
	input   *parse.Input
	css     *css.Lexer
}

// NewLexer returns a Lexer at the start of text.
func NewLexer(text string, dialect Dialect) *Lexer {
	input := parse.NewInputBytes(append(make([]byte, 0, len(text)+1), text...))
	return &Lexer{text, dialect, input, css.NewLexer(input)}
}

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
	for start := l.input.Offset(); start < len(l.text); start = l.input.Offset() {
		kind := l.scan(start)
		text := l.text[start:min(l.input.Offset(), len(l.text))]
		if kind == css.CommentToken && text[1] == '*' && !strings.HasSuffix(text[2:], "*/") {
			kind = Unclosed
		}
		if kind != css.WhitespaceToken && kind != css.CommentToken {
			return Token{kind, text, start}, true
		}
	}
	return Token{}, false
}

// scan moves past the token at start and returns its type.
func (l *Lexer) scan(start int) css.TokenType {
	rest := l.text[start:]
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
	kind, _ := l.css.Next()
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
	l.input.Move(start + length - l.input.Offset())
	l.input.Skip()
	return kind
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
			if depth--; depth == 0 {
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
		letter := 'a' <= c|0x20 && c|0x20 <= 'z' || c >= 0x80
		if !letter && c != '-' && c != '_' && (c < '0' || c > '9') {
			return i
		}
	}
	return len(text)
}
