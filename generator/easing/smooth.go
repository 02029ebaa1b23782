package easing

import (
	"errors"
	"math"
	"time"

	"github.com/shadowplot/shadowplot/generator/bezier"
)

// An equation is an easing that CSS cannot spell, such as a spring. Wrapped in
// smooth, it is a Function.
type equation interface {
	// eval returns y and dy/dx at x, from 0 to 1. It may miss the ends a little.
	eval(x float64) (y, slope float64)

	// swings returns how often the curve swings to and fro, and how far at most.
	swings() (count, height float64)

	Duration() time.Duration
	String() string
	Label() string
}

var errTooWild = errors.New("it swings too often or too far to be drawn; " +
	"give it more damping or a longer period, or less speed or height")

// A smooth is the Function of an equation.
type smooth struct{ equation }

// snap is the share of the time in which a curve closes the gap to an end, such
// as the 0.001 that a spring has left. It is shorter than a frame, yet no jump.
const snap = 0.0001

// At stays at 0 before the start and at 1 after the end.
func (s smooth) At(x float64) float64 {
	switch {
	case x <= 0:
		return 0
	case x >= 1:
		return 1
	}
	y, _ := s.eval(x)
	switch {
	case x < snap:
		start, _ := s.eval(0)
		return y - float64(start*(1-x/snap))
	case x > 1-snap:
		end, _ := s.eval(1)
		return y + float64((1-end)*(1-(1-x)/snap))
	}
	return y
}

func (s smooth) Slope(x float64) float64 {
	_, slope := s.eval(max(0, min(x, 1)))
	return slope
}

func (s smooth) CSS() string {
	linear, _ := Approximate(s, 0.002) // validate refuses what would fail
	return linear.String()
}

// validate bounds the stops that a linear() needs: each swing takes some, and
// more by the root of its height.
func (s smooth) validate() error {
	if count, height := s.swings(); !((count+10)*math.Sqrt(height) <= 1000) {
		return errTooWild
	}
	return nil
}

// Graph returns cubics that follow the equation within 0.000002.
func (s smooth) Graph() (bezier.Path, error) {
	const gap = 1e-9 // what is less is rounding
	from, to := s.node(0), s.node(1)
	start, _ := s.eval(0)
	end, _ := s.eval(1)
	var path bezier.Path
	if math.Abs(start) > gap {
		from = s.node(snap)
		path = append(path, bezier.Curve{{}, from.Point})
	}
	if math.Abs(end-1) > gap {
		to = s.node(1 - snap)
	}
	// Four pieces to a swing, so that none hides between the probes.
	count, _ := s.swings()
	pieces := 4 * math.Ceil(count+0.5)
	for i := 1.0; i < pieces; i++ {
		next := s.node(i / pieces)
		path, from = s.follow(path, from, next), next
	}
	path = s.follow(path, from, to)
	if to.X < 1 {
		path = append(path, bezier.Curve{to.Point, {X: 1, Y: 1}})
	}
	return path, nil
}

// A node is a point of the curve, with its slope.
type node struct {
	bezier.Point
	slope float64
}

func (s smooth) node(x float64) node {
	return node{Point: bezier.Point{X: x, Y: s.At(x)}, slope: s.Slope(x)}
}

// follow appends Hermite's cubic from a to b, halved until it is close enough.
func (s smooth) follow(path bezier.Path, a, b node) bezier.Path {
	const closeEnough, narrowest = 1e-6, 1e-12
	third := (b.X - a.X) / 3
	piece := bezier.Curve{
		a.Point,
		{X: a.X + third, Y: a.Y + float64(third*a.slope)},
		{X: b.X - third, Y: b.Y - float64(third*b.slope)},
		b.Point,
	}
	if math.IsInf(a.slope, 0) || math.IsInf(b.slope, 0) {
		piece = bezier.Curve{a.Point, b.Point}
	}
	for _, t := range [...]float64{0.5, 0.2, 0.8} {
		if p := piece.At(t); math.Abs(p.Y-s.At(p.X)) > closeEnough && third > narrowest {
			middle := s.node(float64((a.X + b.X) / 2))
			return s.follow(s.follow(path, a, middle), middle, b)
		}
	}
	return append(path, piece)
}

// stretch returns the whole curve, to be sampled.
func (s smooth) stretch() stretch {
	count, _ := s.swings()
	knots := []float64{snap}
	if step := 0.0002; count > 12 { // with fewer, the samples at each 1% see every swing
		step *= math.Max(1, math.Floor(1/(8*count*step)))
		for i := 1.0; float64(i*step) < 1-snap; i++ {
			knots = append(knots, i*step)
		}
	}
	return stretch{from: 0, to: 1, y: s.At, knots: append(knots, 1-snap)}
}
