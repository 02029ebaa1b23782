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
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Load reads all inputs. It is an error if they hold no curve.
func Load(args []string, options Options) (Result, error) {
	result, err := Read(args, options)
	if err != nil {
		return result, err
	}
	for _, f := range result.Findings {
		if f.Curve.Live != "" && !options.Live {
			return result, fmt.Errorf("%s: only the browser knows the numbers of a live curve; give its value instead", f.Curve.Live)
		}
	}
	rowsOf := finding.Rows
	if options.All {
		rowsOf = everyRow
	} else if err := result.keepDrawable(options.Strict); err != nil {
		return result, err
	}
	if options.Page {
		result.shortenPaths(args, options)
	}
	result.rows = rowsOf(result.Findings)
	if options.Page && result.layOutPage(options.Only) {
		return result, nil
	}
	if len(result.rows) == 0 {
		return result, noCurve(args)
	}
	result.Curves, err = result.Pick(options.Only)
	return result, err
}

// ErrNoCurve is in the error of inputs that were read, but gave no curve to keep.
var ErrNoCurve = errors.New("no curve")

func noCurve(args []string) error {
	if len(args) != 1 {
		return fmt.Errorf("%w in any of the inputs", ErrNoCurve)
	}
	if isPath(args[0], args[0], false) {
		return fmt.Errorf("%w in %s", ErrNoCurve, suggest.QuotePath(args[0]))
	}
	return fmt.Errorf("%w in %s", ErrNoCurve, suggest.Quote(source.DisplayName(args[0])))
}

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

// Pick returns the curves whose names match a glob, or all if there is none.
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
	// A glob that matches no listed row may mean one of the other uses.
	unmatched := slices.DeleteFunc(slices.Clone(globs), func(glob string) bool {
		return slices.ContainsFunc(listed, func(row finding.Row) bool { return matchesAny(row.Curve.Name, []string{glob}) })
	})
	var repeats once.Set[string]
	return slices.DeleteFunc(slices.Clone(r.rows), func(row finding.Row) bool {
		if row.Repeat {
			return !matchesAny(row.Curve.Name, unmatched) || !repeats.IsFirst(row.Curve.String())
		}
		return !matchesAny(row.Curve.Name, globs)
	})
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
