package svgpath

import (
	"math"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/numeric"
)

// toLower returns the lower case of a letter, which is the relative form of a command.
func toLower(letter byte) byte { return letter | 0x20 }

// arguments are those of one command. An arc has the most.
type arguments [7]float64

// A pen carries out path commands.
type pen struct {
	path      [][]point
	at, start point // start is that of the subpath
	last      byte  // the previous command, in lower case
}

func (p *pen) draw(command byte, args arguments) {
	isRelative := command == toLower(command)
	coordinate := func(origin, v float64) float64 {
		if isRelative && origin != 0 {
			return decimal.Sum(origin, v)
		}
		return v
	}
	pair := func(i int) point {
		return point{X: coordinate(p.at.X, args[i]), Y: coordinate(p.at.Y, args[i+1])}
	}
	switch toLower(command) {
	case 'm':
		p.at = pair(0)
		p.start = p.at
	case 'l':
		p.curveTo(pair(0))
	case 'h':
		p.curveTo(point{X: coordinate(p.at.X, args[0]), Y: p.at.Y})
	case 'v':
		p.curveTo(point{X: p.at.X, Y: coordinate(p.at.Y, args[0])})
	case 'c':
		p.curveTo(pair(0), pair(2), pair(4))
	case 's':
		p.curveTo(p.reflection("cs"), pair(0), pair(2))
	case 'q':
		p.curveTo(pair(0), pair(2))
	case 't':
		p.curveTo(p.reflection("qt"), pair(0))
	case 'a':
		p.arcTo(pair(5), arc{rx: args[0], ry: args[1], degrees: args[2], isLarge: args[3] == 1, sweep: args[4] == 1})
	case 'z':
		if p.at != p.start {
			p.curveTo(p.start)
		}
	}
	p.last = toLower(command)
}

// curveTo adds a segment from the current point: a line, a quadratic or a cubic.
func (p *pen) curveTo(points ...point) {
	p.path = append(p.path, append([]point{p.at}, points...))
	p.at = points[len(points)-1]
}

// reflection returns the control point that a shorthand implies: the mirror
// image of the last one, if the previous command is among those given.
func (p *pen) reflection(commands string) point {
	if strings.IndexByte(commands, p.last) < 0 {
		return p.at
	}
	previous := p.path[len(p.path)-1]
	control := previous[len(previous)-2]
	return point{X: decimal.Sum(p.at.X+p.at.X, -control.X), Y: decimal.Sum(p.at.Y+p.at.Y, -control.Y)}
}

// An arc is the arguments of the command A, less its end point.
type arc struct {
	rx, ry  float64
	degrees float64 // by which the ellipse is rotated
	isLarge bool    // it takes the longer way round
	sweep   bool    // it turns in the direction of rising angles
}

// arcTo draws an elliptical arc as cubics of at most a quarter turn each.
//
// It works where the ellipse is the unit circle and the middle of the chord is
// the origin. There the centre lies on the chord's perpendicular, and the cubic
// for a turn of θ has handles of length 4/3 · tan(θ/4).
func (p *pen) arcTo(end point, a arc) {
	if end == p.at {
		return
	}
	rx, ry := math.Abs(a.rx), math.Abs(a.ry)
	sin, cos := numeric.Sincos(math.Mod(a.degrees, 360) * math.Pi / 180)
	middle := point{X: float64((end.X-p.at.X)/2) + p.at.X, Y: float64((end.Y-p.at.Y)/2) + p.at.Y}
	from := rotate(point{X: p.at.X - middle.X, Y: p.at.Y - middle.Y}, -sin, cos)
	from = point{X: from.X / rx, Y: from.Y / ry}
	half := numeric.Hypot(from.X, from.Y)  // of the chord
	if !(0 < half && half < math.Inf(1)) { // a radius of zero
		p.curveTo(end)
		return
	}
	if half > 1-1e-14 { // radii too small to span the chord grow until they do
		rx, ry = rx*half, ry*half
		from = point{X: from.X / half, Y: from.Y / half}
		half = 1
	}

	apothem := math.Sqrt(1 - float64(half*half)) // from the chord to the centre
	turn := float64(2 * numeric.Atan2(half, apothem))
	if a.isLarge {
		turn = 2*math.Pi - turn
	}
	if !a.sweep {
		turn = -turn
	}
	if a.isLarge == a.sweep {
		apothem = -apothem
	}
	centre := point{X: apothem * from.Y / half, Y: -apothem * from.X / half}

	// place maps the point radius + handle·tangent of the circle to the path.
	scale := max(rx, ry, math.Abs(middle.X), math.Abs(middle.Y))
	place := func(radius point, handle float64) point {
		q := rotate(radius, handle, 1)
		q = rotate(point{X: (centre.X + q.X) * rx, Y: (centre.Y + q.Y) * ry}, sin, cos)
		return point{X: decimal.Tidy(middle.X+q.X, scale), Y: decimal.Tidy(middle.Y+q.Y, scale)}
	}
	pieces := max(1, math.Ceil(math.Abs(turn)/(math.Pi/2)-1e-9))
	stepSin, stepCos := numeric.Sincos(turn / pieces)
	quarterSin, quarterCos := numeric.Sincos(float64(turn / pieces / 4))
	handle := 4 * quarterSin / (3 * quarterCos)
	radius := point{X: from.X - centre.X, Y: from.Y - centre.Y}
	for ; pieces > 0; pieces-- {
		next := rotate(radius, stepSin, stepCos)
		to := end
		if pieces > 1 {
			to = place(next, 0)
		}
		p.curveTo(place(radius, handle), place(next, -handle), to)
		radius = next
	}
}

func rotate(p point, sin, cos float64) point {
	return point{X: float64(p.X*cos) - float64(p.Y*sin), Y: float64(p.X*sin) + float64(p.Y*cos)}
}
