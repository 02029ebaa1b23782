package component

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/smil"
)

// A startTag has what decides how an element's content is read.
type startTag struct {
	name           string
	lang, mimeType string // its attributes lang and type, in lower case
	media          string
	end            int // the offset of its ">", or the end of the file
}

// element reads a start tag from its name on, and the content of one that holds
// no markup. It returns where markup goes on.
func (c *component) element(at int) int {
	t := c.startTag(at)
	isSelfClosing := !c.dialect.hasTemplateTags() && c.file.Text[t.end-1] == '/'
	if t.end == len(c.file.Text) || isSelfClosing {
		return t.end
	}
	start := t.end + len(">")
	if c.holdsMarkup(t) {
		return start
	}
	end := c.endTag(start, t.name)
	switch t.name {
	case "style":
		c.style(start, end, t)
	case "script":
		c.script(start, end, t)
	case "template": // Pug or the like, which is read as text
		c.addAttribute(attribute{at: start, start: start, end: end})
	}
	return end
}

// startTag reads the name and the attributes of a tag.
func (c *component) startTag(at int) startTag {
	text := c.file.Text
	nameEnd := c.until(at, " \t\n/>")
	t := startTag{name: text[at:nameEnd]}
	c.beginTag(t.name, at)
	var timing smil.Attributes // nil unless it is an animation
	if smil.IsAnimation(t.name) {
		timing = smil.Attributes{}
	}
	for at = nameEnd; at < len(text) && text[at] != '>' && c.fatal == nil; {
		name, value, next := c.attribute(at)
		t.set(name, value)
		if timing != nil {
			c.noteAnimation(timing, name, value, at, next)
		}
		at = next
		c.checkParts(at)
	}
	if _, hasSplines := timing["keysplines"]; hasSplines {
		c.animations = append(c.animations, animation{element: t.name, attributes: timing})
	}
	if c.dialect.hasTemplateTags() { // elsewhere <Script> is a component
		t.name = strings.ToLower(t.name)
	}
	t.end = at
	return t
}

func (t *startTag) set(name, value string) {
	switch {
	case strings.EqualFold(name, "lang"):
		t.lang = strings.ToLower(value)
	case strings.EqualFold(name, "type"):
		t.mimeType = strings.ToLower(value)
	case strings.EqualFold(name, "media"):
		t.media = strings.TrimSpace(value)
	}
}

// holdsMarkup reports whether the content of an element has tags, and is not raw text.
func (c *component) holdsMarkup(t startTag) bool {
	switch t.name {
	case "style":
		return false
	case "script":
		return strings.Contains(t.mimeType, "template") || strings.Contains(t.mimeType, "html")
	case "template":
		return t.lang == "" || t.lang == "html"
	case "textarea":
		return !c.dialect.hasTemplateTags()
	}
	return true
}

// endTag returns the offset of an element's end tag, or the end.
func (c *component) endTag(at int, name string) int {
	text := c.file.Text
	for at < len(text) {
		at = c.past(at, "</")
		if strings.EqualFold(text[at:min(at+len(name), len(text))], name) {
			return at - len("</")
		}
	}
	return at
}
