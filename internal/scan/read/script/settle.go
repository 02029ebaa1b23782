package script

import (
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
)

// walked is what the first walk found in a file.
type walked struct {
	id    fileID
	found *results
}

// settle files the reports of all walks, once the facts that they share are known.
func (run *Run) settle() {
	known := map[string][]library.Fact{}
	for _, w := range run.walks {
		for key, facts := range w.found.facts.Shared {
			known[key] = append(known[key], facts...)
		}
	}
	for _, w := range run.walks {
		for _, r := range run.reportsGiven(known, w.found) {
			own, origin := run.rowsOf(w.id), run.rowsOf(r.origin.id)
			own.own = append(own.own, r)
			origin.written[r.origin.at] = addVerdict(origin.written[r.origin.at], r)
		}
	}
	run.walks = nil
}

// reportsGiven walks a program again if it asked for any of some facts.
func (run *Run) reportsGiven(known map[string][]library.Fact, first *results) []report {
	if !first.facts.AreOutdated(known) {
		return first.reports
	}
	w := newWalker(run, first.program)
	w.found.facts = library.NewFacts(known)
	second, err := w.walk()
	if err != nil {
		start := place{file: first.program.File, id: idOf(first.program.File)}
		return []report{{confidence: certain, origin: start, err: err, severity: finding.Unknown, topic: "limit"}}
	}
	return second.reports
}
