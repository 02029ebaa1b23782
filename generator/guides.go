package generator

import (
	"math"
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/numeric"
)

// guides are the marks of a plot as the background layers of one element, which
// covers the frame and whatever leaves it.
type guides struct {
	Inset  string
	Layers []layer // topmost first
}

// A layer is a mark measured as CSS, from the top left corner of the guides.
type layer struct {
	Kind, Color string
	X, Y        string // the centre of a dot or ring; the corner of a line's tile

	Radius float64 // of a dot or ring, in px

	// A line runs through the middle of its tile, across a gradient at Angle.
	Width, Height, Angle string
}

// guidePadding is the room in px around the centre of a dot.
const guidePadding = 6

// Guides returns nil if the plot has no marks.
func (p *plot) Guides() *guides {
	s, side := p.s, p.s.side.Value
	marks := p.marks(p.path())
	if len(marks) == 0 {
		return nil
	}
	// Room on the right can make a page scroll, so it is only taken for a dot.
	area, rightPadding := square(side), 1.0
	for _, m := range marks {
		if area = area.with(m.from, m.to); m.radius > 0 && m.to.X > 0.9*side {
			rightPadding = guidePadding
		}
	}
	g := &guides{
		Inset: s.lengthPlus(area.low.Y, -guidePadding) + " " + s.lengthPlus(side-area.high.X, -rightPadding) + " " +
			s.lengthPlus(side-area.high.Y, -guidePadding) + " " + s.lengthPlus(area.low.X, -guidePadding),
	}
	for _, m := range slices.Backward(marks) {
		g.Layers = append(g.Layers, s.layer(m, area.low))
	}
	return g
}

func (s scale) layer(m mark, origin bezier.Point) layer {
	l := layer{Kind: m.kind, Color: m.color, Radius: m.radius}
	bleed := 0.0 // a line's tile is this many px larger on each side
	if m.kind == "line" {
		bleed = 1
		dx, dy := m.to.X-m.from.X, m.to.Y-m.from.Y
		l.Width, l.Height = s.lengthPlus(math.Abs(dx), 2*bleed), s.lengthPlus(math.Abs(dy), 2*bleed)
		// CSS counts from upward, so the line's own angle is that of its normal.
		l.Angle = decimal.Format(numeric.Atan2(dy, dx)*180/math.Pi, 2) + "deg"
	}
	l.X = s.lengthPlus(min(m.from.X, m.to.X)-origin.X, guidePadding-bleed)
	l.Y = s.lengthPlus(min(m.from.Y, m.to.Y)-origin.Y, guidePadding-bleed)
	return l
}
