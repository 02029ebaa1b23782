package script

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"sync"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A fileID is the same for a file as an input and as an import.
type fileID struct {
	path    string
	excerpt *source.File // such as a block of Markdown, which nothing can import
}

func idOf(file *source.File) fileID {
	if isExcerpt := file.At(0).File != file; isExcerpt {
		return fileID{excerpt: file}
	}
	return fileID{path: file.Sibling(filepath.Base(file.Name))}
}

func dialectOf(name string) js.Dialect {
	switch strings.ToLower(filepath.Ext(name)) {
	case ".ts", ".mts", ".cts":
		return js.Dialect{TypeScript: true} // where <T>x is a cast
	case ".tsx":
		return js.Dialect{TypeScript: true, JSX: true}
	}
	return js.Dialect{JSX: true}
}

// loadImport is the eval.Loader of the run.
func (run *Run) loadImport(importer *js.Program, specifier string) (*js.Program, error) {
	if library.OfModule(specifier) != nil {
		return nil, nil
	}
	path, err := run.project.Finder.Resolve(importer.Path, specifier)
	if err != nil || path == "" {
		return nil, err
	}
	program, _ := run.imported(path) // after a syntax error, it has what could be parsed
	if program == nil {
		return nil, fmt.Errorf("%q cannot be read", specifier)
	}
	return program, nil
}

// imported parses a file once for all that import it. A tree is some ten times the
// size of its text, so those of the other files are not kept.
func (run *Run) imported(path string) (*js.Program, error) {
	parse, _ := run.programs.LoadOrStore(path, sync.OnceValues(func() (*js.Program, error) {
		file, err := source.OpenRegular(path)
		if err != nil {
			return nil, err
		}
		if strings.EqualFold(filepath.Ext(path), ".json") {
			return js.ParseJSON(file)
		}
		program, err := js.Parse(file, dialectOf(path))
		modules := sync.OnceValue(func() map[string][]string { return run.indexReexports(program) })
		program.LikelyReexport = func(name string) []string { return modules()[name] }
		return program, err
	}))
	return parse.(func() (*js.Program, error))()
}

// indexReexports returns the modules of an index file's export *, by the names that each
// seems to export. So to find one name, only one of hundreds of modules is parsed.
func (run *Run) indexReexports(index *js.Program) map[string][]string {
	modules := map[string][]string{}
	var seen once.Set[string]
	for _, module := range index.Reexports {
		for _, name := range run.exportedWords(index.Path, module, &seen) {
			modules[name] = append(modules[name], module)
		}
	}
	return modules
}

// exportStart matches an export up to its value. Its group is the module of an export *.
var exportStart = lazy.Regexp(`export\s*(?:\*\s*from\s*["']([^"']+)|\{[^}]*|[\w $]+)`)

// exportedWords returns the words that follow "export" in a module, and in those that it exports whole.
func (run *Run) exportedWords(importer, specifier string, seen *once.Set[string]) (words []string) {
	path, _ := run.project.Finder.Resolve(importer, specifier)
	file, err := source.OpenRegular(path)
	if err != nil || !seen.IsFirst(path) {
		return nil
	}
	for _, match := range exportStart().FindAllStringSubmatch(file.Text, -1) {
		if module := match[1]; module != "" {
			words = append(words, run.exportedWords(path, module, seen)...)
		} else {
			words = append(words, strings.FieldsFunc(match[0], func(r rune) bool { return r <= ' ' || r == ',' || r == '{' })...)
		}
	}
	return words
}

// DefaultExport returns the values that a script exports, such as a config.
func (run *Run) DefaultExport(path string) ([]eval.Value, error) {
	program, err := run.imported(path)
	if program == nil {
		return nil, err
	}
	export := cmp.Or(program.Exports["default"], program.CommonJS)
	if export == nil {
		return nil, cmp.Or(err, errors.New("it has no default export"))
	}
	return eval.New(program, run.loadImport).Values(export), err
}
