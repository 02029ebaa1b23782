package outline

import (
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A span locates the text of a statement, without the space and comments around it.
type span struct {
	start, end int
	colon      int  // the offset of the first colon outside brackets, or 0
	terminator byte // ; { } \n or endOfText
}

const endOfText = 0

func (s span) hasStarted() bool { return s.end > 0 }

// next returns the span of the next statement, which may be empty.
func (p *parser) next() span {
	var found span
	text := p.text
	for i := p.offset; i < len(text) && p.err == nil; {
		c, length := text[i], 1
		isOutside := len(p.brackets) == 0
		switch {
		case 'a' <= c && c <= 'z' || c == '-':
			// Most bytes are these, so they skip the other tests.
		case isOutside && (c == ';' || c == '{' || c == '}'),
			isOutside && c == '\n' && p.newlineEnds(found, i):
			found.terminator = c
			p.offset = i + 1
			return found
		case c <= ' ':
			i++
			continue
		case c == '/' && p.startsComment(i):
			i += p.commentLength(found, i)
			continue
		case c == ':' && isOutside && found.colon == 0:
			found.colon = i
		default:
			length = p.scanPunctuation(i)
		}
		if !found.hasStarted() {
			found.start = i
		}
		i = min(i+length, len(text))
		found.end = i
	}
	if len(p.brackets) > 0 {
		p.failUnclosed(p.brackets[len(p.brackets)-1])
	}
	p.offset = len(text)
	return found
}

// scanPunctuation measures the escape, string, URL or interpolation at i. Anything
// else is one byte long; if that is a bracket, it is opened or closed.
func (p *parser) scanPunctuation(i int) int {
	rest, length := p.text[i:], 1
	switch rest[0] {
	case '\\':
		length = 2
	case '"', '\'':
		dialect := p.syntax.Dialect()
		if p.syntax == Stylus {
			dialect = csstoken.Less // in both, a string may span lines
		}
		length = csstoken.StringLength(rest, dialect)
	case '`':
		if p.syntax == Less { // inline JavaScript
			length = strings.IndexByte(rest[1:], '`') + len("``")
		}
	case '#', '@':
		if p.syntax.IsSass() && strings.HasPrefix(rest, "#{") || p.syntax == Less && strings.HasPrefix(rest, "@{") {
			length = csstoken.BalancedLength(rest, '{', '}')
		}
	case '(', '[', '{':
		if strings.EqualFold(p.text[max(0, i-len("url")):i+1], "url(") {
			length = csstoken.BalancedLength(rest, '(', ')')
		} else if p.brackets = append(p.brackets, i); len(p.brackets) > limit.Depth {
			p.fail(i, limit.ErrNesting)
		}
	case ')', ']', '}':
		p.closeBracket(i)
	}
	if length < 0 {
		p.failUnclosed(i)
	}
	return max(length, 1)
}

// The brackets, in pairs.
const openers, closers = "([{", ")]}"

func (p *parser) closeBracket(i int) {
	last := len(p.brackets) - 1
	if last < 0 {
		p.failUnopened(i)
		return
	}
	opener := p.brackets[last]
	if strings.IndexByte(openers, p.text[opener]) != strings.IndexByte(closers, p.text[i]) {
		p.failUnclosed(opener)
	}
	p.brackets = p.brackets[:last]
}

func (p *parser) startsComment(i int) bool {
	if strings.HasPrefix(p.text[i:], "//") {
		followsScheme := strings.HasSuffix(p.text[:i], ":") // as in https://
		return p.syntax != CSS && !followsScheme
	}
	return strings.HasPrefix(p.text[i:], "/*")
}

// commentLength measures the comment at i, which is before or within a statement.
func (p *parser) commentLength(statement span, i int) int {
	rest := p.text[i:]
	if p.syntax == Indented && !statement.hasStarted() {
		return p.indentedLength(i)
	}
	if strings.HasPrefix(rest, "//") {
		return lineLength(rest)
	}
	inside, _, isClosed := strings.Cut(rest[len("/*"):], "*/")
	if !isClosed {
		p.failUnclosed(i)
		return len(rest)
	}
	return len(inside) + len("/**/")
}

func lineLength(text string) int {
	line, _, _ := strings.Cut(text, "\n")
	return len(line)
}

func (p *parser) fail(offset int, err error) {
	if p.err == nil {
		p.err = p.file.At(offset).Errorf("%w", err)
	}
}

// failUnopened reports the closing bracket at i.
func (p *parser) failUnopened(i int) {
	p.fail(i, fmt.Errorf("%q closes nothing", p.text[i:i+1]))
}

// failUnclosed reports the bracket, string or comment that opens at start.
// It quotes a bracket with the name of its function, and anything else with the rest of its line.
func (p *parser) failUnclosed(start int) {
	end := start + lineLength(p.text[start:])
	if strings.IndexByte(openers, p.text[start]) >= 0 {
		end = start + 1
	}
	if p.text[end-1] == '(' {
		for start > 0 && csstoken.NameLength(p.text[start-1:start]) > 0 {
			start--
		}
	}
	p.fail(start, fmt.Errorf("%s is never closed", suggest.Quote(suggest.Shorten(p.text[start:end], 20))))
}
