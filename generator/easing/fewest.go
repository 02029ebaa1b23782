package easing

import (
	"math"
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// A vertex is a place where a stop could stand: a rounded y near a sample.
type vertex struct {
	bezier.Point
	sample int     // the index of its sample
	price  float64 // its digits and its error, which break ties

	// The best way here: the fewest legs, then the least total price.
	from  *vertex
	legs  int
	total float64
}

// fewestVertices returns a polyline from the first sample to the last that
// stays within tolerance of them all.
//
// It is a breadth-first search for the fewest legs (Imai and Iri). Each round
// goes on from only the farthest vertices, which keeps the time linear.
func fewestVertices(samples []sample, tolerance float64) []bezier.Point {
	const beam = 150
	vertices := candidates(samples, tolerance)
	start, end := &vertices[0][0], &vertices[len(samples)-1][0]
	for frontier := []*vertex{start}; end != start && end.from == nil; {
		var reached []*vertex
		for _, v := range frontier {
			reached = v.reach(reached, samples, vertices, tolerance)
		}
		slices.SortStableFunc(reached, func(a, b *vertex) int { return b.sample - a.sample })
		frontier = reached[:min(len(reached), beam)]
	}
	var points []bezier.Point
	for v := end; v != nil; v = v.from {
		points = append(points, v.Point)
	}
	slices.Reverse(points)
	return points
}

// reach appends the new vertices that one leg from v can end at. The slopes
// that pass every sample so far form a cone, which narrows until it closes.
func (v *vertex) reach(reached []*vertex, samples []sample, vertices [][]vertex, tolerance float64) []*vertex {
	low, high := math.Inf(-1), math.Inf(1)
	for i := v.sample + 1; i < len(samples) && low <= high; i++ {
		s := samples[i]
		run := s.X - v.X
		for j := range vertices[i] {
			w := &vertices[i][j]
			if slope := (w.Y - v.Y) / run; slope < low || slope > high {
				continue
			}
			if w.from == nil {
				reached = append(reached, w)
			} else if w.legs <= v.legs || w.total <= v.total+w.price {
				continue
			}
			w.from, w.legs, w.total = v, v.legs+1, v.total+w.price
		}
		low = max(low, (s.Y-s.room(tolerance)-v.Y)/run)
		high = min(high, (s.Y+s.room(tolerance)-v.Y)/run)
	}
	return reached
}

// room is how far the polyline may pass from s.
func (s sample) room(tolerance float64) float64 { return float64(0.999*tolerance) - s.slack }

// candidates returns the vertices of each sample, at least one. The first and
// last samples have just that one, on the curve.
func candidates(samples []sample, tolerance float64) [][]vertex {
	decimals := 0
	for math.Pow10(-decimals) > tolerance/10 {
		decimals++
	}
	least, most := math.Inf(1), math.Inf(-1)
	for _, s := range samples {
		least, most = min(least, s.Y), max(most, s.Y)
	}
	vertices := make([][]vertex, len(samples))
	for i, s := range samples {
		room := s.room(tolerance)
		ys := []float64{decimal.Round(s.Y, decimals+2)}
		if 0 < i && i < len(samples)-1 {
			far := room - float64(math.Pow10(-decimals)/2) // still within room when rounded
			ys[0] = decimal.Round(s.Y, decimals)
			for _, y := range [...]float64{
				decimal.Round(s.Y, decimals-1), decimal.Round(s.Y-far, decimals), decimal.Round(s.Y+far, decimals),
			} {
				if math.Abs(y-s.Y) <= room && least <= y && y <= most && !slices.Contains(ys, y) {
					ys = append(ys, y)
				}
			}
		}
		digits := len(decimal.Exact(s.X))
		for _, y := range ys {
			price := float64(digits+len(decimal.Exact(y))) + 4*math.Abs(y-s.Y)/tolerance
			vertices[i] = append(vertices[i], vertex{Point: bezier.Point{X: s.X, Y: y}, sample: i, price: price})
		}
	}
	return vertices
}
