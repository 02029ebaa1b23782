package sheet

import (
	"cmp"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
)

// A Kind says what a value is to its stylesheet.
type Kind uint8

// The kinds of sites. Their order matters: see TakesEasing and HasGrammar.
const (
	Other          Kind = iota // only a whole function counts here
	Variable                   // of a preprocessor, or an entry of a map
	Custom                     // a custom property
	Timing                     // like a transition, but of no known grammar, as the argument of a mixin is
	Transition                 // the shorthand
	Animation                  // the shorthand
	TimingFunction             // of either
	Duration                   // of either; it is read for its faults, and for a default
)

// IsDefinition reports whether the value is that of a variable or a custom property.
func (k Kind) IsDefinition() bool { return k == Variable || k == Custom }

// TakesEasing reports whether a word such as "linear" is surely meant as an easing in the value.
func (k Kind) TakesEasing() bool { return k >= Timing }

// HasGrammar reports whether the value is that of a property which package shorthand can check.
func (k Kind) HasGrammar() bool { return k >= Transition }

// A Site is a value that may hold an easing.
type Site struct {
	Kind        Kind
	Exported    bool // a variable that other files can use
	Dead        bool // it is not compiled, so only what is written in it counts
	Uncertain   bool // it may not be compiled
	Important   bool
	IsAnimation bool   // its property is of an animation, and not of a transition
	Name        string // for its findings
	Property    string // that it is the value of
	At          int    // the offset of its statement or key
	Serial      int    // what tells it from the others of its rule's Motion, or 0 if it is not among them
	Order       int    // if it is, that of the next Property

	Source   string // the value as written
	SourceAt int
	Value    Text // in CSS, with its variables replaced but not its var()
	Rule     *Rule
}

// Report records a site, unless it plainly holds no easing. The site gets its rule
// from the context, and its name too if it has none.
func (c Context) Report(s Site) {
	if !c.IsReporting() || !s.mayHoldEasing() {
		return
	}
	s.Rule = c.Rule
	s.Dead = s.Dead || c.Dead
	s.Uncertain = c.Uncertain
	s.Name = cmp.Or(s.Name, c.Rule.Name)
	if s.Name == "" && c.Sheet.File.Name != "" {
		property := strings.Join(strings.Fields(s.Property), " ")
		s.Name = cmp.Or(suggest.Shorten(property, MaxNameLength), "value")
	}
	if HasVar(s.Value.S) && (s.Kind != Variable || spot.MayHoldEasing(s.Value.S)) {
		c.Ties++
	} else if s.Kind == Variable && c.Sheet != c.Rule.Entry.Sheet {
		key := variableKey{at: s.At, value: s.Value.S, dead: s.Dead, uncertain: s.Uncertain}
		if !c.Sheet.variables.IsFirst(key) { // another entry has imported it
			return
		}
	}
	c.keep()
	c.Sheet.Sites = append(c.Sheet.Sites, s)
}

// A variableKey is all that decides the findings of a variable.
type variableKey struct {
	at              int
	value           string
	dead, uncertain bool
}

// WrittenValue returns that of a statement.
func WrittenValue(s *outline.Statement) Text { return Written(s.Value, s.ValueAt) }

// mayHoldEasing is a prefilter, which keeps most declarations from taking any memory.
func (s *Site) mayHoldEasing() bool {
	mayHideOne := (s.Kind == Custom || s.Kind == Timing) && !IsKnown(s.Value.S)
	return s.Kind.HasGrammar() || mayHideOne || spot.MayHoldEasing(s.Value.S) || HasVar(s.Value.S) ||
		spot.MayHoldEasing(s.Source) || naming.SpeaksOfEasing(s.Name)
}

// HasVar reports whether a text has a var().
func HasVar(text string) bool { return spot.Mentions(text, "var(") }

// ReportValue records the value of a statement as a site.
func (c Context) ReportValue(kind Kind, name string, s *outline.Statement, value Text) {
	c.Report(SiteOf(kind, name, s, value))
}

// SiteOf returns the site that the value of a statement is.
func SiteOf(kind Kind, name string, s *outline.Statement, value Text) Site {
	return Site{Kind: kind, Name: name, Property: s.Name, At: s.At, Source: s.Value, SourceAt: s.ValueAt, Value: value}
}
