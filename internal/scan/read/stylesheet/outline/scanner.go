package outline

import (
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A scanner finds where statements end.
type scanner struct {
	file        *source.File
	text        string
	syntax      Syntax
	isLineBased bool  // the end of a line ends a statement
	offset      int   // at which the next statement is looked for
	brackets    []int // the offsets of the open brackets
	err         error // the first error, which ends the scan
}

func newScanner(file *source.File, syntax Syntax) scanner {
	return scanner{file: file, text: file.Text, syntax: syntax, isLineBased: syntax == Indented || syntax == Stylus}
}

// A span locates the text of a statement, without the space and comments around it.
type span struct {
	start, end int
	colon      int  // the offset of the first colon outside brackets, or 0
	terminator byte // ; { } \n or endOfText
}

const endOfText = 0

func (s span) isEmpty() bool    { return s.end == s.start }
func (s span) hasStarted() bool { return s.end > 0 }

// next returns the span of the next statement, which may be empty.
func (s *scanner) next() span {
	var found span
	text := s.text
	for i := s.offset; i < len(text) && s.err == nil; {
		c, length := text[i], 1
		isOutside := len(s.brackets) == 0
		switch {
		case 'a' <= c && c <= 'z' || c == '-':
			// Most bytes are these, so they skip the other tests.
		case isOutside && (c == ';' || c == '{' || c == '}'),
			isOutside && c == '\n' && s.newlineEnds(found, i):
			found.terminator = c
			s.offset = i + 1
			return found
		case c <= ' ':
			i++
			continue
		case c == '/' && s.startsComment(i):
			i += s.commentLength(found, i)
			continue
		case c == ':' && isOutside && found.colon == 0:
			found.colon = i
		default:
			length = s.scanPunctuation(i)
		}
		if !found.hasStarted() {
			found.start = i
		}
		i = min(i+length, len(text))
		found.end = i
	}
	if len(s.brackets) > 0 {
		s.failUnclosed(s.brackets[len(s.brackets)-1])
	}
	s.offset = len(text)
	return found
}

// scanPunctuation measures the escape, string, URL or interpolation at i. Anything
// else is one byte long; if that is a bracket, it is opened or closed.
func (s *scanner) scanPunctuation(i int) int {
	rest, length := s.text[i:], 1
	switch rest[0] {
	case '\\':
		length = 2
	case '"', '\'':
		dialect := s.syntax.Dialect()
		if s.syntax == Stylus {
			dialect = csstoken.Less // in both, a string may span lines
		}
		length = csstoken.StringLength(rest, dialect)
	case '`':
		if s.syntax == Less { // inline JavaScript
			length = strings.IndexByte(rest[1:], '`') + len("``")
		}
	case '#', '@':
		if s.startsInterpolation(rest) {
			length = csstoken.BalancedLength(rest, '{', '}')
		}
	case '(', '[', '{':
		if s.opensURL(i) {
			length = csstoken.BalancedLength(rest, '(', ')')
		} else {
			s.openBracket(i)
		}
	case ')', ']', '}':
		s.closeBracket(i)
	}
	if length < 0 {
		s.failUnclosed(i)
	}
	return max(length, 1)
}

func (s *scanner) startsInterpolation(text string) bool {
	return s.syntax.IsSass() && strings.HasPrefix(text, "#{") || s.syntax == Less && strings.HasPrefix(text, "@{")
}

func (s *scanner) opensURL(i int) bool {
	return s.text[i] == '(' && i >= len("url") && strings.EqualFold(s.text[i-len("url"):i], "url")
}

// The brackets, in pairs.
const openers, closers = "([{", ")]}"

func (s *scanner) openBracket(i int) {
	s.brackets = append(s.brackets, i)
	if len(s.brackets) > limit.Depth {
		s.fail(i, limit.ErrNesting)
	}
}

func (s *scanner) closeBracket(i int) {
	last := len(s.brackets) - 1
	if last < 0 {
		s.failUnopened(i)
		return
	}
	opener := s.brackets[last]
	if strings.IndexByte(openers, s.text[opener]) != strings.IndexByte(closers, s.text[i]) {
		s.failUnclosed(opener)
	}
	s.brackets = s.brackets[:last]
}

func (s *scanner) startsComment(i int) bool {
	if strings.HasPrefix(s.text[i:], "//") {
		followsScheme := strings.HasSuffix(s.text[:i], ":") // as in https://
		return s.syntax != CSS && !followsScheme
	}
	return strings.HasPrefix(s.text[i:], "/*")
}

// commentLength measures the comment at i, which is before or within a statement.
func (s *scanner) commentLength(statement span, i int) int {
	rest := s.text[i:]
	if s.syntax == Indented && !statement.hasStarted() {
		return s.indentedLength(i)
	}
	if strings.HasPrefix(rest, "//") {
		return lineLength(rest)
	}
	inside, _, isClosed := strings.Cut(rest[len("/*"):], "*/")
	if !isClosed {
		s.failUnclosed(i)
		return len(rest)
	}
	return len(inside) + len("/**/")
}

func lineLength(text string) int {
	line, _, _ := strings.Cut(text, "\n")
	return len(line)
}

func (s *scanner) fail(offset int, err error) {
	if s.err == nil {
		s.err = s.file.At(offset).Errorf("%w", err)
	}
}

// failUnopened reports the closing bracket at i.
func (s *scanner) failUnopened(i int) {
	s.fail(i, fmt.Errorf("%q closes nothing", s.text[i:i+1]))
}

// failUnclosed reports the bracket, string or comment that opens at start.
// It quotes a bracket with the name of its function, and anything else with the rest of its line.
func (s *scanner) failUnclosed(start int) {
	end := start + lineLength(s.text[start:])
	if strings.IndexByte(openers, s.text[start]) >= 0 {
		end = start + 1
	}
	if s.text[end-1] == '(' {
		for start > 0 && csstoken.NameLength(s.text[start-1:start]) > 0 {
			start--
		}
	}
	s.fail(start, fmt.Errorf("%s is never closed", suggest.Quote(suggest.Shorten(s.text[start:end], 20))))
}
