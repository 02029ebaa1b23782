// Package sheet has what the languages of stylesheets share. Each language walks
// its statements as its compiler would, without computing anything, and leaves
// Sites, where an easing may stand, and Properties, for the cascade to resolve.
package sheet

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Sheet is a parsed file, or a block of styles within another kind of file.
type Sheet struct {
	File   *source.File
	Syntax outline.Syntax
	Body   []outline.Statement

	Imports []*outline.Statement // its @use, @forward and @import rules, at any depth

	Sites  []Site // only an input has any
	Faults []Fault

	path           string // absolute
	input, reached bool
	ledger
}

// A Fault is found while a sheet is walked.
type Fault struct {
	At       source.Place
	Name     string
	Err      error
	Severity finding.Severity
}

// Parse reads a sheet. It is safe for concurrent use.
func Parse(file *source.File, syntax outline.Syntax) (*Sheet, error) {
	body, err := outline.Parse(file, syntax)
	s := &Sheet{File: file, Syntax: syntax, Body: body}
	outline.Each(body, func(rule *outline.Statement) {
		if rule.Kind == outline.AtRule && syntax != outline.Stylus && (rule.Name == "@use" || rule.Name == "@forward" || rule.Name == "@import") {
			s.Imports = append(s.Imports, rule)
		}
	})
	return s, err
}

// IsFile reports whether the sheet is a whole file, which others could import.
func (s *Sheet) IsFile() bool { return s.File.Name != "" && s.File.At(0).File == s.File }

// A Run holds the stylesheets of a project.
type Run struct {
	*read.Project
	Inputs     []*Sheet
	Properties []*Property
	Layered    []*Entry // the entries that mention a layer
	Err        error    // the limit that the work in hand has exceeded

	files
	unknowns
	kept
	at    source.Place // of the statement in hand
	steps int
}

// Add makes a sheet an input, which gives rows and not just values.
func (r *Run) Add(s *Sheet) {
	s.input, s.path = true, r.absolute(s.File.Name)
	r.Inputs = append(r.Inputs, s)
	if s.IsFile() {
		r.register(s)
	}
}

// Walk calls walk for each entry: an input that no other imports. The rest are
// seen through those, with the variables that they are given there. The order is
// that of the paths, so that the order of the arguments changes no value.
func (r *Run) Walk(inputs []*Sheet, walk func(Context)) {
	inputs = slices.SortedStableFunc(slices.Values(inputs), func(a, b *Sheet) int { return strings.Compare(a.path, b.path) })
	imported := r.importedBy(inputs)
	// A file may turn out to be imported by a URL with a variable, or only by a
	// cycle. So those that import go first, and what they have not reached follows.
	for _, turn := range [...]struct{ imported, imports bool }{{false, true}, {false, false}, {true, true}, {true, false}} {
		for _, s := range inputs {
			if !s.reached && imported[s] == turn.imported && (s.Imports != nil) == turn.imports {
				r.WithinLimits(s, func() {
					c := r.Begin(s).In(s)
					walk(c)
					r.closeEntry(c.Rule)
				})
				r.Refund(limit.ValueBytes) // a thousand entries may import the same variables
			}
		}
	}
}

// WithinLimits does some work, and blames a sheet if that exceeds a limit.
func (r *Run) WithinLimits(blamed *Sheet, work func()) {
	r.at, r.steps = blamed.File.At(0), 0
	if r.checkRoom(blamed); r.Err == nil {
		work()
	}
	r.visit(blamed)
	r.settle()
	r.steps = 0
	if r.Err != nil {
		blamed.Faults = append(blamed.Faults, Fault{At: r.at, Err: r.Err, Severity: finding.Unknown})
		r.Err = nil
	}
}

// Fail ends the work in hand, unless err is nil.
func (r *Run) Fail(err error) {
	if r.Err == nil {
		r.Err = err
	}
}

// A statement or the entry of a map is a step, and a long one or a call is several.
const callSteps = 10

// Step counts a statement, and reports whether the walk may go on.
func (c Context) Step(s *outline.Statement) bool {
	if c.Err != nil {
		return false
	}
	c.at = c.Sheet.File.At(s.At)
	c.visit(c.Sheet)
	c.checkRoom(c.Sheet)
	if s.Kind == outline.Call || s.Name == "@include" || s.Name == "@import" {
		c.CountSteps(callSteps)
	}
	c.CountSteps(1 + (len(s.Name)+len(s.Value)+len(c.Rule.Conditions))/128)
	return c.Err == nil
}

// At returns the place of the statement in hand.
func (r *Run) At() source.Place { return r.at }

// CountSteps counts steps against the limit.
func (r *Run) CountSteps(steps int) {
	if r.steps += steps; r.steps > limit.Steps {
		r.Fail(limit.ErrSteps)
	}
}

func (r *Run) absolute(name string) string {
	if filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	if r.workingFolder == "" {
		r.workingFolder, _ = filepath.Abs(".")
	}
	return filepath.Join(r.workingFolder, name)
}
