package grid

import (
	"cmp"

	"github.com/shadowplot/shadowplot/generator/internal/scene"
)

// Room is the margin that keeps overshoot and labels clear of other content.
// Left and Right are "" unless a handle needs them.
type Room struct{ Top, Right, Bottom, Left string }

// A textBlock is the lines below a frame. At each of its breaks, a width in ch,
// each of its entries takes one more.
type textBlock struct {
	lines, entries int
	breaks         []float64
}

// room returns the margins for a frame of some height and the text below it.
func (s *Settings) room(extent scene.Box, height float64, text textBlock) *Room {
	if !s.Format.Markup {
		return nil
	}
	clearance := max(8, s.Dot.Pixels()) // for the dots and handles at the very edge
	beyond := func(v float64) string {
		if s.side.Unit == "px" {
			return s.Length(v + clearance)
		}
		return sum(s.outerLength(v), clearance, "px")
	}
	r := &Room{
		Top:    beyond(-extent.Low.Y),
		Bottom: sum(beyond(extent.High.Y-height), labelSize*LabelLine*float64(text.lines), "em"),
	}
	extraEm := labelSize * LabelLine * float64(text.entries)
	for _, ch := range text.breaks {
		needCh := 1.1 * labelSize * ch // a tenth more, since ch is rounded differently at the frame's font size
		r.Bottom = plus(r.Bottom, ifNarrower(cmp.Or(s.width, "100%"), needCh, extraEm))
	}
	if s.outerLength(extent.Low.X) != "" {
		r.Left = beyond(-extent.Low.X)
	}
	if s.outerLength(extent.High.X-s.side.Value) != "" {
		r.Right = beyond(extent.High.X - s.side.Value)
	}
	return r
}
