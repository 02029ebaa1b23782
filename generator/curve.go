package generator

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/svgpath"
)

// A Curve is something to plot: an easing or a shape. Exactly one of Easing,
// Bezier and Path is set.
type Curve struct {
	Name        string // the left label
	Description string // shown on a page
	Source      string // where it is defined, such as "tokens.json:12"

	Easing easing.Function
	Bezier bezier.Curve // of any degree up to 64; y points up
	Path   bezier.Path  // of lines, quadratics and cubics; y points down
}

// String returns the curve's value on one line. Parse reads it back.
func (c Curve) String() string {
	switch {
	case c.Easing != nil:
		return c.Easing.String()
	case c.Bezier != nil:
		return "bezier(" + svgpath.FormatPoints(c.Bezier, ", ") + ")"
	}
	return `path("` + svgpath.Format(c.Path) + `")`
}

// ToLinear returns the curve as a linear() easing; see easing.ToLinear.
//
// A shape's x must only grow. It is scaled to run from (0, 0) to (1, 1),
// whichever way its y points. If it ends as high as it starts, within 1% of its
// height, it keeps its proportions.
// A Bezier whose x already runs from 0 to 1 is not scaled.
func (c Curve) ToLinear(tolerance float64) (easing.Linear, error) {
	path, err := c.geometry()
	if err != nil {
		return easing.Linear{}, err
	}
	start, end := path.At(0), path.At(1)
	if asIs := c.Path == nil && start.X == 0 && end.X == 1; !asIs && path.IsGraph() {
		width, rise := end.X-start.X, end.Y-start.Y
		switch low, high := path.Bounds(); {
		case math.Abs(rise) > (high.Y-low.Y)/100:
		case c.Path != nil:
			rise = -width
		default:
			rise = width
		}
		path = mapPoints(path, func(p bezier.Point) bezier.Point {
			return bezier.Point{X: decimal.Round((p.X-start.X)/width, 12), Y: (p.Y - start.Y) / rise}
		})
	}
	return easing.ToLinear(path, tolerance)
}

// geometry checks the curve and returns it as a path, in its own coordinates.
func (c Curve) geometry() (bezier.Path, error) {
	switch {
	case c.Easing != nil && c.Bezier == nil && c.Path == nil:
		return c.Easing.Graph()
	case c.Easing != nil, (c.Bezier == nil) == (len(c.Path) == 0):
		return nil, errors.New("a Curve needs exactly one of Easing, Bezier and Path")
	case len(c.Bezier) > limit.Degree+1:
		return nil, fmt.Errorf("%d points are %w", len(c.Bezier), limit.ErrDegree)
	case c.Bezier != nil && len(c.Bezier) < 2:
		return nil, errors.New("a Bézier needs at least 2 points, as in bezier(0 0, 1 1)")
	case c.Bezier != nil:
		return bezier.Path{c.Bezier}, svgpath.CheckRange(bezier.Path{c.Bezier})
	}
	for _, segment := range c.Path {
		if len(segment) < 2 || len(segment) > 4 {
			return nil, errors.New("each segment of a Path needs 2, 3 or 4 points")
		}
	}
	return c.Path, svgpath.CheckRange(c.Path)
}

// isOneBezier reports whether the curve is a single Bézier. The keyword linear
// is one, of degree 1.
func (c Curve) isOneBezier() bool {
	_, cubic := c.Easing.(easing.CubicBezier)
	return cubic || c.Bezier != nil || c.Easing != nil && c.Easing.String() == "linear"
}

// mention identifies the curve in a message.
func (c Curve) mention() string {
	what := c.Name
	if what == "" {
		what = c.String()
	}
	return strings.TrimPrefix(c.Source+": "+suggest.Quote(what), ": ")
}

// mapPoints returns a copy of path with f applied to each control point.
func mapPoints(path bezier.Path, f func(bezier.Point) bezier.Point) bezier.Path {
	mapped := make(bezier.Path, len(path))
	for i, segment := range path {
		mapped[i] = make(bezier.Curve, len(segment))
		for j, p := range segment {
			mapped[i][j] = f(p)
		}
	}
	return mapped
}
