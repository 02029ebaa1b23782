package scene

import (
	"time"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
)

// Duration returns the time that the width of an easing's frame stands for, or
// zero if it stands for any.
func (p *Plot) Duration() time.Duration {
	if p.shared != nil {
		return p.shared.duration
	}
	return p.Easing.Duration()
}

// Traces returns two easings over the width of a redrawn plot's frame: one whose
// graph is what is drawn, and one that plays the curve.
func (p *Plot) Traces() (drawn, played easing.Function, err error) {
	trace := func(path bezier.Path, v View) (easing.Function, error) {
		return easing.ToLinear(MapPoints(path, func(q bezier.Point) bezier.Point {
			q = v.locate(q, 1)
			return bezier.Point{X: q.X, Y: 1 - q.Y}
		}), 0.002)
	}
	graph, _, _ := p.graph() // plan has checked it
	drawn, err = trace(graph, p.View)
	if err != nil || p.span() == 1 {
		return drawn, p.Easing, err
	}
	graph, _ = p.Geometry()
	played, err = trace(p.atRest(graph, 1), View{Top: 1, Width: p.span(), Height: -1})
	return drawn, played, err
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
		for i, point := range p.settings.flatten(subpath) {
			route = append(route, Waypoint{X: point.X, Y: point.Y, Jump: i == 0})
		}
	}
	return route
}
