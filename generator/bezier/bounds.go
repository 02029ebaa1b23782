package bezier

import "github.com/shadowplot/shadowplot/internal/base/box"

// Bounds returns two corners of the smallest upright box around the path
// itself, which its control points may leave.
//
// A curve lies within the hull of its control points, so only a curve with a
// point outside the box so far can widen it; such a curve is halved and tried
// again. Each halving quarters the error, which ends near 1e-14 of the size.
func (p Path) Bounds() (low, high Point) {
	b := box.Box[Point]{Low: p.At(0), High: p.At(0)}
	for _, c := range p {
		b = b.With(c.At(0), c.At(1))
	}
	for _, c := range p {
		b = c.cover(b, 24)
	}
	return b.Low, b.High
}

// cover widens b, which holds both ends of c, around the whole of c.
func (c Curve) cover(b box.Box[Point], halvings int) box.Box[Point] {
	if halvings == 0 || b.Holds(c...) {
		return b
	}
	var onStack [8]Point
	first, second := c.halves(onStack[:])
	return second.cover(first.cover(b.With(second[0]), halvings-1), halvings-1)
}
