package grid

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// Axes are the ticks and the light grid of a frame. They reach as high and as low as its ink.
type Axes struct {
	X, Y        Axis
	Top, Bottom float64
	Height      string // as CSS, since that of a live plot follows its dots
	// LargestFont, in the frame's unit, keeps the numbers apart however far it shrinks.
	LargestFont float64

	scale       *Scale
	frameHeight float64
}

// An Axis has ticks at even steps, from the left or from the top.
type Axis struct {
	Name        string
	First, Step float64 // in the frame's unit
	Numbers     []string
}

// The size of an axis's text in the frame's em, and in its own em the height of a
// line and the width of a digit.
const axisSize, axisLine, digitWidth = 0.6875, 1.3, 0.65

// leastTickPixels is the least distance between ticks, where the frame has room for two.
const leastTickPixels = 36

func (f *Frame) newAxes() *Axes {
	s, ink := f.Document.Settings, f.Plots[0].Ink
	for _, p := range f.Plots {
		ink = ink.Union(p.Ink)
	}
	p := f.Plots[max(0, slices.IndexFunc(f.Plots, (*Plot).IsEasing))] // whose view the axes measure
	view, names := p.View, [2]string{"x", "y"}
	switch {
	case !p.IsEasing():
	case p.timeSpan() > 0:
		view.Width, names = decimal.InMilliseconds(p.timeSpan()), [2]string{"time (ms)", "progress"}
	default:
		view.Width, names = 100, [2]string{"time (%)", "progress"}
	}
	if p.showsVelocity() { // in multiples of the average speed over the whole frame
		view.Top, view.Height, names[1] = view.Top*p.span(), view.Height*p.span(), "relative speed"
	}

	a := &Axes{Top: ink.Low.Y, Bottom: ink.High.Y, scale: &s.Scale, frameHeight: f.height()}
	a.Height = s.Capped(a.Bottom - a.Top)
	if f.Live != "" {
		a.Height = plus(a.Height, times(undershoot, "100%"))
	}
	least := min(s.Side, max(s.Side/5.5, s.fromShown(leastTickPixels)))
	step := roundStep(view.Width / s.Side * least)
	if p.IsEasing() {
		step = cmp.Or(evenStep(view.Width, s.Side/least), step)
		least *= 1.2 // so that progress is in quarters, where a shape has a square grid
	}
	a.X = newAxis(names[0], view.Left, view.Width/s.Side, step, 0, s.Side)

	const mostLines = 12
	least = max(min(f.height(), least), (a.Bottom-a.Top)/mostLines)
	step = roundStep(math.Abs(view.Height) / s.Side * least)
	a.Y = newAxis(names[1], view.Top, view.Height/s.Side, step, a.Top, a.Bottom)
	a.LargestFont = min(a.X.Step/digitWidth/float64(a.X.Digits()+1), a.Y.Step/axisLine)
	return a
}

// roundStep returns the least of 1, 2, 2.5 and 5 times a power of ten that is at least so large.
func roundStep(least float64) float64 {
	for power := -30; ; power++ {
		for _, digits := range []float64{1, 2, 2.5, 5} {
			if step := digits * math.Pow10(power); step >= least*(1-1e-9) || power > 30 {
				return step
			}
		}
	}
}

// evenStep returns a multiple of five that divides a time into at most so many
// parts, so that its end has a number. It is zero if there is none.
func evenStep(time, most float64) float64 {
	for _, parts := range []float64{4, 5, 3, 2} {
		if parts <= most && math.Mod(time, 5*parts) == 0 {
			return time / parts
		}
	}
	return 0
}

// newAxis puts a tick at each multiple of a step between two places. The value at the
// frame's corner is origin, and grows by rate for each unit of the frame.
func newAxis(name string, origin, rate, step, from, to float64) Axis {
	step = math.Copysign(step, rate)
	multiple := func(place float64) float64 { return (origin + float64(rate*place)) / step }
	const slack = 1e-6
	first := math.Ceil(multiple(from) - slack)
	a := Axis{Name: name, First: (float64(first*step) - origin) / rate, Step: step / rate}
	for i := range int(multiple(to)+slack-first) + 1 {
		a.Numbers = append(a.Numbers, decimal.Significant((first+float64(i))*step, 12))
	}
	return a
}

// Place returns where a tick is, counted from 0.
func (a Axis) Place(tick int) float64 { return a.First + float64(float64(tick)*a.Step) }

// Digits returns the length of the longest number.
func (a Axis) Digits() int {
	return len(slices.MaxFunc(a.Numbers, func(a, b string) int { return len(a) - len(b) }))
}

// IsTurned reports whether the name reads upward. A lone letter does not.
func (a Axis) IsTurned() bool { return len(a.Name) > 1 }

// Overhang returns how far the longest number reaches left of its tick.
func (a Axis) Overhang() string { return decimal.Exact(float64(a.Digits())/2) + "ch" }

// Lines returns the numbers, each on a line of its own.
func (a Axis) Lines() string { return strings.Join(a.Numbers, "\n") }

// Edge returns where the line of the first number starts, as seen from a place.
func (a Axis) Edge(from float64) float64 { return a.First - float64(a.Step/2) - from }

// Length returns how far the lines of all the numbers reach from there.
func (a Axis) Length() float64 { return a.Step * float64(len(a.Numbers)) }

// Tabbed returns the numbers with tabs between them, each centred among the digits of
// the longest. A figure space is one digit wide, and a plain one about half as wide.
func (a Axis) Tabbed() string {
	var padded []string
	for _, number := range a.Numbers {
		halves := a.Digits() - len(number)
		padded = append(padded, strings.Repeat("\u2007", halves/2)+strings.Repeat(" ", halves%2)+number)
	}
	return strings.Join(padded, "\t")
}

// XRules returns the left edge of each upright line, in an element that has room for the ticks on its left.
func (a *Axes) XRules() []string { return a.rules(a.X, a.scale.Side, 0, 5) }

// YRules returns the top edge of each level line.
func (a *Axes) YRules() []string { return a.rules(a.Y, a.frameHeight, a.Top, 0) }

// rules centres each line on its tick, but at the frame's ends puts it under the border.
func (a *Axes) rules(axis Axis, end, from, pixels float64) (edges []string) {
	for i := range axis.Numbers {
		place, nudge := axis.Place(i), -0.5
		switch a.scale.Number(place) {
		case "0":
			nudge = -1
		case a.scale.Number(end):
			nudge = 0
		}
		edges = append(edges, cmp.Or(a.scale.lengthPlus(place-from, pixels+nudge), "0"))
	}
	return edges
}

// SharedAxes are those of all the frames that a selector matches.
type SharedAxes struct {
	*Axes
	Selector string
}

// DistinctAxes returns the axes of the frames, of which most are alike, once each.
func (d *Document) DistinctAxes() (all []SharedAxes) {
	selectors := map[string][]string{} // by the axes as text
	for _, f := range d.Frames {
		key := fmt.Sprint(*f.Axes)
		if selectors[key] == nil {
			all = append(all, SharedAxes{Axes: f.Axes})
		}
		selectors[key] = append(selectors[key], f.Selector)
	}
	for i, shared := range all {
		all[i].Selector = AnyOf(selectors[fmt.Sprint(*shared.Axes)])
	}
	return all
}

// NumbersEm returns the width of the numbers up the side, in their own em.
func (a *Axes) NumbersEm() float64 { return float64(digitWidth*float64(a.Y.Digits())) + 0.7 }

// widthEm returns the room that axes take left of the frame, in its em. It is in
// quarters, which are whole pixels in most pages. a may be nil.
func (a *Axes) widthEm() float64 {
	if a == nil {
		return 0
	}
	return float64(math.Ceil(4*axisSize*(a.NumbersEm()+axisLine)) / 4)
}

// heightEm returns the room that they take below the ink. a may be nil.
func (a *Axes) heightEm() float64 {
	if a == nil {
		return 0
	}
	return axisSize * (2*axisLine + 0.3)
}
