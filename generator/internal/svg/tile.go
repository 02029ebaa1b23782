package svg

import (
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/internal/caption"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/generator/internal/scene"
)

// A tile is a frame with its labels. All in it is measured from the frame's top left corner.
type tile struct {
	X, Y    float64
	Figures []figure
	Texts   []text

	side     float64
	extent   scene.Box
	baseline float64 // of the last line so far
}

func newTile(f *grid.Frame) tile {
	d, s := f.Document, f.Document.Settings()
	t := tile{side: s.Scene.ShownPixels, extent: scene.Square(s.Scene.ShownPixels)}
	for _, p := range f.Plots {
		drawn := figure{Plot: p, settings: s}
		t.Figures = append(t.Figures, drawn)
		t.extent = t.extent.With(drawn.toPixels(p.Scene().Extent.Low), drawn.toPixels(p.Scene().Extent.High))
	}
	t.baseline = t.extent.High.Y + 2
	if d.Informations && d.Overlay {
		t.writeLegend(f)
	} else if d.Informations {
		t.write(0, f.Plots[0].Caption())
	}
	clearance := max(10, s.Scene.DotPixels)
	t.extent.Low = bezier.Point{X: t.extent.Low.X - clearance, Y: t.extent.Low.Y - clearance}
	t.extent.High = bezier.Point{X: t.extent.High.X + clearance, Y: t.baseline + clearance}
	return t
}

func (t *tile) writeLegend(f *grid.Frame) {
	const swatchPixels = 21
	if f.Name.Text != "" {
		t.write(0, caption.Caption{Left: caption.Phrase{Text: f.Name.Text}})
	}
	var captions []caption.Caption
	for _, p := range f.Plots {
		c := p.Caption()
		if c.Left.Text == "" {
			c = caption.Caption{Left: c.Right}
		}
		captions = append(captions, c)
	}
	for i, first := range t.write(swatchPixels, captions...) {
		t.Texts[first].Swatch = f.Plots[i].Color
	}
}

// write adds a line for each caption, or two for each if any needs that. It
// returns the index of each caption's first text.
func (t *tile) write(indent float64, captions ...caption.Caption) (firsts []int) {
	const linePixels = grid.LabelLine * fontPixels
	isStacked := slices.ContainsFunc(captions, func(c caption.Caption) bool {
		return c.Left.Text != "" && indent+widthOf(c.Left)+widthOf(c.Right)+chPixels > t.side
	})
	for _, c := range captions {
		firsts = append(firsts, len(t.Texts))
		t.baseline += linePixels
		if c.Left.Text != "" {
			t.Texts = append(t.Texts, fit(c.Left, text{X: indent, Y: t.baseline}, fontPixels, t.side-indent))
		}
		if c.Right.Text == "" {
			continue
		}
		if isStacked {
			t.baseline += linePixels
		}
		t.Texts = append(t.Texts, fit(c.Right, text{X: t.side, Y: t.baseline, Ends: true}, fontPixels, t.side))
	}
	return firsts
}
