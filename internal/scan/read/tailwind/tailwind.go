// Package tailwind knows what the classes of Tailwind 3 and 4 and of UnoCSS play,
// under a project's own theme. Other readers find the lists of classes.
//
// Start at Collect in play.go. It takes a list of classes through these steps:
//
//  1. The file's package tells the framework (framework.go) and the theme (locate.go).
//  2. A theme (theme.go) has the framework's values, changed by a config
//     (config.go, uno.go) and by @theme (stylesheet.go).
//  3. Each class is split from its variants (class.go), and looked up (utility.go).
//  4. The classes compete as their rules do in a browser (class.go).
//  5. What the winners play (play.go) becomes findings (report.go).
package tailwind

import (
	"cmp"
	"strings"
	"sync"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Run holds the themes of one run.
type Run struct {
	project *read.Project
	scripts Scripts
	sheets  *sheet.Run

	mutex    sync.Mutex                // guards the next four, which are filled while files are parsed
	setups   lazy.Map[string, setup]   // by the folder of a file
	listed   lazy.Map[string, setup]   // by the folder of a package; see listedSetup
	servers  lazy.Map[string, string]  // see serverAbove
	unlisted lazy.Map[string, []setup] // by the folder of a project; see unlistedSetups

	themes     lazy.Map[string, []*theme] // by the folder of a file
	configured lazy.Map[string, *theme]   // by the path of a config
	styled     lazy.Map[string, []*theme] // by the folder of a package
	rules      map[string][]rule          // of the inputs, by their class; made when it is first needed

	reported once.Set[reportKey]
	origins  map[reportKey]*value // of each finding
	written  map[string][]span    // the classes that have a value in them, by the names of their files
	causes   []*cause
}

// Scripts is what a Run needs of the reader of scripts.
type Scripts interface {
	// DefaultExport returns the values that a script exports, such as a config.
	DefaultExport(path string) ([]eval.Value, error)
}

// NewRun returns a Run that has read no theme yet.
func NewRun(project *read.Project, scripts Scripts) *Run {
	return &Run{project: project, scripts: scripts, origins: map[reportKey]*value{}, written: map[string][]span{}}
}

// Reader gives the Run the project's stylesheets. The reader has no files of its own, but a last pass.
func (run *Run) Reader(sheets *sheet.Run) read.Reader {
	run.sheets = sheets
	return read.Reader{Finish: run.finish}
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
	At   source.Place // zero for a declaration beside @apply, which only competes with the classes
}

// CollectApplied adds what the @apply of a stylesheet play. Those of one rule are one list,
// and its own declarations of an easing or a duration count among them.
func (run *Run) CollectApplied(s *sheet.Sheet, found *finding.List) {
	var classes []Class
	for i, applied := range s.Applied {
		end := 0
		for _, word := range splitOutside(applied.Classes.S, spaces+`"'`) {
			start := end + strings.Index(applied.Classes.S[end:], word)
			end = start + len(word)
			classes = append(classes, Class{Text: word, At: s.File.At(applied.Classes.Origin(start).At)})
		}
		if i+1 < len(s.Applied) && s.Applied[i+1].Rule == applied.Rule {
			continue
		}
		for _, d := range applied.Rule.Motion() {
			isLonghand := d.Kind == sheet.TimingFunction || d.Kind == sheet.Duration
			if isLonghand && d.At > applied.Classes.Origin(0).At { // it wins, as an important class would
				classes = append(classes, Class{Text: "![" + d.Property + ":" + d.Value.S + "]"})
			}
		}
		run.Collect(found, List{Path: s.Path, Name: cmp.Or(applied.Rule.Name, "@apply"), Language: finding.CSS, Classes: classes})
		classes = nil
	}
}

// Hole stands in the text of a Class for a part that is not known, as in "ease-${…}".
const Hole = "${…}"

// MayMove is a quick test for a class that may bear on an easing or its duration.
func MayMove(class string) bool {
	return containsAny(class, "transition", "ease", "animat", "duration")
}
