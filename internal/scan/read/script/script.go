// Package script finds the easings of JavaScript, TypeScript and JSX, and of the
// code in components. It runs none of that code.
//
// Package js parses a file, package eval tells the values that an expression may
// have, and package library says what each library plays for those values. This
// package joins the three. Take these two files:
//
//	export const EASE = [0.2, 0, 0, 1]                    // ease.js
//	const Card = <motion.div transition={{ ease: EASE }} /> // card.jsx, which imports EASE
//
// They become findings in four steps:
//
//  1. Each file is parsed and walked, in parallel with the others. Read walk.go first.
//     What a walk finds are reports (report.go), named after the code around them (site.go).
//  2. In card.jsx the tag is bound to Motion, so the walk asks Motion what the element
//     plays. Motion gets the value of ease from eval, which parses ease.js
//     for it (imports.go). That report is certain. Its origin is the array, and its
//     reference is the name EASE. In ease.js nothing plays the array, so that walk can
//     only guess from the name that it is a curve (guess.go).
//  3. The reports of all files are indexed by their origins (collect.go). There a certain
//     report overrules a guess.
//  4. Each file turns the reports into findings: a use in card.jsx, and the
//     definition EASE in ease.js.
package script

import (
	"errors"
	"sync"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/base/search"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/tailwind"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Run is what the scripts of one run share, with those inside components.
type Run struct {
	project  *read.Project
	programs sync.Map // see imported

	// Classes tells what the classes of Tailwind and UnoCSS play.
	Classes *tailwind.Run

	// These are filled after all files have been walked.
	inputs           map[fileID]*input
	inOrder          []*input              // the same
	byOrigin         map[position][]report // the best reports on each value, from any file
	customProperties map[string][]string   // the values that scripts give to each
	warnedMissing    once.Set[string]      // the custom properties that a warning has called undefined
}

// NewRun returns the Run of a project.
func NewRun(project *read.Project) *Run {
	run := &Run{
		project:          project,
		inputs:           map[fileID]*input{},
		byOrigin:         map[position][]report{},
		customProperties: map[string][]string{},
	}
	run.Classes = tailwind.NewRun(project, run)
	return run
}

// Readers returns the readers of scripts.
func (run *Run) Readers() []read.Reader {
	parser := func(dialect js.Dialect) read.Parser {
		return func(file *source.File) (read.Document, error) { return run.parse(file, dialect) }
	}
	return []read.Reader{
		{Extensions: ".js .mjs .cjs .jsx", Parse: parser(dialectOf(".js"))},
		{Extensions: ".ts .mts .cts", Parse: parser(dialectOf(".ts"))},
		{Extensions: ".tsx", Parse: parser(dialectOf(".tsx"))},
		{Link: run.mergeReports, Finish: run.warnOfUnread},
	}
}

// parse is the read.Parser of a script.
func (run *Run) parse(file *source.File, dialect js.Dialect) (read.Document, error) {
	if !run.isWorthParsing(file) {
		return run.Skip(file, func(file *source.File) *js.Program {
			program, _ := js.Parse(file, dialect)
			return program
		}), nil
	}
	program, syntaxErr := js.Parse(file, dialect)
	if limit.Exceeded(syntaxErr) {
		return read.Document{}, syntaxErr
	}
	document, err := run.Read(file, program)
	if err != nil || syntaxErr == nil {
		return document, err
	}
	warning := Unparsed(file.At(0), syntaxErr)
	if idOf(file).excerpt != nil { // a block of Markdown is often a fragment
		warning.Severity = finding.Note
	}
	warn := func(found *finding.List) { found.Warnings = append(found.Warnings, warning) }
	return read.Join(read.Document{Collect: warn}, document), nil
}

// Read walks the program of a file, and returns the document that will give its findings.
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

// An input is a script or a component that the run was given. It does not keep the
// text of a file in which nothing was found.
type input struct {
	id       fileID
	name     string
	inFolder bool
	found    *results // of its walk

	// parse is set for a file that was skipped, but may import classes that move.
	parse func(*source.File) *js.Program

	renamed          *source.File        // see at
	customProperties map[string][]string // the values that it gives to each

	// These are set by mergeReports.
	reports []report // of its last walk
	origins []int    // the offset of each value in it that any file has reported
}

func newInput(file *source.File, found *results) *input {
	return &input{id: idOf(file), name: file.Name, inFolder: file.InFolder, found: found}
}

// Skip returns the document of a file that has no word of motion. Another file may
// yet play one of its constants, or export classes that it uses: then it is parsed.
func (run *Run) Skip(file *source.File, parse func(*source.File) *js.Program) read.Document {
	in := newInput(file, &results{})
	if in.id.excerpt == nil && search.Contains(file.Text, "import") && search.Contains(file.Text, "class") {
		in.parse = parse
	}
	return run.document(in)
}

// document returns the two passes that follow the walk of an input.
func (run *Run) document(in *input) read.Document {
	return read.Document{
		Declare: func() { run.declare(in) },
		Collect: func(list *finding.List) {
			c := collector{Run: run, input: in, list: list}
			c.collect()
		},
	}
}

// declare adds an input to the run, with the custom properties that it sets.
func (run *Run) declare(in *input) {
	run.inputs[in.id] = in
	run.inOrder = append(run.inOrder, in)
	for _, p := range in.found.customProperties {
		if in.customProperties == nil {
			in.customProperties = map[string][]string{}
		}
		in.customProperties[p.name] = csstext.AddValue(in.customProperties[p.name], p.value)
		run.customProperties[p.name] = csstext.AddValue(run.customProperties[p.name], p.value)
	}
}

// at returns a place in the input. The file may have been opened as an import first,
// under its absolute path, so this gives it the name that the user knows.
func (in *input) at(file *source.File, offset int) source.Place {
	if in.renamed == nil {
		renamed := *file
		renamed.Name = in.name
		renamed.InFolder = in.inFolder
		in.renamed = &renamed
	}
	return in.renamed.At(offset)
}
