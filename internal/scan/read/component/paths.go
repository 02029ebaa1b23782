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
		var paths finding.List
		if svg, err := project.Parser(".svg")(file); err == nil {
			svg.Collect(&paths)
		}
		for _, path := range paths.Findings {
			found.Add(path)
		}
		if len(paths.Findings) > 0 {
			found.Warnings = append(found.Warnings, paths.Warnings...)
		}
	}}
}
