package script

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"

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

// programs is a cache that parses a file once for all the goroutines that want it. A tree
// is some ten times the size of its text, so only those that are imported are kept.
type programs struct {
	mutex    sync.Mutex
	parsed   map[string]*cachedProgram // by absolute path
	imported map[string]bool           // since the last call of takeImported
}

// A cachedProgram is parsed by the first goroutine that asks for its result.
type cachedProgram struct {
	result     func() (*js.Program, error)
	isImported bool
}

// ofInput returns the program of an input. Imports get the same one, until release.
func (p *programs) ofInput(file *source.File, dialect js.Dialect) (*js.Program, error) {
	parse := func() (*js.Program, error) { return js.Parse(file, dialect) }
	id := idOf(file)
	if id.excerpt != nil {
		return parse()
	}
	p.mutex.Lock()
	cached := p.entry(id.path, parse)
	p.mutex.Unlock()
	return cached.result()
}

// release forgets the program of an input, unless it has been imported.
func (p *programs) release(file *source.File) {
	path := idOf(file).path
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if cached := p.parsed[path]; cached != nil && !cached.isImported {
		delete(p.parsed, path)
	}
}

// entry returns that of a path, and makes it if there is none. The caller holds the mutex.
func (p *programs) entry(path string, parse func() (*js.Program, error)) *cachedProgram {
	if p.parsed == nil {
		p.parsed = map[string]*cachedProgram{}
		p.imported = map[string]bool{}
	}
	if p.parsed[path] == nil {
		p.parsed[path] = &cachedProgram{result: sync.OnceValues(parse)}
	}
	return p.parsed[path]
}

// ofImport returns the program of a file that another imports, and keeps it.
func (p *programs) ofImport(path string) (*js.Program, error) {
	p.mutex.Lock()
	cached := p.entry(path, func() (*js.Program, error) { return parseImport(path) })
	cached.isImported = true
	p.imported[path] = true
	p.mutex.Unlock()
	return cached.result()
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

// takeImported returns the paths that have been imported since it was last called.
func (p *programs) takeImported() []string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	paths := slices.Sorted(maps.Keys(p.imported))
	clear(p.imported)
	return paths
}
