package scene

import "github.com/shadowplot/shadowplot/generator/bezier"

// AppendDots samples the curve.
func (p *Plot) AppendDots(dots []bezier.Point) []bezier.Point {
	path, n := p.Outline(), p.s.Detail
	switch {
	case p.s.Line:
		return append(dots, p.s.line(path)...)
	case p.s.Spacing == "even":
		return append(dots, path.Even(n, 1e-11*p.s.Side)...)
	}
	byTime := !p.HasControlPoints() // such a curve has no parameter but time
	for i := range n {
		switch t := float64(i) / float64(n); {
		case p.s.Spacing == "time":
			dots = append(dots, p.atTime(path, float64(i)/float64(max(n-1, 1))))
		case byTime:
			dots = append(dots, p.atTime(path, t))
		default:
			dots = append(dots, path.At(t))
		}
	}
	return dots
}

// atTime returns the point a fraction of the way across the path.
func (p *Plot) atTime(path bezier.Path, time float64) bezier.Point {
	if p.Easing != nil && !p.IsRedrawn() {
		return p.View.locate(bezier.Point{X: time, Y: p.Easing.At(time)}, p.s.Side)
	}
	x := bezier.Lerp(path.At(0), path.At(1), time).X
	return bezier.Point{X: x, Y: path.YAt(x)}
}
