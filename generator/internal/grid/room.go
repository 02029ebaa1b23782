package grid

import (
	"cmp"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// Room is the margin that keeps overshoot and labels clear of other content.
// Left and Right are "" unless a handle or an axis needs them.
type Room struct{ Top, Right, Bottom, Left string }

// A textBlock is the lines below a frame. At each of its breaks, a width in ch,
// it grows by breakEm of the labels' em.
type textBlock struct {
	lines   int
	breaks  []float64
	breakEm float64
}

// Below the plot of a card stand things that move. In em: how far below, and the
// room that they need beside the Clearance.
const previewsGapEm, previewsEm = 0.3125, 0.75

// lastNumberEm is the room right of a frame for the last number of its axis.
const lastNumberEm = 0.75

// Room returns the margins as a user's template gets them, which is only with the markup.
func (f *Frame) Room() *Room {
	if !f.Document.Output.Markup {
		return nil
	}
	return &f.Margins
}

// Clearance is the room in px for the dots and handles at the very edge of a frame.
func (s *Settings) Clearance() float64 { return max(8, s.Dot.Pixels()) }

// room returns the margins for the frame's ink, and for the text below it.
func (f *Frame) room(text textBlock) Room {
	s := f.Document.Settings
	beyond := func(v float64) string {
		if s.Unit == "px" {
			return s.Length(v + s.Clearance())
		}
		return sum(s.outerLength(v), s.Clearance(), "px")
	}
	belowEm := f.Axes.heightEm() + float64(labelSize*LabelLine*float64(text.lines))
	if s.HasCards() {
		belowEm += previewsEm
	}
	r := Room{Top: beyond(-f.Extent.Low.Y), Bottom: sum(beyond(f.Extent.High.Y-f.height()), belowEm, "em")}
	if f.Live != "" {
		r.Top = plus(r.Top, times(overshoot, s.outerLength(s.Side)))
		r.Bottom = plus(r.Bottom, times(undershoot, s.outerLength(s.Side)))
	}
	width := s.outerLength(s.Side)
	if s.Size == "" && !s.IsBoxed() && s.Axes { // whose room comes off the container's width
		width = sum(width, -f.Axes.widthEm()-lastNumberEm, "em")
	}
	for _, ch := range text.breaks {
		needCh := 1.1 * labelSize * ch // a tenth more, since ch is rounded differently at the frame's font size
		r.Bottom = plus(r.Bottom, ifNarrower(width, needCh, labelSize*text.breakEm))
	}
	if s.IsBoxed() { // whose Sides do the rest
		return r
	}
	if s.outerLength(f.Extent.Low.X) != "" {
		r.Left = beyond(-f.Extent.Low.X)
	}
	r.Left = sum(r.Left, f.Axes.widthEm(), "em")
	if s.outerLength(f.Extent.High.X-s.Side) != "" {
		r.Right = beyond(f.Extent.High.X - s.Side)
	} else if s.Axes {
		r.Right = sum("", lastNumberEm, "em")
	}
	return r
}

// floor returns the top of what a card has below its plot, as seen from the frame's top.
func (f *Frame) floor() string {
	floor := sum(f.Document.offset(f.Extent.High.Y, f.height(), 0), f.Axes.heightEm()+previewsGapEm, "em")
	if f.Live != "" {
		return plus(floor, times(undershoot, "100%"))
	}
	return floor
}

// outerLength prints v, in the frame's unit, for a rule of the frame itself,
// where cqw would measure some other container. It is "" for zero.
func (s *Settings) outerLength(v float64) string {
	switch {
	case s.Number(v) == "0":
		return ""
	case !s.Contained:
		return s.Length(v)
	case s.Size == "" || s.IsBoxed() && !s.Fills():
		return s.Number(v) + "%" // of a container that is as wide as the frame
	}
	return times(s.Size, decimal.Format(v/100, 4))
}

func times(a, b string) string { return "calc(" + a + " * " + b + ")" }

// Sides is the room beside each frame of a box. It is the same for all, so that
// they shrink alike.
type Sides struct {
	Left, Right string // in widths of the frame; both are "" if neither is needed
	Gutter      string // for the axis; may be ""
}

// Sides returns the room that the widest plot needs.
func (d *Document) Sides() Sides {
	extent, gutterEm := Square(d.Side), 0.0
	for _, f := range d.Frames {
		extent, gutterEm = extent.Union(f.Extent), max(gutterEm, f.Axes.widthEm())
	}
	left, right := decimal.Format(-extent.Low.X/d.Side, 3), decimal.Format(extent.High.X/d.Side-1, 3)
	if left == "0" && right == "0" {
		left, right = "", ""
	}
	return Sides{Left: left, Right: right, Gutter: sum("", gutterEm, "em")}
}

// FluidWidth returns the width of a fluid frame that has margins at its sides, or else "".
func (f *Frame) FluidWidth() string {
	sides := f.Margins
	if sides.Left+sides.Right == "" || f.Document.Size != "" {
		return ""
	}
	return "calc(100% - 3px - " + cmp.Or(sides.Left, "0px") + " - " + cmp.Or(sides.Right, "0px") + ")"
}
