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
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Sheet is a parsed file, or a block of styles within another kind of file.
type Sheet struct {
	File    *source.File
	Path    string // absolute
	Syntax  outline.Syntax
	Scoping Scoping
	Body    []outline.Statement
	Err     error // why the file cannot be read, if it cannot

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
func Parse(file *source.File, syntax outline.Syntax) *Sheet {
	s := &Sheet{File: file, Syntax: syntax}
	s.Scoping = s.scoping()
	s.Body, s.Err = outline.Parse(file, syntax)
	outline.Each(s.Body, func(rule *outline.Statement) {
		isImport := rule.Kind == outline.AtRule && (rule.Name == "@use" || rule.Name == "@forward" || rule.Name == "@import")
		if isImport && syntax != outline.Stylus { // those of Stylus are not followed
			s.Imports = append(s.Imports, rule)
		}
	})
	return s
}

// IsFile reports whether the sheet is a whole file, which others could import.
func (s *Sheet) IsFile() bool { return s.File.Name != "" && s.File.At(0).File == s.File }

// A Node is a statement with the sheet that it stands in.
type Node struct {
	*outline.Statement
	Sheet *Sheet
}

// A Scoping says how a build keeps the rules of a file from the elements of others.
type Scoping uint8

// The kinds of scoping.
const (
	Global    Scoping = iota
	Scoped            // its selectors match only the elements of its component
	CSSModule         // its classes and ids are renamed
)

// scoping tells that of a sheet by its name, or by the <style> tag before it.
func (s *Sheet) scoping() Scoping {
	if s.IsFile() && strings.Contains(filepath.Base(s.File.Name), ".module.") {
		return CSSModule
	}
	extension := strings.ToLower(filepath.Ext(s.File.Name))
	if extension != ".vue" && extension != ".svelte" && extension != ".astro" {
		return Global
	}
	start := s.File.At(0)
	before := start.File.Text[:start.Offset]
	tag := before[strings.LastIndexByte(before, '<')+1:]
	words := strings.FieldsFunc(tag, func(r rune) bool { return r <= ' ' || r == '=' || r == '>' })
	has := func(attribute string) bool { return slices.Contains(words, attribute) }
	switch {
	case has("module"):
		return CSSModule
	case has("global"), has("is:global"), has("is:inline"), extension == ".vue" && !has("scoped"):
		return Global
	}
	return Scoped
}
