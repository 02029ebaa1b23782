package tailwind

import (
	"path/filepath"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// finish follows the last input. Only then are the rows of all other readers there.
func (run *Run) finish(found *finding.List) {
	run.project.Opened = append(run.project.Opened, run.scripts.Finder().TakeConsulted()...)
	run.giveDurations(found)
	run.linkToDefinitions(found)
}

// A timing is how long the easings in a class such as ease-[linear] are played. The
// reader of strings lists those, but knows neither the theme nor the other classes.
type timing struct {
	at        source.Place
	length    int
	durations shorthand.Value
}

// giveDurations gives each use the duration of the first timing that it stands in.
func (run *Run) giveDurations(found *finding.List) {
	byFile := map[string][]timing{}
	for _, t := range run.timings {
		byFile[t.at.File.Name] = append(byFile[t.at.File.Name], t)
	}
	offsets := map[source.Place][]int{} // of the easings so far, by the place of their class
	for i := range found.Findings {
		f := &found.Findings[i]
		if f.Role != finding.Use || f.Class != "" || f.At.File == nil {
			continue
		}
		for _, t := range byFile[f.At.File.Name] {
			if f.At.Offset < t.at.Offset || f.At.Offset >= t.at.Offset+t.length {
				continue
			}
			if !slices.Contains(offsets[t.at], f.At.Offset) { // a var() may give several at one place
				offsets[t.at] = append(offsets[t.at], f.At.Offset)
			}
			f.Duration = t.durations.DurationAt(len(offsets[t.at]) - 1)
			break
		}
	}
}

// linkToDefinitions makes each class name, as its Via, the row of the config or the stylesheet that defines it.
func (run *Run) linkToDefinitions(found *finding.List) {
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
				row.PlayedByClass = true
				break
			}
		}
	}
}

// pathOf returns the absolute path of a file.
func pathOf(file *source.File) string { return file.Sibling(filepath.Base(file.Name)) }
