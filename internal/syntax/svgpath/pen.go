package svgpath

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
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
