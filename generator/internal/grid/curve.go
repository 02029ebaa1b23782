package grid

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/svgpath"
)

// A Curve is an easing or a shape, as package generator describes it.
type Curve struct {
	Name, Description, Source string

	Easing easing.Function
	Bezier bezier.Curve
	Path   bezier.Path
	Live   string

	Duration      time.Duration // a spring's own, or that of a whole transition; else zero
	UsualDuration time.Duration // that a project plays it in, or zero
}

// ErrLive is the reason why much cannot be done with a live curve.
var ErrLive = errors.New("only the browser knows the numbers of a live curve")

func (c Curve) String() string {
	switch {
	case c.Easing != nil:
		return c.Easing.String()
	case c.Live != "":
		return c.Live
	case c.Bezier != nil:
		return "bezier(" + svgpath.FormatPoints(c.Bezier, ", ") + ")"
	}
	return `path("` + svgpath.Format(c.Path) + `")`
}

// Geometry checks the curve and returns it as a path, in its own coordinates.
func (c Curve) Geometry() (bezier.Path, error) {
	switch {
	case c.Live != "":
		return nil, ErrLive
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

// IsEasing reports whether the curve gives progress for each time, as no shape does.
func (c Curve) IsEasing() bool { return c.Easing != nil || c.Live != "" }

// IsOneBezier reports whether the curve is a single Bézier. The keyword linear
// is one, of degree 1.
func (c Curve) IsOneBezier() bool {
	_, cubic := easing.AsCubic(c.Easing)
	return cubic || c.Bezier != nil
}

// Mention identifies the curve in a message.
func (c Curve) Mention() string {
	what := c.Name
	if what == "" {
		what = c.String()
	}
	return strings.TrimPrefix(c.Source+": "+suggest.Quote(what), ": ")
}

// Blame puts the curve before an error.
func (c Curve) Blame(err error) error { return fmt.Errorf("%s: %w", c.Mention(), err) }

// MapPoints returns a copy of path with f applied to each control point.
func MapPoints(path bezier.Path, f func(bezier.Point) bezier.Point) bezier.Path {
	mapped := make(bezier.Path, len(path))
	for i, segment := range path {
		mapped[i] = make(bezier.Curve, len(segment))
		for j, p := range segment {
			mapped[i][j] = f(p)
		}
	}
	return mapped
}
