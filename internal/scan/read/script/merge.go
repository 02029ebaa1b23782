package script

import (
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
)

// mergeReports indexes the reports of all files by their origins. So the file that
// defines a constant learns what another file plays it as. It runs once, after all
// inputs have been declared.
func (run *Run) mergeReports() {
	if run.unmerged == nil {
		return
	}
	facts := sharedFacts(run.unmerged)
	var classExports []string
	for _, in := range run.unmerged {
		classExports = append(classExports, in.found.classExports...)
		in.reports = run.finalReports(in.found, facts)
		for i, r := range in.reports {
			in.reports[i] = r.given(facts)
			run.index(in.reports[i])
		}
	}
	run.readSkipped(classExports)
	run.unmerged = nil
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
		return []report{{confidence: certain, origin: start, err: err, severity: finding.Unknown, topic: "limit"}}
	}
	return second.reports
}

// given returns a report as it stands once the facts of all files are known.
func (r report) given(facts map[string][]library.Fact) report {
	if r.unless == library.MUIHasEasings && facts[library.MUIHasDurations] != nil {
		r.duration = 0
	}
	if replacing := facts[r.unless]; replacing != nil {
		r.curve, r.err = nil, fmt.Errorf("%s", replacing[0].Value)
		r.severity, r.topic, r.cause = finding.Unknown, r.unless, r.unless
	}
	return r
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
	isUnknownAtUse := r.err != nil && r.severity != finding.Invalid && r.reference != nil
	waitsForVar := r.pending != nil && r.curve == nil
	return !isUnknownAtUse && !waitsForVar && !r.isDefault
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
	i := slices.IndexFunc(best, func(other report) bool { return fmt.Sprint(other.curve) == fmt.Sprint(r.curve) })
	if i < 0 {
		return append(best, r)
	}
	if r.reference == nil && best[i].reference != nil {
		best[i] = r
	}
	return best
}
