package component

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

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
	case opener == "{" && c.dialect == server && !strings.HasPrefix(text[at:], "{{"): // HEEx or templ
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
	for _, prefix := range [...]string{"v-bind:", "x-bind:", ":", "[style.", "[", "(", "@", "v-", "x-"} {
		if rest, ok := strings.CutPrefix(key, prefix); ok && !strings.HasPrefix(key, "x-transition") {
			return strings.TrimRight(rest, "])"), true
		}
	}
	return key, strings.HasPrefix(key, "on")
}
