package tailwind

import (
	"path/filepath"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// finish follows the last input. Only then are the rows of all configs and
// stylesheets there, for a class to name as its Via.
func (run *Run) finish(found *finding.List) {
	run.project.Opened = append(run.project.Opened, run.scripts.Finder().TakeConsulted()...)
	if len(run.origins) == 0 {
		return
	}
	rows := map[string][]*finding.Finding{} // by the path of their file
	for i := range found.Findings {
		f := &found.Findings[i]
		mayDefineClass := f.Class == "" && f.WritesCurve() && !f.Quoted
		if mayDefineClass && f.At.File != nil {
			path := pathOf(f.At.File)
			rows[path] = append(rows[path], f)
		}
	}
	for i := range found.Findings {
		f := &found.Findings[i]
		if f.Class == "" {
			continue
		}
		curve := f.Curve.String()
		origin := run.origins[keyAt(f.At, f.Class, curve)]
		for _, row := range rows[origin.path] {
			if origin.start <= row.At.Offset && row.At.Offset < origin.end && row.Curve.String() == curve {
				f.Via = row.Curve.Name
				break
			}
		}
	}
}

// pathOf returns the absolute path of a file.
func pathOf(file *source.File) string { return file.Sibling(filepath.Base(file.Name)) }
