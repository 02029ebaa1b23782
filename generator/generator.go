// Package generator plots curves in CSS alone: the box-shadow list of one
// element is the curve, and pseudo-elements carry the labels.
//
// Parse reads a Curve, and Render prints its plot as CSS, SCSS, HTML, SVG, JSON or text.
// Both are safe for concurrent use, and give the same bytes on every platform.
package generator

import (
	"bufio"
	"cmp"
	"io"

	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/generator/internal/page"
	"github.com/shadowplot/shadowplot/internal/base/stamp"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Render writes the plots of one or more curves to w.
//
// Options, curves and limits are all checked before the first byte is written.
// Plots are then sampled a few at a time, so memory does not grow with a long stylesheet.
func Render(w io.Writer, options Options, curves ...Curve) ([]Warning, error) {
	// The box-shadow line is in templates/plot.scss.tmpl, and its dots come from internal/grid/shadows.go.
	templates, err := options.prepare(curves)
	if err != nil {
		return nil, err
	}
	doc := templates.doc
	if doc.Template != "" { // it may fail halfway
		if err := templates.print(io.Discard); err != nil {
			return nil, templateError(err)
		}
	}
	buffer := bufio.NewWriterSize(w, 32<<10)
	stamped := stamp.NewWriter(buffer)
	if err := templates.print(stamped); err != nil {
		return nil, cmp.Or(buffer.Flush(), err) // a failed write, without the template's words around it
	}
	if err := cmp.Or(stamped.Close(), buffer.Flush()); err != nil {
		return nil, err
	}
	options.Shared.remember(doc)
	return warnings(doc), nil
}

// prepare returns the templates of a document, ready to print.
func (o Options) prepare(curves []Curve) (*templateSet, error) {
	all := o.withImplied(curves)
	t := &templateSet{options: o, curves: curves, project: o.pageProject(all)}
	var err error
	if t.doc, err = o.layOut(all, t.project); err != nil {
		return nil, err
	}
	return t, t.load()
}

// layOut checks the options and the curves, and gives each curve its frame.
func (o Options) layOut(curves []Curve, project page.Project) (*grid.Document, error) {
	settings, err := o.settle(curves)
	if err != nil {
		return nil, err
	}
	shown := make([]grid.Curve, len(curves))
	for i, c := range curves {
		if settings.IsReference() && c.Source != "" && c.Usage != nil && cmp.Or(c.Usage.Name, c.Name) != c.Name {
			c.Duration = 0 // that of one animation is not the duration of the card "linear"
		}
		shown[i] = c.shown()
		if c.Live != "" { // which is printed as it is
			if shown[i].Live, err = parseLive(csstoken.All(c.Live, csstoken.CSS)); err != nil {
				return nil, c.shown().Blame(err)
			}
		}
		if settings.IsReference() {
			shown[i].UsualDuration = project.Usages[i].UsualDuration()
		}
	}
	return grid.NewDocument(settings, shown)
}

// A View is the part of a curve's plane that fills the frame: its top left
// corner, and how far the opposite edges are. Height is negative if y points up.
type View struct{ Left, Top, Width, Height float64 }

// ViewOf returns the view that Render shows a curve in.
func ViewOf(options Options, curve Curve) (View, error) {
	options.Project, options.Cards = nil, false
	doc, err := options.layOut([]Curve{curve}, page.Project{})
	if err != nil {
		return View{}, err
	}
	return View(doc.Plots[0].View), nil
}
