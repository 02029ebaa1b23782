package sheet

import (
	"path/filepath"
	"slices"
	"strings"
)

// An Entry is one output of the project's compiler: a file and all it imports.
// Within one the order of rules is known, and between two it is not.
type Entry struct {
	Sheet     *Sheet
	Scoping   Scoping
	Layers    map[string]int     // by their paths, in the order of their first mention, from 1
	Extenders map[string][]*Rule // by the simple selector that they extend

	importing     map[*Sheet]bool // the sheets of plain CSS that are being walked
	hasProperties bool            // it declares custom properties
	isCounted     bool            // towards the limit on memory
}

// A Scoping says how a build keeps the rules of a file from the elements of others.
type Scoping uint8

// The kinds of scoping.
const (
	Global    Scoping = iota
	Scoped            // its selectors match only the elements of its component
	CSSModule         // its classes and ids are renamed
)

// Begin returns the context of an entry, before its first statement.
func (r *Run) Begin(s *Sheet) Context {
	entry := &Entry{Sheet: s, Scoping: s.scoping()}
	return Context{Run: r, Sheet: s, Rule: &Rule{Entry: entry}}
}

func (s *Sheet) scoping() Scoping {
	if s.IsFile() && strings.Contains(filepath.Base(s.File.Name), ".module.") {
		return CSSModule
	}
	extension := strings.ToLower(filepath.Ext(s.File.Name))
	if extension != ".vue" && extension != ".svelte" && extension != ".astro" {
		return Global
	}
	tag := s.wordsOfStyleTag()
	has := func(attribute string) bool { return slices.Contains(tag, attribute) }
	switch {
	case has("module"):
		return CSSModule
	case has("global"), has("is:global"), has("is:inline"), extension == ".vue" && !has("scoped"):
		return Global
	}
	return Scoped
}

// wordsOfStyleTag returns those of the <style> tag that stands before a block of a component.
func (s *Sheet) wordsOfStyleTag() []string {
	start := s.File.At(0)
	before := start.File.Text[:start.Offset]
	tag := before[strings.LastIndexByte(before, '<')+1:]
	return strings.FieldsFunc(tag, func(r rune) bool { return r <= ' ' || r == '=' || r == '>' })
}
