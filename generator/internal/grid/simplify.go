package grid

import "github.com/shadowplot/shadowplot/generator/bezier"

// Polylines returns each subpath of the curve with as few points as keep it
// within so many px, for a format that draws true lines.
func (p *Plot) Polylines(pixels float64) [][]bezier.Point {
	var lines [][]bezier.Point
	for _, subpath := range p.Outline().Subpaths() {
		points := p.settings.flatten(subpath)
		kept := points[:1:1]
		// In runs, since at its worst the search takes the square of their length.
		for start, last := 0, len(points)-1; start < last; start += 1000 {
			kept = simplify(kept, points[start:min(start+1000, last)+1], p.settings.FromPixels(pixels))
		}
		lines = append(lines, kept)
	}
	return lines
}

// simplify appends those of the points, after the first, that the algorithm of
// Ramer, Douglas and Peucker keeps.
func simplify(kept, points []bezier.Point, tolerance float64) []bezier.Point {
	last := len(points) - 1
	farthest, greatest := 0, tolerance
	for i := 1; i < last; i++ {
		if distance := distanceToLeg(points[i], points[0], points[last]); distance > greatest {
			farthest, greatest = i, distance
		}
	}
	if farthest == 0 {
		return append(kept, points[last])
	}
	return simplify(simplify(kept, points[:farthest+1], tolerance), points[farthest:], tolerance)
}

func distanceToLeg(p, a, b bezier.Point) float64 {
	length := a.Distance(b)
	if length == 0 {
		return p.Distance(a)
	}
	along := (float64((p.X-a.X)*(b.X-a.X)) + float64((p.Y-a.Y)*(b.Y-a.Y))) / length / length
	return p.Distance(bezier.Lerp(a, b, max(0, min(along, 1))))
}
