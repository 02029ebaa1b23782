// Package easing parses, evaluates and prints easings: the functions of CSS
// Easing Level 2, the usual named curves, springs, and the eases of animation libraries.
//
// Results are the same to the bit on every processor.
package easing

import (
	"time"

	"github.com/shadowplot/shadowplot/generator/bezier"
)

// A Function maps time to progress. The functions of CSS are a CubicBezier, a
// Steps or a Linear. The others, such as springs, come from Parse.
type Function interface {
	// At returns the progress at time x, which runs from 0 to 1. Outside that
	// range a function of CSS goes on as CSS defines, and any other rests.
	At(x float64) float64

	// Slope returns dy/dx at x, from 0 to 1. Jumps do not count, and at an end or
	// a corner it is that of one side. It is infinite where the tangent stands
	// upright, and never NaN.
	Slope(x float64) float64

	// Duration returns the time that x = 1 stands for, or zero if the function
	// can be played in any time.
	Duration() time.Duration

	// String returns the function's spelling, on one line. Parse reads it back.
	String() string

	// CSS returns the CSS easing that plays the function: its spelling if CSS has
	// that, and otherwise a linear() that stays within 0.002 of it.
	CSS() string

	// Label returns the function's values as a plot shows them.
	Label() string

	// Graph returns the function's picture from x = 0 to 1, with y pointing up.
	// Each jump starts a subpath, whose first point is the value there. It fails
	// if CSS does not allow the function, or if that has too many steps to draw.
	Graph() (bezier.Path, error)

	// reverse returns the function played backwards: 1 − f(1 − x).
	reverse() Function

	// validate also keeps other types out, so that methods can be added.
	validate() error
}
