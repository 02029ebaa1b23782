package bezier

// Bounds returns two corners of the smallest upright box around the path
// itself, which its control points may leave.
//
// A curve lies within the hull of its control points, so only a curve with a
// point outside the box so far can widen it; such a curve is halved and tried
// again. Each halving quarters the error, which ends near 1e-14 of the size.
func (p Path) Bounds() (low, high Point) {
	b := box{p.At(0), p.At(0)}
	for _, c := range p {
		b.add(c.At(0))
		b.add(c.At(1))
	}
	for _, c := range p {
		b.cover(c, 24)
	}
	return b.low, b.high
}

type box struct{ low, high Point }

func (b *box) add(p Point) {
	b.low = Point{min(b.low.X, p.X), min(b.low.Y, p.Y)}
	b.high = Point{max(b.high.X, p.X), max(b.high.Y, p.Y)}
}

func (b *box) holds(c Curve) bool {
	for _, p := range c {
		if p.X < b.low.X || p.X > b.high.X || p.Y < b.low.Y || p.Y > b.high.Y {
			return false
		}
	}
	return true
}

// cover widens b, which holds both ends of c, around the whole of c.
func (b *box) cover(c Curve, halvings int) {
	if halvings == 0 || b.holds(c) {
		return
	}
	var onStack [8]Point
	first, second := c.halves(onStack[:])
	b.add(second[0])
	b.cover(first, halvings-1)
	b.cover(second, halvings-1)
}
