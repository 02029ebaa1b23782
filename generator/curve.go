package generator

import (
	"cmp"
	"math"
	"time"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/printable"
)

// A Curve is something to plot: an easing or a shape. Exactly one of Easing,
// Bezier, Path and Live is set.
type Curve struct {
	Name        string // the left label
	Description string // shown on a page
	Source      string // where it is defined, such as "tokens.json:12"

	Easing easing.Function
	Bezier bezier.Curve // of any degree up to 64; y points up
	Path   bezier.Path  // of lines, quadratics and cubics; y points down
	Live   string       // such as "var(--ease)": an easing that only the browser knows

	// Duration is that of a whole transition, such as "200ms ease-out", or zero.
	// A spring has its own.
	Duration time.Duration

	Usage *Usage // may be nil
}

// String returns the curve's value on one line. Parse reads it back.
func (c Curve) String() string { return c.grid().String() }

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
	if c.Easing != nil {
		return easing.Approximate(c.Easing, tolerance)
	}
	runsFromZeroToOne := c.Path == nil && path.At(0).X == 0 && path.At(1).X == 1
	if !runsFromZeroToOne && path.IsGraph() {
		path = c.scaledToEnds(path)
	}
	return easing.ToLinear(path, tolerance)
}

func (c Curve) scaledToEnds(path bezier.Path) bezier.Path {
	start, end := path.At(0), path.At(1)
	width, rise := end.X-start.X, end.Y-start.Y
	low, high := path.Bounds()
	endsLevel := math.Abs(rise) <= (high.Y-low.Y)/100
	if endsLevel && c.Path != nil {
		rise = -width // its y points down
	} else if endsLevel {
		rise = width
	}
	return grid.MapPoints(path, func(p bezier.Point) bezier.Point {
		return bezier.Point{X: decimal.Round((p.X-start.X)/width, 12), Y: (p.Y - start.Y) / rise}
	})
}

// geometry checks the curve and returns it as a path, in its own coordinates.
func (c Curve) geometry() (bezier.Path, error) { return c.grid().Geometry() }

// duration returns the time that the curve's easing takes, or zero if it may take any.
func (c Curve) duration() time.Duration {
	switch {
	case c.Easing != nil:
		return cmp.Or(c.Easing.Duration(), max(0, c.Duration))
	case c.Live != "":
		return max(0, c.Duration)
	}
	return 0
}

func (c Curve) grid() grid.Curve {
	return grid.Curve{Easing: c.Easing, Bezier: c.Bezier, Path: c.Path, Live: c.Live}
}

// shown returns the curve as it is plotted, which is without control characters.
func (c Curve) shown() grid.Curve {
	shown := c.grid()
	shown.Name = printable.Line(c.Name)
	shown.Description = printable.Lines(c.Description)
	shown.Source = printable.Line(c.Source)
	shown.Duration = c.duration()
	return shown
}
