package svg

import (
	"slices"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/internal/caption"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// A tile is a frame with its labels. All in it is measured from the frame's top left corner.
type tile struct {
	X, Y        float64
	Figures     []figure
	Texts       []text
	Grid, Ticks string // path data; "" without axes

	side     float64
	extent   grid.Box
	baseline float64 // of the last line so far
}

func newTile(f *grid.Frame) tile {
	d, s := f.Document, f.Document.Settings
	t := tile{side: s.ShownPixels}
	for _, p := range f.Plots {
		drawn := figure{Plot: p, settings: s}
		t.Figures = append(t.Figures, drawn)
		t.extent = t.extent.With(drawn.toPixels(p.Extent.Low), drawn.toPixels(p.Extent.High))
		for _, label := range p.Points {
			const size = 13
			at := drawn.toPixels(label.At)
			name := text{X: at.X + label.Offset.X, Y: at.Y + label.Offset.Y + size/3, Anchor: "middle", Size: size}
			name.Text = label.Text
			t.Texts = append(t.Texts, name)
		}
	}
	t.baseline = t.extent.High.Y + 2
	if f.Axes != nil {
		t.drawAxes(f.Axes, t.Figures[0].Scale())
	}
	if d.Informations && d.Overlay {
		t.writeLegend(f)
	} else if d.Informations {
		t.write(0, f.Plots[0].Caption())
	}
	clearance := max(10, s.Dot.Pixels())
	t.extent.Low = bezier.Point{X: t.extent.Low.X - clearance, Y: t.extent.Low.Y - clearance}
	t.extent.High = bezier.Point{X: t.extent.High.X + clearance, Y: t.baseline + clearance}
	return t
}

// drawAxes adds the grid with its ticks and numbers, given the px for each unit of the frame.
func (t *tile) drawAxes(a *grid.Axes, scale float64) {
	size := min(11, float64(a.LargestFont*scale))
	top, bottom := float64(a.Top*scale), float64(a.Bottom*scale)
	px := func(v float64) string { return decimal.Format(v, 1) }
	for i, number := range a.X.Numbers {
		x := float64(a.X.Place(i) * scale)
		t.Grid += "M" + px(x) + " " + px(top) + "V" + px(bottom)
		t.Ticks += "M" + px(x) + " " + px(bottom) + "v5"
		t.Texts = append(t.Texts, text{X: x, Y: bottom + 6 + size, Anchor: "middle", Text: number, Size: size})
	}
	for i, number := range a.Y.Numbers {
		y := float64(a.Y.Place(i) * scale)
		t.Grid += "M0 " + px(y) + "H" + px(t.side)
		t.Ticks += "M0 " + px(y) + "h-5"
		t.Texts = append(t.Texts, text{X: -8, Y: y + size/3, Anchor: "end", Text: number, Size: size})
	}
	left, line := -float64((a.NumbersEm()+0.4)*size), float64(1.3*size)
	t.Texts = append(t.Texts,
		text{X: t.side / 2, Y: bottom + 6 + size + line, Anchor: "middle", Text: a.X.Name, Size: size},
		text{X: left, Y: (top + bottom) / 2, Anchor: "middle", Turned: a.Y.IsTurned(), Text: a.Y.Name, Size: size},
	)
	t.baseline += float64(2*line) + 3
	t.extent.Low.X = min(t.extent.Low.X, left-size)
	lastNumber := a.X.Numbers[len(a.X.Numbers)-1]
	t.extent.High.X = max(t.extent.High.X, t.side+float64(float64(len(lastNumber))*size/4))
}

func (t *tile) writeLegend(f *grid.Frame) {
	const swatchPixels = 21
	if f.Name.Text != "" {
		t.write(0, caption.Caption{Left: caption.Phrase{Text: f.Name.Text, KeepsCase: f.Name.KeepsCase}})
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
		if isStacked && len(firsts) > 1 {
			t.baseline += (grid.StackedLine - grid.LabelLine) * fontPixels
		}
		if c.Left.Text != "" {
			t.Texts = append(t.Texts, fit(c.Left, text{X: indent, Y: t.baseline}, fontPixels, t.side-indent))
		}
		if c.Right.Text == "" {
			continue
		}
		if isStacked {
			t.baseline += linePixels
		}
		t.Texts = append(t.Texts, fit(c.Right, text{X: t.side, Y: t.baseline, Anchor: "end"}, fontPixels, t.side))
	}
	return firsts
}
