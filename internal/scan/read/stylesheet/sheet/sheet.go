// Package sheet has what the languages of stylesheets share, and walks plain CSS.
//
// A Run holds the Sheets of a project. It starts a walk at each Entry, which is a
// file that no other imports. A walk visits statements as the language's compiler
// would, but computes nothing: what needs computing becomes an Unknown. It leaves
// Sites, which are the values that may hold an easing, and Properties, which are
// the declarations that package cascade needs for var().
//
// Read run.go first, and then css.go, which is the simplest walk.
package sheet

import (
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Sheet is a parsed file, or a block of styles within another kind of file.
type Sheet struct {
	File   *source.File
	Path   string // absolute
	Syntax outline.Syntax
	Body   []outline.Statement

	Imports []*outline.Statement // its @use, @forward and @import rules, at any depth

	Sites   []Site    // only an input has any
	Applied []Applied // likewise
	Faults  []Fault

	isInput   bool                  // the user gave it; other sheets are only imported
	isReached bool                  // a walk has been through it, and not only for its variables
	isGlobal  bool                  // it is CSS that an entry has imported into no rule, layer or condition
	variables once.Set[variableKey] // those among its Sites, if it is imported
}

// A Fault is a warning that is waiting to be reported.
type Fault struct {
	At       source.Place
	Name     string
	Err      error
	Severity finding.Severity
}

// Parse reads a sheet. It is safe for concurrent use.
func Parse(file *source.File, syntax outline.Syntax) (*Sheet, error) {
	body, err := outline.Parse(file, syntax)
	s := &Sheet{File: file, Syntax: syntax, Body: body}
	outline.Each(body, func(statement *outline.Statement) {
		if isImport(statement) && syntax != outline.Stylus { // those of Stylus are not followed
			s.Imports = append(s.Imports, statement)
		}
	})
	return s, err
}

func isImport(s *outline.Statement) bool {
	return s.Kind == outline.AtRule && (s.Name == "@use" || s.Name == "@forward" || s.Name == "@import")
}

// IsFile reports whether the sheet is a whole file, which others could import.
func (s *Sheet) IsFile() bool { return s.File.Name != "" && s.File.At(0).File == s.File }
