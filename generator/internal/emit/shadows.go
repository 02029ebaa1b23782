package emit

import (
	"math"
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// A carrier is the element whose shadows are the dots. It stands at the top
// left corner of the frame, or Shift to the left of it.
type carrier struct {
	Shift float64
	Dots  []bezier.Point // measured from the carrier
}

// Carrier returns the dots as their element sees them.
func (p *plot) Carrier() carrier { return p.s.carry(p.Dots()) }

// carry places the carrier, and moves the dots to match. No shadow is painted
// inside its own element, so that steps out of the frame if a dot would touch it.
func (s *Settings) carry(dots []bezier.Point) carrier {
	reach := float64(2 * s.Scene.FromPixels(s.Scene.DotPixels))
	if !s.dotIsToScale() {
		reach *= 4 // the frame may turn out much smaller than estimated
	}
	c := carrier{Dots: dots}
	if slices.ContainsFunc(dots, func(dot bezier.Point) bool { return math.Abs(dot.X) < reach && math.Abs(dot.Y) < reach }) {
		c.Shift = math.Ceil(reach)
		for i := range dots {
			dots[i].X += c.Shift
		}
	}
	return c
}

// shadows prints dots as the value of box-shadow.
func (s *Scale) shadows(dots []bezier.Point) string { return string(s.appendShadows(nil, dots)) }

func (s *Scale) appendShadows(list []byte, dots []bezier.Point) []byte {
	for i, dot := range dots {
		if i > 0 {
			list = append(list, ", "...)
		}
		list = s.appendLength(append(s.appendLength(list, dot.X), ' '), dot.Y)
	}
	return list
}

func (s *Scale) appendLength(text []byte, v float64) []byte {
	if text = decimal.Append(text, v, s.decimals); s.side.Unit == "px" {
		return append(text, "px"...) // a constant is copied without a call
	}
	return append(text, s.side.Unit...)
}
