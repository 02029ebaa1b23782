package csstext

import (
	"bytes"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// tidy returns a String that is easier to read as CSS. Its length is the same, so that
// offsets hold.
func tidy(v eval.Value) eval.Value {
	text := []byte(v.Text.String)
	blankComments(text)
	spaceClasses(text)
	maskPlaceholders(text)
	v.Text.String = string(text)
	return v
}

// blankComments clears /* … */, and lines that start with //. The /* of a glob
// such as src/*.js does not open one.
func blankComments(text []byte) {
	lineIsBlank := false
	mayClose := true // once no */ is found, searching again would take quadratic time
	for i := 0; i+1 < len(text); i++ {
		var comment []byte
		switch {
		case text[i] == '/' && text[i+1] == '/' && lineIsBlank:
			comment, _, _ = bytes.Cut(text[i:], []byte("\n"))
		case text[i] == '/' && text[i+1] == '*' && mayClose && mayStartComment(text, i):
			length := bytes.Index(text[i+len("/*"):], []byte("*/"))
			mayClose = length >= 0
			if mayClose {
				comment = text[i : i+length+len("/**/")]
			}
		}
		for j := range comment {
			comment[j] = ' '
		}
		lineIsBlank = text[i] == '\n' || text[i] == ';' || lineIsBlank && text[i] <= ' '
	}
}

func mayStartComment(text []byte, at int) bool {
	return at == 0 || strings.IndexByte(" \t\n;:,{}", text[at-1]) >= 0
}

// spaceClasses turns the underscores of Tailwind's animate-[spin_1s_linear] back
// into spaces. Those in the name of a var(--a_b) stay.
func spaceClasses(text []byte) {
	inBrackets, inVarName := false, false
	for i, c := range text {
		switch {
		case c == '[', c == ']', isSpace(c):
			inBrackets = c == '['
			inVarName = false
		case c == '-' && bytes.HasSuffix(text[:i], []byte("(-")):
			inVarName = true
		case c == ')', c == ',':
			inVarName = false
		case c == '_' && inBrackets && !inVarName:
			text[i] = ' '
		}
	}
}

func isSpace(c byte) bool { return c <= ' ' && c != eval.Hole[0] }

// maskPlaceholders overwrites with "$" a theme's {durations.fast} and a
// template engine's {{ time }}, whose braces would seem to end a declaration.
func maskPlaceholders(text []byte) {
	open := -1 // the offset of a "{" that may start one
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
			isDoubled := open > 0 && text[open-1] == '{' && end < len(text) && text[end] == '}'
			if isDoubled {
				open--
				end++
			}
			copy(text[open:], bytes.Repeat([]byte("$"), end-open))
			open = -1
		}
	}
}
