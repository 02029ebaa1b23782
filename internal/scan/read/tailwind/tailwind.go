// Package tailwind knows what the classes of Tailwind 3 and 4 and of UnoCSS play,
// under a project's own theme. Other readers find the lists of classes.
//
// Start at Collect in play.go. It takes a list of classes through these steps:
//
//  1. The file's package tells the framework (framework.go) and the theme (locate.go).
//  2. A theme (theme.go) has the framework's values (builtin.go), changed by a config
//     (config.go, uno.go) and by @theme (stylesheet.go).
//  3. Each class is split from its variants (class.go), and looked up (utility.go).
//  4. The classes compete as their rules do in a browser (cascade.go).
//  5. What the winners play (transition.go, animation.go) becomes findings (report.go).
package tailwind

import (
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
	reported   once.Set[reportKey]
	origins    map[reportKey]span // of the findings whose curve the project defines
	timings    []timing           // of the classes whose easings another reader lists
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
		origins:    map[reportKey]span{},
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

// Hole stands in the text of a Class for a part that is not known, as in "ease-${…}".
const Hole = "${…}"

// MayMove is a quick test for a class that may bear on an easing or its duration.
func MayMove(class string) bool {
	return containsAny(class, "transition", "ease", "animat", "duration")
}
