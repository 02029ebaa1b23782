package generator

import (
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// Options say how curves are plotted. The zero value gives the plot of the
// article "Cubic Bézier representation in Sass", as CSS. Each field but
// Columns, Title, View, OwnDuration, Project and Shared stands for the command's flag of the same name.
type Options struct {
	// Format is "css" (the default), "scss", "html" (a whole page), "snippet"
	// (one element, with the style and the markup), "svg" (an image), "json" or "text"
	// (Braille dots, for a terminal).
	Format string
	// Columns is the width that the format text must fit. The default is 80.
	Columns int
	// Template is the text of a text/template to print instead of the built-in
	// one, with the same data and functions.
	Template string
	// Minify leaves out comments, line breaks and indentation.
	Minify bool
	// Precision is the number of decimals, 0 to 15. The default is 2 for px, and
	// as fine as that for other units. A snippet or a page is only as fine as can be seen.
	Precision *int

	// Selector matches the frame. The default is .grid, and for a snippet a
	// class derived from its content.
	Selector string
	// Title heads a page of several curves, and labels an overlay.
	Title string
	// Size is a CSS length, a bare number of px, or "fluid". The default is 300px,
	// on a card 140px, and on a reference page 120px.
	Size string
	// Color is a CSS colour. The default is #999.
	Color string
	// View is what the frame shows of a shape. The default fits the shape.
	View *View
	// Overlay draws all curves in one frame, with a legend.
	Overlay bool
	// Axes adds ticks and a light grid.
	Axes bool
	// Cards puts each plot on a card, with its name, description, value and duration.
	// The format must be "snippet", which is then the default, or "html".
	Cards bool
	// NoControlPoints leaves out control points, vertices and their lines.
	NoControlPoints bool
	// NoInformations leaves out the labels and the legend.
	NoInformations bool

	// Style is "dots" or "line". The default is dots for one Bézier alone, or
	// where Detail or Spacing is set.
	Style string
	// Detail is the number of dots. The default is 30, and for a live plot 61.
	Detail int
	// Spacing places the dots by "param" (the default), "even" or "time".
	Spacing string
	// DotSize is the width of a dot or of the line. The default is 4px or 2px,
	// and for the line of a card 3px.
	DotSize string

	// Velocity plots the slope of each easing, in place of its progress.
	Velocity bool
	// Construction draws de Casteljau's lines and points at this t, 0 to 1.
	// With Animate, t runs from 0 to 1 and back.
	Construction *float64
	// Animate is the time that a marker takes along the curve. Zero is a still plot.
	Animate time.Duration
	// OwnDuration lets a curve that has a duration, as a spring does, move in that
	// and not in Animate.
	OwnDuration bool
	// Ease times the marker along a shape. The default is linear.
	Ease easing.Function

	// Project makes the format html a reference page, however few the curves, and
	// adds to that page. Other formats, overlays and templates ignore it.
	Project *Project
	// Shared leaves out the rules that earlier plots of the same page have printed. It may be nil.
	Shared *Shared
}

// An OptionError is a bad value in Options.
type OptionError struct {
	Option string // spelled as the command's flag, such as "dot-size"
	Value  string // may be empty
	Err    error
}

func (e *OptionError) Error() string {
	if e.Value == "" {
		return e.Option + ": " + e.Err.Error()
	}
	return e.Option + " " + suggest.Quote(e.Value) + ": " + e.Err.Error()
}

func (e *OptionError) Unwrap() error { return e.Err }
