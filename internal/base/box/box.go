// Package box has the upright rectangle, for any type of point.
package box

type point = struct{ X, Y float64 }

// A Box runs from its least corner to its greatest.
type Box[P ~point] struct{ Low, High P }

// With returns the box widened to hold the points.
func (b Box[P]) With(points ...P) Box[P] {
	low, high := point(b.Low), point(b.High)
	for _, p := range points {
		p := point(p)
		low = point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}
		high = point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	return Box[P]{Low: P(low), High: P(high)}
}

// Union returns the box widened to hold another.
func (b Box[P]) Union(other Box[P]) Box[P] { return b.With(other.Low, other.High) }

// Holds reports whether all the points are inside the box, or on its edge.
func (b Box[P]) Holds(points ...P) bool {
	low, high := point(b.Low), point(b.High)
	for _, p := range points {
		if p := point(p); p.X < low.X || p.X > high.X || p.Y < low.Y || p.Y > high.Y {
			return false
		}
	}
	return true
}
