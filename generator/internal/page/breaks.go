package page

import (
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/base/printable"
)

// BreakablePath escapes a place, which may then wrap between its folders.
func BreakablePath(place string) string {
	return strings.ReplaceAll(printable.HTML(place), "/", "/<wbr>")
}

// Breakable escapes a name, which may then wrap between its words.
func Breakable(text string) string {
	const fits = 16 // characters, in the narrowest card
	if len(text) <= fits {
		return printable.HTML(text)
	}
	var words []string
	start, previous := 0, ' '
	for i, r := range text {
		opensAside := strings.HasSuffix(text[:i], " (")
		if startsWord(previous, r) && !opensAside {
			words, start = append(words, printable.HTML(text[start:i])), i
		}
		previous = r
	}
	return strings.Join(append(words, printable.HTML(text[start:])), "<wbr>")
}

// startsWord leaves out spaces and hyphens, at which a browser breaks anyway.
func startsWord(previous, r rune) bool {
	switch {
	case previous == '/', previous == '(', previous == '_':
		return unicode.IsLetter(r)
	case r == '.':
		return unicode.IsLetter(previous)
	}
	return unicode.IsLower(previous) && unicode.IsUpper(r)
}
