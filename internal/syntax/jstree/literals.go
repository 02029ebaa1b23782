package jstree

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
)

func (l *lexer) quoted() bool {
	text := l.text[l.at:]
	for i := 1; i < len(text) && text[i] != '\n'; i++ {
		switch text[i] {
		case '\\':
			i++
		case text[0]:
			l.take(String, i+1)
			return true
		}
	}
	return l.fail(l.at, nil)
}

// regexp reads a regular expression, if one ends on this line.
func (l *lexer) regexp() bool {
	text, inClass := l.text[l.at:], false
	for i := 1; i < len(text) && text[i] != '\n' && l.patience > 0; i++ {
		switch l.patience--; text[i] {
		case '\\':
			i++
		case '[', ']':
			inClass = text[i] == '['
		case '/':
			if !inClass {
				l.take(Regexp, i+wordLength(text[i:]))
				return true
			}
		}
	}
	return false
}

func (l *lexer) template() bool {
	return l.nest(Template, func() bool {
		opening := l.at
		l.at++
		for i := l.at; i < len(l.text); i++ {
			switch {
			case l.text[i] == '\\':
				i++
			case l.text[i] == '`':
				l.take(Text, i-l.at)
				l.at++
				return true
			case l.text[i] == '$' && strings.HasPrefix(l.text[i:], "${"):
				l.take(Text, i-l.at)
				if l.at++; !l.group(Braces, '}') {
					return false
				}
				i = l.at - 1
			}
		}
		return l.fail(opening, nil)
	})
}

// attribute reads all the text as a Template.
func (l *lexer) attribute(holes bool) bool {
	return l.nest(Template, func() bool {
		for holes && strings.Contains(l.text[l.at:], "{") {
			if l.take(Text, strings.IndexByte(l.text[l.at:], '{')); !l.group(Braces, '}') {
				return false
			}
		}
		l.take(Text, len(l.text)-l.at)
		return true
	})
}

// tryElement reads JSX, or else nothing: the "<" may open the type parameters
// of a function.
func (l *lexer) tryElement() bool {
	start, count := l.at, l.count
	if l.patience > 0 && l.element() {
		return true
	}
	if l.patience -= l.at - start; !limit.Exceeded(l.fault) {
		l.fault = nil
	}
	l.at, l.count = start, count
	return false
}

func (l *lexer) element() bool {
	return l.nest(Element, func() bool {
		l.at++
		name := l.markupName()
		if name == "" && l.peek(0) != '>' {
			return false
		}
		l.skipTypeArguments()
		for l.skipSpace() {
			switch c := l.peek(0); {
			case c == '/' && l.peek(1) == '>':
				l.at += 2
				return true
			case c == '>':
				l.at++
				return l.children(name)
			case !l.attributePart(c):
				return false
			}
		}
		return false
	})
}

// markupName reads the name of a tag or an attribute, which may be empty.
func (l *lexer) markupName() string {
	length := 0
	for c := l.peek(0); isWord(c) || length > 0 && (c == '-' || c == ':' || c == '.'); c = l.peek(length) {
		length++
	}
	l.take(Name, length)
	return l.text[l.at-length : l.at]
}

// skipTypeArguments passes over the <Row> of <Table<Row> />.
func (l *lexer) skipTypeArguments() {
	for depth := 0; l.at < len(l.text) && (depth > 0 || l.text[l.at] == '<'); l.at++ {
		if l.text[l.at] == '<' {
			depth++
		} else if l.text[l.at] == '>' && l.text[l.at-1] != '=' {
			depth--
		}
	}
}

// attributePart reads a name, a "=" or a value.
func (l *lexer) attributePart(c byte) bool {
	switch {
	case isWord(c):
		l.markupName()
	case c == '=':
		l.take(Operator, 1)
	case c == '{':
		return l.group(Braces, '}')
	case c == '<':
		return l.element()
	case c == '"', c == '\'': // it has no escapes, and may span lines
		value, _, closed := strings.Cut(l.text[l.at+1:], string(c))
		if !closed {
			l.at = len(l.text)
			return false
		}
		l.take(String, len(value)+2)
	default:
		return false
	}
	return true
}

// children reads through the end tag. Text is no code, and gets no token.
func (l *lexer) children(name string) bool {
	for l.at < len(l.text) {
		switch c := l.text[l.at]; {
		case c == '<' && l.peek(1) == '/':
			closing, _, closed := strings.Cut(l.text[l.at+2:], ">")
			l.at = min(l.at+len(closing)+len("</>"), len(l.text))
			return closed && strings.TrimSpace(closing) == name
		case c == '<':
			if !l.element() {
				return false
			}
		case c == '{':
			if !l.group(Braces, '}') {
				return false
			}
		case c == '}', c == '=' && l.peek(1) == '>': // JSX allows neither, and <T>(x) => x is none
			return false
		default:
			l.at++
		}
	}
	return false
}
