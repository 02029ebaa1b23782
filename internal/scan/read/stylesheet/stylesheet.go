// Package stylesheet finds the easings of CSS, Sass, Less, PostCSS and Stylus:
// those that variables and maps name, and those that rules play.
//
//  1. Package outline cuts a file into statements.
//  2. Each language walks those as its compiler would, and replaces its variables
//     (packages sass and less; package sheet has what they share, and plain CSS).
//     A walk leaves sites: the values in which an easing may stand.
//  3. Package cascade replaces the var() of each site.
//  4. This package turns the values into findings and warnings.
//
// It is no compiler: an easing that needs one gets a warning.
//
// For the last step, read collect.go first, and then value.go.
package stylesheet

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/cascade"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/less"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sass"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Run reads the stylesheets of one run.
type Run struct {
	Sheets  *sheet.Run
	cascade *cascade.Cascade
	applied func(*sheet.Sheet, *finding.List)

	warned         once.Set[string]        // the topics of the warnings so far
	faultPlaces    map[string]source.Place // where each fault is first written, by its message
	indirectFaults []sheet.Fault           // see reportFault
}

// NewRun returns a Run, and gives the project its custom properties. applied adds what the @apply of a sheet play.
func NewRun(project *read.Project, applied func(*sheet.Sheet, *finding.List)) *Run {
	r := &Run{Sheets: sheet.NewRun(project), applied: applied, faultPlaces: map[string]source.Place{}}
	r.cascade = cascade.New(r.Sheets)
	project.Properties = r.cascade
	return r
}

// Readers returns the readers of stylesheets.
func (r *Run) Readers() []read.Reader {
	return []read.Reader{
		{Extensions: ".css", Parse: r.parser(outline.CSS), Link: r.walk, Finish: r.reportIndirectFaults},
		{Extensions: ".less", Recognizes: LooksLikeLess, Parse: r.parser(outline.Less)},
		{Extensions: ".scss", Parse: r.parser(outline.SCSS)},
		{Extensions: ".sass", Parse: r.parser(outline.Indented)},
		{Extensions: ".pcss .postcss", Parse: r.parser(outline.PostCSS)},
		{Extensions: ".styl", Parse: r.parser(outline.Stylus)},
	}
}

// walk walks the inputs. That waits until all are declared, since only then is it known which import which.
func (r *Run) walk() {
	sassWalker := sass.NewWalker()
	var lessWalker less.Walker
	r.Sheets.Walk(func(c sheet.Context) {
		switch syntax := c.Sheet.Syntax; {
		case syntax.IsSass():
			sassWalker.Walk(c)
		case syntax == outline.Less:
			lessWalker.Walk(c)
		case syntax == outline.Stylus:
			walkStylus(c)
		default:
			c.WalkCSS()
		}
	})
	r.cascade.Index()
}

// LooksLikeLess reports whether a line of a text defines a variable, as `@name: value` does.
func LooksLikeLess(text string) bool {
	for line := range strings.Lines(text) {
		name, value, hasColon := strings.Cut(strings.TrimSpace(line), ":")
		name = strings.TrimSpace(name)
		if !hasColon || !strings.HasPrefix(name, "@") {
			continue
		}
		isAtRule := strings.HasPrefix(name, "@page") || strings.ContainsAny(name, " =/\\(\"'{")
		isURL := strings.HasPrefix(value, "//")
		if !isAtRule && !isURL {
			return true
		}
	}
	return false
}

func (r *Run) parser(syntax outline.Syntax) read.Parser {
	return func(file *source.File) (read.Document, error) {
		s := sheet.Parse(file, syntax)
		if s.Err != nil {
			return read.Document{}, s.Err
		}
		return read.Document{
			Declare: func() { r.Sheets.Add(s) },
			Collect: func(found *finding.List) { r.collect(s, found) },
		}, nil
	}
}
