package script

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"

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

// programs parses each file once, for all the goroutines that want it.
type programs struct {
	mutex    sync.Mutex
	parsed   map[string]func() (*js.Program, error) // by absolute path
	kept     int                                    // bytes of the inputs among those
	imported map[string]bool                        // since the last call of takeImported
}

// keptBytes bounds the inputs whose trees are kept in case they are imported. A
// tree is some ten times the size of its text. Past this, one that is imported
// is parsed again.
const keptBytes = 8 << 20

func (p *programs) ofInput(file *source.File, dialect js.Dialect) (*js.Program, error) {
	parse := func() (*js.Program, error) { return js.Parse(file, dialect) }
	id := idOf(file)
	p.mutex.Lock()
	if shared := p.parsed[id.path]; shared != nil {
		parse = shared
	} else if id.excerpt == nil && p.kept+len(file.Text) <= keptBytes {
		p.kept += len(file.Text)
		parse = p.add(id.path, parse)
	}
	p.mutex.Unlock()
	return parse()
}

func (p *programs) add(path string, parse func() (*js.Program, error)) func() (*js.Program, error) {
	if p.parsed == nil {
		p.parsed, p.imported = map[string]func() (*js.Program, error){}, map[string]bool{}
	}
	p.parsed[path] = sync.OnceValues(parse)
	return p.parsed[path]
}

func (p *programs) ofImport(path string) (*js.Program, error) {
	p.mutex.Lock()
	parse := p.parsed[path]
	if parse == nil {
		parse = p.add(path, func() (*js.Program, error) { return parseImport(path) })
	}
	p.imported[path] = true
	p.mutex.Unlock()
	return parse()
}

func parseImport(path string) (*js.Program, error) {
	file, err := source.OpenRegular(path)
	if err != nil {
		return nil, err
	}
	if strings.EqualFold(filepath.Ext(path), ".json") {
		return js.ParseJSON(file)
	}
	return js.Parse(file, dialectOf(path))
}

func (p *programs) takeImported() []string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	paths := slices.Sorted(maps.Keys(p.imported))
	clear(p.imported)
	return paths
}

// load is the eval.Loader of the run.
func (run *Run) load(importer *js.Program, specifier string) (*js.Program, error) {
	if library.OfModule(specifier) != nil {
		return nil, nil
	}
	path, err := run.finder().Resolve(importer.Path, specifier)
	if err != nil || path == "" {
		return nil, err
	}
	if program, _ := run.programs.ofImport(path); program != nil { // whatever could be parsed of it
		return program, nil
	}
	return nil, fmt.Errorf("%q cannot be read", specifier)
}

// DefaultExport returns the values that a script exports, such as a config.
func (run *Run) DefaultExport(path string) ([]eval.Value, error) {
	program, err := run.programs.ofImport(path)
	if program == nil {
		return nil, err
	}
	export := cmp.Or(program.Exports["default"], program.CommonJS)
	if export == nil {
		return nil, cmp.Or(err, errors.New("it has no default export"))
	}
	return eval.New(program, run.load).Values(export), err
}

// noteOpened tells the project which files the findings depend on.
func (run *Run) noteOpened() {
	run.project.Opened = append(run.project.Opened, run.programs.takeImported()...)
	run.project.Opened = append(run.project.Opened, run.finder().TakeConsulted()...)
}
