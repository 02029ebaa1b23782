package component

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// withSVGFallback lets a file that has no easing but those of its animations give the paths of an SVG, if it is one.
func withSVGFallback(document read.Document, project *read.Project, file *source.File) read.Document {
	if !strings.HasPrefix(strings.TrimSpace(file.Text), "<") || !strings.Contains(file.Text, "<path") {
		return document
	}
	document = read.Join(document) // so that neither pass is nil
	return read.Document{Declare: document.Declare, Collect: func(found *finding.List) {
		before := len(found.Findings)
		document.Collect(found)
		if !slices.ContainsFunc(found.Findings[before:], func(f finding.Finding) bool { return f.Language != finding.Data }) {
			collectPaths(found, project, file)
			sortByOffset(found.Findings[before:])
		}
	}}
}

// collectPaths reads a file as SVG. It leaves out the animations, which are read as markup.
func collectPaths(found *finding.List, project *read.Project, file *source.File) {
	svg, err := project.Parser(".svg")(file)
	if err != nil {
		return
	}
	var image finding.List
	svg.Collect(&image)
	paths := slices.DeleteFunc(image.Findings, func(f finding.Finding) bool { return f.Curve.Path == nil })
	for _, f := range paths {
		found.Add(f)
	}
	for _, w := range image.Warnings {
		if len(paths) > 0 && w.Severity == finding.Unknown {
			found.Warnings = append(found.Warnings, w)
		}
	}
}
