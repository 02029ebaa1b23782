package grid

import (
	"math"
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/numeric"
)

// Guides are the marks of a plot as the background layers of one element, which
// covers the frame and whatever leaves it.
type Guides struct {
	Inset  string
	Layers []Layer // topmost first
}

// A Layer is a mark measured as CSS, from the top left corner of the guides.
type Layer struct {
	Kind, Color string `stencil:"key"`
	X, Y        string // the centre of a dot or ring; the corner of a line's tile

	Radius float64 // of a dot or ring, in px

	// A line runs through the middle of its tile, across a gradient at Angle.
	Width, Height, Angle string
}

// guidePadding is the room in px around the centre of a dot.
const guidePadding = 6

// Guides returns nil if the plot has no marks.
func (p *Plot) Guides() *Guides {
	s, side := p.settings, p.settings.side.Value
	marks := p.scene.Marks()
	if len(marks) == 0 {
		return nil
	}
	// Room on the right can make a page scroll, so it is only taken for a dot.
	rightPadding := 1.0
	area := scene.Box{High: bezier.Point{X: side, Y: p.scene.Height}}
	for _, m := range marks {
		area = area.With(m.From, m.To)
		if m.Radius > 0 && m.To.X > 0.9*side {
			rightPadding = guidePadding
		}
	}
	top := s.lengthPlus(area.Low.Y, -guidePadding)
	right := s.lengthPlus(side-area.High.X, -rightPadding)
	bottom := s.lengthPlus(p.scene.Height-area.High.Y, -guidePadding)
	left := s.lengthPlus(area.Low.X, -guidePadding)
	g := &Guides{Inset: top + " " + right + " " + bottom + " " + left}
	for _, m := range slices.Backward(marks) {
		g.Layers = append(g.Layers, s.layer(m, area.Low))
	}
	return g
}

func (s *Scale) layer(m scene.Mark, origin bezier.Point) Layer {
	l := Layer{Kind: m.Kind, Color: m.Color, Radius: m.Radius}
	bleed := 0.0 // a line's tile is this many px larger on each side
	if m.Kind == "line" {
		bleed = 1
		dx, dy := m.To.X-m.From.X, m.To.Y-m.From.Y
		l.Width = s.lengthPlus(math.Abs(dx), 2*bleed)
		l.Height = s.lengthPlus(math.Abs(dy), 2*bleed)
		// CSS counts from upward, so the line's own angle is that of its normal.
		l.Angle = decimal.Format(numeric.Atan2(dy, dx)*180/math.Pi, 2) + "deg"
	}
	l.X = s.lengthPlus(min(m.From.X, m.To.X)-origin.X, guidePadding-bleed)
	l.Y = s.lengthPlus(min(m.From.Y, m.To.Y)-origin.Y, guidePadding-bleed)
	return l
}
