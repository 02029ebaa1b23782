package outline

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Parse returns the statements of a file, and checks that its brackets match.
func Parse(file *source.File, syntax Syntax) ([]Statement, error) {
	p := parser{scanner: newScanner(file, syntax)}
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

type parser struct {
	scanner
	count   int         // of the statements kept so far
	open    []openBlock // the innermost is last
	pending []Statement // the top level so far, and then the body of each open block
}

// An openBlock is a statement whose block is being read.
type openBlock struct {
	Statement
	bodyStart int // an index of parser.pending
	braceAt   int // the offset of its "{", in a syntax with braces
	indent    int // in a syntax without braces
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

// keeps reports whether a statement can affect an easing. Its body has been filtered already.
func (p *parser) keeps(s *Statement) bool {
	if len(s.Body) > 0 {
		return true
	}
	switch s.Kind {
	case Rule:
		return p.syntax == Less && strings.Contains(s.Name, "(") // a mixin
	case AtRule:
		// In plain CSS, only a layer counts though its block is empty: it takes its place in the order.
		return !s.Block || p.syntax != CSS || s.Name == "@layer"
	case Declaration:
		return p.keepsDeclaration(s)
	}
	return true
}

func (p *parser) keepsDeclaration(s *Statement) bool {
	if spot.Mentions(s.Name, "transition", "animation", "timing-function") {
		return true
	}
	extendsRule := s.Name == "composes" || p.syntax == Less && s.Name == "&" // as in &:extend(.a)
	isInterpolated := strings.Contains(s.Name, "{")                          // so it may be any property
	return extendsRule || isInterpolated || p.isInMap() || spot.HoldsCall(s.Value)
}

// isInMap reports whether the declarations of the innermost block may be looked up by their names.
func (p *parser) isInMap() bool {
	if len(p.open) == 0 {
		return false
	}
	block := p.innermost()
	if p.syntax == Less && block.Kind == Rule { // as in #namespace[key] and .mixin()[key]
		return strings.HasPrefix(block.Name, "#") || strings.HasSuffix(block.Name, "()")
	}
	return block.Kind == Variable || block.Name == "@property"
}
