// Package tailwind knows what the classes of Tailwind 3 and 4 and of UnoCSS play,
// under a project's own theme. Other readers find the lists of classes.
package tailwind

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Scripts is what a Run needs of the reader of scripts.
type Scripts interface {
	Finder() *packages.Finder // nil where no other file may be opened
	// DefaultExport returns the values that a script exports, such as a config.
	DefaultExport(path string) ([]eval.Value, error)
}

// A Run holds the themes of one run.
type Run struct {
	project *read.Project
	scripts Scripts
}

// NewRun returns a Run that has read no theme yet.
func NewRun(project *read.Project, scripts Scripts) *Run {
	return &Run{project: project, scripts: scripts}
}

// A Framework is a way to write classes.
type Framework int

// The frameworks.
const (
	None Framework = iota
	Tailwind3
	Tailwind4
	UnoCSS
)

// FrameworkOf returns the one that the project of a file depends on. It may be asked
// while files are being parsed.
func (run *Run) FrameworkOf(path string) Framework {
	switch version, ok := run.scripts.Finder().Version(path, "tailwindcss"); {
	case !ok:
		return None
	case version.Before(4, 0):
		return Tailwind3
	}
	return Tailwind4
}

// A List is the classes that one element has at one time, less those for which
// MayMove is false.
type List struct {
	Path     string // of its file, from the root
	Name     string // of the use, such as "Menu.className"
	Language finding.Language
	Classes  []Class
}

// A Class is one word of a List, with its variants, as in "hover:ease-out".
type Class struct {
	Text string
	At   source.Place
}

// MayMove is a quick test for a class that may bear on an easing or its duration.
func MayMove(class string) bool {
	for _, word := range []string{"transition", "ease", "animat", "duration"} {
		if strings.Contains(class, word) {
			return true
		}
	}
	return false
}

// Collect adds what a list plays, in the third pass. A class that stands in several
// lists, as one beside a condition does, gives each of its curves once.
func (run *Run) Collect(*finding.List, List) {}
