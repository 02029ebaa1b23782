package svgpath

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// Format prints a path of lines, quadratics and cubics as absolute commands.
// Parse reads it back as the same path.
func Format[Segment ~[]P, P Point](path []Segment) string {
	var commands []string
	add := func(letter string, points []P) { commands = append(commands, letter+FormatPoints(points, " ")) }
	var start P // of the subpath
	penUp := true
	for i, c := range path {
		if len(c) == 0 {
			continue
		}
		if penUp {
			start = c[0]
			add("M", c[:1])
		}
		end := c[len(c)-1]
		penUp = i == len(path)-1 || len(path[i+1]) == 0 || path[i+1][0] != end
		closes := penUp && end == start
		switch {
		case len(c) == 2 && closes && c[0] != end: // Z draws that line
		case len(c) == 2:
			add("L", c[1:])
		case len(c) == 3:
			add("Q", c[1:])
		case len(c) == 4:
			add("C", c[1:])
		}
		if closes {
			add("Z", nil)
		}
	}
	return strings.Join(commands, " ")
}

// FormatPoints prints each point as "x y", with a separator between points.
func FormatPoints[P Point](points []P, separator string) string {
	texts := make([]string, len(points))
	for i, p := range points {
		texts[i] = decimal.Exact(point(p).X) + " " + decimal.Exact(point(p).Y)
	}
	return strings.Join(texts, separator)
}
