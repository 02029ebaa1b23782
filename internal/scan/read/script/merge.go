package script

import (
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
)

// mergeReports indexes the reports of all files by their origins. So the file that
// defines a constant learns what another file plays it as.
func (run *Run) mergeReports() {
	facts := sharedFacts(run.inOrder)
	var classExports []string
	for _, in := range run.inOrder {
		classExports = append(classExports, in.found.classExports...)
		in.reports = run.finalReports(in.found, facts)
		for _, r := range in.reports {
			run.index(r)
		}
	}
	run.readSkipped(classExports)
}

// sharedFacts gathers what the libraries have seen in one file that bears on others,
// such as a call of gsap.defaults().
func sharedFacts(inputs []*input) map[string][]library.Fact {
	all := map[string][]library.Fact{}
	for _, in := range inputs {
		if in.found.facts == nil { // it was skipped
			continue
		}
		for key, facts := range in.found.facts.Shared {
			all[key] = append(all[key], facts...)
		}
	}
	return all
}

// finalReports returns the reports of a first walk. If that asked for one of the facts,
// it walks the program again, knowing them.
func (run *Run) finalReports(first *results, facts map[string][]library.Fact) []report {
	if first.facts == nil || !first.facts.AreOutdated(facts) {
		return first.reports
	}
	w := newWalker(run, first.program)
	w.found.facts = library.NewFacts(facts)
	second, err := w.walk()
	if err != nil {
		file := first.program.File
		start := place{position: position{id: idOf(file)}, file: file}
		fault := library.Report{Err: err, Severity: finding.Unknown, Topic: "limit"}
		return []report{{Report: fault, confidence: certain, origin: start}}
	}
	return second.reports
}

// index files a report under its origin, and tells the input that has the origin.
func (run *Run) index(r report) {
	origin := r.origin.position
	best, isIndexed := run.byOrigin[origin]
	if r.describesOrigin() {
		best = keepBest(best, r)
	}
	run.byOrigin[origin] = best
	if in := run.inputs[origin.id]; in != nil && !isIndexed {
		in.origins = append(in.origins, origin.at)
	}
}

// describesOrigin reports whether r says something of the value itself, and not only
// of the place that uses it.
func (r report) describesOrigin() bool {
	isUnknownAtUse := r.Err != nil && r.Severity != finding.Invalid && r.reference != nil
	waitsForVar := r.pending != nil && r.Curve == nil
	return !isUnknownAtUse && !waitsForVar && !r.IsDefault
}

// keepBest adds r to the reports on one value. It keeps only the most confident, and of
// those one for each curve. Of two with the same curve, one made at the origin is preferred.
func keepBest(best []report, r report) []report {
	switch {
	case len(best) == 0 || r.confidence > best[0].confidence:
		return []report{r}
	case r.confidence < best[0].confidence:
		return best
	}
	i := slices.IndexFunc(best, func(other report) bool { return fmt.Sprint(other.Curve) == fmt.Sprint(r.Curve) })
	if i < 0 {
		return append(best, r)
	}
	if r.reference == nil && best[i].reference != nil {
		best[i] = r
	}
	return best
}
