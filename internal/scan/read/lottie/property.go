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
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/svgpath"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// addEasings adds those of a property's keyframes. The last keyframe leads
// nowhere, so its easing is never played.
func (r *reader) addEasings(keyframes *tree.Node, names []string) {
	for i := 1; i < len(keyframes.Children); i++ {
		r.addKeyframe(keyframes.Index(i-1), keyframes.Index(i), names)
	}
}

// addKeyframe adds the easings from a keyframe to the next, one for each dimension.
// Its o is the first control point, and its i the second.
func (r *reader) addKeyframe(keyframe, next *tree.Node, names []string) {
	out, in := keyframe.Get("o"), keyframe.Get("i")
	isHold := isTrue(keyframe.Get("h"))
	if isHold || !out.Is(tree.Object) || !in.Is(tree.Object) {
		return
	}
	h := handles{out.Get("x"), out.Get("y"), in.Get("x"), in.Get("y")}
	at := r.place(keyframe)
	duration := r.duration(keyframe, next)
	var earlier []easing.CubicBezier // dimensions that move alike are one use
	for dimension := 0; dimension == 0 || h.has(dimension); dimension++ {
		if r.found.IsOver(at) {
			return
		}
		f, ok := h.easing(dimension)
		if !ok {
			err := errors.New(`the "i" and "o" of a keyframe need numbers for "x" and "y"`)
			r.found.Skip(at, r.uniqueName(names, "easing"), err)
			return
		}
		if !slices.Contains(earlier, f) {
			r.addEasing(f, at, duration, names)
		}
		// The first three and the latest are kept, so that a huge list takes linear time.
		earlier = append(earlier[:min(len(earlier), 3)], f)
	}
}

// handles are the x1, y1, x2 and y2 of a keyframe. Each is a list with a number
// for each dimension, or one number for all, or nil if it is missing.
type handles [4]*tree.Node

func (h handles) has(dimension int) bool {
	return slices.ContainsFunc(h[:], func(coordinate *tree.Node) bool { return coordinate.Index(dimension) != nil })
}

func (h handles) easing(dimension int) (f easing.CubicBezier, ok bool) {
	var n [4]float64
	for i, coordinate := range h {
		n[i], ok = cmp.Or(coordinate.Index(dimension), coordinate.Index(0), coordinate).Float()
		if !ok {
			return easing.CubicBezier{}, false
		}
	}
	return easing.CubicBezier{X1: n[0], Y1: n[1], X2: n[2], Y2: n[3]}, true
}

// addEasing adds a definition the first time that it sees an easing, and after that a use.
func (r *reader) addEasing(f easing.CubicBezier, at source.Place, duration time.Duration, names []string) {
	first, isRepeat := r.easings[f]
	if !isRepeat {
		first = r.curve(f, at, r.uniqueName(names, "easing"))
		r.easings[f] = first
	}
	switch use := first; {
	case first.Name == "": // it cannot be drawn, and that has been said
		return
	case isRepeat:
		use.Name = joinNames(names, "easing")
		r.found.Add(finding.Finding{Curve: use, Role: finding.Use, At: at, Duration: duration, Via: first.Name})
	default:
		r.found.Add(finding.Finding{Curve: first, Role: finding.Definition, At: at, Duration: duration, Literal: true})
	}
}

// duration returns the time between two keyframes, or zero if it is not known.
func (r *reader) duration(from, to *tree.Node) time.Duration {
	start, hasStart := from.Get("t").Float()
	end, hasEnd := to.Get("t").Float()
	if !hasStart || !hasEnd {
		return 0
	}
	return read.Seconds((end - start) / r.frameRate)
}

// curve returns an easing as it can be drawn, and the zero Curve if it cannot.
func (r *reader) curve(f easing.CubicBezier, at source.Place, name string) generator.Curve {
	// Exporters divide by the change of value, so a keyframe that barely changes
	// can have a y in the millions. No plot could show it.
	if max(math.Abs(f.Y1), math.Abs(f.Y2)) > limit.Overshoot {
		r.found.Skip(at, name, fmt.Errorf("%v overshoots too far to draw", f))
		return generator.Curve{}
	}
	if _, err := f.Graph(); err != nil {
		r.found.Note(at, "%s: an x outside 0 to 1 is no CSS easing, so it is drawn as a plain Bézier", name)
		points := bezier.Curve{{}, {X: f.X1, Y: f.Y1}, {X: f.X2, Y: f.Y2}, {X: 1, Y: 1}}
		return generator.Curve{Name: name, Bezier: points}
	}
	return generator.Curve{Name: name, Easing: f}
}

// addPath adds the shape that a property holds, if any. An animated one is taken
// at its first keyframe.
func (r *reader) addPath(property *tree.Node, parent owner, names []string) {
	shape := property.Get("k")
	if start := shape.Index(0).Get("s"); start != nil {
		shape = cmp.Or(start.Index(0), start)
	}
	at := r.place(property)
	if !shape.Get("v").Is(tree.Array) || r.found.IsOver(at) {
		return
	}
	r.paths++
	name := r.uniqueName(names, "path")
	path, err := pathOf(shape, isTrue(cmp.Or(shape.Get("c"), parent.closed)))
	hasExpression := property.Get("x").Is(tree.String)
	switch {
	case err != nil:
		r.found.Skip(at, name, err)
	case len(path) == 0 && hasExpression:
		r.found.Skip(at, name, errors.New("the path comes from an expression, which only a player can run"))
	case len(path) == 0:
		r.found.Skip(at, name, errors.New("the path has too few vertices to draw"))
	default:
		r.found.Define(at, generator.Curve{Name: name, Path: path})
	}
}

// pathOf joins the vertices v of a shape. Their tangents, i and o, are relative to them.
func pathOf(shape *tree.Node, isClosed bool) (bezier.Path, error) {
	count := len(shape.Get("v").Children)
	vertices, verticesErr := pointsAt(shape, "v", count)
	in, inErr := pointsAt(shape, "i", count)
	out, outErr := pointsAt(shape, "o", count)
	if err := cmp.Or(verticesErr, inErr, outErr); err != nil {
		return nil, err
	}
	var path bezier.Path
	for from := range count {
		to := (from + 1) % count
		a, b := vertices[from], vertices[to]
		isStraight := out[from] == (bezier.Point{}) && in[to] == (bezier.Point{})
		needsClosing := isClosed && (a != b || !isStraight)
		if to == 0 && !needsClosing {
			break
		}
		if isStraight {
			path = append(path, bezier.Curve{a, b})
		} else {
			path = append(path, bezier.Curve{a, plus(a, out[from]), plus(b, in[to]), b})
		}
	}
	return path, svgpath.CheckRange(path)
}

// pointsAt reads the first points of one of a shape's lists.
func pointsAt(shape *tree.Node, key string, count int) ([]bezier.Point, error) {
	list := shape.Get(key)
	var points []bezier.Point
	for i := range count {
		x, hasX := list.Index(i).Index(0).Float()
		y, hasY := list.Index(i).Index(1).Float()
		if !hasX || !hasY {
			return nil, fmt.Errorf("%q needs a pair of numbers for vertex %d", key, i+1)
		}
		points = append(points, bezier.Point{X: x, Y: y})
	}
	return points, nil
}

func plus(a, b bezier.Point) bezier.Point {
	return bezier.Point{X: decimal.Sum(a.X, b.X), Y: decimal.Sum(a.Y, b.Y)}
}
