package emit

import (
	"io"

	"github.com/shadowplot/shadowplot/generator/internal/braille"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
)

// A Format is a language that plots are printed in. Its template has its name.
type Format struct {
	Extensions []string // of the files that get it
	Templates  string   // a glob for the files that it needs, beside those of the stylesheet
	grid.Format

	// print takes the place of the template, for a format that is all arithmetic.
	print func(io.Writer, *grid.Document) error
}

// Formats lists the formats. The first is the default.
func Formats() []Format {
	type traits = grid.Format
	return []Format{
		{Format: traits{Name: "css"}, Extensions: []string{".css"}},
		{Format: traits{Name: "scss", Nested: true}, Extensions: []string{".scss"}},
		{
			Format:     traits{Name: "html", Markup: true, Page: true, Headed: true},
			Extensions: []string{".html", ".htm"},
			Templates:  "page/*",
		},
		{Format: traits{Name: "snippet", Markup: true, Embedded: true}},
		{Format: traits{Name: "svg", Headed: true}, Extensions: []string{".svg"}, Templates: "svg.tmpl"},
		{Format: traits{Name: "json"}, Extensions: []string{".json"}},
		{Format: traits{Name: "text", Coarse: true}, print: braille.Print},
	}
}

// FormatNamed returns the zero Format if there is none of that name.
func FormatNamed(name string) Format {
	for _, format := range Formats() {
		if format.Name == name {
			return format
		}
	}
	return Format{}
}
