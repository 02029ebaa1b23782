package page

import (
	"cmp"
	"slices"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// Usage is what a project says of a curve, as package generator describes it.
type Usage struct {
	Name, Qualifier, Group string
	Unnamed                bool
	Uses                   []Use
}

// A Use is a place where a curve is played.
type Use struct {
	Name, Source string
	Duration     time.Duration
}

// Time returns the duration as CSS, or "" if it is not known.
func (u Use) Time() string {
	if u.Duration <= 0 {
		return ""
	}
	return decimal.Milliseconds(u.Duration)
}

// A tally is how often a curve is played in some duration.
type tally struct {
	Time     string
	Count    int
	duration time.Duration
}

// UsualDuration returns that of most of the uses, or zero. u may be nil.
func (u *Usage) UsualDuration() time.Duration {
	if tallies := u.durations(); tallies != nil {
		return tallies[0].duration
	}
	return 0
}

// durations returns those of the uses, the most usual first. u may be nil.
func (u *Usage) durations() []tally {
	if u == nil {
		return nil
	}
	counts := map[time.Duration]int{}
	for _, use := range u.Uses {
		if use.Duration > 0 {
			counts[use.Duration]++
		}
	}
	var tallies []tally
	for duration, count := range counts {
		tallies = append(tallies, tally{Time: decimal.Milliseconds(duration), Count: count, duration: duration})
	}
	slices.SortFunc(tallies, func(a, b tally) int {
		return cmp.Or(b.Count-a.Count, cmp.Compare(a.duration, b.duration))
	})
	return tallies
}
