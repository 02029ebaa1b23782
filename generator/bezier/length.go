package bezier

import (
	"math"

	"github.com/shadowplot/shadowplot/internal/base/numeric"
)

// Length returns the arc length of the path, within about accuracy for each
// curve. The gaps between subpaths do not count.
func (p Path) Length(accuracy float64) float64 {
	_, length := p.measure(accuracy)
	return length
}

// Even returns n points at equal distances along the path, both ends included.
// The distances are as accurate as those of Length.
func (p Path) Even(n int, accuracy float64) []Point {
	if n <= 0 || len(p) == 0 {
		return nil
	}
	arcs, length := p.measure(accuracy)
	points := append(make([]Point, 0, n), p.At(0))
	passed := 0.0 // the length of the arcs dropped so far
	for i := 1; i < n-1; i++ {
		distance := length * float64(i) / float64(n-1)
		for len(arcs) > 1 && passed+arcs[0].length < distance {
			passed += arcs[0].length
			arcs = arcs[1:]
		}
		points = append(points, arcs[0].pointAt(distance-passed))
	}
	if n > 1 {
		points = append(points, p.At(1))
	}
	return points
}

// An arc is the part of a curve between two values of t.
type arc struct {
	curve, velocity Curve
	from, to        float64
	length          float64
}

// measure cuts the path into arcs that are short enough for one quadrature.
func (p Path) measure(accuracy float64) (arcs []arc, length float64) {
	for _, c := range p {
		arcs = arc{curve: c, velocity: c.derivative()}.between(0, 1).refine(arcs, accuracy, 0)
	}
	for _, a := range arcs {
		length += a.length
	}
	return arcs, length
}

// refine halves a until the halves agree with the whole, and appends them.
func (a arc) refine(arcs []arc, accuracy float64, depth int) []arc {
	const leastDepth, mostDepth = 2, 16 // the least keeps symmetry from faking agreement
	middle := float64((a.from + a.to) / 2)
	first, second := a.between(a.from, middle), a.between(middle, a.to)
	disagree := math.Abs(first.length+second.length-a.length) > max(accuracy*(a.to-a.from), 1e-13*a.length)
	if len(a.curve) > 2 && depth < mostDepth && (disagree || depth < leastDepth) {
		return second.refine(first.refine(arcs, accuracy, depth+1), accuracy, depth+1)
	}
	return append(arcs, first, second)
}

// between returns another arc of the same curve. Its length is the integral of
// the speed, by five-point Gauss–Legendre quadrature.
func (a arc) between(from, to float64) arc {
	a.from, a.to, a.length = from, to, 0
	for _, node := range [...]struct{ at, weight float64 }{
		{0.046910077030668004, 0.11846344252809454},
		{0.23076534494715845, 0.23931433524968324},
		{0.5, 0.28444444444444444},
		{0.7692346550528415, 0.23931433524968324},
		{0.953089922969332, 0.11846344252809454},
	} {
		a.length += float64(node.weight * (to - from) * a.speed(from+float64((to-from)*node.at)))
	}
	return a
}

func (a arc) speed(t float64) float64 { return a.velocity.At(t).Distance(Point{}) }

// pointAt returns the point at a distance from the start of the arc.
func (a arc) pointAt(distance float64) Point {
	return a.curve.At(numeric.Root(a.from, a.to, a.from, func(t float64) (float64, float64) {
		return a.between(a.from, t).length - distance, a.speed(t)
	}))
}
