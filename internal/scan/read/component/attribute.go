package component

import (
	"slices"
	"strings"
)

// attribute reads one attribute, or a character between two.
func (c *component) attribute(at int) (name, value string, next int) {
	text := c.file.Text
	if text[at] == '{' && c.dialect >= svelte { // a spread, or {style} for style={style}
		return "", "", c.shorthand(at)
	}
	nameEnd := c.until(at, " \t\n/>=")
	if nameEnd == at {
		return "", "", at + 1
	}
	name, next = text[at:nameEnd], nameEnd
	a := attribute{at: at, start: nameEnd, end: nameEnd, directive: c.directive(name)}
	rest, assigns := strings.CutPrefix(strings.TrimLeft(text[nameEnd:], " \t\n"), "=")
	if rest = strings.TrimLeft(rest, " \t\n"); assigns && rest != "" {
		a.start, a.end, next, a.isCode = c.attributeValue(len(text) - len(rest))
	}
	key, holdsCode := c.key(name)
	a.key, a.isCode = key, a.isCode || holdsCode
	c.add(a)
	c.noteAttribute(name, a)
	return name, text[a.start:a.end], next
}

func (c *component) shorthand(at int) int {
	end, ok := c.bracesEnd(at)
	if !ok || strings.HasPrefix(c.file.Text[at:], "{...") {
		return c.interpolation(at)
	}
	c.add(attribute{key: strings.TrimSpace(c.file.Text[at+1 : end-1]), at: at, start: at + 1, end: end - 1, isCode: true})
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

// attributeValue finds the bounds of a value, less its quotes or braces.
func (c *component) attributeValue(at int) (start, end, next int, isCode bool) {
	text := c.file.Text
	switch quote := text[at : at+1]; {
	case quote == "{" && c.dialect >= svelte:
		if next, ok := c.bracesEnd(at); ok {
			return at + 1, next - 1, next, true
		}
	case quote == "`" && c.dialect == astro:
		next = c.past(at+1, quote)
		return at, next, next, true
	case quote == `"`, quote == "'":
		stops := quote
		if c.dialect == svelte {
			stops += "{"
		}
		for end = c.until(at+1, stops); end < len(text) && text[end] == '{'; end = c.until(end, stops) {
			end, _ = c.bracesEnd(end)
		}
		return at + 1, end, min(end+1, len(text)), false
	}
	end = c.until(at, " \t\n>")
	return at, end, end, false
}

// key returns what an attribute sets, and whether its text is code: that of
// Vue's and Alpine's :style, of Angular's [style.transition], or of onclick.
func (c *component) key(name string) (key string, isCode bool) {
	key, _, _ = strings.Cut(name, "|") // Svelte's modifiers
	if c.dialect >= svelte {
		if directive, _, found := strings.Cut(key, ":"); found && directive != "style" && directive != "class" {
			return strings.ReplaceAll(key, ":", "-"), false
		}
		return strings.TrimPrefix(key, "style:"), false
	}
	if key == "v-bind" {
		return "...", true
	}
	for _, prefix := range [...]string{"v-bind:", "x-bind:", ":", "[style.", "[", "(", "@", "v-", "x-"} {
		if rest, ok := strings.CutPrefix(key, prefix); ok && !strings.HasPrefix(key, "x-transition") {
			return strings.TrimRight(rest, "])"), true
		}
	}
	return key, strings.HasPrefix(key, "on")
}
