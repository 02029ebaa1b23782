package grid

import (
	"cmp"
	"time"

	"github.com/shadowplot/shadowplot/generator/bezier"
)

// A sharedView is what the plots of an overlay have in common, so that they can be
// compared. A plot by itself has its own.
type sharedView struct {
	first    *Plot         // of an easing; it draws what is common to all
	shapes   *reach        // nil without a shape
	duration time.Duration // the longest that a curve has of its own
	// The range of the slopes, in distances for each width of the frame.
	lowest, peak float64
}

// shareView gives the plots of an overlay the same view, and each its own colour.
func shareView(plots []*Plot) error {
	shared := &sharedView{}
	for _, p := range plots {
		shared.duration = max(shared.duration, p.Duration)
	}
	for i, p := range plots {
		p.shared, p.Color = shared, SeriesColor(i)
		if p.Easing != nil {
			shared.first = cmp.Or(shared.first, p)
		}
		graph, _, err := p.graph()
		if err != nil {
			return p.Blame(err)
		}
		shared.widen(p, graph)
	}
	return nil
}

// widen makes room for a plot, given its graph.
func (a *sharedView) widen(p *Plot, graph bezier.Path) {
	switch {
	case !p.IsEasing() && a.shapes == nil:
		a.shapes = new(p.settings.reachOf(graph))
	case !p.IsEasing():
		own := p.settings.reachOf(graph)
		a.shapes.drawn = a.shapes.drawn.Union(own.drawn)
		a.shapes.shown = a.shapes.shown.Union(own.shown)
	case p.settings.Velocity:
		bounds := boundsOf(graph)
		a.lowest = min(a.lowest, bounds.Low.Y*p.span())
		a.peak = max(a.peak, bounds.High.Y*p.span())
	}
}

// span is the width of the frame, in durations of the plot's own easing.
func (p *Plot) span() float64 {
	if p.shared == nil || p.Duration == 0 {
		return 1
	}
	return float64(p.shared.duration) / float64(p.Duration)
}

// timeSpan returns the time that the width of the frame stands for, or zero if it stands for any.
func (p *Plot) timeSpan() time.Duration {
	if p.shared != nil && p.IsEasing() {
		return p.shared.duration
	}
	return p.Duration
}

// findView chooses the view of a plot, given its graph.
func (p *Plot) findView(graph bezier.Path) View {
	var a sharedView
	if p.shared != nil {
		a = *p.shared
	} else {
		a.widen(p, graph)
	}
	switch span := p.span(); {
	case !p.IsEasing() && p.settings.ShapeView != nil:
		return *p.settings.ShapeView
	case !p.IsEasing():
		return a.shapes.view(p.Path != nil)
	case p.settings.Velocity && a.peak > a.lowest:
		return View{Top: a.peak / span, Width: span, Height: (a.lowest - a.peak) / span}
	default:
		return View{Top: 1, Width: span, Height: -1}
	}
}
