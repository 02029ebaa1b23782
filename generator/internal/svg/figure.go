package svg

import (
	"strings"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/generator/internal/scene"
)

// A figure is a plot as an image draws it, in px.
type figure struct {
	*grid.Plot
	settings *grid.Settings
}

func (f figure) toPixels(p bezier.Point) bezier.Point {
	scale := f.settings.Scene.ShownPixels / f.settings.Scene.Side
	return bezier.Point{X: float64(p.X * scale), Y: float64(p.Y * scale)}
}

// Curve returns the path data of the line, or of the dots as lines of no length.
func (f figure) Curve() string {
	if f.settings.Scene.Line {
		return f.Outline()
	}
	var data strings.Builder
	for _, dot := range f.Dots() {
		f.command(&data, "M", dot)
		data.WriteString("h0")
	}
	return data.String()
}

// Outline returns the curve as path data: its own Béziers if SVG has their
// degree, and otherwise a polyline within a tenth of a px.
func (f figure) Outline() string {
	var data strings.Builder
	if !f.Scene().HasControlPoints() || len(f.Scene().Bezier) > 4 {
		for _, points := range f.Scene().Polylines(0.1) {
			f.command(&data, "M", points...)
		}
		return data.String()
	}
	for _, subpath := range f.Scene().Outline().Subpaths() {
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

// Marks returns the lines, dots and rings that explain the curve.
func (f figure) Marks() []scene.Mark {
	marks := f.Scene().Marks()
	for i, m := range marks {
		marks[i].From, marks[i].To = f.toPixels(m.From), f.toPixels(m.To)
		if m.Kind == "ring" {
			marks[i].Radius -= 0.5 // to the middle of its stroke
		}
	}
	return marks
}
