// Package near finds the easings that are nearly the same as another, in less
// than quadratic time.
package near

import (
	"math"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/parallel"
)

// Tolerance is the difference in y below which nobody can tell two easings apart.
const Tolerance = 0.01

// Same is the distance up to which two spellings are of one curve.
const Same = 1e-9

// Format prints a distance, rounded up to a digit or two.
func Format(distance float64) string {
	scale := 1000.0
	for distance*scale < 1 && scale < 1/Same {
		scale *= 10
	}
	return decimal.Exact(math.Ceil(float64(distance*scale)-1e-6) / scale)
}

// An Easing is as in package easing.
type Easing interface {
	At(x float64) float64
	Slope(x float64) float64
	Duration() time.Duration
}

// A Twin is another easing, and the most that the two differ by in y.
type Twin struct {
	Index    int // -1 for none
	Distance float64
}

// Twins returns for each easing the first of the others that stays within
// tolerance of it. With earlier, only those before it count.
//
// Easings with a duration of their own are compared in real time, and only with
// each other. A staircase has no twin: its steps are the point of it, however
// small they are. Nor does a nil Easing. One that overshoots is no twin of one that does not.
func Twins(easings []Easing, tolerance float64, earlier bool) []Twin {
	twins := make([]Twin, len(easings))
	var points []point
	for i, e := range easings {
		twins[i].Index = -1
		if e != nil && !isStaircase(e) {
			points = append(points, newPoint(i, e))
		}
	}
	index := tree(points)
	index.build(0)
	parallel.Each(len(points), func(n int) {
		p, end := &points[n], len(easings)
		if earlier {
			end = p.index
		}
		// Candidates come from the tree in order, since measuring one is the costly part.
		for other := -1; ; {
			other = index.next(p, tolerance, other, end, 0)
			if other == end {
				return
			}
			twin := Twin{Index: other, Distance: distance(easings[p.index], easings[other], tolerance)}
			if twin.Distance <= tolerance {
				twins[p.index] = twin
				return
			}
		}
	})
	return twins
}

func isStaircase(e Easing) bool {
	for i := range 16 {
		if e.Slope((float64(i)+0.37)/16) != 0 {
			return false
		}
	}
	return true
}

// over returns an easing's progress as a function of a share of some time.
func over(e Easing, whole time.Duration) func(float64) float64 {
	if e.Duration() == 0 {
		return e.At
	}
	rate := float64(whole) / float64(e.Duration())
	return func(x float64) float64 { return e.At(min(float64(x*rate), 1)) }
}

// distance returns the most that two easings differ by, or else some difference
// that is past the tolerance. It halves the time wherever either moves far, so
// that a steep part cannot hide one.
func distance(a, b Easing, tolerance float64) float64 {
	if (a.Duration() == 0) != (b.Duration() == 0) {
		return math.Inf(1)
	}
	whole := max(a.Duration(), b.Duration())
	f, g := over(a, whole), over(b, whole)
	type sample struct{ x, f, g float64 }
	greatest := 0.0
	var fOvershoots, gOvershoots bool
	at := func(x float64) sample {
		s := sample{x: x, f: f(x), g: g(x)}
		greatest = max(greatest, math.Abs(s.f-s.g))
		fOvershoots, gOvershoots = fOvershoots || isOvershoot(s.f), gOvershoots || isOvershoot(s.g)
		return s
	}
	var between func(from, to sample, depth int)
	between = func(from, to sample, depth int) {
		const leastDepth, mostDepth, stride = 7, 30, 0.01
		moved := max(math.Abs(to.f-from.f), math.Abs(to.g-from.g)) / max(1, math.Abs(from.f))
		if greatest > tolerance || depth == mostDepth || depth >= leastDepth && moved < stride {
			return
		}
		middle := at(float64((from.x + to.x) / 2))
		between(from, middle, depth+1)
		between(middle, to, depth+1)
	}
	between(at(0), at(1), 0)
	if fOvershoots != gOvershoots {
		return math.Inf(1)
	}
	return greatest
}

// isOvershoot reports whether progress lies outside 0 to 1, by more than rounding would put it.
func isOvershoot(y float64) bool { return y < -1e-6 || y > 1+1e-6 }
