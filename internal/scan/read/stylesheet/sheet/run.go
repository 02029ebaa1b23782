package sheet

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Run holds the stylesheets of a project.
type Run struct {
	*read.Project
	Inputs     []*Sheet
	Properties []*Property
	Layered    []*Entry // the entries that mention a layer
	Err        error    // the limit that the current work has exceeded; see withinLimits

	// Ties counts the statements that hold only for the entry which walks them, as a custom
	// property or a var() does. A walk that leaves it alone can stand for that of other entries.
	Ties int

	workingFolder string
	byPath        map[string]*Sheet        // so that no file is parsed twice
	byRequest     map[importRequest]*Sheet // nil where no file is found
	inputsByStem  map[string][]*Sheet      // by the last part of their ModulePath
	topLevel      map[string][]Node        // see DefinedElsewhere

	placeholders map[Unknown]string
	unknowns     map[string]Unknown // by the numbers in their placeholders

	mixins         []definedMixin // those that are left to read; see ReadLater
	queued, called once.Set[*outline.Statement]

	At     source.Place // of the current statement
	serial int          // of the last site that has one
	steps  int          // that the current work has taken
	kept   int          // the sites, properties and faults so far
}

// NewRun returns a Run that has no sheet yet.
func NewRun(project *read.Project) *Run {
	workingFolder, _ := filepath.Abs(".")
	return &Run{
		Project:       project,
		workingFolder: workingFolder,
		byPath:        map[string]*Sheet{},
		byRequest:     map[importRequest]*Sheet{},
		inputsByStem:  map[string][]*Sheet{},
		placeholders:  map[Unknown]string{},
		unknowns:      map[string]Unknown{},
	}
}

// Add makes a sheet an input. Only inputs give findings: other sheets just supply values.
func (r *Run) Add(s *Sheet) {
	s.isInput = true
	s.Path = r.absolute(s.File.Name)
	r.Inputs = append(r.Inputs, s)
	if s.IsFile() && r.byPath[s.Path] == nil { // so imports find it
		r.byPath[s.Path] = s
		stem := filepath.Base(ModulePath(s.Path))
		r.inputsByStem[stem] = append(r.inputsByStem[stem], s)
	}
}

// Walk calls walk for each entry: an input that no other imports. The other inputs
// are reached through those, and so have the variables that they are given there.
func (r *Run) Walk(walk func(Context)) {
	imported := r.imported()
	// A file may turn out to be imported by a URL with a variable, or only by a cycle. So those
	// that import go first, and what they have not reached follows. Then paths decide, so that
	// the order of the arguments changes no value.
	turn := func(s *Sheet) (turn int) {
		if imported[s] {
			turn += 2
		}
		if s.Imports == nil {
			turn++
		}
		return turn
	}
	byTurn := func(a, b *Sheet) int { return cmp.Or(turn(a)-turn(b), strings.Compare(a.Path, b.Path)) }
	for _, s := range slices.SortedStableFunc(slices.Values(r.Inputs), byTurn) {
		if !s.isReached {
			r.withinLimits(s, func() { walk(r.Begin(s).In(s)) })
			r.Refund(limit.ValueBytes) // a thousand entries may import the same variables
		}
	}
	r.finishMixins()
}

// withinLimits does some work with a fresh count of steps. If the work exceeds a
// limit, that becomes a fault of the sheet s.
func (r *Run) withinLimits(s *Sheet, work func()) {
	r.At = s.File.At(0)
	work()
	if err := r.TakeErr(); err != nil {
		s.Faults = append(s.Faults, Fault{At: r.At, Err: err, Severity: finding.Unknown})
	}
}

// keep counts something that stays in memory until the findings are made.
func (r *Run) keep() {
	r.kept++
	if r.kept > limit.Statements {
		r.Fail(limit.ErrStatements)
	}
}

// Fail ends the current work, unless err is nil. The first error is the one that is kept.
func (r *Run) Fail(err error) { r.Err = cmp.Or(r.Err, err) }

// TakeErr ends the current work, and returns the limit that it has exceeded, or nil.
func (r *Run) TakeErr() error {
	err := r.Err
	r.Err = nil
	r.steps = 0
	return err
}

// DefinedElsewhere returns the definitions that other inputs have for a global variable. They serve
// a file that neither defines nor imports it, since a bundler or a missing entry does that.
func (c Context) DefinedElsewhere(name string) []Node {
	if c.topLevel == nil {
		c.topLevel = map[string][]Node{}
		for _, input := range c.Inputs {
			c.indexTopLevel(input, input.Body)
		}
	}
	isOwn := func(d Node) bool { return d.Sheet == c.Sheet }
	return slices.DeleteFunc(slices.Clone(c.topLevel[name]), isOwn)
}

func (r *Run) indexTopLevel(input *Sheet, body []outline.Statement) {
	for i := range body {
		switch s := &body[i]; {
		case s.Kind == outline.Variable && input.IsFile() && input.Syntax != outline.Stylus:
			r.topLevel[s.Name] = append(r.topLevel[s.Name], Node{Statement: s, Sheet: input})
		case s.Name == "@if", s.Name == "@else":
			r.indexTopLevel(input, s.Body)
		}
	}
}

// CountSteps counts steps against the limit.
func (r *Run) CountSteps(steps int) {
	r.steps += steps
	if r.steps > limit.Steps {
		r.Fail(limit.ErrSteps)
	}
}

// An Entry is one output of the project's compiler: a file and all it imports.
// Within one the order of rules is known, and between two it is not.
type Entry struct {
	Sheet     *Sheet
	Layers    map[string]int      // by their paths, in the order of their first mention, from 1
	Extenders map[string][]string // the selectors that extend each simple selector

	importing map[*Sheet]bool // the sheets of plain CSS that are being walked
}

// Begin returns the context of an entry, before its first statement.
func (r *Run) Begin(s *Sheet) Context {
	entry := &Entry{Sheet: s, Layers: map[string]int{}, Extenders: map[string][]string{}, importing: map[*Sheet]bool{}}
	return Context{Run: r, Sheet: s, Rule: &Rule{Entry: entry}}
}

// A Context is where a walk is. It is passed by value, so a block's changes end with the block.
type Context struct {
	*Run
	Sheet *Sheet
	Rule  *Rule
	Depth int // of blocks, mixins and imports

	VariablesOnly bool // the walk is only for the sake of variables
	Dead          bool // in a branch that is not taken
	Uncertain     bool // in a branch that may not be taken
	Standalone    bool // in a mixin, a function or a ruleset that is read without a caller
}

// In returns the context at the start of another sheet.
func (c Context) In(s *Sheet) Context {
	s.isReached = s.isReached || !c.VariablesOnly
	c.Sheet = s
	return c
}

// Deeper returns the context one block, mixin or import further in.
func (c Context) Deeper() Context {
	c.Depth++
	if c.Depth > limit.WalkDepth {
		c.Fail(limit.ErrWalkDepth)
	}
	return c
}

// IsReporting reports whether the sites that are found here are kept, to become findings.
func (c Context) IsReporting() bool { return c.Sheet.isInput && !c.VariablesOnly }

// emitsCSS reports whether what stands here may be in the compiler's output.
func (c Context) emitsCSS() bool { return !c.VariablesOnly && !c.Dead }

// A statement is one step. A long one or a call is several.
const (
	stepsPerCall = 10
	BytesPerStep = 128
)

// Step counts a statement, and reports whether the walk may go on.
func (c Context) Step(s *outline.Statement) bool {
	if c.Err != nil {
		return false
	}
	c.At = c.Sheet.File.At(s.At)
	if s.Kind == outline.Call || s.Name == "@include" || s.Name == "@import" {
		c.CountSteps(stepsPerCall)
	}
	c.CountSteps(1 + (len(s.Name)+len(s.Value)+len(c.Rule.Conditions))/BytesPerStep)
	return c.Err == nil
}

// Warn records a fault at an offset. If the sheet is not an input, the fault is reported with its entry's.
func (c Context) Warn(severity finding.Severity, at int, name string, err error) {
	if !c.emitsCSS() {
		return
	}
	input := c.Sheet
	if !input.isInput {
		input = c.Rule.Entry.Sheet
	}
	c.keep()
	input.Faults = append(input.Faults, Fault{At: c.Sheet.File.At(at), Name: name, Err: err, Severity: severity})
}
