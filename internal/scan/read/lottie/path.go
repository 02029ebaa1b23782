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
