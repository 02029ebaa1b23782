// Package stylesheet finds the easings of CSS, SCSS and Less files: those that
// variables and maps name, and those written into transitions and animations.
//
// It substitutes variables, but it is no compiler. What needs one is reported.
package stylesheet

import (
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A sheet is a loaded file.
type sheet struct {
	scope   *Scope
	file    *source.File
	dialect csstoken.Dialect
	values  []*value          // in the order of the file
	modules map[string]string // the module that each namespace of @use stands for
	module  string            // this file as a module
}

// A role says what a value is to the stylesheet.
type role int

const (
	variable   role = iota // of any kind, or an entry of a map
	unknown                // a parameter, or set under a condition: only a compiler knows it
	timing                 // of a transition or an animation
	arguments              // of a mixin, their defaults, or the result of a function
	articleUse             // the arguments of @include cubic-bezier
)

// A value is a stretch of a stylesheet that may hold or stand for an easing.
type value struct {
	source.Value
	role   role
	name   string // of a variable or an entry; otherwise where the value is used
	text   string
	offset int
	order  int // among all values of the run
	rank   int // of a custom property in the cascade
	sheet  *sheet
	block  *block

	parent     *value            // the map that it is an entry of
	entries    map[string]*value // if it is a map, or a call around one
	literalMap bool

	foreign func() (string, error) // supplies the text of one that no stylesheet defines
}

func (v *value) String() string {
	if v.parent == nil {
		return v.name
	}
	return v.parent.String() + "." + v.name
}

// A block is what stands between a pair of braces. The top level is nil.
type block struct {
	parent    *block
	name      string // its first selector, or the name of its keyframes or mixin
	keyframes bool
	root      bool // its custom properties hold for the whole document
	flow      bool // it is that of @if or a loop

	// These hold for the blocks inside it too.
	conditional, layered bool
	callable             bool // it is a mixin or a function
}

// Readers returns the readers of stylesheets, and gives the project their
// custom properties.
func Readers(project *read.Project) []read.Reader {
	scope := &Scope{Project: project}
	project.Properties = scope
	return []read.Reader{
		{Extensions: ".css", Parse: scope.parser(csstoken.CSS)},
		{Extensions: ".less", Recognizes: LooksLikeLess, Parse: scope.parser(csstoken.Less)},
		{Extensions: ".scss", Parse: scope.parser(csstoken.SCSS)},
	}
}

// LooksLikeLess looks for the definition of a variable.
func LooksLikeLess(text string) bool {
	for line := range strings.Lines(text) {
		name, value, ok := strings.Cut(strings.TrimSpace(line), ":")
		name = strings.TrimSpace(name)
		if ok && strings.HasPrefix(name, "@") && !strings.HasPrefix(name, "@page") && !strings.HasPrefix(value, "//") && !strings.ContainsAny(name, " =/\\(\"'{") {
			return true
		}
	}
	return false
}

func (s *Scope) parser(dialect csstoken.Dialect) read.Parser {
	return func(file *source.File) (read.Document, error) {
		open := func(s *Scope) *sheet {
			sh := &sheet{scope: s, file: file, dialect: dialect, modules: map[string]string{}}
			sh.module = sh.modulePath(filepath.Base(file.Name))
			return sh
		}
		// Parsing defines variables, so the syntax is first checked in a scope of its own.
		sh := open(s)
		return read.Document{Declare: func() { _ = sh.parse() }, Collect: sh.collect}, open(&Scope{Project: &read.Project{}}).parse()
	}
}
