package outline

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// lines reads a syntax whose blocks are told by their indentation. Braces, which
// Stylus allows, count as indentation within their line.
func (p *parser) lines() {
	var (
		last                   piece // whether it has a block shows in the next one
		lastIndent, lineIndent int
		braces, read           int // how many are open on this line, and how far it is read
	)
	for p.err == nil {
		next := p.next()
		empty := next.end == next.start
		if !empty {
			if newline := strings.LastIndexByte(p.text[read:next.start], '\n'); newline >= 0 || read == 0 {
				lineIndent, braces = indentation(p.text[read+newline+1:]), 0
			}
			read = next.end
		}
		indent := lineIndent + braces
		if empty && next.ender == 0 {
			indent = -1
		}
		if !empty || next.ender == 0 {
			p.place(last, lastIndent, indent)
			last, lastIndent = next, indent
		}
		switch next.ender {
		case '{':
			braces++
		case '}':
			braces = max(braces-1, 0)
		case 0:
			p.place(last, lastIndent, -1)
			return
		}
	}
}

// place files a statement, given its indentation and that of the next one.
func (p *parser) place(statement piece, indent, next int) {
	switch {
	case statement.end == statement.start:
	case next > indent:
		p.begin(opening{Statement: p.classify(statement, true), indent: indent})
	default:
		p.add(p.classify(statement, false))
	}
	for len(p.open) > 0 && p.open[len(p.open)-1].indent >= next {
		p.finish(max(statement.end, p.open[len(p.open)-1].At))
	}
}

func indentation(line string) int { return len(line) - len(strings.TrimLeft(line, " \t")) }

// continues reports whether a statement goes on after the end of a line.
func (s *scanner) continues(p piece, at int) bool {
	switch s.text[p.end-1] {
	case ',': // unless it parts the entries of a hash
		next := strings.TrimLeft(s.text[at:min(at+200, len(s.text))], " \t\n'\"")
		return s.syntax != Stylus || !strings.HasPrefix(strings.TrimLeft(next[csstoken.NameLength(next):], `'"`), ": ")
	case ':':
		return s.syntax == Indented && s.text[p.start] == '$'
	case '=':
		return s.syntax == Stylus
	}
	return false
}

// indentedLength measures the line from i on, and those indented under it.
func (s *scanner) indentedLength(i int) int {
	start := i
	for start > 0 && (s.text[start-1] == ' ' || s.text[start-1] == '\t') {
		start--
	}
	end := i + lineLength(s.text[i:])
	for end < len(s.text) {
		line := s.text[end+1:][:lineLength(s.text[end+1:])]
		if indent := indentation(line); indent < len(line) && indent <= i-start {
			break
		}
		end += 1 + len(line)
	}
	return end - i
}
