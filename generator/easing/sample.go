package easing

import (
	"errors"
	"math"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// A stretch is a part of an easing that has no jump.
type stretch struct {
	from, to float64
	y        func(x float64) float64
	knots    []float64 // values of x that must be sampled, in order
}

// A sample is a point of a curve. Its x is a percentage with few digits, fit to
// be printed in a stop.
type sample struct {
	bezier.Point
	slack float64 // how far the curve strays from the chords to both neighbours
}

var errTooFine = errors.New("the curve is too steep for so fine a tolerance; raise it")

// sample returns points so close that their chords follow the curve within a
// small part of the tolerance.
func (s stretch) sample(tolerance float64) ([]sample, error) {
	percent := func(x float64) float64 { return decimal.Round(100*x, 10) }
	from, to := percent(s.from), percent(s.to)
	samples := []sample{{Point: bezier.Point{X: from, Y: s.y(s.from)}}}
	if from == to {
		return samples, nil
	}
	for x, knots := from, s.knots; x < to; {
		for len(knots) > 0 && percent(knots[0]) <= x {
			knots = knots[1:]
		}
		x = min(to, math.Floor(x)+1)
		if len(knots) > 0 {
			x = min(x, percent(knots[0]))
		}
		end := s.pointAt(x)
		if x == to {
			end.Y = s.y(s.to)
		}
		var err error
		if samples, err = s.extend(samples, end, tolerance); err != nil {
			return nil, err
		}
	}
	return samples, nil
}

func (s stretch) pointAt(percent float64) bezier.Point {
	return bezier.Point{X: percent, Y: s.y(percent / 100)}
}

// extend adds samples up to and including end.
func (s stretch) extend(samples []sample, end bezier.Point, tolerance float64) ([]sample, error) {
	start := &samples[len(samples)-1]
	strays := 0.0
	for _, t := range [...]float64{0.2, 0.5, 0.8} {
		onChord := bezier.Lerp(start.Point, end, t)
		strays = max(strays, math.Abs(s.pointAt(onChord.X).Y-onChord.Y))
	}
	if strays > tolerance/100 {
		if middle, ok := roundestBetween(start.X, end.X); ok {
			samples, err := s.extend(samples, s.pointAt(middle), tolerance)
			if err != nil {
				return nil, err
			}
			return s.extend(samples, end, tolerance)
		}
	}
	slack := 2 * strays // three probes can miss the worst place
	if !(slack <= tolerance/2) || len(samples) > 10*limit.PlotDots {
		return nil, errTooFine
	}
	start.slack = max(start.slack, slack)
	return append(samples, sample{Point: end, slack: slack}), nil
}

// roundestBetween returns a number with few decimals in the middle half of a
// range of percentages, unless the range is too narrow to have one.
func roundestBetween(a, b float64) (float64, bool) {
	margin := float64((b - a) / 4)
	for decimals := range 23 {
		middle := decimal.Round((a+b)/2, decimals)
		if a+margin < middle && middle < b-margin {
			return middle, margin > 1e-15*b
		}
	}
	return 0, false
}
