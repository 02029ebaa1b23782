package grid

import (
	"strconv"

	"github.com/shadowplot/shadowplot/generator/bezier"
)

// A Mark is a line, a dot or a ring that explains a curve. Later marks are
// painted over earlier ones.
type Mark struct {
	Kind     string // "line", "dot" or "ring"
	Color    string // a name in the palette, or "" for the curve's
	From, To bezier.Point
	Radius   float64 // in px

	// Ends, if the mark moves with a construction, name the custom properties that
	// hold From and To: --shadowplot-x3 and --shadowplot-y3 for "3".
	Ends *[2]string
}

func line(color string, from, to bezier.Point) Mark {
	return Mark{Kind: "line", Color: color, From: from, To: to}
}

func dot(color string, at bezier.Point, radius float64) Mark {
	return Mark{Kind: "dot", Color: color, From: at, To: at, Radius: radius}
}

func ring(color string, at bezier.Point, radius float64) Mark {
	return Mark{Kind: "ring", Color: color, From: at, To: at, Radius: radius}
}

// SeriesColors is the number of colours that tell things apart.
const SeriesColors = 8

// SeriesColor names the colour of the i-th of several things, counted from 0.
func SeriesColor(i int) string { return "series-" + strconv.Itoa(i%SeriesColors+1) }

// mostHandledSegments is where the vertices and tangents of a path would hide it.
const mostHandledSegments = 200

// showsHandles reports whether the control points of a path are drawn.
func (s *Settings) showsHandles(path bezier.Path) bool {
	return s.Handles && !s.Overlay && len(path) <= mostHandledSegments
}

// Marks returns the lines, dots and rings that explain the curve.
func (p *Plot) Marks() []Mark { return p.marks(p.Outline()) }

// marks returns all the marks of a plot, given its placed path.
func (p *Plot) marks(path bezier.Path) []Mark {
	var marks []Mark
	switch {
	case p.showsVelocity():
		return p.velocityMarks(path)
	case !p.HasControlPoints():
		return p.settings.jumpMarks(path)
	case !p.settings.showsHandles(path):
	case p.Path != nil:
		marks = pathMarks(path)
	default:
		marks = polygonMarks(path[0], p.Easing != nil)
	}
	if p.settings.Construction != nil {
		return p.withConstruction(marks, path)
	}
	if p.settings.Cards && p.Easing != nil {
		top, bottom := p.handleRange()
		return cropped(marks, top, bottom)
	}
	return marks
}

// cropped cuts handles off at two heights, so that one wild control point does
// not stretch a whole row of cards. Each line must start between them.
func cropped(marks []Mark, top, bottom float64) []Mark {
	var kept []Mark
	for _, m := range marks {
		if y := max(top, min(m.To.Y, bottom)); y == m.To.Y {
			kept = append(kept, m)
		} else if m.Kind == "line" {
			kept = append(kept, line(m.Color, m.From, bezier.Lerp(m.From, m.To, (y-m.From.Y)/(m.To.Y-m.From.Y))))
		}
	}
	return kept
}

func legs(color string, points []bezier.Point) []Mark {
	var marks []Mark
	for i := 1; i < len(points); i++ {
		marks = appendLine(marks, color, points[i-1], points[i])
	}
	return marks
}

func appendLine(marks []Mark, color string, from, to bezier.Point) []Mark {
	if from == to {
		return marks
	}
	return append(marks, line(color, from, to))
}

// polygonMarks draws the control points of one Bézier: the first red and the
// last blue, each joined to its end. An easing shows no legs between them.
func polygonMarks(c bezier.Curve, isEasing bool) []Mark {
	const radius = 4
	last := len(c) - 2
	if last < 1 {
		return nil
	}
	var marks []Mark
	if !isEasing {
		marks = legs("guide", c[1:last+1])
	}
	marks = appendLine(marks, "control-1", c[0], c[1])
	marks = appendLine(marks, "control-2", c[last+1], c[last])
	for i := 2; i < last; i++ {
		marks = append(marks, dot("guide", c[i], radius))
	}
	if last > 1 {
		marks = append(marks, dot("control-2", c[last], radius))
	}
	return append(marks, dot("control-1", c[1], radius))
}

// pathMarks draws each vertex, with its out tangent red and its in tangent blue.
func pathMarks(path bezier.Path) []Mark {
	const tangentRadius, vertexRadius = 2.5, 3
	var lines, dots []Mark
	tangent := func(color string, vertex, control bezier.Point) {
		if vertex != control {
			lines = append(lines, line(color, vertex, control))
			dots = append(dots, dot(color, control, tangentRadius))
		}
	}
	for i, c := range path {
		last := len(c) - 1
		if last > 1 {
			tangent("control-2", c[last], c[last-1])
			tangent("control-1", c[0], c[1])
		}
		if i == 0 || path[i-1].At(1) != c[0] {
			dots = append(dots, dot("", c[0], vertexRadius))
		}
		dots = append(dots, dot("", c[last], vertexRadius))
	}
	return append(lines, dots...)
}

// jumpMarks draws each jump of an easing: a dot at the value that holds there,
// a ring at the one that does not, and a faint line between them. Where jumps
// crowd, the dots and rings shrink, and then go.
func (s *Settings) jumpMarks(path bezier.Path) []Mark {
	subpaths := path.Subpaths()
	if len(subpaths) > mostHandledSegments {
		return nil
	}
	radius := min(4, s.ShownPixels/float64(len(subpaths))/5)
	var lines, ends []Mark
	jump := func(from, to bezier.Point) {
		gap := min(0.5, s.FromPixels(radius)/from.Distance(to)) // keeps the ring hollow
		lines = append(lines, line("guide", bezier.Lerp(from, to, gap), to))
		if radius >= 2.5 {
			ends = append(ends, ring("", from, radius), dot("", to, radius))
		}
	}
	for i := 1; i < len(subpaths); i++ {
		jump(subpaths[i-1].At(1), subpaths[i].At(0))
	}
	// A value held from the very start or to the very end is marked as well.
	isLevel := len(path) == 1 && path[0][0].Y == path[0][1].Y
	if isLevel || len(ends) > 0 {
		ends = append(ends, dot("", path.At(0), radius))
		if last := path[len(path)-1]; last[0] != last[1] {
			ends = append(ends, dot("", last[1], radius))
		}
	}
	return append(lines, ends...)
}
