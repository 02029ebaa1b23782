package lottie

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// keyframe adds the easings of a keyframe that have not been seen. Its o is the
// first control point and its i the second, with a number for each dimension or
// one for all. A hold keyframe has no easing.
func (r *reader) keyframe(keyframe *tree.Node, names []string) {
	out, in := keyframe.Get("o"), keyframe.Get("i")
	if hold := keyframe.Get("h").Scalar(); !out.Is(tree.Object) || !in.Is(tree.Object) || hold == "1" || hold == "true" {
		return
	}
	coordinates := [4]*tree.Node{out.Get("x"), out.Get("y"), in.Get("x"), in.Get("y")}
	dimensions := 1
	for _, c := range coordinates {
		if c != nil {
			dimensions = max(dimensions, len(c.Children))
		}
	}
	for dimension := range dimensions {
		var n [4]float64
		for i, c := range coordinates {
			var ok bool
			if n[i], ok = cmp.Or(c.Index(dimension), c.Index(0), c).Float(); !ok {
				r.found.Skip(r.place(keyframe), r.name(names, "easing"), errors.New(`the "i" and "o" of a keyframe need numbers for "x" and "y"`))
				return
			}
		}
		if !r.easings[n] {
			r.easings[n] = true
			r.addEasing(keyframe, r.name(names, "easing"), easing.CubicBezier{X1: n[0], Y1: n[1], X2: n[2], Y2: n[3]})
		}
	}
}

func (r *reader) addEasing(keyframe *tree.Node, name string, f easing.CubicBezier) {
	// Exporters divide by the change of value, so a keyframe that barely changes
	// can have a y in the millions. No plot could show it.
	const wildY = 100
	if max(math.Abs(f.Y1), math.Abs(f.Y2)) > wildY {
		r.found.Skip(r.place(keyframe), name, fmt.Errorf("%v overshoots too far to draw", f))
		return
	}
	c := generator.Curve{Name: name, Easing: f}
	if _, err := f.Graph(); err != nil {
		r.found.Note(r.place(keyframe), "%s: an x outside 0 to 1 is no CSS easing, so it is drawn as a plain Bézier", name)
		c.Easing, c.Bezier = nil, bezier.Curve{{}, {X: f.X1, Y: f.Y1}, {X: f.X2, Y: f.Y2}, {X: 1, Y: 1}}
	}
	r.found.Define(r.place(keyframe), c)
}
