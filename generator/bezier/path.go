package bezier

import "sort"

// A Path is a polybezier: a sequence of curves. Where one does not start at the
// end of the one before, a new subpath begins.
type Path []Curve

// Segment returns the curve that t falls in, and the t within that curve. Each
// curve has an equal share of the range from 0 to 1.
func (p Path) Segment(t float64) (Curve, float64) {
	if len(p) == 0 {
		return nil, t
	}
	scaled := float64(t * float64(len(p)))
	i := max(0, min(int(scaled), len(p)-1))
	return p[i], scaled - float64(i)
}

// At returns the point at t, which runs from 0 to 1 over the whole path.
func (p Path) At(t float64) Point {
	c, t := p.Segment(t)
	return c.At(t)
}

// Subpaths splits the path wherever the pen lifts.
func (p Path) Subpaths() []Path {
	var subpaths []Path
	start := 0
	for i := range p {
		if i == len(p)-1 || p[i].At(1) != p[i+1].At(0) {
			subpaths = append(subpaths, p[start:i+1:i+1])
			start = i + 1
		}
	}
	return subpaths
}

// lastFrom returns the last curve that starts at or before x, or else the first.
func (p Path) lastFrom(x float64) Curve {
	after := sort.Search(len(p), func(i int) bool { return p[i].At(0).X > x })
	return p[max(after-1, 0)]
}
