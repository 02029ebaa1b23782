package tailwind

import (
	"maps"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// mostShortcuts bounds how deeply shortcuts may nest.
const mostShortcuts = 5

// unoClasses returns those that a word of UnoCSS stands for, without groups or shortcuts.
func (t *theme) unoClasses(word Class) []string {
	return t.withoutShortcuts(ungrouped(groupsAround(word)+word.Text), mostShortcuts)
}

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
			open = append(open, before[start:i+1])
			start = i + 1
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
			if inner == "~" { // "transition-(~ 300)" has the class transition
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

// addShortcuts reads an object of them, or an array of such objects and of pairs.
func (t *theme) addShortcuts(shortcuts config) {
	add := func(name string, classes config) {
		if v := classes.value(); v != nil && v.unknown == "" {
			t.shortcuts[name] = v
		}
	}
	for _, item := range shortcuts.items() {
		switch item[0].Kind {
		case eval.Object:
			names, _ := item[0].Keys()
			for _, name := range names {
				add(name, item.get(name))
			}
		case eval.Array:
			if name := item.get("0").value(); name != nil && name.text != "" {
				add(name.text, item.get("1"))
			}
		}
	}
}

// collectShortcuts adds what the shortcuts in a config of UnoCSS play, where they are defined.
func (run *Run) collectShortcuts(found *finding.List, file *source.File) {
	path := pathOf(file)
	if run.FrameworkOf(path) != UnoCSS {
		return
	}
	shortcuts := run.configuredTheme(path, UnoCSS).shortcuts
	names := slices.Sorted(maps.Keys(shortcuts))
	slices.SortStableFunc(names, func(a, b string) int { return shortcuts[a].origin.start - shortcuts[b].origin.start })
	for _, name := range names {
		at := file.At(0)
		if origin := shortcuts[name].origin; origin.path == path {
			at = file.At(origin.start)
		}
		classes := []Class{{Text: name, At: at}}
		run.Collect(found, List{Path: path, Name: "shortcuts." + name, Language: finding.Script, Classes: classes})
	}
}
