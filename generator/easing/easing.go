// Package easing parses, evaluates and prints the easing functions of CSS
// Easing Level 2, and knows the usual named curves.
//
// Results are the same to the bit on every processor.
package easing

import (
	"time"

	"github.com/shadowplot/shadowplot/generator/bezier"
)

// A Function maps time to progress. It is a CubicBezier, a Steps or a Linear.
type Function interface {
	// At returns the progress at time x, which runs from 0 to 1. Outside that
	// range the function goes on as CSS defines.
	At(x float64) float64

	// Slope returns dy/dx at x, from 0 to 1. At a corner or a jump it is that of
	// what follows, and at x = 1 of what comes before. It is infinite where the
	// tangent stands upright, and never NaN.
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

	// validate also keeps other types out, so that methods can be added.
	validate() error
}
