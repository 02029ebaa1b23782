// Package generator plots curves in CSS alone: the box-shadow list of one
// element is the curve, and pseudo-elements carry the labels.
//
// Parse reads a Curve, and Render prints its plot as CSS, SCSS, HTML, SVG, JSON or text.
// Both are safe for concurrent use, and give the same bytes on every platform.
package generator

import (
	"errors"
	"io"

	"github.com/shadowplot/shadowplot/generator/internal/emit"
	"github.com/shadowplot/shadowplot/generator/internal/page"
	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/base/printable"
)

// Render writes the plots of one or more curves to w.
//
// Options, curves and limits are all checked before the first byte is written.
// Plots are then sampled one at a time, so memory does not grow with the output.
func Render(w io.Writer, options Options, curves ...Curve) ([]Warning, error) {
	curves = options.withImplied(curves)
	s, err := options.settle(curves)
	if err != nil {
		return nil, err
	}
	plots, err := scene.LayOut(&s.Scene, scenery(curves))
	if err != nil {
		return nil, err
	}
	var project page.Project
	if s.IsReference() {
		project = options.pageProject(curves)
		s.UsualDurations = project.UsualDurations()
	}
	err = emit.Print(w, s, plots, project)
	if templateErr, ok := errors.AsType[*emit.TemplateError](err); ok {
		err = &OptionError{Option: "template", Err: templateErr}
	}
	if err != nil {
		return nil, err
	}
	return warnings(s, plots), nil
}

// A View is the part of a curve's plane that fills the frame: its top left
// corner, and how far the opposite edges are. Height is negative if y points up.
type View struct{ Left, Top, Width, Height float64 }

// ViewOf returns the view that Render shows a curve in.
func ViewOf(options Options, curve Curve) (View, error) {
	options.Project = nil
	s, err := options.settle([]Curve{curve})
	if err != nil {
		return View{}, err
	}
	plots, err := scene.LayOut(&s.Scene, []scene.Curve{curve.scene()})
	if err != nil {
		return View{}, err
	}
	return View(plots[0].View), nil
}

// scenery returns the curves as they are shown, which is without control characters.
func scenery(curves []Curve) []scene.Curve {
	all := make([]scene.Curve, len(curves))
	for i, c := range curves {
		all[i] = c.scene()
		all[i].Name = printable.Line(c.Name)
		all[i].Description = printable.Lines(c.Description)
		all[i].Source = printable.Line(c.Source)
	}
	return all
}
