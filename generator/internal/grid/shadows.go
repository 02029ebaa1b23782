package grid

import (
	"math"
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// Dots samples the curve. They are measured from the frame's top left corner.
func (p *Plot) Dots() []bezier.Point { return p.scene.Dots() }

// Shadows writes dots as the value of box-shadow. Each is a copy of one small
// round element, moved by x and y.
func (s *Scale) Shadows(dots []bezier.Point) string {
	const usualBytes = len("123.45px 123.45px, ")
	list := make([]byte, 0, 2048) // a constant size stays on the stack
	list = slices.Grow(list, usualBytes*len(dots))
	for i, dot := range dots {
		if i > 0 {
			list = append(list, ", "...)
		}
		list = s.appendLength(list, dot.X)
		list = append(list, ' ')
		list = s.appendLength(list, dot.Y)
	}
	return string(list)
}

func (s *Scale) appendLength(text []byte, v float64) []byte {
	text = decimal.Append(text, v, s.decimals)
	if s.side.Unit == "px" {
		return append(text, "px"...) // a constant is quicker to copy
	}
	return append(text, s.side.Unit...)
}

// A Carrier is the element that casts the shadows. It stands at the top left
// corner of the frame, or Shift to the left of it.
type Carrier struct {
	Shift float64
	Dots  []bezier.Point // measured from the carrier
}

// Carrier returns the dots as their element sees them. A browser paints no shadow
// inside its own element, so that steps out of the frame if a dot would touch it.
func (p *Plot) Carrier() Carrier {
	s := p.settings
	reach := float64(2 * s.Scene.FromPixels(s.Scene.DotPixels))
	if !s.dotIsToScale() {
		reach *= 4 // the frame may turn out much smaller than estimated
	}
	touches := func(dot bezier.Point) bool { return math.Abs(dot.X) < reach && math.Abs(dot.Y) < reach }

	dots := p.Dots()
	if !slices.ContainsFunc(dots, touches) {
		return Carrier{Dots: dots}
	}
	shift := math.Ceil(reach)
	for i := range dots {
		dots[i].X += shift
	}
	return Carrier{Shift: shift, Dots: dots}
}
