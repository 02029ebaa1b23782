package svg

import (
	"strings"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
)

// A figure is a plot as an image draws it, in px.
type figure struct {
	*grid.Plot
	settings *grid.Settings
}

func (f figure) toPixels(p bezier.Point) bezier.Point {
	return bezier.Point{X: float64(p.X * f.Scale()), Y: float64(p.Y * f.Scale())}
}

// Scale returns the px for each unit of the frame.
func (f figure) Scale() float64 { return f.settings.ShownPixels / f.settings.Side }

// Ink returns the path data of the line, or of the dots as lines of no length.
func (f figure) Ink() string {
	if f.settings.Line {
		return f.Path()
	}
	var data strings.Builder
	for _, dot := range f.Dots() {
		f.command(&data, "M", dot)
		data.WriteString("h0")
	}
	return data.String()
}

// Path returns the curve as path data: its own Béziers if SVG has their
// degree, and otherwise a polyline within a tenth of a px.
func (f figure) Path() string {
	var data strings.Builder
	if !f.HasControlPoints() || len(f.Bezier) > 4 {
		for _, points := range f.Polylines(0.1) {
			f.command(&data, "M", points...)
		}
		return data.String()
	}
	for _, subpath := range f.Outline().Subpaths() {
		f.command(&data, "M", subpath.At(0))
		for _, segment := range subpath {
			f.command(&data, [...]string{2: "L", 3: "Q", 4: "C"}[len(segment)], segment[1:]...)
		}
	}
	return data.String()
}

func (f figure) command(data *strings.Builder, letter string, points ...bezier.Point) {
	for _, p := range points {
		p = f.toPixels(p)
		data.WriteString(letter + Pixels(f.settings, p.X) + " " + Pixels(f.settings, p.Y))
		letter = " "
	}
}

// A mark is in px, and has the way from its start to its end, and that turned by a right angle.
type mark struct {
	grid.Mark
	Way, Across bezier.Point
}

// Marks returns the lines, dots and rings that explain the curve.
func (f figure) Marks() (marks []mark) {
	for _, m := range f.Plot.Marks() {
		m.From, m.To = f.toPixels(m.From), f.toPixels(m.To)
		if m.Kind == "ring" {
			m.Radius -= 0.5 // to the middle of its stroke
		}
		way := bezier.Point{X: m.To.X - m.From.X, Y: m.To.Y - m.From.Y}
		marks = append(marks, mark{Mark: m, Way: way, Across: bezier.Point{X: -way.Y, Y: way.X}})
	}
	return marks
}
