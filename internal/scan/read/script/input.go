package script

import (
	"github.com/shadowplot/shadowplot/internal/base/search"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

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
