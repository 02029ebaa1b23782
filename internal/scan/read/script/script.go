// Package script finds the easings of JavaScript, TypeScript and JSX: CSS easings
// in strings, control points in arrays and calls, and the springs and named eases
// of Motion, react-spring and GSAP.
//
// It runs no code. It follows the constants of a file where their values are
// certain, and goes by names and imports to tell an easing from a look-alike.
package script

import (
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Run is what the scripts of one run share, with those inside components.
type Run struct {
	project *read.Project
	files   map[string]int // that have each kind of warning; see skipKind

	defined  map[string]easing.Function // exports and custom properties; nil for a name with no one value
	imported map[string]bool            // the names of imports that are played as easings
	said     map[string]bool            // see isNews
}

// NewRun returns the Run of a project.
func NewRun(project *read.Project) *Run {
	return &Run{project, map[string]int{}, map[string]easing.Function{}, map[string]bool{}, map[string]bool{}}
}

// Readers returns the readers of scripts.
func (run *Run) Readers() []read.Reader {
	parser := func(jsx bool) read.Parser {
		return func(file *source.File) (read.Document, error) {
			if !MayHoldEasing(file.Text) {
				return read.Document{}, nil
			}
			code, err := jstree.New(file).Code(0, len(file.Text), jsx)
			if err != nil {
				return read.Document{}, err
			}
			return run.Read(file, []jstree.Span{code}, Markup{})
		}
	}
	return []read.Reader{
		{Extensions: ".js .mjs .cjs .jsx .tsx", Parse: parser(true)},
		{Extensions: ".ts .mts .cts", Parse: parser(false)},
	}
}

// Markup is what a component has besides its scripts.
type Markup struct {
	Attributes []Attribute
	Bound      []string // code that declares names, as in a loop; they hide those of the scripts
	Handlers   []string // code that may assign to the variables that it names
}

// An Attribute is a value in markup, which can use the names of the file's code.
type Attribute struct {
	Element string
	Name    string // "" for an expression between tags
	Value   jstree.Span
	Quoted  bool // the value is text of the markup, not code
}

// A reading is the work on one file.
type reading struct {
	file      *source.File
	hints     []int32 // see hinted
	top       *scope
	markup    Markup
	libraries library // all that the file imports

	written   map[string]bool     // see isWritten
	handled   map[string]*binding // the names in the markup's handlers
	set       map[string]bool     // see sets
	objects   map[jstree.Span]*object
	followed  []*binding // the constants that are being worked out
	spreading int        // how many objects are being listed
	spent     int        // see spend

	sightings []sighting
	proven    map[int]sighting // definitions that only a use shows to be easings, by offset
	parsed    map[string]easing.Function
	known     map[string]bool // see knows
	imports   []imported
	warnings  []warning
	warned    map[any]bool
	fatal     error
}

// Read reads the code and the markup of a file, all from one jstree.Tree.
func (run *Run) Read(file *source.File, code []jstree.Span, markup Markup) (read.Document, error) {
	r := &reading{
		file:    file,
		hints:   hints(file.Text),
		top:     &scope{code: code},
		markup:  markup,
		objects: map[jstree.Span]*object{},
		proven:  map[int]sighting{},
		parsed:  map[string]easing.Function{},
		known:   map[string]bool{},
		warned:  map[any]bool{},
	}
	r.libraries = r.importedLibraries()
	for _, block := range code {
		r.statements(block, site{scope: r.top})
	}
	inMarkup := r.top.hiding(markup.Bound)
	for _, a := range markup.Attributes {
		if r.hinted(a.Value) || MayHoldEasing(a.Name) {
			r.attribute(a, site{scope: inMarkup, path: root(a.Element, 0, 0)})
		}
	}
	if r.fatal != nil {
		return read.Document{}, r.fatal
	}
	return r.document(run), nil
}
