package grid

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/numeric"
)

// mostSweptDegree is that of the largest construction that moves. Its steps use up the colours.
const mostSweptDegree = 7

var errSweptDegree = fmt.Errorf("a construction moves only up to degree %d; leave out --animate", mostSweptDegree)

// sweeps reports whether t runs through the plot's construction.
func (p *Plot) sweeps() bool {
	return p.settings.Construction != nil && p.settings.Animate > 0 && p.HasControlPoints() && len(p.Path) <= 1
}

// A node is a point of a construction: the one at t on the Bézier of some of the control points.
type node struct {
	name     string
	controls bezier.Curve
	at       bezier.Point
}

// construct returns each step of de Casteljau's reduction, down to the point on the curve.
func construct(c bezier.Curve, t float64) (steps [][]node) {
	count := 0
	for step := c.Reduce(t); len(step) > 0; step = step.Reduce(t) {
		var nodes []node
		for i, at := range step {
			count++
			nodes = append(nodes, node{name: strconv.Itoa(count), controls: c[i : i+len(steps)+2], at: at})
		}
		steps = append(steps, nodes)
	}
	return steps
}

// feet returns where the point of a construction meets the two axes.
func (p *Plot) feet(point node) []node {
	if !p.settings.Axes {
		return nil
	}
	foot := func(name string, drop func(bezier.Point) bezier.Point) node {
		return node{name: name, controls: MapPoints(bezier.Path{point.controls}, drop)[0], at: drop(point.at)}
	}
	return []node{
		foot("x", func(q bezier.Point) bezier.Point { return bezier.Point{X: q.X, Y: p.Height} }),
		foot("y", func(q bezier.Point) bezier.Point { return bezier.Point{Y: q.Y} }),
	}
}

// withConstruction adds to the marks of the control points both ends, and each step
// of the reduction in a colour of its own.
func (p *Plot) withConstruction(marks []Mark, path bezier.Path) []Mark {
	c, t := path.Segment(*p.settings.Construction)
	if p.Bezier == nil || !p.settings.showsHandles(path) {
		marks = append(legs("guide", c), marks...)
	}
	marks = append(marks, dot("guide", c[0], 4), dot("guide", c[len(c)-1], 4))

	var lines, dots []Mark
	add := func(marks []Mark, m Mark, from, to node) []Mark {
		if p.sweeps() {
			m.Ends = &[2]string{from.name, to.name}
		}
		return append(marks, m)
	}
	steps := construct(c, t)
	point := steps[len(steps)-1][0]
	for _, foot := range p.feet(point) {
		lines = add(lines, line("accent", point.at, foot.at), point, foot)
		dots = add(dots, dot("accent", foot.at, 2.5), foot, foot)
	}
	for i, nodes := range steps[:len(steps)-1] {
		color := SeriesColor(2 + i%6) // the first two resemble the handles
		for j, n := range nodes {
			if j > 0 {
				lines = add(lines, line(color, nodes[j-1].at, n.at), nodes[j-1], n)
			}
			dots = add(dots, dot(color, n.at, 3), n, n)
		}
	}
	return add(slices.Concat(marks, lines, dots), dot("accent", point.at, 5), point, point)
}

// A Sweep is a construction in motion.
type Sweep struct {
	*Run
	Rest   string // t, while nothing moves
	Points []MovingPoint
}

// A MovingPoint is one that the Ends of marks name, as numbers that follow var(--shadowplot-t).
type MovingPoint struct{ Name, X, Y string }

// Sweep returns the plot's construction, with its points in so many times the frame's unit.
func (p *Plot) Sweep(scale float64) Sweep {
	sweep := Sweep{Run: p.Run, Rest: decimal.Exact(*p.settings.Construction)}
	nodes := slices.Concat(construct(p.Outline()[0], 0)...)
	for _, n := range append(nodes, p.feet(nodes[len(nodes)-1])...) {
		var xs, ys []float64
		for _, control := range n.controls {
			xs, ys = append(xs, float64(control.X*scale)), append(ys, float64(control.Y*scale))
		}
		sweep.Points = append(sweep.Points, MovingPoint{Name: n.name, X: polynomial(xs), Y: polynomial(ys)})
	}
	return sweep
}

// polynomial prints one coordinate of a Bézier in Horner's form. The factor of tᵏ is
// the k-th difference of the control points, times n choose k.
func polynomial(controls []float64) string {
	var factors []string
	for k, choose, n := 0, 1, len(controls)-1; k <= n; k, choose = k+1, choose*(n-k)/(k+1) {
		factors = append(factors, decimal.Format(float64(choose)*controls[0], 4))
		for i := range n - k {
			controls[i] = controls[i+1] - controls[i]
		}
	}
	return "calc(" + strings.Join(factors, " + var(--shadowplot-t) * (") + strings.Repeat(")", len(factors))
}

// A PointLabel names a control point. Its middle is so many px from the point.
type PointLabel struct {
	Text       string
	At, Offset bezier.Point
	Left, Top  string // its middle, as CSS
}

// labelPoints names the control points of a construction P₀ to Pₙ, where the format
// writes the markup. Each name goes to the side that is most clear.
func (p *Plot) labelPoints(path bezier.Path) {
	s := p.settings
	hasText := (s.Output.Markup || s.Output.Image) && s.Informations && !s.Overlay
	if s.Construction == nil || !p.HasControlPoints() || !hasText {
		return
	}
	const awayPixels, halfPixels = 15, 12 // from the point, and across a name
	c, _ := path.Segment(*s.Construction)
	corners := bezier.Curve{{}, {X: s.Side}, {X: s.Side, Y: p.Height}, {Y: p.Height}, {}}
	obstacles := slices.Concat(legs("", c), legs("", corners), legs("", c.Flatten(s.fromShown(1))))
	for i, point := range c {
		label, most := PointLabel{Text: "P" + subscript(i), At: point}, -1.0
		var middle bezier.Point
		for turn := range 16 {
			sin, cos := numeric.Sincos(float64(float64(turn) * math.Pi / 8))
			offset := bezier.Point{X: float64(awayPixels * cos), Y: float64(awayPixels * sin)}
			at := bezier.Point{X: point.X + s.fromShown(offset.X), Y: point.Y + s.fromShown(offset.Y)}
			isOnNumbers := s.Axes && (at.X < 0 && point.X >= 0 || at.Y > p.Ink.High.Y)
			if room := clearOf(obstacles, at); room > most && !isOnNumbers {
				label.Offset, middle, most = offset, at, room
			}
		}
		label.Left = sum(decimal.Format(point.X/s.Side*100, 2)+"%", label.Offset.X, "px")
		label.Top = sum(decimal.Format(point.Y/p.Height*100, 2)+"%", label.Offset.Y, "px")
		obstacles = append(obstacles, dot("", middle, 0))
		half := s.fromShown(halfPixels)
		p.Extent = p.Extent.With(
			bezier.Point{X: middle.X - half, Y: middle.Y - half},
			bezier.Point{X: middle.X + half, Y: middle.Y + half},
		)
		p.Points = append(p.Points, label)
	}
}

// clearOf returns how far a point is from the nearest mark.
func clearOf(marks []Mark, at bezier.Point) float64 {
	least := math.Inf(1)
	for _, m := range marks {
		least = min(least, distanceToLeg(at, m.From, m.To))
	}
	return least
}

func subscript(n int) string {
	return strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, strconv.Itoa(n))
}
