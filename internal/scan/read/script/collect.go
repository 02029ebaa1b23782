package script

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// fileRows are the reports that bear on one file.
type fileRows struct {
	own      []report         // of its own walk
	written  map[int][]report // of any walk, by the offset of their origin in this file
	settings map[string][]string
}

func (run *Run) rowsOf(id fileID) *fileRows {
	if run.files[id] == nil {
		run.files[id] = &fileRows{written: map[int][]report{}, settings: map[string][]string{}}
	}
	return run.files[id]
}

// document does not keep the text of a file in which nothing was found.
func (run *Run) document(file *source.File, found *results) read.Document {
	id, name, inFolder := idOf(file), file.Name, file.InFolder
	return read.Document{
		Declare: func() { run.declare(id, found) },
		Collect: func(list *finding.List) {
			run.settle()
			c := collector{Run: run, rows: run.files[id], list: list, name: name, inFolder: inFolder}
			if c.rows != nil {
				c.collect()
			}
			for _, a := range found.animations {
				c.addAnimation(a)
			}
			run.noteOpened()
		},
	}
}

func (run *Run) declare(id fileID, found *results) {
	if found.facts != nil {
		run.walks = append(run.walks, walked{id: id, found: found})
	}
	for _, s := range found.settings {
		own := run.rowsOf(id).settings
		own[s.name] = csstext.AddValue(own[s.name], s.value)
		run.settings[s.name] = csstext.AddValue(run.settings[s.name], s.value)
	}
}

// addVerdict keeps, of the reports on one value, the most confident, and of those
// one for each curve. Where two say the same, the one that was made on the spot counts.
func addVerdict(verdicts []report, r report) []report {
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

// A collector turns the reports on a file into its findings and warnings.
type collector struct {
	*Run
	rows     *fileRows
	list     *finding.List
	name     string
	inFolder bool
	file     *source.File
	seen     map[row]bool
}

// A row is a curve or a fault at an offset. Each stands once.
type row struct {
	at   int
	what string
}

func (c *collector) collect() {
	c.seen = map[row]bool{}
	var reports []report
	judged := map[int]bool{} // the offsets of which a library has spoken
	for _, r := range c.rows.own {
		if r.confidence == certain {
			judged[r.shownAt().at] = judged[r.shownAt().at] || !r.isDefault
			reports = append(reports, r)
		}
	}
	for _, r := range c.rows.own {
		if r.confidence == guessed && !judged[r.shownAt().at] {
			reports = append(reports, c.corrected(r)...)
		}
	}
	for _, verdicts := range c.rows.written {
		for _, r := range verdicts {
			if r.reference != nil && r.curve != nil {
				reports = append(reports, r.atOrigin())
			}
		}
	}
	slices.SortStableFunc(reports, func(a, b report) int { return a.shownAt().at - b.shownAt().at })
	for _, r := range reports {
		c.add(r)
	}
}

// corrected returns a guess as it stands once the libraries have spoken of the same value.
func (c *collector) corrected(guess report) []report {
	verdicts := c.rowsOf(guess.origin.id).written[guess.origin.at]
	if len(verdicts) == 0 || verdicts[0].confidence == guessed || guess.isPart {
		return []report{guess}
	}
	var corrected []report
	for _, verdict := range verdicts {
		if verdict.curve != nil {
			r := guess
			r.curve, r.form, r.literal, r.err = verdict.curve, verdict.form, verdict.literal, nil
			r.duration = cmp.Or(verdict.curve.Duration(), verdict.atOrigin().duration, guess.duration)
			corrected = append(corrected, r)
		}
	}
	// An easing of CSS keeps its name, though a library that is given it cannot play it.
	if corrected == nil && guess.form == finding.AsText && guess.shownAt().isDefinition {
		return []report{guess}
	}
	return corrected
}

// atOrigin returns what a report says of the place where its value is written out.
func (r report) atOrigin() report {
	r.reference, r.pending = nil, nil
	if r.origin.isDefinition {
		r.duration = r.curve.Duration()
	}
	return r
}

func (c *collector) add(r report) {
	shown := r.shownAt()
	at := c.at(shown.file, shown.at)
	switch {
	case r.err != nil:
		if !c.isNew(shown.at, "fault") {
			return
		}
		if c.list.Warn(at, shown.path.String(), r.severity, r.topic, r.err); c.list.Fatal == nil {
			c.list.Warnings[len(c.list.Warnings)-1].Cause = fmt.Sprint(r.origin.id, r.origin.at, r.topic)
		}
	case r.pending != nil:
		c.addPending(r)
	case r.curve != nil:
		c.addFinding(c.finding(r), shown.at)
	}
}

func (c *collector) isNew(at int, what string) bool {
	key := row{at: at, what: what}
	seen := c.seen[key]
	c.seen[key] = true
	return !seen
}

func (c *collector) addFinding(f finding.Finding, at int) {
	if c.isNew(at, f.Curve.Easing.String()) {
		c.list.Add(f)
	}
}

// at returns an offset under the name that the file has as an input, though it may
// have been opened as an import first.
func (c *collector) at(file *source.File, offset int) source.Place {
	if c.file == nil {
		named := *file
		named.Name, named.InFolder = c.name, c.inFolder
		c.file = &named
	}
	return c.file.At(offset)
}

func (c *collector) finding(r report) finding.Finding {
	shown := r.shownAt()
	f := finding.Finding{
		Curve:    generator.Curve{Name: shown.path.String(), Easing: r.curve},
		Role:     finding.Use,
		At:       c.at(shown.file, shown.at),
		Duration: r.duration,
		Literal:  r.literal && r.reference == nil,
		Language: finding.Script,
		Form:     r.form,
		Via:      r.via,
		Borrowed: r.origin.id != shown.id,
	}
	if r.reference != nil && r.origin.isDefinition {
		f.Via = r.origin.path.String()
	}
	if f.Curve.Name == "" {
		f.Curve.Name = cmp.Or(strings.TrimSuffix(filepath.Base(c.name), filepath.Ext(c.name)), "script")
	}
	if r.isDefault {
		f.Role, f.Via = finding.Default, ""
	} else if shown.isDefinition {
		f.Role, f.NameAt, f.Shared = finding.Definition, c.at(shown.file, shown.path.at), shown.isExported
		f.Curve.Description = description(shown.file.Text[:min(shown.path.at, len(shown.file.Text))])
		if strings.HasPrefix(shown.path.name, "--") {
			f.Language = finding.CSS
		}
	}
	return f
}

// description returns the text of the /** comment */ before a name and its keywords.
// In a script one may follow other code on its line, and /// is a directive.
func description(before string) string {
	const reach = 4 << 10
	before = before[max(0, len(before)-reach):]
	end := strings.LastIndex(before, "*/") + len("*/")
	start := strings.LastIndex(before[:min(end, len(before))], "/*")
	if end < len("*/") || start < 0 {
		return ""
	}
	keywords := strings.Fields("export const let var static readonly public protected private declare")
	between := before[end:]
	for word := range strings.FieldsSeq(between) {
		if !slices.Contains(keywords, word) {
			return ""
		}
	}
	space := between[:len(between)-len(strings.TrimLeft(between, " \t\n"))]
	return spot.Description(before[start:end] + space)
}
