package outline

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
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

// beforeMargin is an indentation less than any line's, which closes every block.
const beforeMargin = -1

// parseIndented reads a syntax whose blocks are told by their indentation. Braces, which
// Stylus allows, count as indentation within their line.
//
// Only the next statement shows whether one has a block, so each is added one turn late.
func (p *parser) parseIndented() {
	var (
		previous       span
		previousIndent int
		lineIndent     int // of the current line
		openBraces     int // on the current line
	)
	for p.err == nil {
		next := p.next()
		if !next.isEmpty() {
			newline := strings.LastIndexByte(p.text[previous.end:next.start], '\n')
			if newline >= 0 || previous.isEmpty() {
				lineIndent = indentation(p.text[previous.end+newline+1:])
				openBraces = 0
			}
			indent := lineIndent + openBraces
			p.addIndented(previous, previousIndent, indent)
			previous, previousIndent = next, indent
		}
		switch next.terminator {
		case '{':
			openBraces++
		case '}':
			openBraces = max(openBraces-1, 0)
		case endOfText:
			p.addIndented(previous, previousIndent, beforeMargin)
			return
		}
	}
}

// addIndented adds a statement, and closes the blocks that the next one is not in.
func (p *parser) addIndented(statement span, indent, nextIndent int) {
	if statement.isEmpty() {
		return
	}
	if nextIndent > indent {
		p.beginBlock(openBlock{Statement: p.classify(statement, withBlock), indent: indent})
		return
	}
	p.add(p.classify(statement, withoutBlock))
	for len(p.open) > 0 && p.innermost().indent >= nextIndent {
		p.endBlock(statement.end)
	}
}

func indentation(line string) int { return len(line) - len(strings.TrimLeft(line, " \t")) }

// newlineEnds reports whether the newline at an offset ends a statement.
func (s *scanner) newlineEnds(statement span, at int) bool {
	if !s.isLineBased || !statement.hasStarted() {
		return false
	}
	switch s.text[statement.end-1] {
	case ',': // a list goes on, but each entry of a hash in Stylus is a statement
		return s.syntax == Stylus && startsHashEntry(s.text[at:])
	case ':':
		awaitsValue := s.syntax == Indented && s.text[statement.start] == '$'
		return !awaitsValue
	case '=':
		return s.syntax != Stylus
	}
	return true
}

// startsHashEntry reports whether text starts with a key, quoted or not, and a colon.
func startsHashEntry(text string) bool {
	const lookahead = 200
	key := strings.TrimLeft(text[:min(lookahead, len(text))], " \t\n'\"")
	afterKey := strings.TrimLeft(key[csstoken.NameLength(key):], `'"`)
	return strings.HasPrefix(afterKey, ": ")
}

// indentedLength measures the line from i on, and those indented under it.
func (s *scanner) indentedLength(i int) int {
	firstIndent := i - len(strings.TrimRight(s.text[:i], " \t"))
	end := i + lineLength(s.text[i:])
	for end < len(s.text) {
		line, _, _ := strings.Cut(s.text[end+1:], "\n")
		indent := indentation(line)
		isBlank := indent == len(line)
		if !isBlank && indent <= firstIndent {
			break
		}
		end += 1 + len(line)
	}
	return end - i
}
