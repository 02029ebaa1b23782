package scene

import (
	"cmp"
	"time"

	"github.com/shadowplot/shadowplot/generator/bezier"
)

// axes are what the plots of an overlay share, so that they can be compared. A
// plot by itself has its own.
type axes struct {
	first    *Plot         // of an easing; it draws what is common to all
	shapes   *reach        // nil without a shape
	duration time.Duration // the longest that a curve has of its own
	// The range of the slopes, in distances for each width of the frame.
	lowest, peak float64
}

// shareAxes gives the plots of an overlay the same axes.
func shareAxes(plots []Plot) error {
	shared := &axes{}
	for _, p := range plots {
		if p.Easing != nil {
			shared.duration = max(shared.duration, p.Easing.Duration())
		}
	}
	for i := range plots {
		p := &plots[i]
		p.shared = shared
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
func (a *axes) widen(p *Plot, graph bezier.Path) {
	switch {
	case p.Easing == nil && a.shapes == nil:
		a.shapes = new(p.settings.reachOf(graph))
	case p.Easing == nil:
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
	if p.shared == nil || p.Easing == nil || p.Easing.Duration() == 0 {
		return 1
	}
	return float64(p.shared.duration) / float64(p.Easing.Duration())
}

// findView chooses the view of a plot, given its graph.
func (p *Plot) findView(graph bezier.Path) View {
	var a axes
	if p.shared != nil {
		a = *p.shared
	} else {
		a.widen(p, graph)
	}
	switch span := p.span(); {
	case p.Easing == nil && p.settings.View != nil:
		return *p.settings.View
	case p.Easing == nil:
		return a.shapes.view(p.Path != nil)
	case p.settings.Velocity && a.peak > a.lowest:
		return View{Top: a.peak / span, Width: span, Height: (a.lowest - a.peak) / span}
	default:
		return View{Top: 1, Width: span, Height: -1}
	}
}
