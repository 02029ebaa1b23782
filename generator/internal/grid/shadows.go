package grid

import (
	"math"
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// Dots samples the curve. They are measured from the frame's top left corner.
func (p *Plot) Dots() []bezier.Point {
	s, path := p.settings, p.Outline()
	if s.Line {
		return s.line(path)
	}
	if s.Spacing == "even" {
		return path.Even(s.Detail, 1e-11*s.Side)
	}
	hasParameter := p.HasControlPoints()
	dots := make([]bezier.Point, s.Detail)
	for i := range dots {
		t := float64(i) / float64(s.Detail)
		switch {
		case s.Spacing == "time":
			dots[i] = p.atTime(path, float64(i)/float64(max(s.Detail-1, 1)))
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
	if p.Easing != nil && !p.isRedrawn() {
		return p.View.locate(bezier.Point{X: time, Y: p.Easing.At(time)}, p.settings.Side)
	}
	x := bezier.Lerp(path.At(0), path.At(1), time).X
	return bezier.Point{X: x, Y: path.YAt(x)}
}

// Shadows writes dots as the value of box-shadow: "0px 300px, 9.5px 271px, …".
// Each is a copy of one small round element, moved by x and y.
func (s *Scale) Shadows(dots []bezier.Point) string {
	const usualBytes = len("123.45px 123.45px, ")
	list := make([]byte, 0, 2048) // a constant size stays on the stack
	list = slices.Grow(list, usualBytes*len(dots))
	for i, dot := range dots {
		if i > 0 {
			list = append(list, ", "...)
		}
		list = append(decimal.Append(list, dot.X, s.Decimals), s.Unit...)
		list = append(list, ' ')
		list = append(decimal.Append(list, dot.Y, s.Decimals), s.Unit...)
	}
	return string(list)
}

// A Carrier is the element that casts the shadows. It stands at the top left
// corner of the frame, or Shift to the left of it.
type Carrier struct {
	Shift  float64
	Dots   []bezier.Point // measured from the carrier
	Margin string         `json:"-"` // the margin-left that shifts it
}

// Carrier returns the dots as their element sees them. A browser paints no shadow
// inside its own element, so that steps out of the frame if a dot would touch it.
// It is nil for a live plot, whose dots are not known.
func (p *Plot) Carrier() *Carrier {
	if p.Live != "" {
		return nil
	}
	reach := p.settings.carrierReach(p.settings.Dot)
	touches := func(dot bezier.Point) bool { return math.Abs(dot.X) < reach && math.Abs(dot.Y) < reach }

	dots := p.Dots()
	if !slices.ContainsFunc(dots, touches) {
		return &Carrier{Dots: dots}
	}
	return p.settings.shifted(dots, reach)
}

// shifted returns a carrier that is clear of any dot. It changes the dots.
func (s *Settings) shifted(dots []bezier.Point, reach float64) *Carrier {
	shift := math.Ceil(reach)
	for i := range dots {
		dots[i].X += shift
	}
	return &Carrier{Shift: shift, Dots: dots, Margin: s.offset(-shift, s.Side, 0)}
}

// carrierReach returns how far from the carrier a dot is safely clear of it.
func (s *Settings) carrierReach(dot cssvalue.Length) float64 {
	reach := float64(2 * s.FromPixels(dot.Pixels()))
	if s.Contained || !s.dotIsToScale() {
		return float64(4 * reach) // the frame may turn out much smaller than estimated
	}
	return reach
}
