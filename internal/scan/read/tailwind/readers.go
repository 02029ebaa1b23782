package tailwind

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Extend returns all the readers of a run, which then also read the lists that stand
// in @apply and in UnoCSS's shortcuts, and link each class to its definition.
func (run *Run) Extend(readers []read.Reader) []read.Reader {
	var last *read.Document // inputs are collected in the order that they are declared
	readers = slices.Clone(readers)
	for i, reader := range readers {
		extension, _, _ := strings.Cut(reader.Extensions, " ")
		readers[i].Parse = func(file *source.File) (read.Document, error) {
			document, err := reader.Parse(file)
			if err != nil {
				return document, err
			}
			end := read.Document{
				Declare: func() { last = &document },
				Collect: func(found *finding.List) {
					if last == &document {
						run.finish(found)
					}
				},
			}
			return read.Join(document, run.parse(file, extension), end), nil
		}
	}
	return readers
}

func syntaxOf(extension string) (outline.Syntax, bool) {
	syntax, ok := map[string]outline.Syntax{
		".css":     outline.CSS,
		".scss":    outline.SCSS,
		".sass":    outline.Indented,
		".pcss":    outline.PostCSS,
		".postcss": outline.PostCSS,
		".less":    outline.Less,
		".styl":    outline.Stylus,
	}[extension]
	return syntax, ok
}

func (run *Run) parse(file *source.File, extension string) read.Document {
	if name := filepath.Base(file.Name); strings.HasPrefix(name, "uno") && strings.Contains(name, ".config.") {
		return read.Document{Collect: func(found *finding.List) { run.collectShortcuts(found, file) }}
	}
	syntax, isStylesheet := syntaxOf(extension)
	if !isStylesheet || !containsAny(file.Text, "apply", "--uno", "@utility", ".animate-", ".ease-", ".transition-") {
		return read.Document{}
	}
	path := pathOf(file)
	if run.FrameworkOf(path) == None {
		return read.Document{}
	}
	body, err := outline.Parse(file, syntax)
	if err != nil {
		return read.Document{} // the reader of stylesheets reports it
	}
	return read.Document{
		Declare: func() {
			outline.Each(body, func(s *outline.Statement) {
				if class, r, ok := ruleOf(path, s); ok {
					if file.At(0).File != file {
						r.path += "#style" // an excerpt's offsets are not those of its file
					}
					run.rules[class] = append(run.rules[class], r)
				}
			})
		},
		Collect: func(found *finding.List) {
			a := applier{run: run, found: found, file: file, path: path}
			a.block("", body)
		},
	}
}

// An applier reads the @apply of one stylesheet.
type applier struct {
	run   *Run
	found *finding.List
	file  *source.File
	path  string
}

// block takes all the @apply of a block as one list. Its own declarations of an
// easing or a duration count among them.
func (a *applier) block(selector string, body []outline.Statement) {
	list := List{Path: a.path, Name: cmp.Or(selector, "@apply"), Language: finding.CSS}
	for i := range body {
		switch s := &body[i]; {
		case isAmong(s.Name, "@apply --at-apply --uno --uno-apply"):
			list.Classes = append(list.Classes, wordsOf(s.Value, a.file, s.ValueAt)...)
		case len(list.Classes) > 0 && isAmong(s.Name, "transition-timing-function transition-duration"):
			text := "![" + s.Name + ":" + strings.ReplaceAll(valueAt(a.path, s).text, " ", "_") + "]"
			list.Classes = append(list.Classes, Class{Text: text, At: a.file.At(s.At)})
		}
	}
	if len(list.Classes) > 0 {
		a.run.Collect(a.found, list)
	}
	for i := range body {
		switch s := &body[i]; {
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
		if end = start + len(word); MayMove(word) {
			classes = append(classes, Class{Text: word, At: file.At(offset + start)})
		}
	}
	return classes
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
