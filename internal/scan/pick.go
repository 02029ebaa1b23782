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
			const fault = "only the browser knows the numbers of a live curve; give its value instead"
			return result, fmt.Errorf("%s: %s", f.Curve.Live, fault)
		}
	}
	rowsOf := finding.Rows
	if options.All {
		rowsOf = everyRow
	} else if err := result.keepDrawable(options.Strict); err != nil {
		return result, err
	}
	if options.Page || options.Published {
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
	return fmt.Errorf("%w in %s", ErrNoCurve, suggest.QuotePath(source.DisplayName(args[0])))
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

// Pick returns the curves whose names match a glob, or all if there is none.
func (r Result) Pick(globs []string) ([]generator.Curve, error) {
	rows := r.PickRows(globs)
	if len(rows) == 0 && len(globs) > 0 {
		var names []string
		for _, row := range r.listedRows() {
			names = append(names, row.Curve.Name)
		}
		return nil, fmt.Errorf("%w's name matches %s; %s", ErrNoCurve, suggest.Quote(strings.Join(globs, " or ")),
			suggest.Fix(globs[0], names, "`shadowplot list` shows the names"))
	}
	curves := make([]generator.Curve, len(rows))
	for i, row := range rows {
		curves[i] = row.Curve
	}
	return curves, nil
}

func (r Result) listedRows() []finding.Row {
	return slices.DeleteFunc(slices.Clone(r.rows), func(row finding.Row) bool { return row.Repeat })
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
