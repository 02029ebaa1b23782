package easing

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A Linear is linear(…), a polyline. It comes from Parse, Preset, ToLinear or
// Approximate. The zero value is the keyword linear.
type Linear struct {
	stops  []stop         // as written
	points []bezier.Point // as meant, with x never falling
}

// A stop is an output and the times, none to two, at which it holds.
type stop struct {
	output   float64
	percents []float64
}

// newLinear applies the rules of CSS to two or more stops: the ends default to
// 0% and 100%, a time that runs backward is raised to the greatest before it,
// and missing times are spread evenly between their neighbours.
func newLinear(stops []stop) Linear {
	var points []bezier.Point
	latest := math.Inf(-1)
	for i, s := range stops {
		percents := s.percents
		switch {
		case len(percents) > 0:
		case i == 0:
			percents = []float64{0}
		case i == len(stops)-1:
			percents = []float64{100}
		default:
			points = append(points, bezier.Point{X: math.NaN(), Y: s.output})
		}
		for _, percent := range percents {
			latest = max(latest, percent/100)
			points = append(points, bezier.Point{X: latest, Y: s.output})
		}
	}
	known := 0
	for i, p := range points {
		if math.IsNaN(p.X) {
			continue
		}
		for j := known + 1; j < i; j++ {
			points[j].X = points[known].X + (p.X-points[known].X)*float64(j-known)/float64(i-known)
		}
		known = i
	}
	return Linear{stops: stops, points: points}
}

// At returns the progress at time x. Of several stops at one time, the last holds.
func (l Linear) At(x float64) float64 {
	if l.points == nil {
		return x
	}
	return l.along(sort.Search(len(l.points), func(i int) bool { return l.points[i].X > x }), x)
}

// before returns the progress just before time x.
func (l Linear) before(x float64) float64 {
	next := sort.Search(len(l.points), func(i int) bool { return l.points[i].X >= x })
	return l.along(next, x)
}

// leg returns the ends of the leg that leads to the point next. The first and
// last legs go on without end.
func (l Linear) leg(next int) (a, b bezier.Point) {
	next = max(1, min(next, len(l.points)-1))
	return l.points[next-1], l.points[next]
}

// along returns y at x on the leg that leads to the point next.
func (l Linear) along(next int, x float64) float64 {
	a, b := l.leg(next)
	if a.X == b.X || x == b.X {
		return b.Y
	}
	return bezier.Lerp(a, b, (x-a.X)/(b.X-a.X)).Y
}

// Slope returns that of the leg at x.
func (l Linear) Slope(x float64) float64 {
	if l.points == nil {
		return 1
	}
	a, b := l.leg(sort.Search(len(l.points), func(i int) bool { return l.points[i].X > x || l.points[i].X >= 1 }))
	if a.X == b.X {
		return 0
	}
	return (b.Y - a.Y) / (b.X - a.X)
}

// Graph returns a line for each leg between x = 0 and 1.
func (l Linear) Graph() (bezier.Path, error) {
	if l.points == nil {
		return bezier.Path{{{}, {X: 1, Y: 1}}}, nil
	}
	if err := l.validate(); err != nil {
		return nil, err
	}
	var path bezier.Path
	from := 0.0
	lineTo := func(x float64) {
		path = append(path, bezier.Curve{{X: from, Y: l.At(from)}, {X: x, Y: l.before(x)}})
		from = x
	}
	for _, p := range l.points {
		if from < p.X && p.X < 1 {
			lineTo(p.X)
		}
	}
	lineTo(1)
	if end := (bezier.Point{X: 1, Y: l.At(1)}); end != path.At(1) {
		path = append(path, bezier.Curve{end, end})
	}
	return path, nil
}

// validate refuses a leg so steep that extending it to an end passes the limit.
func (l Linear) validate() error {
	for _, s := range l.stops {
		if !limit.InRange(s.output) {
			return limit.ErrMagnitude
		}
	}
	if l.points != nil && (!limit.InRange(l.At(0)) || !limit.InRange(l.before(1)) || !limit.InRange(l.At(1))) {
		return limit.ErrMagnitude
	}
	return nil
}

// String keeps the stops as they were written, each with its output first.
func (l Linear) String() string {
	if l.stops == nil {
		return "linear"
	}
	texts := make([]string, len(l.stops))
	for i, s := range l.stops {
		texts[i] = decimal.Exact(s.output)
		for _, percent := range s.percents {
			texts[i] += " " + decimal.Exact(percent) + "%"
		}
	}
	return "linear(" + strings.Join(texts, ", ") + ")"
}

// CSS is String.
func (l Linear) CSS() string { return l.String() }

// Label is String, but the keyword linear shows the numbers of its cubic.
func (l Linear) Label() string {
	if c, ok := AsCubic(l); ok {
		return c.Label()
	}
	return l.String()
}

// Duration is zero.
func (Linear) Duration() time.Duration { return 0 }

func parseLinear(args [][]csstoken.Token) (Function, error) {
	if len(args) < 2 {
		return nil, errors.New("linear() needs at least 2 stops, as in linear(0, 1)")
	}
	stops := make([]stop, len(args))
	for i, arg := range args {
		var err error
		if stops[i], err = parseStop(arg); err != nil {
			return nil, fmt.Errorf("stop %d: %w", i+1, err)
		}
	}
	return validated(newLinear(stops))
}

// parseStop reads <number> && <percentage>{0,2}.
func parseStop(tokens []csstoken.Token) (stop, error) {
	var s stop
	grammar := ""
	for _, group := range csstoken.Groups(tokens) {
		q, err := parseQuantity(group)
		if err != nil {
			return stop{}, err
		}
		if q.percent {
			s.percents, grammar = append(s.percents, q.value), grammar+"%"
		} else {
			s.output, grammar = q.value, grammar+"n"
		}
		if len(grammar) > 3 {
			break
		}
	}
	if !slices.Contains([]string{"n", "n%", "n%%", "%n", "%%n"}, grammar) {
		return stop{}, fmt.Errorf(`%s is not a number with up to two percentages, as in "0.5 25%% 75%%"`,
			suggest.Quote(csstoken.Join(tokens)))
	}
	return s, nil
}
