package scene

import (
	"errors"
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// A Plot is one curve in its frame. What is large, such as its dots, comes from
// a method and is not kept.
type Plot struct {
	*Curve
	View      View
	Height    float64  // of the frame, whose width is the side
	Extent    Box      // covers the frame, the curve and its marks
	Colors    []string // of its marks
	Weight    int      // about how many dots and marks it has
	Omissions []string // what was asked for and is not drawn

	s      *Settings
	shared *axes       // in an overlay
	peak   float64     // of a velocity, in distances for each width of the frame
	cut    bool        // a velocity is unbounded
	placed bezier.Path // kept only if it is short
}

// plan checks the curve, and fills in the plot.
func (p *Plot) plan() error {
	path, err := p.graph()
	if err != nil {
		return err
	}
	if p.View = p.findView(path); p.Easing != nil && p.s.Velocity {
		own, _ := p.Geometry()
		p.peak, p.cut = boundsOf(path).High.Y*p.span(), isUnbounded(p.Easing, own)
	}
	p.Height, p.Extent = p.s.Side, Square(p.s.Side)
	if p.s.Uniform && p.Easing != nil && !p.s.Velocity {
		p.squeeze(path)
	} else if p.s.Uniform {
		p.Extent.Low.Y, p.Extent.High.Y = -headroom*p.s.Side, (1+headroom)*p.s.Side
	}
	path = p.View.place(path, p.s.Side)
	dots, err := p.countDots(path)
	if err != nil {
		return err
	}
	marks := p.marks(path)
	p.Weight, p.Omissions = max(dots, len(path), len(marks)), p.omissions(path)
	p.Extent = p.Extent.Union(boundsOf(path))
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

// graph returns what is drawn of the curve, in its own plane.
func (p *Plot) graph() (bezier.Path, error) {
	path, err := p.Geometry()
	switch {
	case err != nil || p.Easing == nil:
		return path, err
	case p.s.Velocity:
		return p.atRest(newVelocity(p.Easing, path).path(), 0), nil
	}
	return p.atRest(path, path.At(1).Y), nil
}

// atRest carries a graph on, at a level, if it ends before the frame does.
func (p *Plot) atRest(graph bezier.Path, level float64) bezier.Path {
	if p.span() == 1 {
		return graph
	}
	graph, end, rest := slices.Clip(graph), graph.At(1), bezier.Point{X: 1, Y: level}
	if end != rest {
		graph = append(graph, bezier.Curve{end, rest})
	}
	return append(graph, bezier.Curve{rest, {X: p.span(), Y: level}})
}

// IsRedrawn reports whether the plot of an easing is something other than its
// own graph: its velocity, or its part of a longer time.
func (p *Plot) IsRedrawn() bool { return p.Easing != nil && (p.s.Velocity || p.span() > 1) }

// HasControlPoints reports whether what is drawn is written as control points,
// and not as a function of time that a path only follows.
func (p *Plot) HasControlPoints() bool {
	_, cubic := p.Easing.(easing.CubicBezier)
	return cubic && !p.IsRedrawn() || p.Easing == nil
}

// Outline returns the curve as placed in the frame.
func (p *Plot) Outline() bezier.Path {
	if p.placed != nil {
		return p.placed
	}
	path, _ := p.graph() // plan has checked it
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
	if p.Easing == nil && p.s.Velocity {
		texts = append(texts, "only an easing has a velocity")
	}
	switch {
	case p.s.Construction == nil || p.HasControlPoints():
	case p.s.Velocity:
		texts = append(texts, "a velocity has no construction")
	default:
		texts = append(texts, "only a Bézier has a construction")
	}
	if p.Easing == nil && p.s.showsHandles(nil) && !p.s.showsHandles(path) {
		texts = append(texts, fmt.Sprintf("the control points of a path with over %d segments are left out", mostHandledSegments))
	}
	return texts
}
