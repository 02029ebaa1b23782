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

	settings *Settings
	shared   *axes       // in an overlay
	peak     float64     // of a velocity, in distances for each width of the frame
	isCut    bool        // a velocity is unbounded
	outline  bezier.Path // kept only if it is short
}

// plan checks the curve, and fills in the plot.
func (p *Plot) plan() error {
	graph, isCut, err := p.graph()
	if err != nil {
		return err
	}
	p.View = p.findView(graph)
	if p.showsVelocity() {
		p.peak = boundsOf(graph).High.Y * p.span()
		p.isCut = isCut
	}
	p.sizeFrame(graph)

	outline := p.View.place(graph, p.settings.Side)
	dots, err := p.countDots(outline)
	if err != nil {
		return err
	}
	marks := p.marks(outline)
	p.Weight = max(dots, len(outline), len(marks))
	p.Omissions = p.omissions(outline)
	p.Extent = p.Extent.Union(boundsOf(outline))
	for _, m := range marks {
		p.Extent = p.Extent.With(m.From, m.To)
		if m.Color != "" && !slices.Contains(p.Colors, m.Color) {
			p.Colors = append(p.Colors, m.Color)
		}
	}
	if len(outline) <= 4 {
		p.outline = outline
	}
	return nil
}

func (p *Plot) showsVelocity() bool { return p.Easing != nil && p.settings.Velocity }

// graph returns what is drawn of the curve, in its own plane. It also reports
// whether that is a velocity that had to be cut.
func (p *Plot) graph() (graph bezier.Path, isCut bool, err error) {
	path, err := p.Geometry()
	if err != nil || p.Easing == nil {
		return path, false, err
	}
	if p.settings.Velocity {
		v := newVelocity(p.Easing, path)
		return p.atRest(v.path(), 0), v.isCut, nil
	}
	return p.atRest(path, path.At(1).Y), false, nil
}

// atRest carries a graph on, at a level, if it ends before the frame does.
func (p *Plot) atRest(graph bezier.Path, level float64) bezier.Path {
	if p.span() == 1 {
		return graph
	}
	graph = slices.Clip(graph)
	end, rest := graph.At(1), bezier.Point{X: 1, Y: level}
	if end != rest {
		graph = append(graph, bezier.Curve{end, rest})
	}
	return append(graph, bezier.Curve{rest, {X: p.span(), Y: level}})
}

// IsRedrawn reports whether the plot of an easing is something other than its
// own graph: its velocity, or its part of a longer time.
func (p *Plot) IsRedrawn() bool { return p.Easing != nil && (p.settings.Velocity || p.span() > 1) }

// HasControlPoints reports whether what is drawn is written as control points,
// and not as a function of time that a path only follows.
func (p *Plot) HasControlPoints() bool {
	if p.Easing == nil {
		return true
	}
	_, isCubic := p.Easing.(easing.CubicBezier)
	return isCubic && !p.IsRedrawn()
}

// Outline returns the curve as placed in the frame.
func (p *Plot) Outline() bezier.Path {
	if p.outline != nil {
		return p.outline
	}
	graph, _, _ := p.graph() // plan has checked it
	return p.View.place(graph, p.settings.Side)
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
	if !p.settings.Line {
		if p.settings.Spacing == "time" && p.Easing == nil && !path.IsGraph() {
			return 0, errors.New("spacing by time needs a curve whose x only grows; use param or even")
		}
		return p.settings.Detail, nil
	}
	count := p.settings.lineCount(path)
	if count > limit.PlotDots {
		return 0, fmt.Errorf("its line is %w; use a smaller size, a wider line, or dots", limit.ErrPlotDots)
	}
	return int(count), nil
}

func (p *Plot) omissions(path bezier.Path) (texts []string) {
	if p.Easing == nil && p.settings.Velocity {
		texts = append(texts, "only an easing has a velocity")
	}
	switch {
	case p.settings.Construction == nil || p.HasControlPoints():
	case p.settings.Velocity:
		texts = append(texts, "a velocity has no construction")
	default:
		texts = append(texts, "only a Bézier has a construction")
	}
	if p.Easing == nil && p.settings.showsHandles(nil) && !p.settings.showsHandles(path) {
		const text = "the control points of a path with over %d segments are left out"
		texts = append(texts, fmt.Sprintf(text, mostHandledSegments))
	}
	return texts
}
