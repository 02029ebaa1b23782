package source

import (
	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// A Collector adds the curves of one file to the findings. A reader returns it
// from loading the file, and it runs once all files are loaded, so that aliases
// may cross them.
type Collector func(*Findings)

// Findings are the curves of a run's inputs, and the remarks on them.
type Findings struct {
	Warnings []Warning
	Fatal    error // the first limit that was exceeded

	found []found
}

// A Warning is about a curve that is unreadable, or is just a note.
type Warning struct {
	Err        error
	Unreadable bool
}

// A found curve is typed on the command line, named in a file, or used inline.
type found struct {
	curve         generator.Curve
	named, inline bool
}

// AddTyped adds a curve that was given by itself.
func (f *Findings) AddTyped(c generator.Curve) { f.found = append(f.found, found{curve: c}) }

// Add adds a curve that a file names.
func (f *Findings) Add(at Place, c generator.Curve) {
	c.Source = at.Source()
	f.found = append(f.found, found{curve: c, named: true})
}

// AddInline adds a curve that is just used somewhere.
func (f *Findings) AddInline(at Place, c generator.Curve) {
	c.Source = at.Source()
	f.found = append(f.found, found{curve: c, inline: true})
}

// Skip records why the named curve cannot be read.
func (f *Findings) Skip(at Place, name string, err error) {
	if f.Fatal != nil {
		return
	}
	if name != "" {
		name += ": "
	}
	if err = at.Errorf("%s%w", name, err); limit.Exceeded(err) {
		f.Fatal = err
		return
	}
	f.Warnings = append(f.Warnings, Warning{err, true})
}

// Note records something that users should know, and that loses no curve.
func (f *Findings) Note(at Place, format string, args ...any) {
	f.Warnings = append(f.Warnings, Warning{Err: at.Errorf(format, args...)})
}

// Curves returns the curves in order. A name stands once for each of its values.
// An inline curve stands once, and not at all if a file names it.
func (f *Findings) Curves() []generator.Curve {
	values := make([]string, len(f.found))
	listed := make(map[string]bool, len(f.found))
	for i, c := range f.found {
		if values[i] = c.curve.String(); c.named {
			listed[values[i]] = true
		}
	}
	curves := make([]generator.Curve, 0, len(f.found))
	pairs := make(map[[2]string]bool, len(f.found))
	for i, c := range f.found {
		pair := [2]string{c.curve.Name, values[i]}
		if c.inline && listed[values[i]] || c.named && pairs[pair] {
			continue
		}
		listed[values[i]] = listed[values[i]] || c.inline
		pairs[pair] = pairs[pair] || c.named
		curves = append(curves, c.curve)
	}
	return curves
}
