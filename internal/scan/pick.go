package scan

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// everyRow returns a row for each finding. One that has no name is called
// after its file, or else by its value.
func everyRow(findings []finding.Finding) []finding.Row {
	rows := make([]finding.Row, len(findings))
	for i, f := range findings {
		c := f.Curve
		c.Source = cmp.Or(f.At, f.NameAt).Source()
		switch {
		case strings.TrimSpace(c.Name) != "":
		case c.Source != "":
			c.Name = path.Base(cmp.Or(f.At, f.NameAt).File.Name)
		default:
			c.Name = c.String()
		}
		if f.Role == finding.Default {
			c.Name += " (default)"
		}
		rows[i] = finding.Row{Curve: c, Finding: &findings[i]}
	}
	return rows
}

// CheckGlob reports a pattern for Only that is malformed.
func CheckGlob(glob string) error {
	if _, err := path.Match(glob, ""); err != nil {
		return errors.New("not a glob; use *, ? and [a-z]")
	}
	return nil
}

// Pick returns the curves whose names match a glob, or all if there is none. A
// curve that matches only by its former name is given that name.
func (r Result) Pick(globs []string) ([]generator.Curve, error) {
	rows := r.PickRows(globs)
	if len(rows) == 0 && len(globs) > 0 {
		return nil, noMatch(globs, r.listedRows())
	}
	curves := make([]generator.Curve, len(rows))
	for i, row := range rows {
		curves[i] = row.Curve
	}
	return curves, nil
}

func (r Result) listedRows() []finding.Row {
	isRepeat := func(row finding.Row) bool { return row.Repeat }
	if !slices.ContainsFunc(r.rows, isRepeat) {
		return r.rows
	}
	return slices.DeleteFunc(slices.Clone(r.rows), isRepeat)
}

// PickRows is Pick for the rows of those curves, of which there may be none.
func (r Result) PickRows(globs []string) []finding.Row {
	listed := r.listedRows()
	if len(globs) == 0 {
		return listed
	}
	// Which use stands for a curve may differ between releases, so a glob that
	// matches no listed row may mean one of the others.
	unmatched := slices.DeleteFunc(slices.Clone(globs), func(glob string) bool {
		return slices.ContainsFunc(listed, func(row finding.Row) bool {
			_, ok := match(row, []string{glob})
			return ok
		})
	})
	var kept []finding.Row
	var repeats once.Set[string]
	for _, row := range r.rows {
		var isPicked bool
		if row.Repeat {
			row.Curve, isPicked = match(row, unmatched)
			isPicked = isPicked && repeats.IsFirst(row.Curve.String())
		} else {
			row.Curve, isPicked = match(row, globs)
		}
		if isPicked {
			kept = append(kept, row)
		}
	}
	return kept
}

// match returns the curve of a row, under the name by which a glob matches it.
func match(row finding.Row, globs []string) (generator.Curve, bool) {
	c := row.Curve
	if matchesAny(c.Name, globs) {
		return c, true
	}
	if row.Finding.FormerName == "" || !matchesAny(row.Finding.FormerName, globs) {
		return c, false
	}
	if c.Usage != nil && c.Usage.Name == c.Name {
		usage := *c.Usage // which other rows share
		usage.Name = row.Finding.FormerName
		c.Usage = &usage
	}
	c.Name = row.Finding.FormerName
	return c, true
}

func matchesAny(name string, globs []string) bool {
	// In a name a slash is nothing special, so * must match it too.
	plain := func(text string) string { return strings.ReplaceAll(text, "/", "\x00") }
	return slices.ContainsFunc(globs, func(glob string) bool {
		matches, _ := path.Match(plain(glob), plain(name))
		return matches || glob == name
	})
}

func noMatch(globs []string, rows []finding.Row) error {
	var names []string
	for _, row := range rows {
		names = append(names, row.Curve.Name)
	}
	return fmt.Errorf("%w's name matches %s; %s", ErrNoCurve, suggest.Quote(strings.Join(globs, " or ")),
		suggest.Fix(globs[0], names, "`shadowplot list` shows the names"))
}
