package tailwind

import (
	"cmp"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// An applyReader reads the @apply of one stylesheet.
type applyReader struct {
	run   *Run
	found *finding.List
	file  *source.File
	path  string
}

// block takes all the @apply of a block as one list. Its own declarations of an
// easing or a duration count among them.
func (a *applyReader) block(selector string, body []outline.Statement) {
	list := List{Path: a.path, Name: cmp.Or(selector, "@apply"), Language: finding.CSS}
	for i := range body {
		s := &body[i]
		switch {
		case isAmong(s.Name, "@apply --at-apply --uno --uno-apply"):
			list.Classes = append(list.Classes, wordsOf(s.Value, a.file, s.ValueAt)...)
		case len(list.Classes) > 0 && isAmong(s.Name, "transition-timing-function transition-duration"):
			// It becomes an important class such as ![transition-duration:1s], which wins.
			text := "![" + s.Name + ":" + strings.ReplaceAll(valueAt(a.path, s).text, " ", "_") + "]"
			list.Classes = append(list.Classes, Class{Text: text, At: a.file.At(s.At)})
		}
	}
	if len(list.Classes) > 0 {
		a.run.Collect(a.found, list)
	}
	for i := range body {
		s := &body[i]
		switch {
		case s.Kind == outline.Rule:
			a.block(nested(selector, strings.Join(strings.Fields(s.Name), " ")), s.Body)
		case s.Name == "@utility":
			a.block("."+strings.TrimSpace(s.Value), s.Body)
		case s.Block:
			a.block(selector, s.Body)
		}
	}
}

// nested returns the selector of a rule within another.
func nested(outer, inner string) string {
	const longest = 200
	outer, _, _ = strings.Cut(outer, ",")
	if outer == "" || len(outer) > longest {
		return inner
	}
	if strings.Contains(inner, "&") {
		return strings.ReplaceAll(inner, "&", outer)
	}
	return outer + " " + inner
}

// wordsOf returns the classes of motion in a text that stands at an offset of a file.
func wordsOf(text string, file *source.File, offset int) (classes []Class) {
	end := 0
	for _, word := range splitOutside(text, spaces+`"'`) {
		start := end + strings.Index(text[end:], word)
		end = start + len(word)
		if MayMove(word) {
			classes = append(classes, Class{Text: word, At: file.At(offset + start)})
		}
	}
	return classes
}
