// Package script finds the easings of JavaScript, TypeScript and JSX, and of the
// code in components. It runs none of that code.
//
// There are three steps, and each knows nothing of the next. Package js parses a
// file. Package eval tells the values that an expression may have. Package library
// says what each library plays for those values. This package walks the tree, asks
// the libraries, and names what they find. Only where nothing is seen to play a
// value does it go by the names around it (guess.go).
package script

import (
	"errors"
	"slices"
	"sync"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/tailwind"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Run is what the scripts of one run share, with those inside components.
type Run struct {
	project  *read.Project
	finder   func() *packages.Finder // nil where no other file may be opened
	programs programs

	// Classes knows what Tailwind's play.
	Classes *tailwind.Run

	// These are filled in the second pass.
	inputs    map[fileID]*input
	unsettled []*input
	verdicts  map[writing][]report // what all walks have reported of each value
	settings  map[string][]string  // the values that scripts give to each custom property
	noted     once.Set[string]     // the custom properties that have been said to have no value
}

// NewRun returns the Run of a project.
func NewRun(project *read.Project) *Run {
	run := &Run{
		project:  project,
		inputs:   map[fileID]*input{},
		verdicts: map[writing][]report{},
		settings: map[string][]string{},
	}
	run.finder = sync.OnceValue(func() *packages.Finder {
		if project.NoFiles {
			return nil
		}
		return packages.NewFinder()
	})
	run.Classes = tailwind.NewRun(project, run)
	return run
}

// Finder returns nil where no other file may be opened.
func (run *Run) Finder() *packages.Finder { return run.finder() }

// Readers returns the readers of scripts.
func (run *Run) Readers() []read.Reader {
	parser := func(dialect js.Dialect) read.Parser {
		return func(file *source.File) (read.Document, error) { return run.parse(file, dialect) }
	}
	return []read.Reader{
		{Extensions: ".js .mjs .cjs .jsx", Parse: parser(dialectOf(".js"))},
		{Extensions: ".ts .mts .cts", Parse: parser(dialectOf(".ts"))},
		{Extensions: ".tsx", Parse: parser(dialectOf(".tsx"))},
	}
}

var prefilter = sync.OnceValue(func() *spot.Words {
	words := naming.MotionWords()
	for _, l := range library.All() {
		words = slices.Concat(words, l.Words)
	}
	return spot.NewWords(words...).Except("linear-gradient", "lineargradient", "animationframe")
})

// MayHoldEasing reports whether text has a word of motion. Most files have none,
// and need not be parsed.
func MayHoldEasing(text string) bool { return prefilter().In(text) }

func (run *Run) parse(file *source.File, dialect js.Dialect) (read.Document, error) {
	if !MayHoldEasing(file.Text) {
		return run.Skip(file, func(file *source.File) *js.Program {
			defer run.programs.release(file)
			program, _ := run.programs.ofInput(file, dialect)
			return program
		}), nil
	}
	defer run.programs.release(file)
	program, err := run.programs.ofInput(file, dialect)
	if limit.Exceeded(err) {
		return read.Document{}, err
	}
	document, fatal := run.Read(file, program)
	if err == nil || fatal != nil {
		return document, fatal
	}
	warning := Unparsed(file.At(0), err)
	if idOf(file).excerpt != nil { // a block of Markdown is often a fragment
		warning.Severity = finding.Note
	}
	warn := func(found *finding.List) { found.Warnings = append(found.Warnings, warning) }
	return read.Join(read.Document{Collect: warn}, document), nil
}

// Read reads the program of a file.
func (run *Run) Read(file *source.File, program *js.Program) (read.Document, error) {
	found, err := newWalker(run, program).walk()
	if err != nil {
		return read.Document{}, err
	}
	return run.document(newInput(file, found)), nil
}

// Unparsed returns the warning for code that the parser refuses.
func Unparsed(start source.Place, err error) finding.Warning {
	warning := finding.Warning{Err: err, At: start, Severity: finding.Unknown, Topic: "syntax"}
	if placed, ok := errors.AsType[*source.Error](err); ok {
		warning.At.Offset = placed.At.Offset // a file that was first parsed as an import has another name there
		warning.Err = warning.At.Errorf("%w", placed.Err)
	}
	return warning
}
