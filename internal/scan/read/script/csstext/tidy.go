package csstext

import (
	"bytes"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// These functions make a text easier to read as CSS. They keep its length.

// blankComments clears /* … */, and lines that start with //. The /* of a glob
// such as src/*.js does not open one.
func blankComments(text []byte) {
	lineIsBlank, closes := false, true
	for i := 0; i+1 < len(text); i++ {
		length := -1
		switch {
		case text[i] != '/':
		case text[i+1] == '*' && closes && (i == 0 || bytes.IndexByte([]byte(" \t\n;:,{}"), text[i-1]) >= 0):
			if length = bytes.Index(text[i+2:], []byte("*/")); length >= 0 {
				length += len("/**/")
			}
			closes = length >= 0
		case text[i+1] == '/' && lineIsBlank:
			line, _, _ := bytes.Cut(text[i:], []byte("\n"))
			length = len(line)
		}
		for j := range length {
			text[i+j] = ' '
		}
		lineIsBlank = text[i] == '\n' || text[i] == ';' || lineIsBlank && text[i] <= ' '
	}
}

// spaceClasses turns the underscores of Tailwind's animate-[spin_1s_linear] back
// into spaces.
func spaceClasses(text []byte) {
	inBrackets, inName := false, false
	for i, c := range text {
		switch {
		case c == '[', c == ']', c <= ' ' && c != eval.Hole[0]:
			inBrackets, inName = c == '[', false
		case c == '-' && i > 1 && text[i-1] == '-' && text[i-2] == '(', c == ')', c == ',':
			inName = c == '-' // var(--a_b) keeps its own
		case c == '_' && inBrackets && !inName:
			text[i] = ' '
		}
	}
}

// maskPlaceholders makes one word of a theme's {durations.fast} and of a
// template engine's {{ time }}, whose braces would seem to end a declaration.
func maskPlaceholders(text []byte) {
	open := -1
	for i, c := range text {
		switch c {
		case '{':
			open = i
		case ':', ';', '(', '\n', eval.Hole[0]:
			open = -1
		case '}':
			if open < 0 || i == open+1 {
				open = -1
				continue
			}
			end := i + 1
			if open > 0 && text[open-1] == '{' && end < len(text) && text[end] == '}' {
				open, end = open-1, end+1
			}
			copy(text[open:], bytes.Repeat([]byte("$"), end-open))
			open = -1
		}
	}
}

// tidy returns a String as it is best read.
func tidy(v eval.Value) eval.Value {
	text := []byte(v.Text.String)
	blankComments(text)
	spaceClasses(text)
	maskPlaceholders(text)
	v.Text.String = string(text)
	return v
}
