package cli

import (
	"cmp"
	"errors"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/stamp"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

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
			Role:        roleName(f.Role),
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

func roleName(role finding.Role) string {
	switch role {
	case finding.Use:
		return "use"
	case finding.Default:
		return "default"
	default:
		return "definition"
	}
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
