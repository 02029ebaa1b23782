package tailwind

import (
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
	// Inputs are collected in the order that they are declared, so the last to be
	// declared finishes the run.
	var last *read.Document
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

// parse returns the passes that a config of UnoCSS or a stylesheet needs here, if any.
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
		Declare: func() { run.declareRules(file, body) },
		Collect: func(found *finding.List) {
			a := applyReader{run: run, found: found, file: file, path: path}
			a.block("", body)
		},
	}
}

// declareRules notes the classes of motion that a stylesheet defines.
func (run *Run) declareRules(file *source.File, body []outline.Statement) {
	path := pathOf(file)
	if isExcerpt := file.At(0).File != file; isExcerpt {
		path += "#style" // the offsets of a <style> are not those of its file, so they must match none there
	}
	outline.Each(body, func(s *outline.Statement) {
		if class, r, ok := ruleOf(path, s); ok {
			run.rules[class] = append(run.rules[class], r)
		}
	})
}
