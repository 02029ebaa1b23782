package svgpath

import (
	"strings"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// Format prints a path of lines, quadratics and cubics as absolute commands.
// Parse reads it back as the same path.
func Format(path bezier.Path) string {
	var commands []string
	add := func(letter string, points []bezier.Point) {
		commands = append(commands, letter+FormatPoints(points, " "))
	}
	for _, subpath := range path.Subpaths() {
		add("M", []bezier.Point{subpath.At(0)})
		last := subpath[len(subpath)-1]
		closed := subpath.At(1) == subpath.At(0)
		if closed && len(last) == 2 && last[0] != last[1] {
			subpath = subpath[:len(subpath)-1] // Z draws that line
		}
		for _, c := range subpath {
			switch len(c) {
			case 2:
				add("L", c[1:])
			case 3:
				add("Q", c[1:])
			case 4:
				add("C", c[1:])
			}
		}
		if closed {
			add("Z", nil)
		}
	}
	return strings.Join(commands, " ")
}

// FormatPoints prints each point as "x y", with a separator between points.
func FormatPoints(points []bezier.Point, separator string) string {
	texts := make([]string, len(points))
	for i, p := range points {
		texts[i] = decimal.Exact(p.X) + " " + decimal.Exact(p.Y)
	}
	return strings.Join(texts, separator)
}
