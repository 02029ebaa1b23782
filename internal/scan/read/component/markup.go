package component

import (
	"cmp"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/smil"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// An HTML lexer would cut a={x > 1 ? b : c} at its first space or ">", so the
// tags are found here. Their nesting does not matter, and is not tracked.

// markup reads from an offset to the end. Text between tags is no code.
func (c *component) markup(at int) {
	text := c.file.Text
	for c.fatal == nil {
		next := strings.IndexAny(text[at:], "<{")
		if next < 0 {
			return
		}
		switch at += next; {
		case strings.HasPrefix(text[at:], "<!--"):
			at = c.past(at, "-->")
		case text[at] == '<' && at+1 < len(text) && isLetter(text[at+1]):
			at = c.element(at + 1)
		case c.dialect == vue && strings.HasPrefix(text[at:], "{{"), c.dialect >= svelte && text[at] == '{':
			at = c.interpolation(at)
		default:
			at++
		}
		c.checkParts(at)
	}
}

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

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

// bracesEnd returns the offset past the code that opens at an offset. It soon
// gives up on a file whose braces are not code, since each try may read it all.
func (c *component) bracesEnd(at int) (int, bool) {
	const mostStrays = 50
	if c.strays == mostStrays {
		return at + 1, false
	}
	end, err := js.BracesEnd(c.file.Text, at)
	if err != nil {
		c.fatal = c.file.At(at).Errorf("%w", err)
	}
	if end == 0 {
		c.strays++
		return at + 1, false
	}
	return end, true
}

// interpolation reads code between tags, and returns where markup goes on.
func (c *component) interpolation(at int) int {
	rest := c.file.Text[at:]
	if c.dialect == svelte && strings.HasPrefix(rest, "{/") && !strings.HasPrefix(rest, "{/*") {
		return at + 1
	}
	end, ok := c.bracesEnd(at)
	code := c.file.Text[at:end]
	switch {
	case !ok, c.dialect == astro && (strings.Contains(code, "<style") || strings.Contains(code, "<script")):
		return at + 1 // its tags are read as markup
	case c.dialect == vue:
		c.add(attribute{at: at, start: at + 2, end: max(at+2, end-2), isCode: true})
	case strings.HasPrefix(code, "{..."):
		c.add(attribute{key: "...", at: at, start: at + len("{..."), end: end - 1, isCode: true})
	default:
		c.noteBlock(code)
		c.add(attribute{at: at, start: at + 1 + blockKeyword(code[1:]), end: end - 1, isCode: true})
	}
	return end
}

// element reads a start tag from its name on, and the content of one that holds
// no markup. It returns where markup goes on.
func (c *component) element(at int) int {
	text := c.file.Text
	nameEnd := c.until(at, " \t\n/>")
	name, lang, kind, media := text[at:nameEnd], "", "", ""
	c.begin(name, at)
	var timing smil.Attributes // of an animation
	if smil.IsAnimation(name) {
		timing = smil.Attributes{}
	}
	for at = nameEnd; at < len(text) && text[at] != '>' && c.fatal == nil; {
		var key, value string
		start := at
		if key, value, at = c.attribute(at); strings.EqualFold(key, "lang") {
			lang = strings.ToLower(value)
		} else if strings.EqualFold(key, "type") {
			kind = strings.ToLower(value)
		} else if strings.EqualFold(key, "media") {
			media = value
		}
		if timing != nil {
			c.noteAnimation(timing, key, value, start, at)
		}
		c.checkParts(at)
	}
	if _, eased := timing["keysplines"]; eased {
		c.animations = append(c.animations, animation{element: name, attributes: timing})
	}
	if at == len(text) || text[at-1] == '/' && c.dialect != html {
		return at
	}
	tag := name
	if c.dialect == html { // elsewhere <Script> is a component
		tag = strings.ToLower(name)
	}
	isMarkup := strings.Contains(kind, "template") || strings.Contains(kind, "html")
	if (tag != "script" || isMarkup) && tag != "style" && (tag != "template" || lang == "" || lang == "html") && (tag != "textarea" || c.dialect != html) {
		return at + 1
	}
	start, end := at+1, c.endTag(at+1, tag)
	switch {
	case tag == "style":
		c.style(start, end, cmp.Or(lang, kind), media)
	case tag == "template": // Pug or the like
		c.add(attribute{at: start, start: start, end: end})
	case tag == "script" && strings.HasSuffix(kind, "json"):
		c.add(attribute{at: start, start: start, end: end, isCode: true})
	case tag == "script" && (kind == "" || kind == "module" || strings.HasSuffix(kind, "script") || strings.HasSuffix(kind, "babel") || strings.HasSuffix(kind, "jsx")):
		isTypeScript := lang == "ts" || lang == "typescript" || c.dialect == astro
		c.script(start, end, js.Dialect{TypeScript: isTypeScript || lang == "tsx", JSX: !isTypeScript})
	}
	return end
}

// endTag returns the offset of an element's end tag, or the end.
func (c *component) endTag(at int, name string) int {
	for text := c.file.Text; at < len(text); {
		if at = c.past(at, "</"); strings.EqualFold(text[at:min(at+len(name), len(text))], name) {
			return at - len("</")
		}
	}
	return at
}
