package component

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// orPaths lets a file that has no easing give the paths of an SVG, if it is one.
func orPaths(document read.Document, project *read.Project, file *source.File) read.Document {
	if !strings.HasPrefix(strings.TrimSpace(file.Text), "<") || !strings.Contains(file.Text, "<path") {
		return document
	}
	document = read.Join(document)
	return read.Document{Declare: document.Declare, Collect: func(found *finding.List) {
		before := len(found.Findings)
		if document.Collect(found); len(found.Findings) > before {
			return
		}
		var image finding.List
		if svg, err := project.Parser(".svg")(file); err == nil {
			svg.Collect(&image)
		}
		// Its animations are left out, since they are read as markup.
		for _, f := range image.Findings {
			if f.Curve.Path != nil {
				found.Add(f)
			}
		}
		for _, w := range image.Warnings {
			if len(found.Findings) > before && w.Severity == finding.Unknown {
				found.Warnings = append(found.Warnings, w)
			}
		}
	}}
}
