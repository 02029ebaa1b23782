// Package generator plots curves in CSS alone: the box-shadow list of one
// element is the curve, and pseudo-elements carry the labels.
//
// Parse reads a Curve, and Render prints its plot as CSS, SCSS, HTML or JSON.
// Both are safe for concurrent use, and give the same bytes on every platform.
package generator

import (
	"bufio"
	"io"
)

// A Warning tells of something that Render left out.
type Warning struct {
	Curve string // the curve's source and name, or "" if it is about all
	Text  string
}

func (w Warning) String() string {
	if w.Curve == "" {
		return w.Text
	}
	return w.Curve + ": " + w.Text
}

// Render writes the plots of one or more curves to w.
//
// Options, curves and limits are all checked before the first byte is written.
// Plots are then sampled one at a time, so memory does not grow with the output.
func Render(w io.Writer, options Options, curves ...Curve) ([]Warning, error) {
	s, err := options.settle(curves)
	if err != nil {
		return nil, err
	}
	doc, warnings, err := layOut(s, curves)
	if err != nil {
		return nil, err
	}
	r, err := newRenderer(s)
	if err != nil {
		return nil, err
	}
	if s.Template != "" { // it may fail halfway
		if err := r.print(io.Discard, doc); err != nil {
			return nil, &OptionError{Option: "template", Err: err}
		}
	}
	buffer := bufio.NewWriterSize(w, 32<<10)
	if err := r.print(buffer, doc); err != nil {
		return nil, err
	}
	return warnings, buffer.Flush()
}
