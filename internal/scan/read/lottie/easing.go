package lottie

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// keyframe adds the easings from a keyframe to the next. Its o is the
// first control point and its i the second, with a number for each dimension or
// one for all. A hold keyframe has no easing.
func (r *reader) keyframe(keyframe, next *tree.Node, names []string) {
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
	var played []easing.CubicBezier // dimensions that move alike are one use
	for dimension := range dimensions {
		if r.found.IsOver(r.place(keyframe)) {
			return
		}
		var n [4]float64
		for i, c := range coordinates {
			var ok bool
			if n[i], ok = cmp.Or(c.Index(dimension), c.Index(0), c).Float(); !ok {
				r.found.Skip(r.place(keyframe), r.name(names, "easing"), errors.New(`the "i" and "o" of a keyframe need numbers for "x" and "y"`))
				return
			}
		}
		f := easing.CubicBezier{X1: n[0], Y1: n[1], X2: n[2], Y2: n[3]}
		found := finding.Finding{Role: finding.Use, At: r.place(keyframe), Duration: r.duration(keyframe, next)}
		switch first, seen := r.easings[f]; {
		case !seen:
			found.Role, found.Literal, found.Curve = finding.Definition, true, r.curve(keyframe, r.name(names, "easing"), f)
			r.easings[f] = found.Curve
		case !slices.Contains(played, f):
			found.Curve, found.Via = first, first.Name
			found.Curve.Name = join(names, "easing")
		}
		if found.Curve.Name != "" && r.easings[f].Name != "" {
			r.found.Add(found)
		}
		played = append(played[:min(len(played), 3)], f)
	}
}

// duration returns the time between two keyframes, or zero if it is not known.
func (r *reader) duration(from, to *tree.Node) time.Duration {
	start, hasStart := from.Get("t").Float()
	end, hasEnd := to.Get("t").Float()
	if seconds := (end - start) / r.frameRate; hasStart && hasEnd && seconds > 0 && seconds < 1e6 {
		return time.Duration(math.Round(seconds*1000)) * time.Millisecond
	}
	return 0
}

// curve returns an easing as it can be drawn, and the zero Curve if it cannot.
func (r *reader) curve(keyframe *tree.Node, name string, f easing.CubicBezier) generator.Curve {
	// Exporters divide by the change of value, so a keyframe that barely changes
	// can have a y in the millions. No plot could show it.
	if max(math.Abs(f.Y1), math.Abs(f.Y2)) > limit.Overshoot {
		r.found.Skip(r.place(keyframe), name, fmt.Errorf("%v overshoots too far to draw", f))
		return generator.Curve{}
	}
	c := generator.Curve{Name: name, Easing: f}
	if _, err := f.Graph(); err != nil {
		r.found.Note(r.place(keyframe), "%s: an x outside 0 to 1 is no CSS easing, so it is drawn as a plain Bézier", name)
		c.Easing, c.Bezier = nil, bezier.Curve{{}, {X: f.X1, Y: f.Y1}, {X: f.X2, Y: f.Y2}, {X: 1, Y: 1}}
	}
	return c
}
