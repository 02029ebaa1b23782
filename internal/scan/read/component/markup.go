package component

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// An HTML lexer would cut a={x > 1 ? b : c} at its first space or ">", so the
// tags are found here. Their nesting does not matter, and is not tracked.

// markup reads from an offset to the end. Text between tags is no code.
func (c *component) markup(at int) {
	text := c.file.Text
	for ; at < len(text) && c.fatal == nil; at = c.until(at, "<{@`") {
		switch tagEnd, isComment := c.templateTag(at); {
		case isComment:
			at = tagEnd
		case tagEnd > 0:
			for _, list := range c.classesInCode(at, tagEnd) {
				c.beginTag("template", list.at)
				c.addAttribute(list)
			}
			at = tagEnd
		case c.dialect == mdx && text[at] == '`': // code that is shown, and not played
			fence := text[at : len(text)-len(strings.TrimLeft(text[at:], "`"))]
			at = c.past(at+len(fence), fence)
		case strings.HasPrefix(text[at:], "<!--"):
			at = c.past(at, "-->")
		case text[at] == '<' && at+1 < len(text) && spot.IsLetter(text[at+1]):
			at = c.element(at + 1)
		case c.dialect == server && strings.HasPrefix(text[at:], "<."): // a component of HEEx
			at = c.element(at + len("<."))
		case c.dialect == vue && strings.HasPrefix(text[at:], "{{"), c.dialect.usesBraces() && text[at] == '{':
			at = c.interpolation(at)
		default:
			at++
		}
		c.checkParts(at)
	}
}

// past returns the offset after the next mark, or the end.
func (c *component) past(at int, mark string) int {
	before, _, _ := strings.Cut(c.file.Text[at:], mark)
	return min(at+len(before)+len(mark), len(c.file.Text))
}

// until returns the offset of the next of the characters, or the end.
func (c *component) until(at int, characters string) int {
	if i := strings.IndexAny(c.file.Text[at:], characters); i >= 0 {
		return at + i
	}
	return len(c.file.Text)
}

// mostUnclosed is how soon braces are taken for no code, since each look for their end may read the whole file.
const mostUnclosed = 50

// bracesEnd returns the offset past the code that opens at an offset.
func (c *component) bracesEnd(at int) (int, bool) {
	if c.unclosed >= mostUnclosed {
		return at + 1, false
	}
	end, err := js.BracesEnd(c.file.Text, at)
	if err != nil {
		c.fatal = c.file.At(at).Errorf("%w", err)
	}
	if end == 0 {
		c.unclosed++
		return at + 1, false
	}
	return end, true
}

// interpolation reads code between tags, and returns where markup goes on.
func (c *component) interpolation(at int) int {
	rest := c.file.Text[at:]
	if c.dialect == svelte && strings.HasPrefix(rest, "{/") && !strings.HasPrefix(rest, "{/*") { // as in {/if}
		return at + 1
	}
	end, ok := c.bracesEnd(at)
	code := c.file.Text[at:end]
	holdsBlock := c.dialect == astro && (strings.Contains(code, "<style") || strings.Contains(code, "<script"))
	switch {
	case !ok, holdsBlock:
		return at + 1 // its tags are read as markup
	case c.dialect == vue:
		start := at + len("{{")
		c.addAttribute(attribute{at: at, start: start, end: max(start, end-len("}}")), isCode: true})
	case strings.HasPrefix(code, "{..."):
		c.addAttribute(attribute{key: spreadKey, at: at, start: at + len("{..."), end: end - 1, isCode: true})
	default:
		c.noteBlock(code)
		c.addAttribute(attribute{at: at, start: at + 1 + blockKeyword(code[1:]), end: end - 1, isCode: true})
	}
	return end
}
