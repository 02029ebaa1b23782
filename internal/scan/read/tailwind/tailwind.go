// Package tailwind knows what the classes of Tailwind 3 and 4 and of UnoCSS play,
// under a project's own theme. Other readers find the lists of classes.
//
// A file's package tells the framework (framework.go) and the theme (locate.go). A
// theme gives each class its meaning (utility.go), and the classes of a list then
// compete as their rules do in a browser (play.go).
package tailwind

import (
	"strings"
	"sync"

	"github.com/shadowplot/shadowplot/internal/base/once"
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

	mutex  sync.Mutex       // guards setups, which are asked for while files are parsed
	setups map[string]setup // by the folder of a package

	themes     map[string][]*theme // by the folder of a file
	configured map[string]*theme   // by the path of a config
	styled     map[string][]*theme // by the folder of a package
	rules      map[string][]rule   // of the inputs, by their class
	said       once.Set[mention]
	origins    map[mention]span // of the findings whose curve the project defines
}

// NewRun returns a Run that has read no theme yet.
func NewRun(project *read.Project, scripts Scripts) *Run {
	return &Run{
		project:    project,
		scripts:    scripts,
		setups:     map[string]setup{},
		themes:     map[string][]*theme{},
		configured: map[string]*theme{},
		styled:     map[string][]*theme{},
		rules:      map[string][]rule{},
		origins:    map[mention]span{},
	}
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
