package scan

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// keepDrawable takes out the curves of a folder that no plot could show, with a
// warning for each value, so that they do not cost the user all the others.
func (r *Result) keepDrawable(strict bool) error {
	var left finding.List
	var warnings []error
	faults := map[string]error{} // by value; nil for one that can be drawn
	var warned once.Set[string]
	r.Findings = slices.DeleteFunc(r.Findings, func(f finding.Finding) bool {
		if f.At.File == nil || !f.At.File.InFolder || f.Curve.Easing == nil || f.Quoted {
			return false
		}
		value := f.Curve.String()
		if _, checked := faults[value]; !checked {
			faults[value] = checkDrawable(f.Curve.Easing)
		}
		if faults[value] == nil {
			return false
		}
		left.Skip(f.At, f.Curve.Name, errors.New(faults[value].Error())) // as text, since a limit here ends nothing
		if f.WritesCurve() && warned.IsFirst(value) {
			warnings = append(warnings, left.Warnings[len(left.Warnings)-1].Err)
		}
		return true
	})
	if strict && len(warnings) > 0 {
		return warnings[0]
	}
	r.Warnings = append(r.Warnings, warnings...)
	r.Remarks = append(r.Remarks, left.Warnings...)
	return nil
}

// checkDrawable reports an easing that has too many steps to plot, or overshoots
// so far that its plot would be hundreds of frames high.
func checkDrawable(f easing.Function) error {
	graph, err := f.Graph()
	for _, segment := range graph {
		if slices.ContainsFunc(segment, func(p bezier.Point) bool { return math.Abs(p.Y) > limit.Overshoot }) {
			return fmt.Errorf("%s overshoots too far to draw", suggest.Shorten(f.String(), 60))
		}
	}
	return err
}
