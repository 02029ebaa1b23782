package script

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// A collector turns the reports on a file into its findings and warnings.
type collector struct {
	*Run
	input *input
	list  *finding.List
	seen  once.Set[row]
}

// A row is a curve or a fault at an offset. Each stands once.
type row struct {
	at   int
	what string
}

func (c *collector) collect() {
	first := len(c.list.Findings)
	if len(c.input.own)+len(c.input.written) > 0 {
		c.addReports()
	}
	for _, a := range c.input.found.animations {
		c.addAnimation(a)
	}
	for _, list := range c.input.found.classLists {
		c.addClasses(list)
	}
	slices.SortStableFunc(c.list.Findings[first:], func(a, b finding.Finding) int {
		return cmp.Or(strings.Compare(a.At.File.Name, b.At.File.Name), a.At.Offset-b.At.Offset)
	})
}

func (c *collector) addReports() {
	var reports []report
	judged := map[int]bool{} // the offsets of which a library has spoken
	for _, r := range c.input.own {
		if r.confidence == certain {
			judged[r.shownAt().at] = judged[r.shownAt().at] || !r.isDefault
			reports = append(reports, r)
		}
	}
	for _, r := range c.input.own {
		if r.confidence == guessed && !judged[r.shownAt().at] {
			reports = append(reports, c.corrected(r)...)
		}
	}
	for _, at := range c.input.written {
		for _, r := range c.verdicts[writing{id: c.input.id, at: at}] {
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
	verdicts := c.verdicts[writing{id: guess.origin.id, at: guess.origin.at}]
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
	at := c.input.at(shown.file, shown.at)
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
	return c.seen.IsFirst(row{at: at, what: what})
}

func (c *collector) addFinding(f finding.Finding, at int) {
	if c.isNew(at, f.Curve.Easing.String()) {
		c.list.Add(f)
	}
}

// nameOf calls what has no name of its own after its file.
func (c *collector) nameOf(p place) string {
	file := filepath.Base(c.input.name)
	return cmp.Or(p.path.String(), strings.TrimSuffix(file, filepath.Ext(file)), "script")
}

func (c *collector) finding(r report) finding.Finding {
	shown := r.shownAt()
	f := finding.Finding{
		Curve:    generator.Curve{Name: c.nameOf(shown), Easing: r.curve},
		Role:     finding.Use,
		At:       c.input.at(shown.file, shown.at),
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
	if r.isDefault {
		f.Role, f.Via = finding.Default, ""
	} else if shown.isDefinition {
		f.Role, f.NameAt, f.Shared = finding.Definition, c.input.at(shown.file, shown.path.at), shown.isExported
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
