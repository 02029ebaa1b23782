package grid

import (
	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/box"
)

// A Box is an upright rectangle.
type Box = box.Box[bezier.Point]

func boundsOf(path bezier.Path) Box {
	low, high := path.Bounds()
	return Box{Low: low, High: high}
}

// Square returns the box of a frame.
func Square(side float64) Box { return Box{High: bezier.Point{X: side, Y: side}} }

// A View is the part of a curve's plane that fills the frame: its top left
// corner, and how far the opposite edges are. Height is negative if y points up.
type View struct{ Left, Top, Width, Height float64 }

// unitView shows the square from 0 to 1, with y pointing up.
var unitView = View{Top: 1, Width: 1, Height: -1}

// locate returns a point as measured from the top left corner of a frame.
func (v View) locate(p bezier.Point, side float64) bezier.Point {
	return bezier.Point{X: float64((p.X - v.Left) / v.Width * side), Y: float64((p.Y - v.Top) / v.Height * side)}
}

func (v View) place(path bezier.Path, side float64) bezier.Path {
	return MapPoints(path, func(p bezier.Point) bezier.Point { return v.locate(p, side) })
}

// A reach is the room that shapes need: for themselves, and with their control
// points where those are shown.
type reach struct{ drawn, shown Box }

func (s *Settings) reachOf(path bezier.Path) reach {
	drawn := boundsOf(path)
	r := reach{drawn: drawn, shown: drawn}
	if s.showsHandles(path) || s.Construction != nil {
		for _, segment := range path {
			r.shown = r.shown.With(segment...)
		}
	}
	return r
}

// view shows the unit square if the shapes stay there. Otherwise it fits and
// centres all that must be shown.
func (r reach) view(yDown bool) View {
	v, shown := View{Width: 1}, r.shown
	if !Square(1).Holds(r.drawn.Low, r.drawn.High) {
		v.Width = max(shown.High.X-shown.Low.X, shown.High.Y-shown.Low.Y)
		if v.Width == 0 {
			v.Width = 1
		}
		centre := bezier.Lerp(shown.Low, shown.High, 0.5)
		half := float64(v.Width / 2)
		v.Left, v.Top = centre.X-half, centre.Y-half
	}
	v.Height = v.Width
	if !yDown {
		v.Top, v.Height = v.Top+v.Width, -v.Width
	}
	return v
}
