package near

import (
	"cmp"
	"math"
	"slices"
	"time"
)

// A point is an easing's progress at a few times. Twins are near in all of them.
type point struct {
	at    [6]float64
	index int // of the easing
	least int // the least index in the subtree that this point splits
}

func newPoint(index int, e Easing) point {
	p, f := point{index: index}, over(e, time.Second)
	times := [...]float64{0.3, 0.7, 0.1, 0.9, 0.5, 0.2}
	if e.Duration() > 0 {
		times = [...]float64{0.06, 0.16, 0.3, 0.1, 0.22, 0.45} // seconds, while most springs still move
	}
	for axis, x := range times {
		p.at[axis] = f(x)
	}
	return p
}

// A tree is a k-d tree in place: its middle point splits the rest, by an axis
// that follows from the depth.
type tree []point

// build arranges the points, and returns the least of their indices.
func (t tree) build(depth int) int {
	if len(t) == 0 {
		return math.MaxInt
	}
	axis, middle := depth%len(t[0].at), len(t)/2
	slices.SortFunc(t, func(a, b point) int { return cmp.Or(cmp.Compare(a.at[axis], b.at[axis]), a.index-b.index) })
	t[middle].least = min(t[middle].index, t[:middle].build(depth+1), t[middle+1:].build(depth+1))
	return t[middle].least
}

// next returns the least index, between after and best, of another point that is
// within reach of p, or else best. It skips the subtrees that cannot do better,
// so a crowd of twins costs little.
func (t tree) next(p *point, reach float64, after, best, depth int) int {
	if t.least() >= best {
		return best
	}
	middle := len(t) / 2
	split := &t[middle]
	if after < split.index && split.index < best && split != p && split.isWithin(p, reach) {
		best = split.index
	}
	axis := depth % len(p.at)
	var one, other tree
	if p.at[axis]-reach <= split.at[axis] {
		one = t[:middle]
	}
	if p.at[axis]+reach >= split.at[axis] {
		other = t[middle+1:]
	}
	if other.least() < one.least() {
		one, other = other, one
	}
	return other.next(p, reach, after, one.next(p, reach, after, best, depth+1), depth+1)
}

func (t tree) least() int {
	if len(t) == 0 {
		return math.MaxInt
	}
	return t[len(t)/2].least
}

func (p *point) isWithin(other *point, reach float64) bool {
	for axis := range p.at {
		if !(math.Abs(p.at[axis]-other.at[axis]) <= reach) {
			return false
		}
	}
	return true
}
