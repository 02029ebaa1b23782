// Package csstext finds the easings in a script's strings and templates.
//
// Such a text may be anything: a value, a stylesheet with holes, markup, a list of
// classes, or prose. So it is only cut at its punctuation, into what may be
// declarations, and each of those is looked at alone.
package csstext

import (
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// A Context is what the code around a text says about it.
type Context struct {
	Slot     naming.Slot
	Grammar  Grammar
	Property string // the key or the property that the text is the value of, or ""
	InMarkup bool   // it is the text of an attribute, and no string of the code

	HasTimingFunction bool // the same object sets one for Property

	// Beside returns the values that the same object gives to a custom property, with
	// "" for one that is not known.
	Beside func(name string) []string
}

// A Grammar says who reads a text when the code runs.
type Grammar int

// The grammars.
const (
	Unsure       Grammar = iota // perhaps a theme, which has words of its own
	Browser                     // as the value of a property
	WebAnimation                // as the easing of element.animate()
	Angular                     // as "duration delay easing"
)

// Contents is what a text holds.
type Contents struct {
	Easings  []Easing
	Settings []Setting
}

// A Setting is a declaration of a custom property.
type Setting struct {
	Name  string
	At    eval.Place // of the name
	Value string     // "" if it is not known
}

// An Easing is a word of a text that plays a curve, has a var() that may, or is at fault.
type Easing struct {
	Value    eval.Value // of the word alone
	Curve    easing.Function
	Duration time.Duration // zero if the text does not tell
	Form     finding.Form

	IsDefault bool     // its layer writes no easing, and the word is the first of that
	IsWhole   bool     // the word is all of the text
	IsCertain bool     // the text is surely read as CSS
	Within    *Setting // the custom property whose value it is in
	Defines   bool     // it is the whole value of that
	Pending   *Pending // if its declaration has a var()

	Err      error
	Severity finding.Severity
	Topic    string // the same for faults of one kind
}

// UnknownTopic is that of all values which only running the code would tell.
const UnknownTopic = "unknown value"

// Read reads a String whose holes are not known.
func Read(text eval.Value, context Context) Contents {
	var r reader
	r.text(text, context, false)
	return r.contents()
}

// ReadOutline reads the outline of a template. It works out only those holes that
// may bear on an easing.
func ReadOutline(outline eval.Value, context Context) Contents {
	var r reader
	r.text(outline, context, true)
	return r.contents()
}

type reader struct{ Contents }

// contents tells each var() what the text sets.
func (r *reader) contents() Contents {
	settings := map[string][]string{}
	for _, s := range r.Settings {
		settings[s.Name] = AddValue(settings[s.Name], s.Value)
	}
	for _, e := range r.Easings {
		if e.Pending != nil {
			e.Pending.InText = settings
		}
	}
	return r.Contents
}
