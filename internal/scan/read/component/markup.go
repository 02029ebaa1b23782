package component

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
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
			c.addCode(at, tagEnd)
			at = tagEnd
		case c.dialect == mdx && text[at] == '`': // code that is shown, and not played
			fence := text[at : len(text)-len(strings.TrimLeft(text[at:], "`"))]
			at = c.past(at+len(fence), fence)
		case strings.HasPrefix(text[at:], "<!--"):
			at = c.past(at, "-->")
		case text[at] == '<' && at+1 < len(text) && spot.IsLetter(text[at+1]):
			at = c.element(at + 1)
		case c.dialect.isOfServer() && strings.HasPrefix(text[at:], "<."): // a component of HEEx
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
	for at = nameEnd; at < len(text) && text[at] != '>' && c.fatal == nil; {
		name, value, next := c.attribute(at)
		switch {
		case strings.EqualFold(name, "lang"):
			t.lang = strings.ToLower(value)
		case strings.EqualFold(name, "type"):
			t.mimeType = strings.ToLower(value)
		case strings.EqualFold(name, "media"):
			t.media = strings.TrimSpace(value)
		}
		at = next
		c.checkParts(at)
	}
	if c.dialect.hasTemplateTags() { // elsewhere <Script> is a component
		t.name = strings.ToLower(t.name)
	}
	t.end = at
	return t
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

// attribute reads one attribute, or a character between two. It returns the offset past that too.
func (c *component) attribute(at int) (name, value string, next int) {
	text := c.file.Text
	if text[at] == '{' && c.dialect.usesBraces() {
		return "", "", c.bareBraces(at)
	}
	if end, isComment := c.templateTag(at); end > 0 { // such as Blade's {{ $attributes->class(…) }}
		for _, list := range c.classesInCode(at, end) {
			if !isComment {
				c.addAttribute(list)
			}
		}
		return "", "", end
	}
	nameEnd := c.until(at, " \t\n/>=")
	if nameEnd == at {
		return "", "", at + 1
	}
	name = text[at:nameEnd]
	a := attribute{start: nameEnd, end: nameEnd}
	next = nameEnd
	rest, hasEquals := strings.CutPrefix(strings.TrimLeft(text[nameEnd:], " \t\n"), "=")
	rest = strings.TrimLeft(rest, " \t\n")
	if hasEquals && rest != "" {
		a, next = c.attributeValue(len(text) - len(rest))
	}
	key, holdsCode := c.key(name)
	a.key = key
	a.at = at
	a.isCode = a.isCode || holdsCode
	a.directive = c.directive(name)
	c.addAttribute(a)
	c.noteAttribute(name, a)
	return name, text[a.start:a.end], next
}

// bareBraces reads a spread, or {style} for style={style}. It returns the offset past that.
func (c *component) bareBraces(at int) int {
	end, ok := c.bracesEnd(at)
	if !ok || strings.HasPrefix(c.file.Text[at:], "{...") {
		return c.interpolation(at)
	}
	key := strings.TrimSpace(c.file.Text[at+1 : end-1])
	c.addAttribute(attribute{key: key, at: at, start: at + 1, end: end - 1, isCode: true})
	return end
}

// directive returns the function that Svelte calls for in:fly|local and its kin, or "".
func (c *component) directive(name string) string {
	name, _, _ = strings.Cut(name, "|")
	kind, function, _ := strings.Cut(name, ":")
	if c.dialect != svelte || !slices.Contains([]string{"in", "out", "transition", "animate"}, kind) {
		return ""
	}
	return function
}

// attributeValue returns an attribute that has only the value at an offset, and the offset past that.
func (c *component) attributeValue(at int) (value attribute, next int) {
	text := c.file.Text
	switch opener := text[at : at+1]; {
	case opener == "{" && c.dialect.isOfServer() && !strings.HasPrefix(text[at:], "{{"): // HEEx or templ
		end := at + max(csstoken.BalancedLength(text[at:], '{', '}'), 1)
		return attribute{start: at, end: end, node: c.output(at, end)}, end
	case opener == "{" && (c.dialect.usesBraces() || c.dialect == mdx):
		if end, ok := c.bracesEnd(at); ok {
			return attribute{start: at + 1, end: end - 1, isCode: true}, end
		}
	case opener == "`" && c.dialect == astro:
		end := c.past(at+1, opener)
		return attribute{start: at, end: end, isCode: true}, end
	case opener == `"`, opener == "'":
		end := c.closingQuote(at+1, opener)
		return attribute{start: at + 1, end: end}, min(end+1, len(text))
	}
	end := c.until(at, " \t\n>")
	return attribute{start: at, end: end}, end
}

// closingQuote returns the offset of the next quote, or the end. One within a server's tag or Svelte's {…} does not count.
func (c *component) closingQuote(at int, quote string) int {
	for {
		at = c.until(at, quote+tagStarts)
		if at == len(c.file.Text) || c.file.Text[at] == quote[0] {
			return at
		}
		if c.dialect == svelte && c.file.Text[at] == '{' {
			at, _ = c.bracesEnd(at)
		} else {
			end, _ := c.templateTag(at)
			at = max(end, at+1)
		}
	}
}

// key returns what an attribute sets, and whether its text is code: that of
// Vue's and Alpine's :style, of Angular's [style.transition], or of onclick.
func (c *component) key(name string) (key string, isCode bool) {
	key, _, _ = strings.Cut(name, "|") // Svelte's modifiers
	if c.dialect.usesBraces() {
		if directive, _, found := strings.Cut(key, ":"); found && directive != "style" && directive != "class" {
			return strings.ReplaceAll(key, ":", "-"), false
		}
		return strings.TrimPrefix(key, "style:"), false
	}
	if key == "v-bind" {
		return spreadKey, true
	}
	for _, prefix := range [...]string{"v-bind:", "x-bind:", ":", "[style.", "[attr.", "[", "(", "@", "v-", "x-"} {
		if rest, ok := strings.CutPrefix(key, prefix); ok && !strings.HasPrefix(key, "x-transition") {
			return strings.TrimRight(rest, "])"), true
		}
	}
	return key, strings.HasPrefix(key, "on")
}
