package script

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/scan/read/smil"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// mergeReports indexes the reports of all files by their origins. So the file that
// defines a constant learns what another file plays it as.
func (run *Run) mergeReports() {
	facts := map[string][]library.Fact{} // such as that some file calls gsap.defaults()
	for _, in := range run.inOrder {
		for _, fact := range in.found.facts.Shared {
			facts[fact.Key] = append(facts[fact.Key], fact)
		}
	}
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

// finalReports returns the reports of a first walk. If that asked for one of the facts,
// it walks the program again, knowing them.
func (run *Run) finalReports(first *results, facts map[string][]library.Fact) []report {
	if !slices.ContainsFunc(first.facts.Asked, func(key string) bool { return facts[key] != nil }) {
		return first.reports
	}
	w := newWalker(run, first.program)
	w.found.facts.Known = facts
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
	i := slices.IndexFunc(best, func(other report) bool { return r.PlaysLike(other.Report) })
	switch {
	case len(best) == 0 || r.confidence > best[0].confidence:
		return []report{r}
	case r.confidence < best[0].confidence:
		return best
	case i < 0:
		return append(best, r)
	case r.reference == nil && best[i].reference != nil:
		best[i] = r
	}
	return best
}

// A collector turns the reports on a file into its findings and warnings.
type collector struct {
	*Run
	input *input
	list  *finding.List

	// These keep it from saying anything twice.
	curves  once.Set[textAt] // by their offsets
	faults  once.Set[int]    // offsets
	dropped once.Set[textAt] // declarations, by their lines
}

type textAt struct {
	text string
	at   int
}

// collect adds the findings of the input, in the order of their places.
func (c *collector) collect() {
	first := len(c.list.Findings)
	var reports []report
	for _, r := range c.input.reports {
		reports = append(reports, c.corrected(r)...)
	}
	reports = append(reports, c.reportsAtOrigins()...)
	slices.SortStableFunc(reports, func(a, b report) int { return a.shownAt().at - b.shownAt().at })
	for _, r := range reports {
		c.add(r)
	}
	for _, a := range c.input.found.animations {
		smil.Collect(c.list, a.element, a.attributes)
	}
	for _, list := range c.input.found.classLists {
		c.addClasses(list)
	}
	slices.SortStableFunc(c.list.Findings[first:], func(a, b finding.Finding) int {
		return cmp.Or(strings.Compare(a.At.File.Name, b.At.File.Name), a.At.Offset-b.At.Offset)
	})
}

// reportsAtOrigins returns a report for each curve that is written out in the input, and
// that any file reaches by a name. So a constant is listed even if its name gives no hint.
func (c *collector) reportsAtOrigins() []report {
	var reports []report
	for _, at := range c.input.origins {
		for _, r := range c.byOrigin[position{id: c.input.id, at: at}] {
			if r.reference != nil && r.Curve != nil {
				reports = append(reports, r.atOrigin())
			}
		}
	}
	return reports
}

// corrected gives a guess the curves that libraries are seen to play for the same value.
// That may be none. If no library plays the value, the guess stands.
func (c *collector) corrected(guess report) []report {
	best := c.byOrigin[guess.origin.position]
	if guess.confidence == certain || len(best) == 0 || best[0].confidence == guessed || guess.isPart {
		return []report{guess}
	}
	var corrected []report
	for _, played := range best {
		if played.Curve == nil {
			continue
		}
		r := guess
		r.Curve = played.Curve
		r.Form = played.Form
		r.Literal = played.Literal
		r.Duration = cmp.Or(played.Curve.Duration(), played.atOrigin().Duration, guess.Duration)
		r.Err = nil
		corrected = append(corrected, r)
	}
	// A constant that holds an easing of CSS is still listed, even if it is given to a
	// library that cannot play it.
	if corrected == nil && guess.Form == finding.AsText && guess.shownAt().isDefinition {
		return []report{guess}
	}
	return corrected
}

// atOrigin returns what a report says of the place where its value is written out.
func (r report) atOrigin() report {
	r.reference = nil
	r.pending = nil
	if r.origin.isDefinition { // the duration of one use is not that of the constant
		r.Duration = r.Curve.Duration()
	}
	return r
}

// add turns a report into findings or a warning.
func (c *collector) add(r report) {
	switch {
	case r.Err != nil:
		c.addWarning(r)
	case r.pending != nil:
		c.addPending(r)
	case r.Curve != nil:
		c.addFinding(c.findingOf(r), r)
	}
}

func (c *collector) addWarning(r report) {
	if !c.faults.IsFirst(r.shownAt().at) {
		return
	}
	shown := r.shownAt()
	c.list.Warn(c.input.at(shown.file, shown.at), shown.path.String(), r.Severity, r.Topic, r.Err)
	if c.list.Fatal != nil {
		return
	}
	added := &c.list.Warnings[len(c.list.Warnings)-1]
	added.Cause = cmp.Or(r.Cause, fmt.Sprint(r.origin.id, r.origin.at, r.Topic)) // all uses of one faulty value have one
	if origin := c.inputs[r.origin.id]; origin != nil {
		added.Origin = origin.at(r.origin.file, r.origin.at)
	}
}

// addFinding adds a finding that is made of r, unless its place has that curve already.
func (c *collector) addFinding(f finding.Finding, r report) {
	if c.curves.IsFirst(textAt{text: f.Curve.Easing.String(), at: r.shownAt().at}) {
		c.list.Add(f)
	}
}

// nameOf returns the name of a place, or that of the file if the place has none.
func (c *collector) nameOf(p place) string {
	file := filepath.Base(c.input.name)
	return cmp.Or(p.path.String(), strings.TrimSuffix(file, filepath.Ext(file)), "script")
}

// findingOf returns the use, the default or the definition that a report is.
func (c *collector) findingOf(r report) finding.Finding {
	shown := r.shownAt()
	f := finding.Finding{
		Curve:      generator.Curve{Name: c.nameOf(shown), Easing: r.Curve},
		Role:       finding.Use,
		At:         c.input.at(shown.file, shown.at),
		Duration:   r.Duration,
		Literal:    r.Literal && r.reference == nil,
		Language:   finding.Script,
		Form:       r.Form,
		Via:        r.Via,
		Held:       r.isHeld,
		SpringKeys: springKeys(r.keys, shown.isDefinition),
		Borrowed:   r.origin.id != shown.id,
	}
	if r.reference != nil && r.origin.isDefinition {
		f.Via = r.origin.path.String()
	}
	if r.IsDefault {
		f.Role = finding.Default
		f.Library = r.Library
		f.Via = ""
	} else if shown.isDefinition {
		f.Role = finding.Definition
		f.NameAt = c.input.at(shown.file, shown.path.at)
		f.Shared = shown.isExported
		f.Curve.Description = description(shown.file.Text[:min(shown.path.at, len(shown.file.Text))])
		if isCustomPropertyName(shown.path.name) {
			f.Language = finding.CSS
		}
	}
	return f
}

// springKeys returns the SpringKeys of a finding, given all the keys of its object.
func springKeys(keys []string, isDefinition bool) string {
	isOther := func(key string) bool {
		return naming.SpringKey(key) == "" && !slices.Contains([]string{"type", "clamp", "overshootClamping"}, key)
	}
	if isDefinition && slices.ContainsFunc(keys, isOther) {
		return ""
	}
	return strings.Join(slices.DeleteFunc(slices.Sorted(slices.Values(keys)), isOther), " ")
}

// description returns the text of the /** comment */ above a definition. It takes the
// code before the definition's name. Unlike in a stylesheet, the comment may follow other
// code on its line, and /// is a directive.
func description(before string) string {
	const reach = 4 << 10 // bytes that are searched
	before = before[max(0, len(before)-reach):]
	start := max(0, strings.LastIndex(before[:strings.LastIndex(before, "*/")+1], "/*"))
	if match := commentAndModifiers().FindStringSubmatch(before[start:]); match != nil {
		return spot.Description(match[1])
	}
	return ""
}

// commentAndModifiers matches a comment with the space after it, and then the keywords that may precede a name.
var commentAndModifiers = lazy.Regexp(`(?s)^(/\*.*\*/\s*)` +
	`(?:(?:export|const|let|var|static|readonly|public|protected|private|declare)\s+)*$`)
