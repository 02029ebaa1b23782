package script

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// An importKey is a module, as one file names it.
type importKey struct{ importer, specifier string }

// An importResult is what an eval.Loader returns.
type importResult struct {
	program *js.Program
	err     error
}

// loadImport is the eval.Loader of the run. It remembers its answers, because to find
// one name in an index file, eval asks for every module of an export * there.
func (run *Run) loadImport(importer *js.Program, specifier string) (*js.Program, error) {
	key := importKey{importer: importer.Path, specifier: specifier}
	if cached, ok := run.imports.Load(key); ok {
		result := cached.(importResult)
		return result.program, result.err
	}
	program, err := run.resolveAndParse(importer.Path, specifier)
	run.imports.Store(key, importResult{program: program, err: err})
	return program, err
}

// resolveAndParse returns the program of one of the project's files, and nil for a package.
func (run *Run) resolveAndParse(importer, specifier string) (*js.Program, error) {
	if library.OfModule(specifier) != nil {
		return nil, nil
	}
	path, err := run.finder().Resolve(importer, specifier)
	if err != nil || path == "" {
		return nil, err
	}
	program, _ := run.programs.ofImport(path) // after a syntax error, it has what could be parsed
	if program == nil {
		return nil, fmt.Errorf("%q cannot be read", specifier)
	}
	return program, nil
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
	return eval.New(program, run.loadImport).Values(export), err
}

// noteOpened tells the project which files the findings depend on.
func (run *Run) noteOpened() {
	run.project.Opened = append(run.project.Opened, run.programs.takeImported()...)
	run.project.Opened = append(run.project.Opened, run.finder().TakeConsulted()...)
}
