// Package outline cuts a stylesheet into a tree of statements, and keeps only
// those that can bear on an easing. It works on bytes: most of a stylesheet is
// never tokenized.
package outline

import (
	"errors"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Syntax is a way to write stylesheets.
type Syntax int

// The syntaxes.
const (
	CSS Syntax = iota
	SCSS
	Indented // Sass without braces
	PostCSS  // read as SCSS, whose nesting and variables its plugins copy
	Less
	Stylus
)

// Dialect returns the tokens that a syntax has.
func (s Syntax) Dialect() csstoken.Dialect {
	switch s {
	case CSS:
		return csstoken.CSS
	case Less:
		return csstoken.Less
	}
	return csstoken.SCSS
}

// IsSass reports whether a syntax has the variables and modules of Sass.
func (s Syntax) IsSass() bool { return s == SCSS || s == Indented || s == PostCSS }

// A Kind is a kind of statement.
type Kind uint8

// The kinds, with what their Name and their Value are.
const (
	Rule        Kind = iota // the selectors
	AtRule                  // "@media", and its prelude
	Variable                // "$a", "module.$a" or "@a", and its value
	Custom                  // "--a", and its value
	Declaration             // the property, and its value
	Call                    // of a mixin in Less or Stylus: its name, and all after it
)

// A Statement ends with a semicolon or a block. Its texts are as written.
type Statement struct {
	Kind        Kind
	Block       bool // it has one, though Body may be empty
	Name, Value string
	At, ValueAt int // the offsets of Name and Value
	End         int // past the block
	Body        []Statement
}

// Each visits the statements of a body, and those within them.
func Each(body []Statement, visit func(*Statement)) {
	for i := range body {
		visit(&body[i])
		Each(body[i].Body, visit)
	}
}

// Parse returns the statements of a file, and checks that its brackets match.
// Of a file with too many statements, it leaves out the plain values that it never uses.
func Parse(file *source.File, syntax Syntax) ([]Statement, error) {
	body, err := (&parser{scanner: newScanner(file, syntax)}).parse()
	if errors.Is(err, limit.ErrStatements) {
		return (&parser{scanner: newScanner(file, syntax), used: usedNames(file.Text)}).parse()
	}
	return body, err
}

type parser struct {
	scanner
	used  map[string]bool // if not nil, the variables that are worth keeping
	count int
	kept  []Statement // the bodies of the open blocks, end to end
	open  []opening
}

// An opening is a statement whose block is being read.
type opening struct {
	Statement
	first  int // of its body, in kept
	brace  int // the offset of its "{"
	indent int
}

func (p *parser) parse() ([]Statement, error) {
	read := p.braces
	if p.byLines {
		read = p.lines
	}
	p.kept = make([]Statement, 0, min(strings.Count(p.text, ";")+1, 1<<10))
	if read(); p.err != nil {
		return nil, p.err
	}
	return slices.Clone(p.kept), nil
}

// braces reads a syntax whose blocks stand in braces.
func (p *parser) braces() {
	for p.err == nil {
		piece := p.next()
		if piece.ender == '{' {
			p.begin(opening{Statement: p.classify(piece, true), brace: p.offset - 1})
			continue
		}
		if piece.end > piece.start {
			p.add(p.classify(piece, false))
		}
		switch {
		case piece.ender == '}' && len(p.open) == 0:
			p.closesNothing(p.offset - 1)
		case piece.ender == '}':
			p.finish(p.offset)
		case piece.ender == 0 && len(p.open) > 0:
			p.neverClosed(p.open[len(p.open)-1].brace)
		case piece.ender == 0:
			return
		}
	}
}

func (p *parser) begin(o opening) {
	if len(p.open) == limit.Depth {
		p.fail(o.At, limit.ErrNesting)
	}
	o.first = len(p.kept)
	p.open = append(p.open, o)
}

func (p *parser) finish(end int) {
	o := p.open[len(p.open)-1]
	p.open = p.open[:len(p.open)-1]
	o.Block, o.End = true, end
	o.Body, p.kept = append(o.Body, p.kept[o.first:]...), p.kept[:o.first]
	p.add(o.Statement)
}

func (p *parser) add(s Statement) {
	if !p.matters(&s) {
		return
	}
	if p.count++; p.count > limit.Statements {
		p.fail(s.At, limit.ErrStatements)
	}
	p.kept = append(p.kept, s)
}
