package grid

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A live plot leaves the sampling to the browser: see templates/live.scss.tmpl. Its
// frame has these two numbers, which say how far the dots leave it, in sides.
const (
	overshoot  = "var(--shadowplot-over, 0)"
	undershoot = "var(--shadowplot-under, 0)"
)

// noCurve stands before the label of a live plot that draws nothing, and needs its room.
const noCurve = "no curve: "

// Property returns the custom property that a live curve reads, or "".
func (c Curve) Property() string {
	name := strings.TrimPrefix(c.Live, "var(")
	return name[:csstoken.NameLength(name)]
}

// HasLive reports whether any plot is live.
func (d *Document) HasLive() bool {
	return slices.ContainsFunc(d.Frames, func(f *Frame) bool { return f.Live != "" })
}

// LiveSelector returns what matches the frames of all live plots.
func (d *Document) LiveSelector() string {
	var selectors []string
	for _, f := range d.Frames {
		if f.Live != "" {
			selectors = append(selectors, f.Selector)
		}
	}
	return AnyOf(selectors)
}

// LiveSeconds returns the duration that puts a dot of a live plot on each whole second.
func (s *Settings) LiveSeconds() int { return s.LiveDots - 1 }

// LiveCarrier returns the dots of a live plot as far as they are known, which is
// their X. Any of them may touch the top left corner.
func (s *Settings) LiveCarrier() *Carrier {
	dots := make([]bezier.Point, s.LiveDots)
	for i := range dots {
		dots[i].X = s.Side * float64(i) / float64(s.LiveDots-1)
	}
	return s.shifted(dots, s.carrierReach(s.LiveDot))
}
