package scene

import "github.com/shadowplot/shadowplot/generator/bezier"

// headroom is how far a uniform plot may reach above and below its frame, in sides.
const headroom = 0.1

// squeeze makes an easing take the same room as any other, however far it
// overshoots: its frame keeps its width and gives way on the side where the curve
// leaves it. It sets the view, the height and the extent.
func (p *Plot) squeeze(graph bezier.Path) {
	bounds, side := Square(1).Union(boundsOf(graph)), p.s.Side
	over, under := bounds.High.Y-1, -bounds.Low.Y
	height := min(1, (1+headroom)/(1+max(over, under)), (1+2*headroom)/(1+over+under))
	above := max(headroom, float64(over*height))
	p.View.Height, p.Height = -1/height, height*side
	p.Extent = Box{Low: bezier.Point{Y: -above * side}, High: bezier.Point{X: side, Y: (1 + 2*headroom - above) * side}}
}

// handleRange returns the heights between which the handles of an easing are
// drawn, if they are cropped.
func (p *Plot) handleRange() (top, bottom float64) {
	if p.s.Uniform {
		return p.Extent.Low.Y, p.Extent.High.Y
	}
	return -0.75 * p.s.Side, 1.75 * p.s.Side
}
