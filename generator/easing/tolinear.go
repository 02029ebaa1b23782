package easing

import (
	"errors"
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// ToLinear returns a linear() that stays within tolerance of graph, in y and
// after rounding, with as few stops as its search finds. The graph is that of a
// Function, or any path whose x grows from 0 to 1.
//
// Ends and jumps are kept. Other stops may lie off the curve, within tolerance,
// which saves stops, but never outside its range of y.
func ToLinear(graph bezier.Path, tolerance float64) (Linear, error) {
	if !graph.IsGraph() || graph.At(0).X != 0 || graph.At(1).X != 1 {
		return Linear{}, errors.New("only a curve whose x grows from start to end, and never turns back, is an easing")
	}
	// Without its upright segments, the graph lifts the pen at each jump.
	sloped := slices.DeleteFunc(slices.Clone(graph), func(c bezier.Curve) bool { return c.At(0).X == c.At(1).X })
	var stretches []stretch
	for _, path := range sloped.Subpaths() {
		stretches = append(stretches, stretch{from: path.At(0).X, to: path.At(1).X, y: path.YAt, knots: knots(path)})
	}
	if end := graph.At(1); end != sloped.At(1) {
		stretches = append(stretches, stretch{from: 1, to: 1, y: graph.YAt})
	}
	return fit(stretches, tolerance)
}

// Approximate is ToLinear for a Function. It follows f itself, where the graph
// of a spring or a library's ease is only close to it.
func Approximate(f Function, tolerance float64) (Linear, error) {
	if s, ok := f.(smooth); ok {
		return fit([]stretch{s.stretch()}, tolerance)
	}
	graph, err := f.Graph()
	if err != nil {
		return Linear{}, err
	}
	return ToLinear(graph, tolerance)
}

// knots returns enough values of x, in order, that no bend hides between two.
func knots(path bezier.Path) []float64 {
	var xs []float64
	for _, c := range path {
		xs = append(xs, c.At(0).X)
		for i, n := 1, 4*(len(c)-2); i < n; i++ {
			xs = append(xs, decimal.Round(c.At(float64(i)/float64(n)).X, 4))
		}
	}
	slices.Sort(xs)
	return xs
}

// fit writes stretches that follow each other as one linear().
func fit(stretches []stretch, tolerance float64) (Linear, error) {
	if !(1e-6 <= tolerance && tolerance <= 1) {
		return Linear{}, fmt.Errorf("the tolerance must be between 0.000001 and 1, not %v", tolerance)
	}
	var vertices []bezier.Point
	for _, s := range stretches {
		samples, err := s.sample(tolerance)
		if err != nil {
			return Linear{}, err
		}
		vertices = append(vertices, fewestVertices(samples, tolerance)...)
	}
	return polyline(vertices), nil
}

// polyline returns the linear() through vertices whose x runs from 0 to 100.
func polyline(vertices []bezier.Point) Linear {
	var stops []stop
	for _, p := range vertices {
		stops = addStop(stops, p)
	}
	// CSS supplies the 0% and 100% of the ends.
	for _, s := range []*stop{&stops[0], &stops[len(stops)-1]} {
		if len(s.percents) == 1 {
			s.percents = nil
		}
	}
	if len(stops) == 1 { // a constant
		stops = []stop{{output: stops[0].output}, {output: stops[0].output}}
	}
	return newLinear(stops)
}

// addStop appends the vertex p, whose x is a percentage. The two ends of a
// level leg share a stop.
func addStop(stops []stop, p bezier.Point) []stop {
	if n := len(stops); n > 0 && stops[n-1].output == p.Y {
		stops[n-1].percents = []float64{stops[n-1].percents[0], p.X}
		return stops
	}
	return append(stops, stop{output: p.Y, percents: []float64{p.X}})
}
