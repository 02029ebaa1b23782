package bezier

import "github.com/shadowplot/shadowplot/internal/base/numeric"

// IsGraph reports whether the path is the graph of a function: x grows from
// start to end, never turns back and skips nothing. Upright jumps are allowed.
func (p Path) IsGraph() bool {
	x := p.At(0).X
	width := p.At(1).X - x
	if !(width > 0) {
		return false
	}
	for _, c := range p {
		slowest, _ := Path{c.derivative()}.Bounds()
		if c.At(0).X != x || slowest.X < -1e-9*width {
			return false
		}
		x = c.At(1).X
	}
	return true
}

// YAt returns the y at x of a path for which IsGraph holds. At a jump that is
// the later value, and beyond the ends of the path it is the nearer end's.
func (p Path) YAt(x float64) float64 {
	if len(p) == 0 {
		return 0
	}
	c := p.lastFrom(x)
	start, end := c.At(0), c.At(1)
	switch {
	case x >= end.X:
		return end.Y
	case x <= start.X:
		return start.Y
	}
	velocity := c.derivative()
	t := numeric.Root(0, 1, (x-start.X)/(end.X-start.X), func(t float64) (float64, float64) {
		return c.At(t).X - x, velocity.At(t).X
	})
	return c.At(t).Y
}
