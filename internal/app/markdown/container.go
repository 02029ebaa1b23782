package markdown

import "strings"

// A container is a block that holds others: a quote, or else one whose lines
// are indented, such as a list item.
type container struct {
	quote bool
	width int  // of the indentation
	empty bool // a list item with nothing in it so far, which a blank line ends
}

// continueContainers reads the markers of the open containers, and returns how
// many the line has.
func (f *finder) continueContainers(l *line) int {
	for i := range f.containers {
		switch c := &f.containers[i]; {
		case c.quote && !f.isCode(l) && strings.HasPrefix(l.rest(), ">"):
			l.skipMarker(1)
			l.skipIndent(1)
		case c.quote, l.isBlank() && c.empty, !l.isBlank() && l.indent() < c.width:
			return i
		default:
			l.skipIndent(c.width)
			c.empty = false
		}
	}
	return len(f.containers)
}

// openContainer reads the marker of one more container, if the line has one.
func (f *finder) openContainer(l *line) bool {
	text, start := l.rest(), l.column
	c := container{width: l.indent() + 4}
	switch {
	case f.isCode(l), isRule(text), f.inParagraph && f.isText(l, true):
		return false
	case strings.HasPrefix(text, ">"):
		c = container{quote: true}
		l.skipMarker(1)
		l.skipIndent(1)
	case opensItem(text, f.inParagraph):
		l.skipMarker(listMarker(text))
		c.empty = l.isBlank()
		if c.empty || !f.mdx && l.indent() > 4 {
			c.width = l.column + 1 - start
			l.skipIndent(1)
		} else {
			l.skipMarker(0)
			c.width = l.column - start
		}
	case isAdmonition(text):
		l.skipMarker(len(text))
	case noteMarker(text) > 0:
		l.skipMarker(noteMarker(text))
		l.skipMarker(0)
		c.width = min(c.width, l.column-start)
	default:
		return false
	}
	f.containers = append(f.containers, c)
	return true
}

// opensItem reports whether text starts a list item. In a paragraph, only an
// item that has content and is first in its list does.
func opensItem(text string, inParagraph bool) bool {
	n := listMarker(text)
	if n == 0 || !inParagraph {
		return n > 0
	}
	hasContent := strings.TrimSpace(text[n:]) != ""
	mayBeFirst := n == 1 || strings.TrimLeft(text[:n-1], "0") == "1" // a bullet, or the number 1
	return hasContent && mayBeFirst
}

// continuation returns what starts a later line in the containers that prefix opens.
func continuation(prefix string) string {
	return strings.Map(func(r rune) rune {
		if r == '>' || r == '\t' {
			return r
		}
		return ' ' // in place of a list's marker
	}, prefix)
}
