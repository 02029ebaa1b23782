package easing

import (
	"fmt"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/numeric"
)

// A CubicBezier is cubic-bezier(X1, Y1, X2, Y2): the curve from (0, 0) to
// (1, 1) with those two control points. X1 and X2 lie between 0 and 1.
type CubicBezier struct{ X1, Y1, X2, Y2 float64 }

// At returns y at time x. It solves x(t) = x by a safeguarded Newton's method,
// and does not allocate.
func (c CubicBezier) At(x float64) float64 {
	switch {
	case x <= 0:
		return float64(x*endSlope(c.X1, c.Y1, c.X2, c.Y2)) + 0 // the sum turns -0 into 0
	case x >= 1:
		return 1 + float64((x-1)*endSlope(1-c.X2, 1-c.Y2, 1-c.X1, 1-c.Y1))
	}
	time := newCubic(c.X1, c.X2)
	t := numeric.Root(0, 1, x, func(t float64) (float64, float64) {
		return time.at(t) - x, time.slope(t)
	})
	return newCubic(c.Y1, c.Y2).at(t)
}

// endSlope is the slope with which CSS extends the curve past an end: towards
// the nearest control point that is not straight above or below that end.
func endSlope(nearX, nearY, farX, farY float64) float64 {
	switch {
	case nearX > 0:
		return nearY / nearX
	case farX > 0:
		return farY / farX
	}
	return 0
}

// Graph returns the curve as a path of one cubic.
func (c CubicBezier) Graph() (bezier.Path, error) {
	if err := c.validate(); err != nil {
		return nil, err
	}
	return bezier.Path{{{}, {X: c.X1, Y: c.Y1}, {X: c.X2, Y: c.Y2}, {X: 1, Y: 1}}}, nil
}

func (c CubicBezier) String() string {
	return "cubic-bezier(" + decimal.Exact(c.X1) + ", " + decimal.Exact(c.Y1) + ", " +
		decimal.Exact(c.X2) + ", " + decimal.Exact(c.Y2) + ")"
}

func (c CubicBezier) validate() error {
	for i, x := range [...]float64{c.X1, c.X2} {
		if !(0 <= x && x <= 1) {
			return fmt.Errorf("x%d is %v, but it is a time and must be between 0 and 1", i+1, x)
		}
	}
	if !limit.InRange(c.Y1) || !limit.InRange(c.Y2) {
		return limit.ErrMagnitude
	}
	return nil
}

// A cubic is one coordinate of the curve as the polynomial at³ + bt² + ct.
type cubic struct{ a, b, c float64 }

func newCubic(p1, p2 float64) cubic {
	c := float64(3 * p1)
	b := float64(3*(p2-p1)) - c
	return cubic{1 - c - b, b, c}
}

func (p cubic) at(t float64) float64 {
	return float64((float64((float64(p.a*t)+p.b)*t) + p.c) * t)
}

func (p cubic) slope(t float64) float64 {
	return float64((float64(3*p.a*t)+float64(2*p.b))*t) + p.c
}
