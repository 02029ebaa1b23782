// Package scan turns the inputs of a command, which are curves and the names
// of files and folders, into curves.
package scan

import (
	"errors"
	"io"
	"path/filepath"
	"slices"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan/discover"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Options say where inputs are read from, and which curves are kept.
type Options struct {
	Dir       string    // what relative inputs, Exclude and LoadPaths start from
	Stdin     io.Reader // nil where "-" is not allowed
	Live      bool      // a curve may be one that only the browser knows, such as var(--ease)
	NoFiles   bool      // every input is the text of a curve
	Exclude   []string  // globs of what to leave out of folders
	LoadPaths []string  // folders where imports are looked for
	Output    string    // the file that the run writes, which no folder gives; not relative to Dir
	All       bool      // Curves has every definition and use, at the line of the curve itself
	Page      bool      // the curves are for a page, which may be a reference page
	Published bool      // the output may show the curves' paths, which must not tell where the project lies
	Only      []string  // globs, of which a name must match one
	Strict    bool      // a curve or a file that cannot be read is an error

	// Progress, if set, is told how many inputs have been parsed. It is called
	// from several goroutines.
	Progress func(done, total int)
}

// A Result is what was read. Even after an error, it has the warnings so far
// and all that it depends on.
type Result struct {
	Curves   []generator.Curve
	Findings []finding.Finding // every definition and use, whatever Only says
	Warnings []error           // to print; many of one kind may stand as one
	Remarks  []finding.Warning // each warning, with its place and severity

	// Project is set if Options.Page is, and the inputs give a reference page. Curves
	// may then be empty.
	Project *generator.Project
	Motions []*finding.Motion // that are the page's cards, the most used first

	rows []finding.Row // that Curves are picked from

	// The result stands until one of these changes.
	Files   []string // that were read, or looked for in vain
	Folders []string // that were listed, each by itself
}

// Read is Load as far as the findings, of which there may be none. It leaves
// Curves empty, and All, Page, Published and Only unused.
func Read(args []string, options Options) (Result, error) {
	r := run{Options: options, project: newProject(), byPath: map[string]*input{}}
	r.project.NoFiles = options.NoFiles
	if !options.NoFiles {
		r.project.Finder = packages.NewFinder()
	}
	for _, folder := range options.LoadPaths {
		r.project.LoadPaths = append(r.project.LoadPaths, r.path(folder))
	}
	for _, arg := range joinNumbers(args) {
		r.add(arg)
	}
	for _, in := range r.inputs {
		if in.folder != "" {
			r.project.Inputs = append(r.project.Inputs, filepath.Join(in.folder, filepath.Base(in.name)))
		} else if path, err := filepath.Abs(in.name); err == nil && in.name != "" {
			r.project.Inputs = append(r.project.Inputs, path)
		}
	}
	r.parseAll()
	r.defineGeneratedProperties()
	found := r.collect()
	r.dropWarningsOfOutput(&found)
	r.warnOfConfigs(&found)
	r.warnOfLinks(&found)
	for _, name := range slices.Concat(r.project.Opened, r.project.Finder.TakeConsulted()) {
		if !r.isOwnOutput(name) {
			r.result.Files = append(r.result.Files, name)
		}
	}
	if found.Fatal != nil {
		return r.result, found.Fatal
	}
	for _, w := range found.Warnings {
		_, inFile := errors.AsType[*source.Error](w.Err)
		if w.Severity.FailsStrict() && (options.Strict || !inFile) {
			return r.result, w.Err
		}
	}
	r.result.Findings = found.Findings
	r.result.Remarks = found.Warnings
	r.result.Warnings = Fold(found.Warnings)
	return r.result, nil
}

// A run is the state of one Read.
type run struct {
	Options
	project  *read.Project
	inputs   []*input
	byPath   map[string]*input // the files, by their real paths
	linksOut []discover.File
	result   Result
}

func (o Options) path(name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(o.Dir, name)
}

// collect runs the passes that follow parsing. A fault in a file that was only
// found in a folder costs that file; any other is fatal.
func (r *run) collect() (found finding.List) {
	for _, in := range r.inputs {
		if in.err != nil && !in.inFolder {
			return finding.List{Fatal: in.err}
		}
	}
	for _, in := range r.inputs {
		if in.err == nil && in.document.Declare != nil {
			in.document.Declare()
		}
	}
	r.project.Link()
	refunded := false
	for _, in := range r.inputs {
		before, resolver := found, r.project.Resolver
		found.Fatal = in.err
		if in.err == nil && in.document.Collect != nil {
			in.document.Collect(&found)
		}
		if found.Fatal == nil {
			continue
		}
		if !in.inFolder {
			break
		}
		before.Warnings = append(before.Warnings, warningOf(in.name, found.Fatal))
		found = before
		// One file may not use up the run's allowance for all that follow it. What
		// it has expanded stays in memory, so this is not done twice.
		if in.err == nil && !refunded {
			r.project.Resolver, refunded = resolver, true
		}
	}
	r.project.Finish(&found)
	return found
}
