// Package easing parses, evaluates and prints the easing functions of CSS
// Easing Level 2, and knows the usual named curves.
//
// Results are the same to the bit on every processor.
package easing

import "github.com/shadowplot/shadowplot/generator/bezier"

// A Function maps time to progress. It is a CubicBezier, a Steps or a Linear.
type Function interface {
	// At returns the progress at time x, which runs from 0 to 1. Outside that
	// range the function goes on as CSS defines.
	At(x float64) float64

	// String returns the function as CSS, on one line. Parse reads it back.
	String() string

	// Graph returns the function's picture from x = 0 to 1, with y pointing up.
	// Each jump starts a subpath, whose first point is the value there. It fails
	// if CSS does not allow the function, or if that has too many steps to draw.
	Graph() (bezier.Path, error)

	// validate also keeps other types out, so that methods can be added.
	validate() error
}
