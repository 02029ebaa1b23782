// Package variables prints a project's named easings as a stylesheet of custom
// properties or Sass variables, so that CSS can play them.
package variables

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/template"
	"unicode"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/stamp"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/templates"
)

// Options say what goes in a Sheet.
type Options struct {
	Format    string  // css or scss
	Tolerance float64 // of a conversion to linear()
	Uses      bool    // a use gets a variable too, named after its place
	Strict    bool    // a curve that is no easing is an error, not a warning
}

// A Sheet is the data of templates/variables.tmpl.
type Sheet struct {
	Format    string
	Variables []*Variable
}

// A Variable is one easing.
type Variable struct {
	Name     string // without -- or $
	Value    string
	Duration string // of an easing that has its own; may be empty

	row finding.Row
}

// New returns the sheet for rows. The warnings tell of what it renames or leaves out.
func New(rows []finding.Row, options Options) (sheet Sheet, warnings []error, err error) {
	sheet.Format = options.Format
	wanted := withoutEchoes(rows)
	var scoped map[string]bool
	if options.Format == "css" {
		scoped = scopedProperties(wanted)
	}
	var unnamed, leftScoped []finding.Row
	for _, row := range wanted {
		if scoped[row.Curve.Name] {
			leftScoped = append(leftScoped, row)
			continue
		}
		if row.Finding.Role == finding.Use && !options.Uses {
			if !isCSS(row.Curve) {
				unnamed = append(unnamed, row)
			}
			continue
		}
		v, err := newVariable(row, options.Tolerance)
		switch {
		case err == nil:
			sheet.Variables = append(sheet.Variables, v)
		case options.Strict || len(rows) == 1:
			return sheet, warnings, remark(row, "%w", err)
		default:
			warnings = append(warnings, remark(row, "left out: %w", err))
		}
	}
	warnings = append(warnings, sheet.giveNames(scoped)...)
	if len(leftScoped) > 0 {
		warnings = append(warnings, remark(leftScoped[0], "left out, as one value on :root would change what "+
			"the project plays (%s in all)", suggest.Count(len(scoped), "such name")))
	}
	if len(unnamed) > 0 {
		warnings = append(warnings, remark(unnamed[0], "left out, as it has no name (%s in all); "+
			"define it as a constant, or pick it with --only", suggest.Count(len(unnamed), "such easing")))
	}
	if len(sheet.Variables) == 0 && len(leftScoped) > 0 {
		err = errors.New("no easing is left to write")
	} else if len(sheet.Variables) == 0 {
		err = errors.New("no easing of the inputs has a name; --only '*' takes those that have none")
	}
	return sheet, warnings, err
}

func newVariable(row finding.Row, tolerance float64) (*Variable, error) {
	if isCSS(row.Curve) {
		return &Variable{Value: row.Curve.String(), row: row}, nil
	}
	value, duration, err := Linear(row.Curve, tolerance)
	return &Variable{Value: value, Duration: duration, row: row}, err
}

// Linear returns a curve as a linear(), and the duration of a spring, or "".
func Linear(c generator.Curve, tolerance float64) (value, duration string, err error) {
	linear, err := c.ToLinear(tolerance)
	if c.Easing != nil && c.Easing.Duration() > 0 {
		duration = decimal.Milliseconds(c.Easing.Duration())
	}
	return linear.String(), duration, err
}

func isCSS(c generator.Curve) bool {
	switch c.Easing.(type) {
	case easing.CubicBezier, easing.Steps, easing.Linear:
		return true
	}
	return false
}

// remark returns a message about a row, after its place and its name.
func remark(row finding.Row, format string, args ...any) error {
	name := cmp.Or(row.Curve.Name, suggest.Quote(row.Curve.String()))
	err := fmt.Errorf("%s: %w", name, fmt.Errorf(format, args...))
	if at := cmp.Or(row.Finding.NameAt, row.Finding.At); at.File != nil {
		return at.Errorf("%w", err)
	}
	return err
}

// Write prints the sheet.
func (s Sheet) Write(w io.Writer) error {
	t := template.Must(template.ParseFS(templates.FS, "generated.tmpl", "variables.tmpl"))
	stamped := stamp.NewWriter(w)
	if err := t.ExecuteTemplate(stamped, s.Format+" variables", s); err != nil {
		return err
	}
	return stamped.Close()
}

// Unicode reports whether a name is not ASCII.
func (s Sheet) Unicode() bool {
	return slices.ContainsFunc(s.Variables, func(v *Variable) bool {
		return strings.ContainsFunc(v.Name, func(r rune) bool { return r > unicode.MaxASCII })
	})
}

// Stops returns the inside of a linear() that is too long for one line, as many stops
// to a line as fit. It returns nil for any other value.
func (v *Variable) Stops() (lines []string) {
	const lineWidth, indent = 100, 4 // as for the CSS of plots
	stops, isLinear := strings.CutPrefix(v.Value, "linear(")
	if !isLinear || len("  --"+v.Name+": "+v.Value+";") <= lineWidth {
		return nil
	}
	line := ""
	for stop := range strings.SplitAfterSeq(strings.TrimSuffix(stops, ")"), ",") {
		if indent+len(line+stop) > lineWidth {
			lines, line = append(lines, line), ""
		}
		line = strings.TrimLeft(line+stop, " ")
	}
	return append(lines, line)
}

// scopedProperties returns the project's custom properties that have several values, or
// are set below the root. One value on :root would undo a theme, or reduced motion.
func scopedProperties(rows []finding.Row) map[string]bool {
	scoped := map[string]bool{}
	values := map[string]string{}
	for _, row := range rows {
		name, value := row.Curve.Name, row.Curve.String()
		if row.Finding.Role != finding.Definition || row.Finding.Language != finding.CSS || !strings.HasPrefix(name, "--") {
			continue
		}
		earlier, isRepeated := values[name]
		if !row.Finding.Shared || isRepeated && earlier != value {
			scoped[name] = true
		}
		values[name] = value
	}
	return scoped
}
