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

// programs parses a file once for all the goroutines that want it. A tree is some
// ten times the size of its text, so only those that are imported are kept.
type programs struct {
	mutex    sync.Mutex
	parsed   map[string]*parsing // by absolute path
	imported map[string]bool     // since the last call of takeImported
	loaded   sync.Map            // from an importing to its loading
}

type parsing struct {
	result     func() (*js.Program, error)
	isImported bool
}

// An importing is a module, as one file names it.
type importing struct{ importer, specifier string }

// A loading is what an importing gives.
type loading struct {
	program *js.Program
	err     error
}

// ofInput returns the program of an input. Imports get the same one, until release.
func (p *programs) ofInput(file *source.File, dialect js.Dialect) (*js.Program, error) {
	parse := func() (*js.Program, error) { return js.Parse(file, dialect) }
	id := idOf(file)
	if id.excerpt != nil {
		return parse()
	}
	p.mutex.Lock()
	shared := p.share(id.path, parse)
	p.mutex.Unlock()
	return shared.result()
}

// release forgets the program of an input, unless it has been imported.
func (p *programs) release(file *source.File) {
	path := idOf(file).path
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if shared := p.parsed[path]; shared != nil && !shared.isImported {
		delete(p.parsed, path)
	}
}

// share returns the parsing of a path, which the first caller supplies.
func (p *programs) share(path string, parse func() (*js.Program, error)) *parsing {
	if p.parsed == nil {
		p.parsed, p.imported = map[string]*parsing{}, map[string]bool{}
	}
	if p.parsed[path] == nil {
		p.parsed[path] = &parsing{result: sync.OnceValues(parse)}
	}
	return p.parsed[path]
}

func (p *programs) ofImport(path string) (*js.Program, error) {
	p.mutex.Lock()
	shared := p.share(path, func() (*js.Program, error) { return parseImport(path) })
	shared.isImported = true
	p.imported[path] = true
	p.mutex.Unlock()
	return shared.result()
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

// load is the eval.Loader of the run. It remembers its answers, since each name that
// is sought in an index of export * asks for all the modules there.
func (run *Run) load(importer *js.Program, specifier string) (*js.Program, error) {
	key := importing{importer: importer.Path, specifier: specifier}
	result, ok := run.programs.loaded.Load(key)
	if !ok {
		program, err := run.resolveAndParse(key.importer, specifier)
		result = loading{program: program, err: err}
		run.programs.loaded.Store(key, result)
	}
	return result.(loading).program, result.(loading).err
}

func (run *Run) resolveAndParse(importer, specifier string) (*js.Program, error) {
	if library.OfModule(specifier) != nil {
		return nil, nil
	}
	path, err := run.finder().Resolve(importer, specifier)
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
