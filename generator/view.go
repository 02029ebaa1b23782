package generator

import "github.com/shadowplot/shadowplot/generator/bezier"

// A box is an upright rectangle.
type box struct{ low, high bezier.Point }

func boundsOf(path bezier.Path) box {
	low, high := path.Bounds()
	return box{low, high}
}

func square(side float64) box { return box{high: bezier.Point{X: side, Y: side}} }

// with returns the box widened to hold the points.
func (b box) with(points ...bezier.Point) box {
	for _, p := range points {
		b.low = bezier.Point{X: min(b.low.X, p.X), Y: min(b.low.Y, p.Y)}
		b.high = bezier.Point{X: max(b.high.X, p.X), Y: max(b.high.Y, p.Y)}
	}
	return b
}

func (b box) union(other box) box { return b.with(other.low, other.high) }

// A view is the square of a curve's plane that fills the frame: its top left
// corner, and how far the opposite edges are. Height is negative if y points up.
type view struct{ Left, Top, Width, Height float64 }

// unitView shows an easing.
func unitView() view { return view{Top: 1, Width: 1, Height: -1} }

// shapeView shows a shape that fills the box drawn: in the unit square if it
// stays there, and otherwise fitted, with all that must be shown, and centred.
func shapeView(drawn, shown box, yDown bool) view {
	v := view{Width: 1}
	if square(1).union(drawn) != square(1) {
		if v.Width = max(shown.high.X-shown.low.X, shown.high.Y-shown.low.Y); v.Width == 0 {
			v.Width = 1
		}
		centre, half := bezier.Lerp(shown.low, shown.high, 0.5), float64(v.Width/2)
		v.Left, v.Top = centre.X-half, centre.Y-half
	}
	if v.Height = v.Width; !yDown {
		v.Top, v.Height = v.Top+v.Width, -v.Width
	}
	return v
}

// place returns the path as measured from the top left corner of a frame.
func (v view) place(path bezier.Path, side float64) bezier.Path {
	return mapPoints(path, func(p bezier.Point) bezier.Point {
		return bezier.Point{X: (p.X - v.Left) / v.Width * side, Y: (p.Y - v.Top) / v.Height * side}
	})
}
