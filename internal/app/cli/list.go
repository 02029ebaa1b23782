package cli

import (
	"cmp"
	"errors"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/printable"
	"github.com/shadowplot/shadowplot/internal/base/stamp"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

func listCommand() command {
	return command{
		name: "list", usage: "[INPUT...]", summary: "print name, value and file:line; with no input, the presets",
		examples: `
shadowplot list
shadowplot list styles.scss --only '$ease-*'
shadowplot list src --all -f json`,
		declare: declareList,
	}
}

func declareList(c console, set *flags.Set) action {
	set.Group("Output")
	all := set.Bool("all", false, "print every definition and use, at the line of the curve itself")
	format := declareFormat(set, "text", "text", "json")
	options := flags.DeclareInput(set)
	return func(args []string) error {
		origin := "argument"
		if len(args) == 0 {
			args, origin = easing.PresetNames(), "preset"
		}
		options.All = *all
		loaded, err := c.scan(args, *options)
		c.warn(loaded.Warnings)
		if *format == "json" && (err == nil || errors.Is(err, scan.ErrNoCurve)) {
			return cmp.Or(c.print(jsonText(newListing(loaded, *options))), err)
		}
		if err != nil {
			return err
		}
		return c.print(listText(loaded.Curves, origin, terminalColumns(c.stdout)))
	}
}

// listText has aligned columns for a terminal of some width, and tabs for a width of 0.
func listText(curves []generator.Curve, origin string, columns int) string {
	var rows [][]string
	for _, curve := range curves {
		name := printable.Line(curve.Name)
		place := printable.Line(cmp.Or(curve.Source, origin))
		rows = append(rows, []string{name, curve.String(), place})
	}
	if columns > 0 {
		return alignedTable(rows, columns)
	}
	var lines strings.Builder
	for _, row := range rows {
		lines.WriteString(strings.Join(row, "\t") + "\n")
	}
	return lines.String()
}

// A listing is what list -f json prints. npm/types/index.d.ts declares it too.
type listing struct {
	Curves    []listedCurve   `json:"curves"`
	Warnings  []listedWarning `json:"warnings"`
	Generated string          `json:"generated"` // without it, a scan would take the curves for design tokens
}

type listedCurve struct {
	Name  string `json:"name"`
	Value string `json:"value"`
	Role  string `json:"role"`
	listedPlace
	Duration *float64 `json:"duration"` // in ms
}

type listedWarning struct {
	listedPlace
	Message string `json:"message"`
}

// A listedPlace is all null for what is in no file.
type listedPlace struct {
	File   *string `json:"file"`
	Line   *int    `json:"line"`
	Column *int    `json:"column"`
}

var roleNames = [...]string{
	finding.Typed: "definition", finding.Definition: "definition", finding.Use: "use", finding.Default: "default",
}

// newListing has the rows of the format text, and each warning by itself.
func newListing(loaded scan.Result, options scan.Options) listing {
	l := listing{Curves: []listedCurve{}, Warnings: []listedWarning{}, Generated: stamp.Blank}
	for _, row := range loaded.PickRows(options.Only) {
		f := row.Finding
		at := cmp.Or(f.NameAt, f.At)
		if options.All {
			at = cmp.Or(f.At, f.NameAt)
		}
		l.Curves = append(l.Curves, listedCurve{
			Name:        row.Curve.Name,
			Value:       row.Curve.String(),
			Role:        roleNames[f.Role],
			listedPlace: newListedPlace(at),
			Duration:    milliseconds(f),
		})
	}
	for _, remark := range loaded.Remarks {
		err := remark.Err
		if placed, ok := errors.AsType[*source.Error](err); ok {
			err = placed.Err
		}
		l.Warnings = append(l.Warnings, listedWarning{listedPlace: newListedPlace(remark.At), Message: err.Error()})
	}
	return l
}

func newListedPlace(at source.Place) listedPlace {
	if at.Source() == "" {
		return listedPlace{}
	}
	line, column := at.Position()
	return listedPlace{File: &at.File.Name, Line: &line, Column: &column}
}

// milliseconds returns the time that a curve is played in, or else its own, or nil.
func milliseconds(f *finding.Finding) *float64 {
	duration := cmp.Or(f.Duration, f.Curve.Duration)
	if duration == 0 && f.Curve.Easing != nil {
		duration = f.Curve.Easing.Duration()
	}
	if duration == 0 {
		return nil
	}
	return new(decimal.InMilliseconds(duration))
}
