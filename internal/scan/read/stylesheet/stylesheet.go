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

// A reader holds the stylesheets of one run.
type reader struct {
	cascade.Cascade
	walked    int // how many of the inputs have been walked
	collected int // and how many have been turned into findings

	warned         once.Set[string]        // the topics of the warnings so far
	faultPlaces    map[string]source.Place // where each fault is first written, by its message
	indirectFaults []sheet.Fault           // see reportFault
}

// Readers returns the readers of stylesheets, and gives the project their
// custom properties.
func Readers(project *read.Project) []read.Reader {
	r := &reader{
		Cascade:     cascade.Cascade{Run: &sheet.Run{Project: project}},
		faultPlaces: map[string]source.Place{},
	}
	project.Properties = r
	return []read.Reader{
		{Extensions: ".css", Parse: r.parser(outline.CSS)},
		{Extensions: ".less", Recognizes: LooksLikeLess, Parse: r.parser(outline.Less)},
		{Extensions: ".scss", Parse: r.parser(outline.SCSS)},
		{Extensions: ".sass", Parse: r.parser(outline.Indented)},
		{Extensions: ".pcss .postcss", Parse: r.parser(outline.PostCSS)},
		{Extensions: ".styl", Parse: r.parser(outline.Stylus)},
	}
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

func (r *reader) parser(syntax outline.Syntax) read.Parser {
	return func(file *source.File) (read.Document, error) {
		s, err := sheet.Parse(file, syntax)
		if err != nil {
			return read.Document{}, err
		}
		return read.Document{
			Declare: func() { r.Run.Add(s) },
			Collect: func(found *finding.List) { r.collect(s, found) },
		}, nil
	}
}

// walk walks the inputs that have not been walked. It is put off until all are
// declared, since only then is it known which import which.
func (r *reader) walk() {
	inputs := r.Run.Inputs[r.walked:]
	if len(inputs) == 0 {
		return
	}
	r.walked += len(inputs)
	var (
		sassWalker sass.Walker
		lessWalker less.Walker
	)
	r.Run.Walk(inputs, func(c sheet.Context) {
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
	sassWalker.Finish()
	lessWalker.Finish()
}

// Values returns each value of a custom property, for CSS that belongs to no rule.
func (r *reader) Values(name string) ([]string, error) {
	r.walk()
	return r.Cascade.Values(name)
}

// Expand replaces the var() references in CSS text that belongs to no rule.
func (r *reader) Expand(text string) (string, error) {
	if strings.Contains(text, "--") {
		r.walk()
	}
	return r.Cascade.Expand(text)
}
