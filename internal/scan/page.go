package scan

import (
	"errors"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// layOutPage sets Curves and Project for a reference page. It reports false, and
// sets nothing, if the inputs give no such page: they are one curve, or none.
func (r *Result) layOutPage(globs []string) bool {
	rows := r.PickRows(globs)
	if len(r.Folders) == 0 && len(rows) < 2 {
		return false
	}
	findings := r.Findings
	if len(globs) > 0 {
		findings = withPickedNames(findings, globs)
	}
	plotted := map[string][]int{} // the indices of the rows, by value
	curves := make([]generator.Curve, len(rows))
	for i, row := range rows {
		curves[i] = row.Curve
		plotted[row.Curve.String()] = append(plotted[row.Curve.String()], i)
	}
	project := &generator.Project{Groups: finding.Groups(findings), Unread: unread(r.Remarks)}
	for _, m := range finding.Motions(findings) {
		named, unnamed := m.Usage(), m.Usage()
		unnamed.Unnamed = true
		isShown := len(globs) == 0 || !m.IsWritten() && matchesAny(m.Heading, globs)
		var implied []generator.Curve
		for _, c := range m.Spellings {
			indices := plotted[c.String()]
			if indices == nil {
				c.Name, c.Usage = m.Heading, &unnamed
				implied = append(implied, c)
			}
			for _, i := range indices {
				isShown, curves[i].Usage = true, &named
				if rows[i].Finding.Role == finding.Use {
					curves[i].Usage = &unnamed
				}
			}
		}
		if isShown {
			project.Implied = append(project.Implied, implied...)
			r.Motions = append(r.Motions, m)
		}
	}
	if len(curves)+len(project.Implied) == 0 {
		return false
	}
	r.Curves, r.Project = curves, project
	return true
}

// withPickedNames returns the findings as the globs see them: a definition has
// the name by which it matches, and none if it does not. So it heads no card.
func withPickedNames(findings []finding.Finding, globs []string) []finding.Finding {
	findings = slices.Clone(findings)
	for i := range findings {
		f := &findings[i]
		if f.Role != finding.Definition {
			continue
		}
		c, ok := match(finding.Row{Curve: f.Curve, Finding: f}, globs)
		if !ok {
			c.Name = ""
		}
		f.Curve = c
	}
	return findings
}

// unread returns each place that could not be read, once, with its reason.
func unread(remarks []finding.Warning) []generator.Warning {
	var places []generator.Warning
	var seen once.Set[source.Place]
	for _, remark := range remarks {
		if remark.Severity != finding.Note && seen.IsFirst(remark.At) {
			places = append(places, splitReason(remark.Err))
		}
	}
	return places
}

// splitReason parts the reason from the place and the name before it, so that
// places with one reason can stand together.
func splitReason(err error) generator.Warning {
	placed, ok := errors.AsType[*source.Error](err)
	if !ok {
		return generator.Warning{Text: err.Error()}
	}
	if reason := errors.Unwrap(placed.Err); reason != nil {
		if name, ok := strings.CutSuffix(placed.Err.Error(), ": "+reason.Error()); ok {
			return generator.Warning{Curve: placed.Place + ": " + name, Text: reason.Error()}
		}
	}
	return generator.Warning{Curve: placed.Place, Text: placed.Err.Error()}
}
