package jstree

import (
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// A lexer adds one stretch of a file to its Tree. Its methods return false
// after a fault.
type lexer struct {
	*Tree
	text  string // up to the end of the stretch
	at    int
	first uint32 // the index of its first token
	depth int
	jsx   bool

	// A slash or a "<" is first tried as a regular expression or as markup.
	// Tries that fail may read this many more bytes, which keeps the time linear.
	patience int

	faultAt int
	fault   error // nil if what starts at faultAt is never closed
}

func (t *Tree) lexer(start, end int, jsx bool) *lexer {
	return &lexer{Tree: t, text: t.file.Text[:end], at: start, first: t.count, jsx: jsx, patience: 8*(end-start) + 1<<10}
}

func (l *lexer) fail(at int, err error) bool {
	l.faultAt, l.fault = at, err
	return false
}

func (l *lexer) finish(ok bool) (Span, error) {
	if ok {
		return Span{l.Tree, l.first, l.count}, nil
	}
	l.count = l.first
	if l.fault == nil {
		opening, _, _ := strings.Cut(suggest.Shorten(l.text[l.faultAt:], 20), "\n")
		l.fault = fmt.Errorf("%s is never closed", suggest.Quote(opening))
	}
	return Span{}, l.file.At(l.faultAt).Errorf("%w", l.fault)
}

// peek returns the byte n places on, or 0 past the end.
func (l *lexer) peek(n int) byte {
	if l.at+n < len(l.text) {
		return l.text[l.at+n]
	}
	return 0
}

// take makes a token of the next length bytes.
func (l *lexer) take(kind Kind, length int) {
	l.add(kind, l.at, l.at+length)
	l.at += length
}

// nest makes a token that holds what inside adds.
func (l *lexer) nest(kind Kind, inside func() bool) bool {
	if l.depth == limit.Depth {
		return l.fail(l.at, limit.ErrNesting)
	}
	i := l.add(kind, l.at, l.at)
	l.depth++
	ok := inside()
	l.depth--
	l.close(i, l.at)
	return ok
}

// group reads from an opening bracket through its closer.
func (l *lexer) group(kind Kind, closer byte) bool {
	return l.nest(kind, func() bool {
		l.at++
		return l.sequence(closer, l.at-1)
	})
}

// sequence reads tokens through closer, or to the end if that is 0.
func (l *lexer) sequence(closer byte, opening int) bool {
	var last previous
	for l.skipSpace() {
		if l.at == len(l.text) {
			return closer == 0 || l.fail(opening, nil)
		}
		switch c := l.text[l.at]; c {
		case ')', ']', '}':
			l.at++
			if c != closer && closer == 0 {
				return l.fail(l.at-1, fmt.Errorf(`"%c" closes nothing`, c))
			}
			return c == closer || l.fail(opening, nil)
		}
		if !l.next(&last) {
			return false
		}
	}
	return false
}

// previous is what the tokens so far say about the next in their sequence.
type previous struct {
	kind    Kind
	start   int
	end     int
	operand bool     // a slash divides it, and a "<" compares it
	angles  []uint32 // each "<" that may yet turn out to open type arguments
	leading bool     // the first of them follows no value, as in <T>(x: T) => x
}

// next reads one token.
func (l *lexer) next(last *previous) bool {
	start, index, ok := l.at, l.count, true
	c := l.text[start]
	operand, inType := true, true
	switch {
	case isDigit(c), c == '.' && isDigit(l.peek(1)):
		l.take(Number, numberLength(l.text[start:]))
	case isWord(c):
		word := l.text[start : start+wordLength(l.text[start:])]
		kind := wordKind(word, last.kind, l.text[last.start:last.end])
		l.take(kind, len(word))
		operand = kind == Name
	case c == '(':
		switch l.text[last.start:last.end] {
		case "if", "while", "for", "with":
			operand = last.start > 0 && l.text[last.start-1] == '.'
		}
		ok, inType = l.group(Parens, ')'), false
	case c == '[':
		ok = l.group(Brackets, ']')
	case c == '{':
		ok, operand = l.group(Braces, '}'), false
	case c == '"', c == '\'':
		ok = l.quoted()
	case c == '`':
		ok = l.template()
	case c == '/' && !last.operand && l.regexp():
	case c == '<' && !last.operand && l.jsx && l.tryElement():
	case limit.Exceeded(l.fault):
		return false
	default:
		l.punctuation(last)
		return true
	}
	if !ok {
		return false
	}
	if !inType {
		last.angles = last.angles[:0]
	}
	last.kind, last.start, last.end, last.operand = l.token(index).kind(), start, l.at, operand
	return true
}

// punctuation reads an operator or the like. It drops the marks that only types
// have: the ! of a!, the ? of a?: T, and the arguments of a<T>.
func (l *lexer) punctuation(last *previous) {
	start, kind := l.at, Operator
	text := l.text[start : start+operatorLength(l.text[start:])]
	touches := last.end == start
	switch {
	case text == "!" && last.operand && touches, text == "?" && l.peek(1) == ':':
		l.at++
		return
	case text == ">" && len(last.angles) > 0 && (len(last.angles) > 1 || last.leading || !startsOperand(l.text[start+1:])):
		l.count, last.angles = last.angles[len(last.angles)-1], last.angles[:len(last.angles)-1]
		if last.kind, last.operand = Name, true; last.leading && len(last.angles) == 0 {
			last.kind, last.operand = Operator, false
		}
		l.at++
		return
	case text == "<" && (last.kind == Name && touches || last.kind <= Operator && !last.operand) && len(last.angles) < limit.Depth:
		if len(last.angles) == 0 {
			last.leading = !last.operand
		}
		last.angles = append(last.angles, l.count)
	case text == ".", text == "?.":
		kind = Dot
	case text == ",":
		kind = Separator
	case text == ";":
		kind, last.angles = Separator, last.angles[:0]
	case text != "|":
		last.angles = last.angles[:0]
	}
	l.take(kind, len(text))
	last.kind, last.start, last.end = kind, start, l.at
	last.operand = last.operand && (text == "++" || text == "--")
}
