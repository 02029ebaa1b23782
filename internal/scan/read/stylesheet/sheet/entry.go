package sheet

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// An Entry is one output of the project's compiler: a file and all it imports.
// Within one the order of rules is known, and between two it is not.
type Entry struct {
	Sheet     *Sheet
	Privacy   Privacy
	Layers    map[string]int     // by their paths, in the order of their first mention
	Extenders map[string][]*Rule // by the simple selector that they extend
	visited   map[*Sheet]bool

	hasProperties bool // it declares custom properties
	isCounted     bool // towards the limit on what a run keeps
}

// A Privacy says how a build keeps the rules of a file from the elements of others.
type Privacy uint8

// The kinds of privacy.
const (
	Global  Privacy = iota
	Scoped          // its selectors match only its own elements, as in a component
	Renamed         // its classes and ids get names of their own, as in a CSS module
)

// Begin returns the context of an entry, before its first statement.
func (r *Run) Begin(entry *Sheet) Context {
	return Context{Run: r, Sheet: entry, Rule: &Rule{Entry: &Entry{Sheet: entry, Privacy: entry.privacy()}}}
}

func (s *Sheet) privacy() Privacy {
	if s.IsFile() && strings.Contains(filepath.Base(s.File.Name), ".module.") {
		return Renamed
	}
	extension := strings.ToLower(filepath.Ext(s.File.Name))
	if extension != ".vue" && extension != ".svelte" && extension != ".astro" {
		return Global
	}
	start := s.File.At(0)
	before := start.File.Text[:start.Offset]
	tag := strings.FieldsFunc(before[strings.LastIndexByte(before, '<')+1:], func(r rune) bool { return r <= ' ' || r == '=' || r == '>' })
	switch has := func(word string) bool { return slices.Contains(tag, word) }; {
	case has("module"):
		return Renamed
	case has("global"), has("is:global"), has("is:inline"), extension == ".vue" && !has("scoped"):
		return Global
	}
	return Scoped
}

// Extend gives the rule in hand the declarations of some simple selectors, as @extend does.
func (c Context) Extend(targets string) {
	if c.VariablesOnly || c.Dead {
		return
	}
	entry := c.Rule.Entry
	if entry.Extenders == nil {
		entry.Extenders = map[string][]*Rule{}
	}
	for _, tokens := range csstoken.Split(c.Tokens(targets, csstoken.CSS)) {
		target, _, _ := strings.Cut(csstoken.Join(tokens), " ") // less !optional, or Less's "all"
		entry.Extenders[target] = append(entry.Extenders[target], c.Rule)
	}
}
