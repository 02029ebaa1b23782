package outline

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Parse returns the statements of a file, and checks that its brackets match.
func Parse(file *source.File, syntax Syntax) (body []Statement, err error) {
	p := parser{file: file, text: file.Text, syntax: syntax}
	if p.isLineBased() {
		p.advance()
		body = p.indented(&Statement{}, beforeMargin, 0)
	} else {
		body = p.braced(&Statement{}, 0)
	}
	if p.err != nil {
		return nil, p.err
	}
	return body, nil
}

type parser struct {
	file     *source.File
	text     string
	syntax   Syntax
	offset   int   // at which the next statement is looked for
	brackets []int // the offsets of the open brackets
	count    int   // of the statements kept so far
	err      error // the first error, which ends the parse

	// Without braces, only the next statement shows whether one has a block. So that is read ahead.
	ahead       span
	aheadIndent int
	previousEnd int // of the statement before it
	lineIndent  int
	openBraces  int // on its line
}

func (p *parser) isLineBased() bool { return p.syntax == Indented || p.syntax == Stylus }

// braced reads the body of a statement up to its closing brace, or the whole file at depth 0.
func (p *parser) braced(parent *Statement, depth int) (body []Statement) {
	openedAt := p.offset - len("{")
	for p.mayNest(parent, depth) {
		next := p.next()
		s := p.classify(next, next.terminator == '{')
		if s.Block {
			s.Body = p.braced(&s, depth+1)
			s.End = p.offset
		}
		if next.hasStarted() || s.Block {
			body = p.add(body, parent, &s)
		}
		switch {
		case next.terminator == '}' && depth == 0:
			p.failUnopened(p.offset - 1)
		case next.terminator == endOfText && depth > 0:
			p.failUnclosed(openedAt)
		case next.terminator == '}', next.terminator == endOfText:
			return body
		}
	}
	return nil
}

// beforeMargin is an indentation less than any line's, which closes every block.
const beforeMargin = -1

// indented reads the statements that are indented further than their parent.
func (p *parser) indented(parent *Statement, parentIndent, depth int) (body []Statement) {
	for p.aheadIndent > parentIndent && p.mayNest(parent, depth) {
		current, indent := p.ahead, p.aheadIndent
		p.advance()
		s := p.classify(current, p.aheadIndent > indent)
		if s.Block {
			s.Body = p.indented(&s, indent, depth+1)
			s.End = p.previousEnd
		}
		body = p.add(body, parent, &s)
	}
	return body
}

// advance reads one statement ahead. Braces, which Stylus allows, count as indentation within their line.
func (p *parser) advance() {
	p.previousEnd, p.aheadIndent = p.ahead.end, beforeMargin
	for p.aheadIndent == beforeMargin && p.offset < len(p.text) && p.err == nil {
		next := p.next()
		if next.hasStarted() {
			newline := strings.LastIndexByte(p.text[p.previousEnd:next.start], '\n')
			if newline >= 0 || p.previousEnd == 0 {
				p.lineIndent = indentation(p.text[p.previousEnd+newline+1:])
				p.openBraces = 0
			}
			p.ahead, p.aheadIndent = next, p.lineIndent+p.openBraces
		}
		switch next.terminator {
		case '{':
			p.openBraces++
		case '}':
			p.openBraces = max(p.openBraces-1, 0)
		}
	}
}

// mayNest reports whether the parse may go on within a block.
func (p *parser) mayNest(block *Statement, depth int) bool {
	if depth > limit.Depth {
		p.fail(block.At, limit.ErrNesting)
	}
	return p.err == nil
}

// add appends a statement to the body of its parent, if it is worth keeping.
func (p *parser) add(body []Statement, parent, s *Statement) []Statement {
	if len(s.Body) == 0 && !p.keeps(parent, s) {
		return body
	}
	p.count++
	if p.count > limit.Statements {
		p.fail(s.At, limit.ErrStatements)
	}
	return append(body, *s)
}

// keeps reports whether a statement can affect an easing, though nothing in its block can.
func (p *parser) keeps(parent, s *Statement) bool {
	switch s.Kind {
	case Rule:
		return p.syntax == Less && strings.Contains(s.Name, "(") // a mixin
	case AtRule:
		// In plain CSS, only a layer counts though its block is empty: it takes its place in the order.
		return !s.Block || p.syntax != CSS || s.Name == "@layer"
	case Declaration:
		extendsRule := s.Name == "composes" || p.syntax == Less && s.Name == "&" // as in &:extend(.a)
		isInterpolated := strings.Contains(s.Name, "{")                          // so it may be any property
		isMotion := spot.Mentions(s.Name, "transition", "animation", "timing-function")
		return isMotion || extendsRule || isInterpolated || p.isMap(parent) || spot.HoldsCall(s.Value)
	}
	return true
}

// isMap reports whether the declarations of a block may be looked up by their names.
func (p *parser) isMap(block *Statement) bool {
	if p.syntax == Less && block.Kind == Rule { // as in #namespace[key] and .mixin()[key]
		return strings.HasPrefix(block.Name, "#") || strings.HasSuffix(block.Name, "()")
	}
	return block.Kind == Variable || block.Name == "@property"
}

func indentation(line string) int { return len(line) - len(strings.TrimLeft(line, " \t")) }

// newlineEnds reports whether the newline at an offset ends a statement.
func (p *parser) newlineEnds(statement span, at int) bool {
	if !p.isLineBased() || !statement.hasStarted() {
		return false
	}
	switch p.text[statement.end-1] {
	case ',': // a list goes on, but each entry of a hash in Stylus is a statement
		return p.syntax == Stylus && startsHashEntry(p.text[at:])
	case ':':
		awaitsValue := p.syntax == Indented && p.text[statement.start] == '$'
		return !awaitsValue
	case '=':
		return p.syntax != Stylus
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
func (p *parser) indentedLength(i int) int {
	firstIndent := i - len(strings.TrimRight(p.text[:i], " \t"))
	end := i + lineLength(p.text[i:])
	for end < len(p.text) {
		line, _, _ := strings.Cut(p.text[end+1:], "\n")
		indent := indentation(line)
		isBlank := indent == len(line)
		if !isBlank && indent <= firstIndent {
			break
		}
		end += 1 + len(line)
	}
	return end - i
}
