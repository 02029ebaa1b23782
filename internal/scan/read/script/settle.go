package script

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
)

// A writing is the place where a value is written out.
type writing struct {
	id fileID
	at int
}

// settle files the reports of all walks, once the facts that they share are known.
func (run *Run) settle() {
	if run.unsettled == nil {
		return
	}
	known := map[string][]library.Fact{}
	var classExports []string
	for _, in := range run.unsettled {
		classExports = append(classExports, in.found.classExports...)
		if in.found.facts == nil {
			continue
		}
		for key, facts := range in.found.facts.Shared {
			known[key] = append(known[key], facts...)
		}
	}
	for _, in := range run.unsettled {
		if in.found.facts != nil {
			in.own = run.reportsGiven(known, in.found)
		}
		for _, r := range in.own {
			run.addVerdict(r)
		}
	}
	run.readSkipped(classExports)
	run.unsettled = nil
}

func (run *Run) addVerdict(r report) {
	origin := writing{id: r.origin.id, at: r.origin.at}
	verdicts, isKnown := run.verdicts[origin]
	run.verdicts[origin] = withVerdict(verdicts, r)
	if in := run.inputs[origin.id]; in != nil && !isKnown {
		in.written = append(in.written, origin.at)
	}
}

// withVerdict keeps, of the reports on one value, the most confident, and of those
// one for each curve. Where two say the same, the one that was made on the spot counts.
func withVerdict(verdicts []report, r report) []report {
	isUnknownHere := r.err != nil && r.severity != finding.Invalid && r.reference != nil
	if isUnknownHere || r.isDefault || r.pending != nil && r.curve == nil {
		return verdicts // that says nothing of the value itself
	}
	if len(verdicts) > 0 && verdicts[0].confidence != r.confidence {
		if verdicts[0].confidence > r.confidence {
			return verdicts
		}
		verdicts = nil
	}
	i := slices.IndexFunc(verdicts, func(v report) bool { return spell(v.curve) == spell(r.curve) })
	switch {
	case i < 0:
		return append(verdicts, r)
	case r.reference == nil && verdicts[i].reference != nil:
		verdicts[i] = r
	}
	return verdicts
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
