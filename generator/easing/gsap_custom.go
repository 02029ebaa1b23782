package easing

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/syntax/svgpath"
)

// A customEase is a path that GSAP's CustomEase plays.
type customEase struct {
	path  bezier.Path // its x runs from 0 to 1
	graph bezier.Path // the same, less any stretch where it turns back
}

// isCustomEase reports whether a text starts as a path or a list of numbers does.
func isCustomEase(text string) bool {
	return strings.IndexAny(strings.TrimLeft(text, "Mm \t\n"), "0123456789.-") == 0
}

// parseCustomEase reads what CustomEase.create() takes: a path, or the four
// numbers of a cubic.
func parseCustomEase(data string) (Function, error) {
	switch {
	case strings.ContainsAny(data, "Mm"):
	case len(strings.Fields(strings.ReplaceAll(data, ",", " "))) == 4:
		data = "M0,0 C" + data + " 1,1"
	default:
		return nil, errors.New(`a CustomEase takes four numbers or a path, as in gsap("M0,0 C.2,0 0,1 1,1")`)
	}
	whole, err := svgpath.Parse[bezier.Path](data)
	if err != nil {
		return nil, err
	}
	path := whole.Subpaths()[0]
	start, end := path.At(0), path.At(1)
	if start.X == end.X {
		return nil, errors.New("the path of a CustomEase must end to the right of its start")
	}
	if start.X != 0 || end.X != 1 {
		path = scaledToEnds(path)
	}
	if err := svgpath.CheckRange(path); err != nil {
		return nil, err
	}
	if c := path[0]; len(path) == 1 && len(c) == 4 && c[0].Y == 0 && c[3].Y == 1 {
		if cubic := (CubicBezier{X1: c[1].X, Y1: c[1].Y, X2: c[2].X, Y2: c[2].Y}); cubic.validate() == nil {
			return cubic, nil
		}
	}
	return validated(newCustomEase(path))
}

// scaledToEnds takes a path as a drawing has it, with y pointing down. If its ends
// are level, its highest anchor is the goal.
func scaledToEnds(path bezier.Path) bezier.Path {
	start, end := path.At(0), path.At(1)
	width, floor, goal := end.X-start.X, max(start.Y, end.Y), end.Y
	if math.Abs(end.Y-start.Y) < 0.01*width {
		for _, c := range path {
			goal = min(goal, c[0].Y)
		}
	}
	height := goal - floor
	if height == 0 {
		height = -width
	}
	return moved(path, func(p bezier.Point) bezier.Point {
		return bezier.Point{X: decimal.Round((p.X-start.X)/width, 6), Y: decimal.Round((p.Y-floor)/height, 6)}
	})
}

func moved(path bezier.Path, move func(bezier.Point) bezier.Point) bezier.Path {
	result := make(bezier.Path, len(path))
	for i, c := range path {
		for _, p := range c {
			result[i] = append(result[i], move(p))
		}
	}
	return result
}

// newCustomEase leaves out the points that go back in time, as GSAP does.
func newCustomEase(path bezier.Path) customEase {
	if path.IsGraph() {
		return customEase{path: path, graph: path}
	}
	low, high := path.Bounds()
	tolerance := 0.00002 * low.Distance(high)
	var graph bezier.Path
	last := path.At(0)
	for _, c := range path {
		for _, p := range c.Flatten(tolerance) {
			if last.X <= p.X && p.X <= 1 && p != last {
				graph, last = append(graph, bezier.Curve{last, p}), p
			}
		}
	}
	return customEase{path: path, graph: graph}
}

func (e customEase) At(x float64) float64 { return e.graph.YAt(x) }

// Slope is that of a short chord.
func (e customEase) Slope(x float64) float64 {
	const step = 1e-7
	from := max(0, min(x, 1-2*step))
	return (e.At(from+step) - e.At(from)) / step
}

func (customEase) Duration() time.Duration { return 0 }

func (e customEase) String() string { return "gsap(" + strconv.Quote(svgpath.Format(e.path)) + ")" }

func (e customEase) CSS() string {
	linear, _ := ToLinear(e.graph, 0.002) // validate refuses what would fail
	return linear.String()
}

func (e customEase) Label() string { return e.String() }

func (e customEase) Graph() (bezier.Path, error) { return slices.Clone(e.graph), nil }

func (e customEase) reverse() Function {
	path := moved(e.path, func(p bezier.Point) bezier.Point { return bezier.Point{X: flip(p.X), Y: flip(p.Y)} })
	slices.Reverse(path)
	for _, c := range path {
		slices.Reverse(c)
	}
	return newCustomEase(path)
}

func (e customEase) validate() error {
	if low, high := e.path.Bounds(); low.Distance(high) > 1000 {
		return errTooWild
	}
	_, err := ToLinear(e.graph, 0.002)
	return err
}
