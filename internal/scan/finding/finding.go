// Package finding is what readers report: every definition and use of a curve,
// and the remarks on those that cannot be read. Nothing is dropped here.
package finding

import (
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Role says what a curve is to the text that holds it.
type Role int

// The roles.
const (
	Typed      Role = iota // given by itself, as on the command line
	Definition             // given a name
	Use                    // played, as in a transition
	Default                // played where the code writes no easing
)

// A Language is a family of files that can use each other's names.
type Language int

// The languages. Data is that of tokens, Lottie and SVG.
const (
	Data Language = iota
	CSS
	Sass
	Less
	Script
)

// A Form is how a script writes a curve. Only a name of the same form can stand
// in its place.
type Form int

// The forms.
const (
	AsOther   Form = iota // such as a call, or a class of Tailwind
	AsText                // CSS in a string or a template
	AsNumbers             // an array of four
)

// A Finding is one curve at one place.
type Finding struct {
	// Curve has the name of a definition, or the selector or key path of a use.
	Curve generator.Curve
	Role  Role

	At     source.Place // of the curve itself, or of the reference that stands for it
	NameAt source.Place // of a definition's name, if that is elsewhere

	Duration time.Duration // that it is played in; zero if that is not known
	Via      string        // the name that it is reached through, or ""
	Literal  bool          // it is written out here, as a function or its numbers

	// Class is the one of Tailwind or UnoCSS that plays the curve, without its
	// variants. Unless Via names the project's definition, it is the framework's own.
	Class string
	// PlayedByClass means that it defines a class which has findings of its own. Those
	// are its uses, so the reference page does not count it as one more.
	PlayedByClass bool

	// Held means that a use stands in a variable or an entry of a theme. It is played
	// only by what refers to that, which has findings of its own.
	Held bool
	// Library is the one whose default it is, such as "Motion", or "".
	Library string

	// Borrowed means that a use has its curve from another file, or from a custom property.
	Borrowed bool

	// Language is that of a definition's name, or of the code around a use. A
	// custom property is CSS, whatever file it stands in.
	Language Language
	// Shared means that other files can use a definition's name: it is exported,
	// public at the top level, or set on the root element.
	Shared bool
	Form   Form // in a script
	// SpringKeys are the keys of a spring that a script writes as an object. It is ""
	// for a definition that has other keys too, such as a delay.
	SpringKeys string
	// Quoted means that a string only mentions the curve. It is listed among all
	// the findings, but it is neither plotted nor audited.
	Quoted bool
	// NoProperties means that var() does not work at a use, as for the timing
	// function of a keyframe.
	NoProperties bool
}

// WritesCurve reports whether the project itself has the curve. If not, the finding
// counts on the reference page and among all findings, but makes no plot of its own.
func (f *Finding) WritesCurve() bool { return f.Role != Default && (f.Class == "" || f.Via != "") }

// IsName reports whether the finding names its curve, alone or as part of a whole transition.
func (f *Finding) IsName() bool { return f.Role == Definition || f.Held && f.Duration > 0 }

// isTransition reports whether a name gives its curve a duration, other than the one
// that a spring has anyway. A pasted declaration does so too.
func (f *Finding) isTransition() bool {
	hasOwn := f.Curve.Easing != nil && f.Duration == f.Curve.Easing.Duration()
	return (f.IsName() || f.At.Source() == "") && f.Duration > 0 && !hasOwn
}

// TimedCurve returns the curve, with the duration of a whole transition if it is one.
func (f *Finding) TimedCurve() generator.Curve {
	c := f.Curve
	if f.isTransition() {
		c.Duration = f.Duration
	}
	return c
}
