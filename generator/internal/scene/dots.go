package scene

import "github.com/shadowplot/shadowplot/generator/bezier"

// Dots samples the curve.
func (p *Plot) Dots() []bezier.Point {
	path, count := p.Outline(), p.settings.Detail
	if p.settings.Line {
		return p.settings.line(path)
	}
	if p.settings.Spacing == "even" {
		return path.Even(count, 1e-11*p.settings.Side)
	}
	hasParameter := p.HasControlPoints()
	dots := make([]bezier.Point, count)
	for i := range dots {
		t := float64(i) / float64(count)
		switch {
		case p.settings.Spacing == "time":
			dots[i] = p.atTime(path, float64(i)/float64(max(count-1, 1)))
		case hasParameter:
			dots[i] = path.At(t) // the article's way: de Casteljau's reduction, at even steps of t
		default:
			dots[i] = p.atTime(path, t)
		}
	}
	return dots
}

// atTime returns the point a fraction of the way across the path.
func (p *Plot) atTime(path bezier.Path, time float64) bezier.Point {
	if p.Easing != nil && !p.IsRedrawn() {
		return p.View.locate(bezier.Point{X: time, Y: p.Easing.At(time)}, p.settings.Side)
	}
	x := bezier.Lerp(path.At(0), path.At(1), time).X
	return bezier.Point{X: x, Y: path.YAt(x)}
}
