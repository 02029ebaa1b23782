package generator

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/internal/grid"
)

// formats has a line for each format. The first is the default.
func formats() []grid.Format {
	return []grid.Format{
		{Name: "css", Extensions: []string{".css"}},
		{Name: "scss", Extensions: []string{".scss"}, Nested: true},
		{Name: "html", Extensions: []string{".html", ".htm"}, Templates: "page/*", Markup: true, Page: true, Headed: true},
		{Name: "snippet", Markup: true, Embedded: true},
		{Name: "svg", Extensions: []string{".svg"}, Templates: "svg.tmpl", Headed: true, Image: true, Numbers: true},
		{Name: "json", Extensions: []string{".json"}, Numbers: true},
		{Name: "text", Numbers: true, Coarse: true},
	}
}

// Formats lists the values of Options.Format. The first is the default.
func Formats() []string {
	var names []string
	for _, format := range formats() {
		names = append(names, format.Name)
	}
	return names
}

// FormatOf returns the format that a file's extension stands for, or "".
func FormatOf(filename string) string {
	extension := strings.ToLower(filepath.Ext(filename))
	for _, format := range formats() {
		if slices.Contains(format.Extensions, extension) {
			return format.Name
		}
	}
	return ""
}
