package grid

import (
	"math"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// In px: how deep the notch between two shadows of a line may be, and how far
// the polyline that they follow may stray from the curve.
const (
	notchPixels = 0.25
	strayPixels = 0.02
)

// LineStep is the greatest distance between shadows that looks smooth, and
// leaves no gap once they are rounded.
func (s *Settings) LineStep() float64 {
	width := s.Dot.Pixels()
	notch := min(notchPixels, width/8)
	smooth := 2 * math.Sqrt(notch*(width-notch)) // the chord under a sagitta
	return min(s.FromPixels(smooth), s.FromPixels(width)-float64(1.5*math.Pow10(-s.Decimals)))
}

// A stroke is a polyline without a sharp corner.
type stroke struct {
	points []bezier.Point
	length float64
}

// strokes flattens the path. It is cut where the pen lifts, and at sharp
// corners, so that each gets a shadow of its own.
func (s *Settings) strokes(path bezier.Path) []stroke {
	var strokes []stroke
	step := s.LineStep()
	for _, subpath := range path.Subpaths() {
		points := s.flatten(subpath)
		start, length := 0, 0.0
		for i := 1; i < len(points); i++ {
			length += points[i-1].Distance(points[i])
			isLast := i == len(points)-1
			if isLast || length > step && isSharp(points[i-1], points[i], points[i+1]) {
				strokes = append(strokes, stroke{points: points[start : i+1], length: length})
				start, length = i, 0
			}
		}
	}
	return strokes
}

// flatten returns a subpath as a polyline of two points or more.
func (s *Settings) flatten(subpath bezier.Path) []bezier.Point {
	points := []bezier.Point{subpath.At(0)}
	for _, segment := range subpath {
		points = append(points, segment.Flatten(s.FromPixels(strayPixels))[1:]...)
	}
	return points
}

// isSharp reports whether the way from a through b to c turns by about 45° or
// more, or stalls.
func isSharp(a, b, c bezier.Point) bool {
	along := float64((b.X-a.X)*(c.X-b.X)) + float64((b.Y-a.Y)*(c.Y-b.Y))
	return along <= 0.7*a.Distance(b)*b.Distance(c)
}

// line spreads shadows evenly along each stroke.
func (s *Settings) line(path bezier.Path) []bezier.Point {
	var dots []bezier.Point
	add := func(p bezier.Point) {
		if len(dots) == 0 || dots[len(dots)-1] != p {
			dots = append(dots, p)
		}
	}
	for _, st := range s.strokes(path) {
		add(st.points[0])
		gaps := math.Ceil(st.length / s.LineStep())
		points, passed := st.points, 0.0
		for i := 1.0; i < gaps; i++ {
			distance, leg := st.length*i/gaps, points[0].Distance(points[1])
			for passed+leg < distance {
				points, passed = points[1:], passed+leg
				leg = points[0].Distance(points[1])
			}
			add(bezier.Lerp(points[0], points[1], (distance-passed)/leg))
		}
		add(st.points[len(st.points)-1])
	}
	return dots
}

// lineCount returns the number of shadows that line makes, without making them.
// Past the limit it stops counting.
func (s *Settings) lineCount(path bezier.Path) float64 {
	step := s.LineStep()
	// Chords are shorter than their curve, and far cheaper than flattening it.
	chords := 0.0
	for _, c := range path {
		a, b := c.At(1.0/3), c.At(2.0/3)
		chords += c.At(0).Distance(a) + a.Distance(b) + b.Distance(c.At(1))
	}
	if chords/step > limit.PlotDots {
		return chords / step
	}
	count := float64(len(path.Subpaths()))
	for _, st := range s.strokes(path) {
		count += math.Ceil(st.length / step)
	}
	return count
}
