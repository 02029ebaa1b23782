package outline

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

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
