package sheet

import (
	"errors"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
)

// A loader reads and parses each file once.
type loader struct {
	workingFolder string
	byPath        map[string]loaded
	byRequest     map[importRequest]loaded
	inputsByStem  map[string][]*Sheet // by the last part of their modulePath
	finder        *packages.Finder    // once it is needed
}

// A loaded is a sheet, or the reason why its file cannot be read. The zero value means that there is no such file.
type loaded struct {
	sheet *Sheet
	err   error
}

func (l loaded) exists() bool { return l.sheet != nil || l.err != nil }

// syntaxOf returns the syntax of a file's extension, if it is that of a stylesheet.
func syntaxOf(extension string) (outline.Syntax, bool) {
	switch strings.ToLower(extension) {
	case ".css":
		return outline.CSS, true
	case ".scss":
		return outline.SCSS, true
	case ".sass":
		return outline.Indented, true
	case ".pcss", ".postcss":
		return outline.PostCSS, true
	case ".less":
		return outline.Less, true
	case ".styl":
		return outline.Stylus, true
	}
	return 0, false
}

func isStylesheet(name string) bool {
	_, ok := syntaxOf(filepath.Ext(name))
	return ok
}

// register lets imports find an input.
func (r *Run) register(s *Sheet) {
	if r.byPath[s.path].sheet != nil {
		return
	}
	r.remember(s.path, loaded{sheet: s})
	stem := filepath.Base(modulePath(s.path))
	r.inputsByStem[stem] = append(r.inputsByStem[stem], s)
}

func (r *Run) remember(name string, file loaded) {
	if r.byPath == nil {
		r.byPath = map[string]loaded{}
		r.inputsByStem = map[string][]*Sheet{}
	}
	r.byPath[name] = file
}

// loadFirst returns the first of some paths that is an input or has been loaded, or else the first that is a file.
func (r *Run) loadFirst(paths []string, importer outline.Syntax) loaded {
	for _, name := range paths {
		if file := r.byPath[name]; file.exists() {
			return file
		}
	}
	for _, name := range paths {
		if file := r.load(name, importer); file.exists() {
			r.remember(name, file)
			return file
		}
	}
	return loaded{}
}

// load reads a file. It has the syntax of its importer unless its extension tells another.
func (r *Run) load(name string, importer outline.Syntax) loaded {
	file, err := r.Open(r.relative(name))
	if errors.Is(err, fs.ErrNotExist) {
		return loaded{}
	}
	if err != nil {
		return loaded{err: err}
	}
	syntax, ok := syntaxOf(filepath.Ext(name))
	if !ok {
		syntax = importer
	}
	s, err := Parse(file, syntax)
	if err != nil {
		return loaded{err: err}
	}
	s.path = name
	return loaded{sheet: s}
}

func (r *Run) absolute(name string) string {
	if filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	if r.workingFolder == "" {
		r.workingFolder, _ = filepath.Abs(".")
	}
	return filepath.Join(r.workingFolder, name)
}

// relative returns a path as messages should show it.
func (r *Run) relative(name string) string {
	return strings.TrimPrefix(name, r.absolute(".")+string(filepath.Separator))
}
