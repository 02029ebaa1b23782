package generator

import (
	"errors"
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// A plot is one curve as templates see it. What is large, such as its dots,
// comes from a method and is not kept.
type plot struct {
	Name, Description, Source string
	Value                     string
	Selector                  string // of the element that shows it
	IsEasing                  bool
	Timing                    string // the easing that moves its marker
	View                      view

	// In an overlay.
	Color  string
	Legend legend

	s     *settings
	curve Curve
}

// A legend is the line that names a curve of an overlay.
type legend struct{ Name, Values, Top string }

// newPlots checks the curves and finds their views. The shapes of an overlay
// share one, so that they keep their places.
func newPlots(s *settings, curves []Curve) ([]*plot, error) {
	plots := make([]*plot, len(curves))
	var shapes []*plot
	var allDrawn, allShown box
	for i, c := range curves {
		path, err := c.geometry()
		if err != nil {
			return nil, fmt.Errorf("%s: %w", c.mention(), err)
		}
		p := &plot{Name: c.Name, Description: c.Description, Source: c.Source, Value: c.String(), s: s, curve: c}
		plots[i] = p
		if c.Easing != nil {
			p.IsEasing, p.Timing, p.View = true, p.Value, unitView()
			continue
		}
		drawn := boundsOf(path)
		shown := drawn
		if s.showsHandles(path) || s.Construction != nil {
			for _, segment := range path {
				shown = shown.with(segment...)
			}
		}
		p.Timing, p.View = "linear", shapeView(drawn, shown, c.Path != nil)
		if s.Ease != nil {
			p.Timing = s.Ease.String()
		}
		if shapes = append(shapes, p); len(shapes) == 1 {
			allDrawn, allShown = drawn, shown
		}
		allDrawn, allShown = allDrawn.union(drawn), allShown.union(shown)
	}
	if s.Overlay {
		for _, p := range shapes {
			p.View = shapeView(allDrawn, allShown, p.curve.Path != nil)
		}
	}
	return plots, nil
}

// Summary returns the value, cut to a length fit to be read aloud.
func (p *plot) Summary() string { return shorten(p.Value, 64) }

// path returns the curve as measured from the top left corner of the frame.
func (p *plot) path() bezier.Path {
	path, _ := p.curve.geometry() // newPlots has checked it
	return p.View.place(path, p.s.side.Value)
}

// isPolyline reports whether the curve is steps() or linear().
func (p *plot) isPolyline() bool { return p.IsEasing && !strings.HasPrefix(p.Value, "cubic-bezier") }

// countDots checks that the placed path can be sampled, and says into how many dots.
func (p *plot) countDots(path bezier.Path) (int, error) {
	for _, segment := range path {
		for _, point := range segment {
			if !limit.InRange(point.Distance(bezier.Point{}) / limit.Magnitude) {
				return 0, errors.New("the shape is too small to fit to the frame")
			}
		}
	}
	if p.s.Style == "dots" {
		if p.s.Spacing == "time" && !p.IsEasing && !path.IsGraph() {
			return 0, errors.New("spacing by time needs a curve whose x only grows; use param or even")
		}
		return p.s.Detail, nil
	}
	count := p.s.lineCount(path)
	if count > limit.PlotDots {
		return 0, fmt.Errorf("its line is %w; use a smaller size, a wider line, or dots", limit.ErrPlotDots)
	}
	return int(count), nil
}

// omissions tells what was asked for and is not drawn.
func (p *plot) omissions(path bezier.Path) []Warning {
	var texts []string
	if p.isPolyline() && p.s.Construction != nil {
		texts = append(texts, "only a Bézier has a construction")
	}
	if !p.IsEasing && p.s.showsHandles(nil) && !p.s.showsHandles(path) {
		texts = append(texts, fmt.Sprintf("the control points of a path with over %d segments are left out", mostHandledSegments))
	}
	var warnings []Warning
	for _, text := range texts {
		warnings = append(warnings, Warning{p.curve.mention(), text})
	}
	return warnings
}

// A waypoint is a point on the way of a marker, which a Jump gets to at once.
type waypoint struct {
	X, Y float64
	Jump bool
}

// Route returns the curve as a polyline for the marker to follow.
func (p *plot) Route() []waypoint {
	var route []waypoint
	for _, subpath := range p.path().Subpaths() {
		for i, point := range p.s.flatten(subpath) {
			route = append(route, waypoint{point.X, point.Y, i == 0})
		}
	}
	return route
}
