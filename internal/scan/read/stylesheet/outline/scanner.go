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
	file     *source.File
	text     string
	syntax   Syntax
	byLines  bool // the end of a line ends a statement
	offset   int
	brackets []int // the offsets of those that are open
	err      error
}

func newScanner(file *source.File, syntax Syntax) scanner {
	return scanner{file: file, text: file.Text, syntax: syntax, byLines: syntax == Indented || syntax == Stylus}
}

// A piece is the text of a statement, without the space and comments around it.
type piece struct {
	start, end int
	colon      int  // the first one outside brackets, or 0
	ender      byte // ; { } or \n, or 0 at the end of the text
}

func (s *scanner) next() piece {
	p, text := piece{start: -1}, s.text
	for i := s.offset; i < len(text) && s.err == nil; {
		c, length := text[i], 1
		switch outside := len(s.brackets) == 0; {
		case 'a' <= c && c <= 'z' || c == '-':
		case c == '\n' && s.byLines && outside && p.start >= 0 && !s.continues(p, i),
			outside && (c == ';' || c == '{' || c == '}'):
			s.offset, p.ender, p.start = i+1, c, max(p.start, 0)
			return p
		case c <= ' ':
			i++
			continue
		case c == '/' && s.startsComment(i):
			i += s.commentLength(i, p.start < 0)
			continue
		case c == ':' && outside && p.colon == 0:
			p.colon = i
		default:
			length = s.skip(i)
		}
		if p.start < 0 {
			p.start = i
		}
		i = min(i+length, len(text))
		p.end = i
	}
	if len(s.brackets) > 0 {
		s.neverClosed(s.brackets[len(s.brackets)-1])
	}
	s.offset, p.start = len(text), max(p.start, 0)
	return p
}

// skip measures the string, URL or interpolation at i, or notes a bracket there.
func (s *scanner) skip(i int) int {
	rest, length := s.text[i:], 1
	switch c := rest[0]; c {
	case '\\':
		return 2
	case '"', '\'':
		if s.syntax == Stylus { // whose strings span lines too
			length = csstoken.StringLength(rest, csstoken.Less)
		} else {
			length = csstoken.StringLength(rest, s.syntax.Dialect())
		}
	case '`':
		if s.syntax == Less { // JavaScript
			length = strings.IndexByte(rest[1:], '`') + 2
		}
	case '#', '@':
		if strings.HasPrefix(rest[1:], "{") && (c == '#' && s.syntax.IsSass() || c == '@' && s.syntax == Less) {
			length = csstoken.BalancedLength(rest, '{', '}')
		}
	case '(', '[', '{':
		if c == '(' && i >= 3 && strings.EqualFold(s.text[i-3:i], "url") {
			length = csstoken.BalancedLength(rest, '(', ')')
		} else if s.brackets = append(s.brackets, i); len(s.brackets) > limit.Depth {
			s.fail(i, limit.ErrNesting)
		}
	case ')', ']', '}':
		s.close(i)
	}
	if length < 0 {
		s.neverClosed(i)
	}
	return max(length, 1)
}

func (s *scanner) close(i int) {
	last := len(s.brackets) - 1
	if last < 0 {
		s.closesNothing(i)
		return
	}
	if opener := s.brackets[last]; strings.IndexByte("([{", s.text[opener]) != strings.IndexByte(")]}", s.text[i]) {
		s.neverClosed(opener)
	}
	s.brackets = s.brackets[:last]
}

func (s *scanner) startsComment(i int) bool {
	rest := s.text[i:]
	return strings.HasPrefix(rest, "/*") ||
		s.syntax != CSS && strings.HasPrefix(rest, "//") && !strings.HasSuffix(s.text[:i], ":") // but not https://
}

// commentLength measures the comment at i, which may stand in place of a statement.
func (s *scanner) commentLength(i int, alone bool) int {
	rest := s.text[i:]
	if alone && s.syntax == Indented {
		return s.indentedLength(i)
	}
	if rest[1] == '/' {
		return lineLength(rest)
	}
	end := strings.Index(rest[2:], "*/")
	if end < 0 {
		s.neverClosed(i)
		return len(rest)
	}
	return end + len("/**/")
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

func (s *scanner) closesNothing(i int) {
	s.fail(i, fmt.Errorf("%q closes nothing", s.text[i:i+1]))
}

func (s *scanner) neverClosed(i int) {
	end := i + lineLength(s.text[i:])
	if strings.IndexByte("([{", s.text[i]) >= 0 {
		end = i + 1
	}
	for s.text[end-1] == '(' && i > 0 && csstoken.NameLength(s.text[i-1:i]) > 0 {
		i-- // to the name of the function
	}
	s.fail(i, fmt.Errorf("%s is never closed", suggest.Quote(suggest.Shorten(s.text[i:end], 20))))
}
