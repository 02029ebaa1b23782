// Package emit prints a scene through the templates. What they see is plain
// data, with its lengths already written as CSS.
package emit

import "io"

// A Format is a language that plots are printed in. Its template has its name.
type Format struct {
	Name       string
	Extensions string // of the files that get it, with spaces between
	Templates  string // the files that it needs, beside those of the stylesheet

	Nested   bool // its rules stay nested, and its colours are variables
	Markup   bool // it writes the elements too, and leaves room around them
	Embedded bool // several share a page, so each needs a class of its own
	Headed   bool // it shows a title above several plots
	Page     bool // it is a whole page, with a card for each of several plots
	Coarse   bool // its dots are so large that even one Bézier alone is drawn as a line

	// print takes the place of the template, for a format that is all arithmetic.
	print func(io.Writer, *document) error
}

// Formats lists the formats. The first is the default.
func Formats() []Format {
	return []Format{
		{Name: "css", Extensions: ".css"},
		{Name: "scss", Extensions: ".scss", Nested: true},
		{Name: "html", Extensions: ".html .htm", Templates: "page/*", Markup: true, Page: true, Headed: true},
		{Name: "snippet", Markup: true, Embedded: true},
		{Name: "svg", Extensions: ".svg", Templates: "svg.tmpl", Headed: true},
		{Name: "json", Extensions: ".json"},
		{Name: "text", Coarse: true, print: printText},
	}
}
