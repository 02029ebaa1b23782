// Package printable keeps the control characters of users' files out of pages
// and terminals.
package printable

import (
	"strings"
	"unicode"
)

// Line puts a space for each tab, line break or other control character.
func Line(text string) string {
	return strings.Map(func(r rune) rune {
		if isControl(r) {
			return ' '
		}
		return r
	}, text)
}

// Lines is Line for text that may keep its line breaks.
func Lines(text string) string {
	if !strings.Contains(text, "\n") {
		return Line(text)
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = Line(line)
	}
	return strings.Join(lines, "\n")
}

// isControl includes the two characters beyond the controls that XML forbids.
func isControl(r rune) bool { return unicode.IsControl(r) || r == '\uFFFE' || r == '\uFFFF' }
