package bezier

import (
	"math"
	"slices"
)

// A Curve is a Bézier curve, given by its control points: two for a line, three
// for a quadratic, four for a cubic, and so on. It starts at the first, where t
// is 0, and ends at the last, where t is 1. An empty Curve stands at the origin.
type Curve []Point

// At returns the point at t by de Casteljau's algorithm: the curve is reduced
// until one point is left.
func (c Curve) At(t float64) Point {
	if len(c) == 0 {
		return Point{}
	}
	if t == 1 {
		return c[len(c)-1] // exactly, which Lerp does not promise
	}
	if len(c) == 4 { // the same steps, written out for the usual cubic
		ab := Lerp(c[0], c[1], t)
		bc := Lerp(c[1], c[2], t)
		cd := Lerp(c[2], c[3], t)
		return Lerp(Lerp(ab, bc, t), Lerp(bc, cd, t), t)
	}
	var onStack [8]Point
	points := append(Curve(onStack[:0]), c...)
	for len(points) > 1 {
		points = points.reduce(t)
	}
	return points[0]
}

// Reduce returns one step of de Casteljau's construction: the point at t on
// each leg of the control polygon.
func (c Curve) Reduce(t float64) Curve {
	if len(c) < 2 {
		return nil
	}
	return slices.Clone(c).reduce(t)
}

// reduce is Reduce in place.
func (c Curve) reduce(t float64) Curve {
	for i := range len(c) - 1 {
		c[i] = Lerp(c[i], c[i+1], t)
	}
	return c[:len(c)-1]
}

// halves splits the curve at t = 1/2, into the room that it is given if that is
// enough. Reducing in place leaves the second half behind, and the first point
// of each step makes the first.
func (c Curve) halves(room []Point) (first, second Curve) {
	room = append(append(room[:0], c...), c...)
	first, second = room[:len(c)], room[len(c):]
	for i, step := 0, second; len(step) > 0; i, step = i+1, step.reduce(0.5) {
		first[i] = step[0]
	}
	return first, second
}

// derivative returns the curve that the velocity of c describes.
func (c Curve) derivative() Curve {
	degree := max(len(c)-1, 0)
	d := make(Curve, degree)
	for i := range d {
		d[i] = Point{X: float64(degree) * (c[i+1].X - c[i].X), Y: float64(degree) * (c[i+1].Y - c[i].Y)}
	}
	return d
}

// Flatten returns the vertices of a polyline that stays within tolerance of the
// curve. Their number comes from Wang's formula, and is at most 16,385.
func (c Curve) Flatten(tolerance float64) []Point {
	const mostLegs = 1 << 14
	bend := 0.0
	for _, p := range c.derivative().derivative() {
		bend = max(bend, p.Distance(Point{}))
	}
	legs := 1
	if needed := math.Ceil(math.Sqrt(bend / (8 * tolerance))); needed > 1 {
		legs = int(min(needed, mostLegs))
	}
	points := make([]Point, legs+1)
	for i := range points {
		points[i] = c.At(float64(i) / float64(legs))
	}
	return points
}
