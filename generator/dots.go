package generator

import (
	"math"
	"strings"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// Dots samples the curve. The points are measured from the top left corner of
// the frame, in the unit of its size.
func (p *plot) Dots() []bezier.Point {
	path := p.path()
	switch {
	case p.s.Style == "line":
		return p.s.line(path)
	case p.s.Spacing == "even":
		return path.Even(p.s.Detail, 1e-11*p.s.side.Value)
	}
	dots := make([]bezier.Point, p.s.Detail)
	for i := range dots {
		switch t := float64(i) / float64(len(dots)); {
		case p.s.Spacing == "time":
			dots[i] = p.atTime(path, float64(i)/float64(max(len(dots)-1, 1)))
		case p.isPolyline(): // steps() and linear() have no parameter but time
			dots[i] = p.atTime(path, t)
		default:
			dots[i] = path.At(t)
		}
	}
	return dots
}

// atTime returns the point a fraction of the way across the path.
func (p *plot) atTime(path bezier.Path, time float64) bezier.Point {
	if side := p.s.side.Value; p.IsEasing {
		return bezier.Point{X: time * side, Y: (1 - p.curve.Easing.At(time)) * side}
	}
	x := bezier.Lerp(path.At(0), path.At(1), time).X
	return bezier.Point{X: x, Y: path.YAt(x)}
}

// A carrier is the element whose shadows are the dots. It stands at the top
// left corner of the frame, or Shift to the left of it.
type carrier struct {
	Shift float64
	Dots  []bezier.Point // measured from the carrier
}

// Carrier places the carrier. No shadow is painted inside its own element, so
// it steps out of the frame if a dot would touch it.
func (p *plot) Carrier() carrier {
	reach := float64(2 * p.s.fromPixels(p.s.dot.Pixels()))
	if !p.s.dotIsToScale() {
		reach *= 4 // the frame may turn out much smaller than estimated
	}
	c := carrier{Dots: p.Dots()}
	for _, dot := range c.Dots {
		if math.Abs(dot.X) < reach && math.Abs(dot.Y) < reach {
			c.Shift = math.Ceil(reach)
		}
	}
	for i := range c.Dots {
		c.Dots[i].X += c.Shift
	}
	return c
}

// dotIsToScale reports whether the ratio of dot to frame is known.
func (s *settings) dotIsToScale() bool {
	return s.side.Absolute && s.dot.Absolute || s.side.Unit == s.dot.Unit && !s.contained
}

// shadows prints dots as the value of box-shadow.
func (s scale) shadows(dots []bezier.Point) string {
	var list strings.Builder
	list.Grow(len(dots) * (15 + 2*s.decimals))
	shadow := make([]byte, 0, 64)
	for _, dot := range dots {
		shadow = append(decimal.Append(shadow, dot.X, s.decimals), s.side.Unit...)
		shadow = append(decimal.Append(append(shadow, ' '), dot.Y, s.decimals), s.side.Unit...)
		list.Write(shadow)
		shadow = append(shadow[:0], ", "...)
	}
	return list.String()
}
