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
	for axis, x := range [...]float64{0.3, 0.7, 0.1, 0.9, 0.5, 0.2} {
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

// search lowers first to the least index of another point that is within reach
// of p and passes the test. Since it skips subtrees that cannot lower it, a
// crowd of twins costs little.
func (t tree) search(p *point, reach float64, depth int, first *int, test func(index int) bool) {
	if t.least() >= *first {
		return
	}
	middle := len(t) / 2
	split := &t[middle]
	if split.index < *first && split != p && split.isWithin(p, reach) && test(split.index) {
		*first = split.index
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
	one.search(p, reach, depth+1, first, test)
	other.search(p, reach, depth+1, first, test)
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
