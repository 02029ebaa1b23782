package grid

import (
	"errors"
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/generator/internal/caption"
	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// A Plot is one curve in its frame. What is large, such as its dots, comes from
// a method and is not kept.
type Plot struct {
	*Curve
	Value    string // the curve as text
	Selector string // of the element that shows it
	Child    string // matches its layer, among those of its frame
	View     View
	Height   float64 // of the frame, whose width is the side
	Ink      Box     // covers the frame, the curve and its marks
	Extent   Box     // covers those, the names of points, and the room that a card keeps
	Weight   int     // about how many dots and marks it has

	Timing    string       // the easing of its marker
	Run       *Run         // nil if it does not move
	Points    []PointLabel // of a construction
	Omissions []string     // what was asked for and is not drawn

	// In an overlay.
	Color  string
	Legend Legend

	settings   *Settings
	shared     *sharedView // in an overlay
	markColors []string
	peak       float64     // of a velocity, in distances for each width of the frame
	isCut      bool        // a velocity is unbounded
	outline    bezier.Path // kept only if it is short
}

// Summary returns the value, cut to a length fit to be read aloud.
func (p *Plot) Summary() string { return caption.Shorten(p.Value, 64) }

// plan checks the curve, and fills in the plot.
func (p *Plot) plan() error {
	graph, isCut, err := p.graph()
	if err != nil {
		return err
	}
	p.Value, p.View = p.String(), p.findView(graph)
	if p.showsVelocity() {
		p.peak = boundsOf(graph).High.Y * p.span()
		p.isCut = isCut
	}
	p.sizeFrame(graph)

	outline := p.View.place(graph, p.settings.Side)
	if len(outline) <= 4 {
		p.outline = outline
	}
	dots, err := p.countDots(outline)
	if err != nil {
		return err
	}
	marks := p.marks(outline)
	p.Weight = max(dots, len(outline), len(marks))
	p.Omissions = p.omissions(outline)
	p.Ink = boundsOf(outline).With(bezier.Point{}, bezier.Point{X: p.settings.Side, Y: p.Height})
	for _, m := range marks {
		p.Ink = p.Ink.With(m.From, m.To)
		if !slices.Contains(p.markColors, m.Color) {
			p.markColors = append(p.markColors, m.Color)
		}
	}
	if p.showsVelocity() && p.settings.Animate > 0 && !p.settings.HasCards() {
		p.Ink = p.Ink.Union(p.previewReach())
	}
	p.Extent = p.Extent.Union(p.Ink)
	p.labelPoints(outline)
	return p.planMotion(graph)
}

func (p *Plot) showsVelocity() bool { return p.Easing != nil && p.settings.Velocity }

// graph returns what is drawn of the curve, in its own plane. It also reports
// whether that is a velocity that had to be cut.
func (p *Plot) graph() (graph bezier.Path, isCut bool, err error) {
	if p.Live != "" { // all that is known of it is that it crosses the frame
		return bezier.Path{{{}, {X: 1, Y: 1}}}, false, nil
	}
	path, err := p.Geometry()
	if err != nil || p.Easing == nil {
		return path, false, err
	}
	if p.settings.Velocity {
		v := newVelocity(p.Easing, path)
		return atRest(v.path(), 0, p.span()), v.isCut, nil
	}
	return atRest(path, path.At(1).Y, p.span()), false, nil
}

// atRest carries a graph on, at a level, if it ends before some x.
func atRest(graph bezier.Path, level, until float64) bezier.Path {
	end := graph.At(1)
	if until <= max(1, end.X) {
		return graph
	}
	graph = slices.Clip(graph)
	rest := bezier.Point{X: max(1, end.X), Y: level}
	if end != rest {
		graph = append(graph, bezier.Curve{end, rest})
	}
	return append(graph, bezier.Curve{rest, {X: until, Y: level}})
}

// isRedrawn reports whether the plot of an easing is something other than its
// own graph: its velocity, or its part of a longer time.
func (p *Plot) isRedrawn() bool { return p.Easing != nil && (p.settings.Velocity || p.span() > 1) }

// HasControlPoints reports whether what is drawn is written as control points,
// and not as a function of time that a path only follows.
func (p *Plot) HasControlPoints() bool {
	if !p.IsEasing() {
		return true
	}
	_, isCubic := p.Easing.(easing.CubicBezier)
	return isCubic && !p.isRedrawn()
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
		if p.settings.Spacing == "time" && !p.IsEasing() && !path.IsGraph() {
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
	sharesWithEasing := p.shared != nil && p.shared.first != nil && !p.IsEasing()
	if p.settings.Axes && sharesWithEasing && p.View != unitView {
		texts = append(texts, "it is fitted to the frame, so the axes measure only the easings")
	}
	switch {
	case p.settings.Construction == nil:
	case p.HasControlPoints() && p.settings.Animate > 0 && !p.sweeps():
		texts = append(texts, "the construction of a path with several segments does not move")
	case p.HasControlPoints():
	case p.settings.Velocity:
		texts = append(texts, "a velocity has no construction")
	default:
		texts = append(texts, "only a Bézier has a construction")
	}
	if !p.IsEasing() && p.settings.showsHandles(nil) && !p.settings.showsHandles(path) {
		const text = "the control points of a path with over %d segments are left out"
		texts = append(texts, fmt.Sprintf(text, mostHandledSegments))
	}
	return texts
}
