package emit

import (
	"strings"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// A figure is a plot as an image draws it, in px.
type figure struct{ *plot }

func (s *Settings) toPixels(p bezier.Point) bezier.Point {
	scale := s.Scene.ShownPixels / s.Scene.Side
	return bezier.Point{X: float64(p.X * scale), Y: float64(p.Y * scale)}
}

// pixels prints a length of an image. A tenth of a px is as fine as can be seen.
func (s *Settings) pixels(v float64) string {
	if s.precise {
		return s.number(v)
	}
	return decimal.Format(v, 1)
}

// Curve returns the path data of the line, or of the dots as lines of no length.
func (f figure) Curve() string {
	if f.s.Scene.Line {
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
	if !f.scene.HasControlPoints() || len(f.scene.Bezier) > 4 {
		for _, points := range f.scene.Polylines(0.1) {
			f.command(&data, "M", points...)
		}
		return data.String()
	}
	for _, subpath := range f.scene.Outline().Subpaths() {
		f.command(&data, "M", subpath.At(0))
		for _, segment := range subpath {
			f.command(&data, [...]string{2: "L", 3: "Q", 4: "C"}[len(segment)], segment[1:]...)
		}
	}
	return data.String()
}

func (f figure) command(data *strings.Builder, letter string, points ...bezier.Point) {
	for _, p := range points {
		p = f.s.toPixels(p)
		data.WriteString(letter + f.s.pixels(p.X) + " " + f.s.pixels(p.Y))
		letter = " "
	}
}

// Marks returns the lines, dots and rings that explain the curve.
func (f figure) Marks() []scene.Mark {
	marks := f.scene.Marks()
	for i, m := range marks {
		marks[i].From, marks[i].To = f.s.toPixels(m.From), f.s.toPixels(m.To)
		if m.Kind == "ring" {
			marks[i].Radius -= 0.5 // to the middle of its stroke
		}
	}
	return marks
}

// Preview returns the easing of the bar on the right edge.
func (f figure) Preview() string { return f.preview }

// Duration returns the time of the marker as CSS, or "" for the common one.
func (f figure) Duration() string { return f.ownDuration() }
