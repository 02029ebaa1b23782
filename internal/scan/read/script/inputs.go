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
	found    *results

	// parse is set for a file that was skipped, but may import classes that move.
	parse func(*source.File) *js.Program

	named    *source.File        // see at
	settings map[string][]string // the values that it gives to each custom property
	own      []report            // of its own walk
	written  []int               // the offsets of the values in it that any walk has reported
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

func (run *Run) document(in *input) read.Document {
	return read.Document{
		Declare: func() { run.declare(in) },
		Collect: func(list *finding.List) {
			run.settle()
			c := collector{Run: run, input: in, list: list}
			c.collect()
			run.noteOpened()
		},
	}
}

func (run *Run) declare(in *input) {
	run.inputs[in.id], run.unsettled = in, append(run.unsettled, in)
	for _, s := range in.found.settings {
		if in.settings == nil {
			in.settings = map[string][]string{}
		}
		in.settings[s.name] = csstext.AddValue(in.settings[s.name], s.value)
		run.settings[s.name] = csstext.AddValue(run.settings[s.name], s.value)
	}
}

// at returns an offset under the name that the file has as an input, though it may
// have been opened as an import first.
func (in *input) at(file *source.File, offset int) source.Place {
	if in.named == nil {
		named := *file
		named.Name, named.InFolder = in.name, in.inFolder
		in.named = &named
	}
	return in.named.At(offset)
}
