package tailwind

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A class is a Class that has been taken apart and looked up.
type class struct {
	utility
	name        string // without variants, as in "ease-out"
	at          source.Place
	length      int      // of the word that stands at that place
	target      string   // the variants that choose another element, such as "before"
	conditions  []string // the other variants
	isImportant bool
}

// classesOf returns the classes of a list that mean something to a theme.
func (run *Run) classesOf(t *theme, list List) (classes []class) {
	for _, word := range list.Classes {
		texts := []string{word.Text}
		if t.framework == UnoCSS {
			texts = t.unoClasses(word)
		}
		for _, text := range texts {
			c := t.class(text)
			c.at = word.At
			c.length = len(word.Text)
			if c.isUnread || c.isEmpty() { // a stylesheet may define it
				if r, ok := run.ruleFor(t, c.name, list.Path); ok {
					c.utility = r.utility()
				}
			}
			if !c.isEmpty() {
				classes = append(classes, c)
			}
		}
	}
	return classes
}

// class takes a text apart, and looks it up. Without the theme's prefix it sets nothing.
// That stands first in Tailwind 4, as in tw:hover:ease-in, and else before the name: hover:tw-ease-in.
func (t *theme) class(text string) class {
	hasPrefix := true
	if t.framework == Tailwind4 {
		text, hasPrefix = strings.CutPrefix(text, t.prefix)
	}
	c := parseClass(text)
	name := c.name
	if t.framework != Tailwind4 && !strings.HasPrefix(name, "[") {
		name, hasPrefix = strings.CutPrefix(name, t.prefix)
	}
	if hasPrefix && name != "" {
		c.utility = t.utility(name)
	}
	return c
}

// parseClass splits a text such as "hover:before:!ease-out" into its variants and its name.
func parseClass(text string) (c class) {
	parts := splitOutside(text, ":")
	if len(parts) == 0 {
		return c
	}
	variants, name := parts[:len(parts)-1], parts[len(parts)-1]
	c.name = strings.Trim(name, "!")
	c.isImportant = c.name != name || text[0] == '!'
	for _, written := range variants {
		variant := strings.TrimPrefix(written, "!")
		switch {
		case variant == "important":
			c.isImportant = true
		case targetsOtherElement(variant):
			c.target += variant + ":"
		default:
			c.conditions = append(c.conditions, variant)
		}
	}
	return c
}

// targetsOtherElement reports whether a variant styles a pseudo-element or a descendant.
func targetsOtherElement(variant string) bool {
	if _, selector, ok := strings.Cut(variant, "&"); ok {
		return strings.ContainsAny(selector, "_>+~") || strings.Contains(selector, "::")
	}
	return isAmong(variant, "before after placeholder file marker selection backdrop first-letter first-line "+
		"details-content * ** children")
}
