// Package jstree cuts JavaScript, TypeScript, Flow and JSX into tokens, nested by
// their brackets.
//
// It knows what is a string, a comment, a regular expression or markup, but not
// the grammar of statements or types. So it reads every dialect alike, keeps the
// place of everything, and is many times faster than a compiler's parser.
package jstree

import "github.com/shadowplot/shadowplot/internal/syntax/source"

// A Kind is a class of tokens.
type Kind uint8

// The kinds. Those from Parens on hold other tokens.
const (
	None      Kind = iota // of an empty Span
	Prefix                // a keyword that leads up to something, such as return or const
	Infix                 // a keyword between two things, such as in or as
	Separator             // a comma or a semicolon
	Dot                   // . or ?.
	Operator
	Name
	Number
	Regexp
	String // with its quotes
	Text   // a piece of a template, or of markup's attribute
	Parens
	Brackets
	Braces
	Template // holds Text, and Braces for each ${…}
	Element  // holds its Name, each attribute's Name, = and value, then Braces and Elements
)

// endsOperand reports whether a value can end with a token of this kind.
func (k Kind) endsOperand() bool { return k >= Name }

// A token covers all that it holds, and those tokens follow it. It is small,
// since a file may have one for each byte.
type token struct {
	start, end uint32
	link       uint32 // the index of its next sibling, then kindBits of Kind
}

const (
	kindBits = 4
	pageSize = 1 << 10
)

// A Tree holds the tokens of a file, or of some parts of it.
type Tree struct {
	file  *source.File
	pages []*[pageSize]token // so that growing copies nothing
	count uint32
}

// New returns a Tree with none of the file in it yet.
func New(file *source.File) *Tree { return &Tree{file: file} }

func (t *Tree) token(i uint32) *token { return &t.pages[i/pageSize][i%pageSize] }

// add appends a token, and returns its index.
func (t *Tree) add(kind Kind, start, end int) uint32 {
	if int(t.count/pageSize) == len(t.pages) {
		t.pages = append(t.pages, new([pageSize]token))
	}
	*t.token(t.count) = token{uint32(start), uint32(end), (t.count+1)<<kindBits | uint32(kind)}
	t.count++
	return t.count - 1
}

// close makes token i hold all that was added after it.
func (t *Tree) close(i uint32, end int) {
	opener := t.token(i)
	opener.end, opener.link = uint32(end), t.count<<kindBits|uint32(opener.kind())
}

func (t *token) kind() Kind { return Kind(t.link & (1<<kindBits - 1)) }

// Code adds the code between two offsets. In plain TypeScript jsx must be
// false, since <T>x is a cast there.
func (t *Tree) Code(start, end int, jsx bool) (Span, error) {
	l := t.lexer(start, end, jsx)
	return l.finish(l.sequence(0, start))
}

// Attribute adds the value of an attribute in markup, as a Template. With
// holes, its {…} are code.
func (t *Tree) Attribute(start, end int, holes bool) (Span, error) {
	l := t.lexer(start, end, false)
	return l.finish(l.attribute(holes))
}

// BracesEnd returns the offset past the code in braces that starts at an offset.
func (t *Tree) BracesEnd(start int, jsx bool) (int, error) {
	l := t.lexer(start, len(t.file.Text), jsx)
	_, err := l.finish(l.group(Braces, '}'))
	t.count = l.first
	return l.at, err
}
