package scan

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/component"
	"github.com/shadowplot/shadowplot/internal/scan/read/script"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/svg"
)

// readers registers the formats, in the order that content is tried.
func readers(project *read.Project) []read.Reader {
	scripts := script.NewRun(project)
	return scripts.Classes.Extend(slices.Concat(
		[]read.Reader{{Recognizes: looksLikeCurves, Parse: loadCurves}},
		[]read.Reader{svg.Reader()},
		dataReaders(project),
		stylesheet.Readers(project),
		scripts.Readers(),
		component.Readers(project, scripts),
	))
}
