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
	for i, segment := range path {
		if len(segment) == 0 {
			continue
		}
		if penUp {
			start = segment[0]
			add("M", segment[:1])
		}
		end := segment[len(segment)-1]
		penUp = i == len(path)-1 || len(path[i+1]) == 0 || path[i+1][0] != end
		closes := penUp && end == start
		isDrawnByZ := closes && len(segment) == 2 && segment[0] != end
		switch {
		case len(segment) == 2 && !isDrawnByZ:
			add("L", segment[1:])
		case len(segment) == 3:
			add("Q", segment[1:])
		case len(segment) == 4:
			add("C", segment[1:])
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
