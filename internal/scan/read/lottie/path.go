package lottie

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/syntax/svgpath"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// path adds the shape that a property holds, if any. An animated one is taken
// at its first keyframe.
func (r *reader) path(property *tree.Node, parent owner, names []string) {
	shape := property.Get("k")
	if start := shape.Index(0).Get("s"); start != nil {
		shape = cmp.Or(start.Index(0), start)
	}
	if !shape.Get("v").Is(tree.Array) || r.found.IsOver(r.place(property)) {
		return
	}
	r.paths++
	name := r.name(names, "path")
	closed := cmp.Or(shape.Get("c"), parent.closed).Scalar()
	path, err := segments(shape, closed == "true" || closed == "1")
	switch {
	case err != nil:
	case len(path) == 0 && property.Get("x").Is(tree.String):
		err = errors.New("the path comes from an expression, which only a player can run")
	case len(path) == 0:
		err = errors.New("the path has too few vertices to draw")
	default:
		r.found.Define(r.place(property), generator.Curve{Name: name, Path: path})
		return
	}
	r.found.Skip(r.place(property), name, err)
}

// segments joins the vertices v. The tangents i and o are relative to them.
func segments(shape *tree.Node, closed bool) (bezier.Path, error) {
	count := len(shape.Get("v").Children)
	var lists [3][]bezier.Point
	for i, key := range [...]string{"v", "i", "o"} {
		list := shape.Get(key)
		for j := range count {
			x, okX := list.Index(j).Index(0).Float()
			y, okY := list.Index(j).Index(1).Float()
			if !okX || !okY {
				return nil, fmt.Errorf("%q needs a pair of numbers for vertex %d", key, j+1)
			}
			lists[i] = append(lists[i], bezier.Point{X: x, Y: y})
		}
	}
	vertices, in, out := lists[0], lists[1], lists[2]
	var path bezier.Path
	for from := range count {
		to := (from + 1) % count
		a, b := vertices[from], vertices[to]
		switch straight := out[from] == (bezier.Point{}) && in[to] == (bezier.Point{}); {
		case to == 0 && (!closed || straight && a == b):
		case straight:
			path = append(path, bezier.Curve{a, b})
		default:
			path = append(path, bezier.Curve{a, plus(a, out[from]), plus(b, in[to]), b})
		}
	}
	return path, svgpath.CheckRange(path)
}

func plus(a, b bezier.Point) bezier.Point {
	return bezier.Point{X: decimal.Sum(a.X, b.X), Y: decimal.Sum(a.Y, b.Y)}
}
