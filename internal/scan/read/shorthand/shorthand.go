// Package shorthand reads the value of a transition or an animation as a browser
// does: what each layer plays and for how long, or why the whole is dropped.
// It knows nothing of stylesheets or scripts, and replaces no variable.
//
// Start at Read. It cuts the value at its commas into layers, and each layer into
// parts (part.go). Then it gives each part to the first longhand that takes it (layer.go).
package shorthand

import (
	"slices"
	"sync"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A Property is the grammar of a value.
type Property int

// The properties.
const (
	Transition Property = iota
	Animation
	TimingFunction // of either
	TransitionDuration
	AnimationDuration
)

// A Value is what a declaration says.
type Value struct {
	Layers []Layer // one for each item between commas, even if the value is invalid

	// Invalid says why a browser drops the declaration. It is nil if the browser
	// keeps it, and if any part of it is unknown.
	Invalid *Error
}

// A Layer is one transition or animation of a list.
type Layer struct {
	Parts []Part

	Easing string // as it is written, or "" if the layer writes none
	Offset int    // of Easing in the text

	Duration        time.Duration // zero if the layer writes none
	DurationUnknown bool          // Duration is zero, but the browser's may not be

	HasUnknown bool   // a part of the layer is unknown
	Hidden     []Part // the unknown parts that may be its easing: all but the arithmetic

	Name    string // of the property or the keyframes, or "" if none is known
	HasTime bool   // it writes a time, or arithmetic that may give one
	IsStill bool   // it moves nothing: its name is none, or it is an animation without one
}

// PlaysDefault reports whether the layer of a shorthand surely moves something with ease, without saying so.
func (l Layer) PlaysDefault() bool {
	return l.Easing == "" && l.Hidden == nil && !l.IsStill && l.MayTakeTime()
}

// HasPlainTime reports whether a part of the layer is a time that is written out.
func (l Layer) HasPlainTime() bool {
	return slices.ContainsFunc(l.Parts, func(p Part) bool { return IsTime(p.Tokens[0]) })
}

// Default returns the easing that CSS plays where none is written.
var Default = sync.OnceValue(func() easing.Function {
	ease, _ := easing.Parse("ease")
	return ease
})

// MayTakeTime reports whether the duration is above zero, or is not known.
func (l Layer) MayTakeTime() bool { return l.Duration > 0 || l.DurationUnknown }

// An Error is the first fault of a value. Its message says how to mend it.
type Error struct {
	Part    string // that is at fault; "" for an empty layer
	Offset  int    // of Part in the text
	Message string
}

func (e *Error) Error() string { return e.Message }

// Read reads a value, which has no !important.
//
// What is not plain CSS is unknown: var() and other functions, variables and
// arithmetic. So a caller can write var(--x) for a part that it does not know.
// isUnknown, which may be nil, can say so of more: it is asked about each word,
// number and whole function.
func Read(property Property, text string, isUnknown func(part []csstoken.Token) bool) Value {
	items := csstoken.Split(csstoken.All(text, csstoken.CSS))
	value := Value{Layers: make([]Layer, len(items))}
	for i, item := range items {
		r := layerReader{property: property, inList: len(items) > 1}
		r.read(parts(text, item, isUnknown))
		value.Layers[i] = r.layer
		if value.Invalid == nil {
			value.Invalid = r.fault
		}
	}
	if slices.ContainsFunc(value.Layers, func(l Layer) bool { return l.HasUnknown }) {
		value.Invalid = nil
	}
	return value
}

// DurationAt returns the duration for item i of a list of easings. A list of
// durations that is shorter is repeated. It is zero if it is not known.
func (v Value) DurationAt(i int) time.Duration {
	if len(v.Layers) == 0 {
		return 0
	}
	return v.Layers[i%len(v.Layers)].Duration
}
