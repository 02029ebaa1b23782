package js

import (
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// The classes of tokens that are no punctuation.
const (
	wordToken    = 'a' // a name, a keyword or a number
	literalToken = '"' // a string, a regular expression, or a template's text
)

// A token is a range of the code. Its class is one of those above, or else its only
// character. The "${" of a template counts as "{".
type token struct {
	class      byte
	start, end int
}

// tokens cuts code up roughly, for what must be known before it is parsed. It
// does not know JSX, where it may take some text for a string.
func tokens(code string, from int) iter.Seq[token] {
	return func(yield func(token) bool) {
		s := scanner{code: code, at: from}
		for s.skipSpace() {
			start := s.at
			s.last = s.next()
			if !yield(token{class: s.last, start: start, end: s.at}) {
				return
			}
		}
	}
}

type scanner struct {
	code   string
	at     int
	last   byte   // the class of the token before
	braces []bool // for each that is open, whether it is a template's
	inText bool   // of a template
}

// skipSpace passes comments too, and reports whether a token follows.
func (s *scanner) skipSpace() bool {
	for s.at < len(s.code) && !s.inText {
		switch c := s.code[s.at]; {
		case c <= ' ':
			s.at++
		case c != '/':
			return true
		case strings.HasPrefix(s.code[s.at:], "//") && !s.follows(':'): // not a link in JSX
			s.skipPast("\n")
		case strings.HasPrefix(s.code[s.at:], "/*"):
			s.skipPast("*/")
		default:
			return true
		}
	}
	return s.at < len(s.code)
}

func (s *scanner) follows(c byte) bool { return s.at > 0 && s.code[s.at-1] == c }

func (s *scanner) skipPast(mark string) {
	before, _, _ := strings.Cut(s.code[s.at+2:], mark)
	s.at = min(s.at+2+len(before)+len(mark), len(s.code))
}

// next passes one token, and returns its class.
func (s *scanner) next() byte {
	if s.inText {
		return s.templateText()
	}
	c := s.code[s.at]
	s.at++
	switch {
	case isWordByte(c):
		for s.at < len(s.code) && isWordByte(s.code[s.at]) {
			s.at++
		}
		return wordToken
	case c == '`':
		s.inText = true
		return literalToken
	case c == '"', c == '\'', c == '/' && s.mayBeRegexp():
		s.skipQuoted(c)
		return literalToken
	case c == '{':
		s.braces = append(s.braces, false)
	case c == '}' && len(s.braces) > 0:
		s.inText = s.braces[len(s.braces)-1]
		s.braces = s.braces[:len(s.braces)-1]
	}
	return c
}

func (s *scanner) templateText() byte {
	s.inText = false
	for s.at < len(s.code) {
		c := s.code[s.at]
		s.at++
		switch {
		case c == '\\':
			s.at = min(s.at+1, len(s.code))
		case c == '`':
			return literalToken
		case c == '$' && strings.HasPrefix(s.code[s.at:], "{"):
			s.at++
			s.braces = append(s.braces, true)
			return '{'
		}
	}
	return literalToken
}

func (s *scanner) mayBeRegexp() bool {
	afterOperator := s.last == 0 || strings.IndexByte("(,=:[!&|?{;", s.last) >= 0
	afterReturn := strings.HasSuffix(s.code[:s.at], "return /") || strings.HasSuffix(s.code[:s.at], "return/")
	return afterOperator || afterReturn
}

// skipQuoted passes a string or a regular expression. If that does not end on its
// line, the opening mark was an apostrophe or the like, and only that is passed.
func (s *scanner) skipQuoted(quote byte) {
	inClass := false // of a regular expression
	for i := s.at; i < len(s.code) && s.code[i] != '\n'; i++ {
		switch c := s.code[i]; {
		case c == '\\':
			i++
		case quote == '/' && (c == '[' || c == ']'):
			inClass = c == '['
		case c == quote && !inClass:
			s.at = i + 1
			return
		}
	}
	if quote == '/' { // or each later slash would read the rest of the line again
		s.at += len(firstLine(s.code[s.at:]))
	}
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

func isWordByte(c byte) bool {
	isLetter := 'a' <= c|0x20 && c|0x20 <= 'z' || c >= utf8.RuneSelf
	isDigit := '0' <= c && c <= '9'
	return isLetter || isDigit || c == '_' || c == '$'
}

func (t token) in(code string) string { return code[t.start:t.end] }

func (t token) opens() bool { return t.class == '(' || t.class == '[' || t.class == '{' }

func (t token) closes() bool { return t.class == ')' || t.class == ']' || t.class == '}' }

// BracesEnd returns the offset past the code in braces that starts at an offset of
// text. It is 0 if they are never closed.
func BracesEnd(text string, start int) (int, error) {
	depth := 0
	for t := range tokens(text, start) {
		switch {
		case t.class == '{' && depth == limit.Depth:
			return 0, limit.ErrNesting
		case t.class == '{':
			depth++
		case t.class == '}' && depth == 1:
			return t.end, nil
		case t.class == '}':
			depth--
		}
	}
	return 0, nil
}
