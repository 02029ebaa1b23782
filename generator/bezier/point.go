// Package bezier is the geometry of Bézier curves of any degree, and of paths
// made of them. It knows no CSS.
//
// Results are the same to the bit on every processor. Products are wrapped in
// float64() for that reason: the conversion forbids a fused multiply-add.
package bezier

import "github.com/shadowplot/shadowplot/internal/base/numeric"

// A Point is a place in the plane.
type Point struct{ X, Y float64 }

// Lerp returns the point a fraction t of the way from a to b.
func Lerp(a, b Point, t float64) Point {
	return Point{
		X: float64((b.X-a.X)*t) + a.X,
		Y: float64((b.Y-a.Y)*t) + a.Y,
	}
}

// Distance returns how far q is from p.
func (p Point) Distance(q Point) float64 {
	return numeric.Hypot(q.X-p.X, q.Y-p.Y)
}
