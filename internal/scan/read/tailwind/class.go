package tailwind

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A class is a Class that has been taken apart and looked up.
type class struct {
	utility
	name        string // without variants, as in "ease-out"
	at          source.Place
	target      string   // the variants that choose another element, such as "before"
	conditions  []string // the other variants
	isImportant bool
}

// mostShortcuts bounds how deep those of UnoCSS may stand in each other.
const mostShortcuts = 5

// classesOf returns the classes of a list that mean something to a theme.
func (run *Run) classesOf(t *theme, list List) (classes []class) {
	for _, written := range list.Classes {
		texts := []string{written.Text}
		if t.framework == UnoCSS {
			texts = t.withoutShortcuts(ungrouped(groupsAround(written)+written.Text), mostShortcuts)
		}
		for _, text := range texts {
			c, bare := t.parse(text)
			if bare != "" {
				c.utility = t.utility(bare)
			}
			if c.isUnread || c.utility == (utility{}) {
				if r, ok := run.ruleFor(t, c.name, list.Path); ok {
					c.utility = r.utility()
				}
			}
			if c.at = written.At; c.utility != (utility{}) {
				classes = append(classes, c)
			}
		}
	}
	return classes
}

// parse also returns the name without the theme's prefix, or "" if it lacks that.
func (t *theme) parse(text string) (c class, bare string) {
	hasPrefix := true
	if t.framework == Tailwind4 {
		text, hasPrefix = strings.CutPrefix(text, t.prefix)
	}
	parts := splitOutside(text, ":")
	if len(parts) == 0 {
		return c, ""
	}
	name := parts[len(parts)-1]
	c.name = strings.Trim(name, "!")
	c.isImportant = c.name != name || text[0] == '!'
	for _, variant := range parts[:len(parts)-1] {
		switch variant = strings.TrimPrefix(variant, "!"); {
		case variant == "important":
			c.isImportant = true
		case choosesElement(variant):
			c.target += variant + ":"
		default:
			c.conditions = append(c.conditions, variant)
		}
	}
	bare = c.name
	if t.framework != Tailwind4 && !strings.HasPrefix(bare, "[") {
		bare, hasPrefix = strings.CutPrefix(bare, t.prefix)
	}
	if !hasPrefix {
		return c, ""
	}
	return c, bare
}

// choosesElement reports whether a variant styles a pseudo-element or a descendant.
func choosesElement(variant string) bool {
	if _, selector, ok := strings.Cut(variant, "&"); ok {
		return strings.ContainsAny(selector, "_>+~") || strings.Contains(selector, "::")
	}
	return isAmong(variant, "before after placeholder file marker selection backdrop first-letter first-line "+
		"details-content * ** children")
}

// splitOutside cuts text at any of some marks that stands outside brackets.
func splitOutside(text, marks string) (parts []string) {
	start, depth := 0, 0
	for i := range len(text) + 1 {
		switch {
		case i == len(text), depth == 0 && strings.IndexByte(marks, text[i]) >= 0:
			if i > start {
				parts = append(parts, text[start:i])
			}
			start = i + 1
		case text[i] == '(' || text[i] == '[':
			depth++
		case text[i] == ')' || text[i] == ']':
			depth = max(depth-1, 0)
		}
	}
	return parts
}

const spaces = " \t\n"

// groupsAround returns the openings of the variant groups that a word stands in, such
// as "hover:(". The list may have lost the words that open them, so it asks the file.
func groupsAround(word Class) string {
	const reach = 1 << 10
	if word.At.File == nil || word.At.Offset > len(word.At.File.Text) {
		return ""
	}
	before := word.At.File.Text[max(0, word.At.Offset-reach):word.At.Offset]
	before = before[strings.LastIndexAny(before, "\"'`;{}")+1:]
	var open []string
	start := 0
	for i, c := range before {
		switch {
		case c == '(':
			open, start = append(open, before[start:i+1]), i+1
		case c == ')' && len(open) > 0:
			open = open[:len(open)-1]
		case strings.ContainsRune(spaces, c):
			start = i + 1
		}
	}
	return strings.Join(open, "")
}

// ungrouped returns the classes of a text, so "hover:(a b)" gives "hover:a" and
// "hover:b". A group need not be closed, nor opened.
func ungrouped(text string) (classes []string) {
	for _, word := range splitOutside(text, spaces) {
		open := groupStart(word)
		if open < 0 {
			classes = append(classes, strings.TrimRight(word, ")"))
			continue
		}
		for _, inner := range ungrouped(word[open+1 : open+closing(word[open:])]) {
			if inner == "~" {
				classes = append(classes, strings.TrimSuffix(word[:open], "-"))
			} else {
				classes = append(classes, word[:open]+inner)
			}
		}
	}
	return classes
}

// groupStart returns the offset of the first "(" outside square brackets, or -1.
func groupStart(word string) int {
	depth := 0
	for i, c := range word {
		switch {
		case c == '[':
			depth++
		case c == ']':
			depth--
		case c == '(' && depth == 0:
			return i
		}
	}
	return -1
}

// withoutShortcuts replaces each shortcut by its classes, under the same variants.
func (t *theme) withoutShortcuts(texts []string, depth int) (classes []string) {
	for _, text := range texts {
		variants := text[:strings.LastIndexByte(text, ':')+1]
		shortcut := t.shortcuts[text[len(variants):]]
		if shortcut == nil || depth == 0 {
			classes = append(classes, text)
			continue
		}
		for _, inner := range t.withoutShortcuts(ungrouped(shortcut.text), depth-1) {
			if MayMove(inner) && !slices.Contains(classes, variants+inner) {
				classes = append(classes, variants+inner)
			}
		}
	}
	return classes
}

// ruleFor returns the project's own rule for a class: that of the theme's stylesheets,
// or else the one nearest to the file.
func (run *Run) ruleFor(t *theme, name, path string) (rule, bool) {
	if r, ok := t.rules[name]; ok {
		return r, true
	}
	if len(run.rules[name]) == 0 {
		return rule{}, false
	}
	return slices.MaxFunc(run.rules[name], func(a, b rule) int {
		return sharedFolders(a.path, path) - sharedFolders(b.path, path)
	}), true
}
