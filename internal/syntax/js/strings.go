package js

import (
	"strings"
	"unicode/utf8"

	"github.com/ije/esbuild-internal/helpers"
	"github.com/ije/esbuild-internal/js_ast"
	"github.com/ije/esbuild-internal/logger"
)

// quoted converts a string whose opening quote is at a place.
func (c *converter) quoted(at logger.Loc, value []uint16) *Node {
	pieces := c.pieces(at, value)
	switch len(pieces) {
	case 0:
		return c.node(String, at, "")
	case 1:
		return pieces[0]
	}
	return c.node(Template, at, "", pieces...)
}

func (c *converter) template(at logger.Loc, e *js_ast.ETemplate) *Node {
	template := c.node(Template, e.HeadLoc, "")
	addText := func(after logger.Loc, raw string, cooked []uint16) {
		if raw != "" { // a tag gets the text as it is written
			template.Add(New(String, c.offset+int(after.Start)+1, raw))
		} else {
			template.Add(c.pieces(after, cooked)...)
		}
	}
	addText(e.HeadLoc, e.HeadRaw, e.HeadCooked)
	c.nested(at, func() {
		for _, part := range e.Parts {
			template.Add(c.expression(part.Value))
			addText(part.TailLoc, part.TailRaw, part.TailCooked)
		}
	})
	if e.TagOrNil.Data != nil {
		return c.node(Call, at, Tagged, c.expression(e.TagOrNil), template)
	}
	return template
}

// pieces finds where a text is written, which is after the mark at a place. It
// takes several Strings if it has escapes, or if esbuild has joined "a" + "b".
func (c *converter) pieces(mark logger.Loc, value []uint16) []*Node {
	const quotes = "\"'`"
	const farthest = 400 // from one string to the next that is added to it
	var pieces []*Node
	text := helpers.UTF16ToString(value) // what is yet to be found
	at := min(int(mark.Start)+1, len(c.code))
	for text != "" {
		code := c.code[at:]
		here := logger.Loc{Start: int32(at)}
		same := sameStart(code, text)
		_, size := utf8.DecodeRuneInString(text)
		near := code[:min(len(code), farthest)]
		gap := strings.IndexAny(near, `\`+text[:size]) // to where the text may go on
		switch {
		case same > 0:
			pieces = append(pieces, c.node(String, here, code[:same]))
			text = text[same:]
			at += same
		case strings.HasPrefix(code, "\\\n"): // continues the line, and stands for nothing
			at += len("\\\n")
		case strings.IndexAny(near, quotes) == 0 && strings.ContainsAny(near[1:], quotes): // on to the next string
			at += 1 + strings.IndexAny(near[1:], quotes) + 1
		case strings.HasPrefix(code, `\`):
			pieces = append(pieces, c.node(String, here, text[:size]))
			text = text[size:]
			at += min(escapeLength(code, size), len(code))
		case gap > 0:
			at += gap
		default:
			return append(pieces, c.node(String, here, text))
		}
	}
	return pieces
}

// sameStart returns the length of what code and text start with, up to an escape.
func sameStart(code, text string) int {
	n := 0
	for n < len(code) && n < len(text) && code[n] == text[n] && code[n] != '\\' {
		n++
	}
	return n
}

// escapeLength returns the length of the escape of a character that has some size in UTF-8.
func escapeLength(code string, characterSize int) int {
	switch {
	case strings.HasPrefix(code, `\u{`):
		return max(strings.IndexByte(code, '}')+1, len(`\u{`))
	case strings.HasPrefix(code, `\u`) && characterSize == utf8.UTFMax:
		return len(`\ud800\udc00`)
	case strings.HasPrefix(code, `\u`):
		return len(`\u0000`)
	case strings.HasPrefix(code, `\x`):
		return len(`\x00`)
	}
	_, size := utf8.DecodeRuneInString(code[1:])
	return 1 + size
}
