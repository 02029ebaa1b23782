package printable

import (
	"unicode"

	"golang.org/x/text/width"
)

// Width returns how many columns a terminal gives a line of text.
func Width(text string) (columns int) {
	for _, r := range text {
		columns += runeWidth(r)
	}
	return columns
}

// Fit cuts a line to so many columns, of which the last marks the cut.
func Fit(text string, columns int) string {
	if Width(text) <= columns {
		return text
	}
	for i, r := range text {
		columns -= runeWidth(r)
		if columns < 1 {
			return text[:i] + "…"
		}
	}
	return text
}

func runeWidth(r rune) int {
	if r > unicode.MaxASCII && unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf) {
		return 0
	}
	switch width.LookupRune(r).Kind() {
	case width.EastAsianWide, width.EastAsianFullwidth:
		return 2
	default:
		return 1
	}
}
