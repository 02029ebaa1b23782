package sheet

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Run holds the stylesheets of a project.
type Run struct {
	*read.Project
	Inputs     []*Sheet
	Properties []*Property
	Layered    []*Entry // the entries that mention a layer
	Err        error    // the limit that the current work has exceeded; see WithinLimits

	loader
	unknowns
	runMemory
	at    source.Place // of the current statement
	steps int          // that the current work has taken
}

// Add makes a sheet an input. Only inputs give findings: other sheets just supply values.
func (r *Run) Add(s *Sheet) {
	s.isInput = true
	s.path = r.absolute(s.File.Name)
	r.Inputs = append(r.Inputs, s)
	if s.IsFile() {
		r.register(s)
	}
}

// Walk calls walk for each entry: an input that no other imports. The other inputs
// are reached through those, and so have the variables that they are given there.
// Paths decide the order, so that the order of the arguments changes no value.
func (r *Run) Walk(inputs []*Sheet, walk func(Context)) {
	inputs = sortedByPath(inputs)
	imported := r.importedBy(inputs)
	// A file may turn out to be imported by a URL with a variable, or only by a
	// cycle. So those that import go first, and what they have not reached follows.
	rounds := []struct{ isImported, hasImports bool }{
		{isImported: false, hasImports: true},
		{isImported: false, hasImports: false},
		{isImported: true, hasImports: true},
		{isImported: true, hasImports: false},
	}
	for _, round := range rounds {
		for _, s := range inputs {
			isItsRound := imported[s] == round.isImported && (s.Imports != nil) == round.hasImports
			if isItsRound && !s.isReached {
				r.walkEntry(s, walk)
			}
		}
	}
}

func sortedByPath(sheets []*Sheet) []*Sheet {
	return slices.SortedStableFunc(slices.Values(sheets), func(a, b *Sheet) int {
		return strings.Compare(a.path, b.path)
	})
}

func (r *Run) walkEntry(s *Sheet, walk func(Context)) {
	r.WithinLimits(s, func() {
		c := r.Begin(s).In(s)
		walk(c)
		r.closeEntry(c.Rule)
	})
	r.Refund(limit.ValueBytes) // a thousand entries may import the same variables
}

// WithinLimits does some work with a fresh count of steps. If the work exceeds a
// limit, that becomes a fault of the sheet s.
func (r *Run) WithinLimits(s *Sheet, work func()) {
	r.at = s.File.At(0)
	r.steps = 0
	r.checkMemory(s)
	if r.Err == nil {
		work()
	}
	r.touch(s)
	r.compact()
	r.steps = 0
	if r.Err != nil {
		s.Faults = append(s.Faults, Fault{At: r.at, Err: r.Err, Severity: finding.Unknown})
		r.Err = nil
	}
}

// Fail ends the current work, unless err is nil. The first error is the one that is kept.
func (r *Run) Fail(err error) {
	if r.Err == nil {
		r.Err = err
	}
}

// TakeErr returns the error of work that is done outside WithinLimits, and clears it.
func (r *Run) TakeErr() error {
	err := r.Err
	r.Err = nil
	return err
}

// At returns the place of the current statement.
func (r *Run) At() source.Place { return r.at }

// CountSteps counts steps against the limit.
func (r *Run) CountSteps(steps int) {
	r.steps += steps
	if r.steps > limit.Steps {
		r.Fail(limit.ErrSteps)
	}
}
