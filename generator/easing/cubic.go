package easing

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/tdewolff/parse/v2"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/numeric"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A CubicBezier is cubic-bezier(X1, Y1, X2, Y2): the curve from (0, 0) to
// (1, 1) with those two control points. X1 and X2 lie between 0 and 1.
type CubicBezier struct{ X1, Y1, X2, Y2 float64 }

// AsCubic returns f as a CubicBezier, if it is one or is the keyword linear.
func AsCubic(f Function) (CubicBezier, bool) {
	if l, ok := f.(Linear); ok && l.stops == nil {
		return CubicBezier{0, 0, 1, 1}, true
	}
	c, ok := f.(CubicBezier)
	return c, ok
}

// At returns y at time x. It solves x(t) = x by a safeguarded Newton's method,
// and does not allocate.
func (c CubicBezier) At(x float64) float64 {
	switch {
	case x <= 0:
		return float64(x*endSlope(c.X1, c.Y1, c.X2, c.Y2)) + 0 // the sum turns -0 into 0
	case x >= 1:
		return 1 + float64((x-1)*endSlope(1-c.X2, 1-c.Y2, 1-c.X1, 1-c.Y1))
	}
	return newCubic(c.Y1, c.Y2).at(c.solve(x))
}

// solve returns the t at which the curve reaches x.
func (c CubicBezier) solve(x float64) float64 {
	across := newCubic(c.X1, c.X2)
	return numeric.Root(0, 1, x, func(t float64) (float64, float64) {
		return across.at(t) - x, across.slope(t)
	})
}

// Slope returns dy/dx at x.
func (c CubicBezier) Slope(x float64) float64 {
	switch {
	case x <= 0:
		return firstSlope(c.X1, c.Y1, c.X2, c.Y2)
	case x >= 1:
		return firstSlope(1-c.X2, 1-c.Y2, 1-c.X1, 1-c.Y1)
	}
	// The last leg of de Casteljau's construction is the tangent. Where it has no
	// length, at a cusp, the curve leaves towards the last point of the step before.
	t := c.solve(x)
	legs := bezier.Curve{{X: c.X1, Y: c.Y1}, {X: c.X2 - c.X1, Y: c.Y2 - c.Y1}, {X: 1 - c.X2, Y: 1 - c.Y2}}
	tangent, next := legs.At(t), bezier.Lerp(legs[1], legs[2], t)
	return firstSlope(tangent.X, tangent.Y, next.X, next.Y)
}

// firstSlope is the slope of the first of two vectors that has a length, or else 1.
func firstSlope(x1, y1, x2, y2 float64) float64 {
	switch {
	case x1 != 0 || y1 != 0:
		return y1 / math.Abs(x1)
	case x2 != 0 || y2 != 0:
		return y2 / math.Abs(x2)
	}
	return 1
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
	text := append(make([]byte, 0, 64), "cubic-bezier("...)
	for _, v := range [...]float64{c.X1, c.Y1, c.X2} {
		text = append(decimal.AppendExact(text, v), ", "...)
	}
	return string(append(decimal.AppendExact(text, c.Y2), ')'))
}

// CSS is String.
func (c CubicBezier) CSS() string { return c.String() }

// Label returns the four numbers, as in "0.42, 0, 0.58, 1".
func (c CubicBezier) Label() string {
	const decimals = 10 // as Dart Sass prints them
	return decimal.Format(c.X1, decimals) + ", " + decimal.Format(c.Y1, decimals) + ", " +
		decimal.Format(c.X2, decimals) + ", " + decimal.Format(c.Y2, decimals)
}

// Duration is zero.
func (CubicBezier) Duration() time.Duration { return 0 }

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
	return cubic{a: 1 - c - b, b: b, c: c}
}

func (p cubic) at(t float64) float64 {
	return float64((float64((float64(p.a*t)+p.b)*t) + p.c) * t)
}

func (p cubic) slope(t float64) float64 {
	return float64((float64(3*p.a*t)+float64(2*p.b))*t) + p.c
}

func parseCubicBezier(args [][]csstoken.Token) (Function, error) {
	if len(args) != 4 {
		return nil, fmt.Errorf("cubic-bezier() takes 4 numbers with commas between them, not %d", len(args))
	}
	var n [4]float64
	for i, arg := range args {
		v, err := parseNumber(arg)
		if err != nil {
			return nil, err
		}
		if isX := i%2 == 0; isX && isCalculated(arg) {
			v = max(0, min(v, 1))
		}
		n[i] = v
	}
	return validated(CubicBezier{X1: n[0], Y1: n[1], X2: n[2], Y2: n[3]})
}

// plainCubic reads a valid cubic-bezier() of four plain numbers without cutting it
// into tokens. That is nearly every easing in a project.
func plainCubic(text string) (c CubicBezier, ok bool) {
	rest, ok := strings.CutPrefix(text, "cubic-bezier(")
	if !ok {
		return c, false
	}
	for i, field := range [...]*float64{&c.X1, &c.Y1, &c.X2, &c.Y2} {
		number, after, found := strings.Cut(rest, ",,,)"[i:i+1])
		number = strings.Trim(number, " ")
		value, err := strconv.ParseFloat(number, 64)
		if !found || err != nil || parse.Number([]byte(number)) != len(number) { // Go reads more than CSS allows
			return c, false
		}
		*field, rest = value, after
	}
	return c, rest == "" && c.validate() == nil
}
