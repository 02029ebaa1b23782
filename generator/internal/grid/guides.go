package grid

import (
	"math"
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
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
	Kind, Color string
	X, Y        string // the centre of a dot or ring; the corner of a line's tile

	Radius float64 // of a dot or ring, in px

	// A line runs through the middle of its tile, across a gradient at Angle.
	Width, Height, Angle string
}

const (
	guidePadding = 6 // px around the centre of a dot
	lineBleed    = 1 // px by which a line's tile is larger on each side
)

// Guides returns the marks as they stand at rest, or nil if the plot has none.
func (p *Plot) Guides() *Guides { return p.guides(false) }

// MovingGuides returns them as they follow a Sweep, if the plot has one.
func (p *Plot) MovingGuides() *Guides { return p.guides(true) }

func (p *Plot) guides(moving bool) *Guides {
	s, marks := p.settings, p.Marks()
	if len(marks) == 0 {
		return nil
	}
	// Room on the right can make a page scroll, so it is only taken for a dot.
	rightPadding := 1.0
	area := Box{High: bezier.Point{X: s.Side, Y: p.Height}}
	for _, m := range marks {
		area = area.With(m.From, m.To)
		if m.Radius > 0 && m.To.X > 0.9*s.Side {
			rightPadding = guidePadding
		}
	}
	top := s.offset(area.Low.Y, p.Height, -guidePadding)
	right := s.offset(s.Side-area.High.X, s.Side, -rightPadding)
	bottom := s.offset(p.Height-area.High.Y, p.Height, -guidePadding)
	left := s.offset(area.Low.X, s.Side, -guidePadding)
	g := &Guides{Inset: top + " " + right + " " + bottom + " " + left}
	for _, m := range slices.Backward(marks) {
		if moving && m.Ends != nil {
			g.Layers = append(g.Layers, s.movingLayer(m, area.Low))
		} else {
			g.Layers = append(g.Layers, s.layer(m, area.Low))
		}
	}
	return g
}

func (s *Scale) layer(m Mark, origin bezier.Point) Layer {
	l := Layer{Kind: m.Kind, Color: m.Color, Radius: m.Radius}
	padding := float64(guidePadding)
	if m.Kind == "line" {
		padding -= lineBleed
		dx, dy := m.To.X-m.From.X, m.To.Y-m.From.Y
		l.Width = s.lengthPlus(math.Abs(dx), 2*lineBleed)
		l.Height = s.lengthPlus(math.Abs(dy), 2*lineBleed)
		// CSS counts from upward, so the line's own angle is that of its normal.
		l.Angle = decimal.Format(numeric.Atan2(dy, dx)*180/math.Pi, 2) + "deg"
	}
	l.X = s.lengthPlus(min(m.From.X, m.To.X)-origin.X, padding)
	l.Y = s.lengthPlus(min(m.From.Y, m.To.Y)-origin.Y, padding)
	return l
}

// movingLayer is layer with the arithmetic left to the browser.
func (s *Scale) movingLayer(m Mark, origin bezier.Point) Layer {
	l := Layer{Kind: m.Kind, Color: m.Color, Radius: m.Radius}
	at := func(axis string, end int) string { return "var(--shadowplot-" + axis + m.Ends[end] + ")" }
	length := func(number string, v, pixels float64) string {
		return plus(times(number, "1"+s.Unit), s.lengthPlus(v, pixels))
	}
	x, y, padding := at("x", 0), at("y", 0), float64(guidePadding)
	if m.Kind == "line" {
		x2, y2 := at("x", 1), at("y", 1)
		dx, dy := x2+" - "+x, y2+" - "+y
		l.Width = length("max("+dx+", "+x+" - "+x2+")", 0, 2*lineBleed)
		l.Height = length("max("+dy+", "+y+" - "+y2+")", 0, 2*lineBleed)
		l.Angle = "calc(atan2(" + dy + ", " + dx + "))"
		x, y, padding = "min("+x+", "+x2+")", "min("+y+", "+y2+")", padding-lineBleed
	}
	l.X, l.Y = length(x, -origin.X, padding), length(y, -origin.Y, padding)
	return l
}
