package grid

import (
	"cmp"
	"math"
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// slopeCut is where an unbounded slope is cut, in multiples of the average speed.
const slopeCut = 10

// A velocity is the graph of an easing's slope, as one polyline. It stands
// upright at a corner of the easing, and has a spike at each jump.
type velocity struct {
	points []bezier.Point
	isCut  bool // the slope is unbounded, and is cut at ±slopeCut
}

// isUnbounded reports whether an easing has a jump or an upright tangent. Among
// the kinds of easing, those are at the ends or in the middle of a segment.
func isUnbounded(f easing.Function, graph bezier.Path) bool {
	upright := func(x float64) bool { return math.Abs(f.Slope(x)) > 1e7 } // rounding may have tilted it
	hasUpright := func(c bezier.Curve) bool { return upright(c.At(0).X) || upright(c.At(0.5).X) }
	hasJump := graph.At(0).Y != 0 || len(graph.Subpaths()) > 1
	return hasJump || upright(1) || slices.ContainsFunc(graph, hasUpright)
}

func newVelocity(f easing.Function, graph bezier.Path) velocity {
	v := velocity{isCut: isUnbounded(f, graph)}
	held := 0.0 // the value before each segment
	for _, segment := range graph {
		start, end := segment.At(0), segment.At(1)
		if start.Y != held {
			v.add(bezier.Point{X: start.X, Y: math.Copysign(slopeCut, start.Y-held)})
		}
		held = end.Y
		if start.X < end.X {
			v.follow(f, segment, max(1, 64/len(graph)))
		}
	}
	return v
}

func (v *velocity) add(p bezier.Point) {
	if len(v.points) == 0 || v.points[len(v.points)-1] != p {
		v.points = append(v.points, p)
	}
}

// follow adds the slope along one segment, from a number of first samples.
func (v *velocity) follow(f easing.Function, segment bezier.Curve, samples int) {
	from, to := segment.At(0).X, segment.At(1).X
	at := func(t float64) bezier.Point {
		x := max(from, min(segment.At(t).X, to))
		// The slope at an end is that of this segment, not of its neighbour.
		inside := max(from+float64(1e-9*(to-from)), min(x, to-float64(1e-9*(to-from))))
		slope := f.Slope(inside)
		if v.isCut {
			slope = max(-slopeCut, min(slope, slopeCut))
		}
		return bezier.Point{X: x, Y: decimal.Round(slope, 6)}
	}
	var refine func(t0, t1 float64, a, b bezier.Point, halvings int)
	refine = func(t0, t1 float64, a, b bezier.Point, halvings int) {
		t := float64((t0 + t1) / 2)
		middle := at(t)
		if halvings == 0 || a.X == b.X || isOnChord(a, middle, b) {
			v.add(b)
			return
		}
		refine(t0, t, a, middle, halvings-1)
		refine(t, t1, middle, b, halvings-1)
	}
	if len(segment) == 2 {
		samples = 1
	}
	v.add(at(0))
	for i := range samples {
		t0 := float64(i) / float64(samples)
		t1 := float64(i+1) / float64(samples)
		refine(t0, t1, at(t0), at(t1), 12)
	}
}

// isOnChord allows an error of 1 in 5,000, which is a small part of a pixel.
func isOnChord(a, middle, b bezier.Point) bool {
	onChord := bezier.Lerp(a, b, (middle.X-a.X)/(b.X-a.X))
	return math.Abs(onChord.Y-middle.Y) <= 2e-4*max(1, math.Abs(middle.Y))
}

func (v velocity) path() bezier.Path {
	path := make(bezier.Path, len(v.points)-1)
	for i := range path {
		path[i] = v.points[i : i+2 : i+2]
	}
	return path
}

// velocityMarks draws the line of rest where that is inside the frame, and rings
// where the slope is cut.
func (p *Plot) velocityMarks(path bezier.Path) (marks []Mark) {
	side := p.settings.Side
	rest := p.View.locate(bezier.Point{}, side).Y
	isInside := side-rest > p.settings.FromPixels(1)
	drawsAxes := p.shared == nil || p.shared.first == p
	if isInside && drawsAxes {
		marks = append(marks, line("guide", bezier.Point{Y: rest}, bezier.Point{X: side, Y: rest}))
	}
	if p.isCut {
		marks = slices.Concat(marks, p.ringsAt(slopeCut, path), p.ringsAt(-slopeCut, path))
	}
	return marks
}

// ringsAt marks the vertices that have a slope. Rings that would crowd each other are left out.
func (p *Plot) ringsAt(slope float64, path bezier.Path) (rings []Mark) {
	const radius = 4
	y := p.View.locate(bezier.Point{Y: slope}, p.settings.Side).Y
	lastX := math.Inf(-1)
	mark := func(vertex bezier.Point) {
		if vertex.Y == y && vertex.X-lastX > p.settings.FromPixels(3*radius) {
			rings = append(rings, ring(cmp.Or(p.Color, "accent"), vertex, radius))
			lastX = vertex.X
		}
	}
	for _, segment := range path {
		mark(segment[0])
	}
	mark(path.At(1))
	return rings
}
