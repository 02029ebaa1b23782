package outline

import (
	"errors"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Parse returns the statements of a file, and checks that its brackets match.
// If the file has too many statements, it is parsed again without the variables that it never uses.
func Parse(file *source.File, syntax Syntax) ([]Statement, error) {
	p := parser{scanner: newScanner(file, syntax)}
	body, err := p.parse()
	if !errors.Is(err, limit.ErrStatements) {
		return body, err
	}
	p = parser{scanner: newScanner(file, syntax), usedNames: usedNames(file.Text)}
	return p.parse()
}

type parser struct {
	scanner
	usedNames map[string]bool // nil, except in the second try at a file with too many statements
	count     int             // of the statements kept so far
	open      []openBlock     // the innermost is last
	pending   []Statement     // the top level so far, and then the body of each open block
}

// An openBlock is a statement whose block is being read.
type openBlock struct {
	Statement
	bodyStart int // an index of parser.pending
	braceAt   int // the offset of its "{", in a syntax with braces
	indent    int // in a syntax without braces
}

func (p *parser) parse() ([]Statement, error) {
	p.pending = make([]Statement, 0, min(strings.Count(p.text, ";")+1, 1024))
	if p.isLineBased {
		p.parseIndented()
	} else {
		p.parseBraces()
	}
	if p.err != nil {
		return nil, p.err
	}
	return slices.Clone(p.pending), nil
}

// parseBraces reads a syntax whose blocks stand in braces.
func (p *parser) parseBraces() {
	for p.err == nil {
		next := p.next()
		if next.terminator == '{' {
			p.beginBlock(openBlock{Statement: p.classify(next, withBlock), braceAt: p.offset - 1})
			continue
		}
		if !next.isEmpty() {
			p.add(p.classify(next, withoutBlock))
		}
		switch next.terminator {
		case '}':
			if len(p.open) == 0 {
				p.failUnopened(p.offset - 1)
				return
			}
			p.endBlock(p.offset)
		case endOfText:
			if len(p.open) > 0 {
				p.failUnclosed(p.innermost().braceAt)
			}
			return
		}
	}
}

func (p *parser) innermost() *openBlock { return &p.open[len(p.open)-1] }

func (p *parser) beginBlock(block openBlock) {
	if len(p.open) == limit.Depth {
		p.fail(block.At, limit.ErrNesting)
	}
	block.bodyStart = len(p.pending)
	p.open = append(p.open, block)
}

// endBlock closes the innermost block at an offset, and adds its statement to the block around it.
func (p *parser) endBlock(end int) {
	block := *p.innermost()
	p.open = p.open[:len(p.open)-1]
	block.Block = true
	block.End = end
	block.Body = append(block.Body, p.pending[block.bodyStart:]...)
	p.pending = p.pending[:block.bodyStart]
	p.add(block.Statement)
}

// add appends a statement to the innermost block, if it is worth keeping.
func (p *parser) add(s Statement) {
	if !p.keeps(&s) {
		return
	}
	p.count++
	if p.count > limit.Statements {
		p.fail(s.At, limit.ErrStatements)
	}
	p.pending = append(p.pending, s)
}
