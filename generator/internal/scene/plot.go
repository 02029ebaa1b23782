package scene

import (
	"errors"
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// A Plot is one curve in its frame. What is large, such as its dots, comes from
// a method and is not kept.
type Plot struct {
	*Curve
	View      View
	Extent    Box      // covers the frame, the curve and its marks
	Colors    []string // of its marks
	Weight    int      // about how many dots and marks it has
	Omissions []string // what was asked for and is not drawn

	s      *Settings
	shared *reach      // in an overlay of shapes
	placed bezier.Path // kept only if it is short
}

// plan checks the curve, and fills in the plot.
func (p *Plot) plan() error {
	path, err := p.Geometry()
	if err != nil {
		return err
	}
	p.View = p.findView(path)
	path = p.View.place(path, p.s.Side)
	dots, err := p.countDots(path)
	if err != nil {
		return err
	}
	marks := p.marks(path)
	p.Weight, p.Omissions = max(dots, len(path), len(marks)), p.omissions(path)
	p.Extent = p.s.cover(path)
	for _, m := range marks {
		if p.Extent = p.Extent.With(m.From, m.To); m.Color != "" && !slices.Contains(p.Colors, m.Color) {
			p.Colors = append(p.Colors, m.Color)
		}
	}
	if len(path) <= 4 {
		p.placed = path
	}
	return nil
}

// cover returns the box around the frame and a path.
func (s *Settings) cover(path bezier.Path) Box { return Square(s.Side).Union(boundsOf(path)) }

// Outline returns the curve as placed in the frame.
func (p *Plot) Outline() bezier.Path {
	if p.placed != nil {
		return p.placed
	}
	path, _ := p.Geometry() // plan has checked it
	return p.View.place(path, p.s.Side)
}

// countDots checks that the placed path can be sampled, and says into how many dots.
func (p *Plot) countDots(path bezier.Path) (int, error) {
	for _, segment := range path {
		for _, point := range segment {
			if !limit.InRange(point.Distance(bezier.Point{}) / limit.Magnitude) {
				return 0, errors.New("the shape is too small to fit to the frame")
			}
		}
	}
	if !p.s.Line {
		if p.s.Spacing == "time" && p.Easing == nil && !path.IsGraph() {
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

func (p *Plot) omissions(path bezier.Path) (texts []string) {
	if !p.hasControlPoints() && p.s.Construction != nil {
		texts = append(texts, "only a Bézier has a construction")
	}
	if p.Easing == nil && p.s.showsHandles(nil) && !p.s.showsHandles(path) {
		texts = append(texts, fmt.Sprintf("the control points of a path with over %d segments are left out", mostHandledSegments))
	}
	return texts
}

// A Waypoint is a point on the way of a marker, which a Jump gets to at once.
type Waypoint struct {
	X, Y float64
	Jump bool
}

// Route returns the curve as a polyline for the marker to follow.
func (p *Plot) Route() []Waypoint {
	var route []Waypoint
	for _, subpath := range p.Outline().Subpaths() {
		for i, point := range p.s.flatten(subpath) {
			route = append(route, Waypoint{point.X, point.Y, i == 0})
		}
	}
	return route
}
