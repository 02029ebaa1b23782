package grid

import (
	"math"
	"slices"
	"testing"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// layOut plots easings in a frame of 120px.
func layOut(t *testing.T, s Settings, texts ...string) []*Plot {
	t.Helper()
	s.Side, s.ShownPixels, s.UnitPixels, s.Detail = 120, 120, 1, 10
	var curves []Curve
	for _, text := range texts {
		f, err := easing.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		curves = append(curves, Curve{Easing: f, Duration: f.Duration()})
	}
	d, err := NewDocument(&s, curves)
	if err != nil {
		t.Fatal(err)
	}
	return d.Plots
}

func isNear(a, b float64) bool { return math.Abs(a-b) < 1e-4 }

func isSameMark(a, b Mark) bool {
	isAtSamePlace := isNear(a.From.Distance(b.From), 0) && isNear(a.To.Distance(b.To), 0)
	return isAtSamePlace && a.Kind == b.Kind && a.Color == b.Color && a.Radius == b.Radius
}

// A velocity's frame runs from its highest slope, at 0px, to its lowest or to rest, at 120px.
func TestTheMarksOfAVelocity(t *testing.T) {
	cut := func(x, y float64) Mark { return ring("accent", bezier.Point{X: x, Y: y}, 4) }
	rest := func(y float64) Mark { return line("guide", bezier.Point{Y: y}, bezier.Point{X: 120, Y: y}) }
	for text, want := range map[string][]Mark{
		"ease":                        nil,        // bounded, and at rest on the frame's edge
		"linear(0, 1.5 50%, 1)":       {rest(90)}, // from 3 to -1
		"linear(0, 1.002 50%, 1)":     nil,        // rest is a quarter of a pixel from the edge
		"linear(0, 1 10%, 1)":         nil,        // a slope that happens to be 10 is not cut
		"steps(3)":                    {cut(40, 0), cut(80, 0), cut(120, 0)},
		"steps(2, jump-start)":        {cut(0, 0), cut(60, 0)},
		"linear(0, 1 50%, .5 50%, 1)": {rest(20), cut(60, 120)}, // from 2 to -10

		// Jumps at 30px, 36px and 45px. A ring needs 12px from the last that is drawn.
		"linear(0 0% 25%, .2 25% 30%, .4 30% 37.5%, 1 37.5% 100%)": {cut(30, 0), cut(45, 0)},
	} {
		got := layOut(t, Settings{Velocity: true}, text)[0].Marks()
		if !slices.EqualFunc(got, want, isSameMark) {
			t.Errorf("%s: got %v, want %v", text, got, want)
		}
	}
}

func TestAnOverlayOfVelocitiesHasOneLineOfRest(t *testing.T) {
	plots := layOut(t, Settings{Velocity: true, Overlay: true}, "linear", "linear(0, 1.5 50%, 1)")
	got := slices.Concat(plots[0].Marks(), plots[1].Marks())
	want := []Mark{line("guide", bezier.Point{Y: 90}, bezier.Point{X: 120, Y: 90})} // from 3 to -1
	if !slices.EqualFunc(got, want, isSameMark) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// A card is 144px high: a frame of 120px, and 12px on either side. A curve that leaves
// the frame on one side has 132px, and one that leaves it on both has up to 144px.
func TestEveryCardTakesTheSameRoom(t *testing.T) {
	for text, want := range map[string]struct{ frame, above float64 }{
		"linear":                    {frame: 120, above: 12},
		"linear(0, 1.05, 1)":        {frame: 120, above: 12},
		"linear(0, 1.5, 1)":         {frame: 132 / 1.5, above: 44},
		"linear(0, -0.5, 1)":        {frame: 132 / 1.5, above: 12},
		"linear(0, -0.5, 1.5, 1)":   {frame: 144 / 2, above: 36},
		"linear(0, -0.25, 2.75, 1)": {frame: 144 / 3, above: 84},
	} {
		p := layOut(t, Settings{Cards: true}, text)[0]
		if !isNear(p.Height, want.frame) || !isNear(p.Extent.Low.Y, -want.above) {
			t.Errorf("%s: got a frame of %v in %v, want %+v", text, p.Height, p.Extent, want)
		}
		if room := p.Extent.High.Y - p.Extent.Low.Y; !isNear(room, 144) {
			t.Errorf("%s takes %vpx", text, room)
		}
		start, end := p.Outline().At(0), p.Outline().At(1)
		if !isNear(start.Y, want.frame) || !isNear(end.Y, 0) {
			t.Errorf("%s runs from %v to %v, and not between the frame's corners", text, start, end)
		}
	}
}

func TestTheCardOfAVelocityIsNotSqueezed(t *testing.T) {
	p := layOut(t, Settings{Cards: true, Velocity: true}, "linear(0, 1.5, 1)")[0]
	if p.Height != 120 || !isNear(p.Extent.Low.Y, -12) || !isNear(p.Extent.High.Y, 132) {
		t.Errorf("got a frame of %v in %v", p.Height, p.Extent)
	}
}

// A clamped spring stops at full speed. Beside a longer one, its velocity drops to rest and stays there.
func TestAShortSpringComesToRestInAnOverlay(t *testing.T) {
	p := layOut(t, Settings{Velocity: true, Overlay: true}, "spring(tension 400, clamp)", "spring(molasses)")[0]
	outline := p.Outline()
	if strokes := len(outline.Subpaths()); strokes != 1 {
		t.Errorf("the line is in %d pieces", strokes)
	}
	if start, end := outline.At(0), outline.At(1); !isNear(end.X, 120) || math.Abs(end.Y-start.Y) > 0.01 {
		t.Errorf("it starts from rest at %v, and ends at %v", start, end)
	}
}

// A straight line has a shadow for each step, in any unit, and also past the limit.
func TestTheShadowsOfALineAreCounted(t *testing.T) {
	for _, unitPixels := range []float64{1, 16} {
		s := Settings{Scale: Scale{UnitPixels: unitPixels, Decimals: 3}, Dot: cssvalue.Length{Value: 2, UnitPixels: 1}}
		for _, steps := range []float64{100, 3 * limit.PlotDots} {
			count := s.lineCount(bezier.Path{{{}, {X: steps * s.LineStep()}}})
			if math.Abs(count-steps) > 2 {
				t.Errorf("%v steps in a unit of %vpx have %v shadows", steps, unitPixels, count)
			}
		}
	}
}
