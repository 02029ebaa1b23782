package component

import "strings"

// attribute reads one attribute, or a character between two.
func (c *component) attribute(element string, at int) (name, value string, next int) {
	text := c.file.Text
	if text[at] == '{' && c.dialect >= svelte { // a spread
		return "", "", c.interpolation(element, at)
	}
	nameEnd := c.until(at, " \t\n/>=")
	if nameEnd == at {
		return "", "", at + 1
	}
	name = text[at:nameEnd]
	rest, assigns := strings.CutPrefix(strings.TrimLeft(text[nameEnd:], " \t\n"), "=")
	if rest = strings.TrimLeft(rest, " \t\n"); !assigns || rest == "" {
		return name, "", nameEnd
	}
	start, end, next, isCode := c.attributeValue(len(text) - len(rest))
	key, directive := c.key(name)
	if isCode || directive {
		c.expression(element, key, start, end)
	} else {
		c.text(element, key, start, end)
	}
	return name, text[start:end], next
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
	for _, prefix := range [...]string{"v-bind:", "x-bind:", ":", "[style.", "[", "(", "@", "v-", "x-"} {
		if rest, ok := strings.CutPrefix(key, prefix); ok && !strings.HasPrefix(key, "x-transition") {
			return strings.TrimRight(rest, "])"), true
		}
	}
	return key, strings.HasPrefix(key, "on")
}
