package grid

import "github.com/shadowplot/shadowplot/generator/bezier"

// headroom is how far the plot of a card may reach above and below its frame, in sides.
const headroom = 0.1

// sizeFrame sets the frame's height, and an extent that covers the frame.
func (p *Plot) sizeFrame(graph bezier.Path) {
	side := p.settings.Side
	p.Height, p.Extent = side, Square(side)
	switch {
	case !p.settings.HasCards():
	case p.IsEasing() && !p.settings.Velocity:
		p.squeeze(graph)
	default:
		p.Extent.Low.Y, p.Extent.High.Y = -headroom*side, (1+headroom)*side
	}
}

// squeeze makes an easing take the same room as any other, however far it
// overshoots: its frame keeps its width and gives way on the side where the curve
// leaves it. It sets the view, the height and the extent.
func (p *Plot) squeeze(graph bezier.Path) {
	bounds, side := Square(1).Union(boundsOf(graph)), p.settings.Side
	over, under := bounds.High.Y-1, -bounds.Low.Y
	height := min(1, (1+headroom)/(1+max(over, under)), (1+2*headroom)/(1+over+under))
	above := max(headroom, float64(over*height))
	p.View.Height = -1 / height
	p.Height = height * side
	p.Extent.Low.Y = -above * side
	p.Extent.High.Y = (1 + 2*headroom - above) * side
}

// IsSqueezed reports whether the frame is lower than it is wide.
func (p *Plot) IsSqueezed() bool { return p.Height != p.settings.Side }

// handleRange returns the heights between which the handles of an easing are
// drawn, if they are cropped.
func (p *Plot) handleRange() (top, bottom float64) {
	if p.settings.HasCards() {
		return p.Extent.Low.Y, p.Extent.High.Y
	}
	return -0.75 * p.settings.Side, 1.75 * p.settings.Side
}
