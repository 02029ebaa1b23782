package emit

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// A sheet is the data of the format svg: the frames in rows, measured in px.
type sheet struct {
	Width, Height float64
	Size          struct{ Width, Height string } // as attributes; "" to fill the container
	Side, DotSize float64
	Title         string // for those who cannot see it
	Heading       []text
	Cells         []cell
}

// In px. An image cannot ask the browser, so its text is measured for a wide font.
const (
	fontPixels   = 12
	chPixels     = 6.5
	swatchPixels = 21
	sheetWidth   = 1100 // at most, unless one cell is wider
	cellGap      = 16
)

// Sheet lays out the frames as one image.
func (d *document) Sheet() *sheet {
	s := d.Plots[0].s
	sh := &sheet{Side: s.Scene.ShownPixels, DotSize: s.Scene.DotPixels, Title: printable(d.alternative())}
	all := scene.Square(sh.Side)
	for _, f := range d.Frames {
		sh.Cells = append(sh.Cells, newCell(s, f))
		all = all.Union(sh.Cells[len(sh.Cells)-1].extent)
	}
	pitch := all.High.X - all.Low.X + cellGap
	columns := max(1, min(int(sheetWidth/pitch), len(sh.Cells)))
	rows := (len(sh.Cells) + columns - 1) / columns
	columns = (len(sh.Cells) + rows - 1) / rows // so that the last row is not left short
	sh.Width = math.Ceil(float64(pitch*float64(columns)) - cellGap)
	if s.Several && d.Title != "" && d.Informations {
		sh.Heading, sh.Height = []text{phrase{d.Title, true}.fit(text{X: -all.Low.X, Y: 22}, 18, sh.Width+all.Low.X)}, 32
	}
	for row := range slices.Chunk(sh.Cells, columns) {
		extent := row[0].extent
		for _, c := range row {
			extent = extent.Union(c.extent)
		}
		for i := range row { // on whole px, so that the axes are sharp
			row[i].X, row[i].Y = math.Round(float64(pitch*float64(i))-all.Low.X), math.Round(sh.Height-extent.Low.Y)
		}
		sh.Height += extent.High.Y - extent.Low.Y + cellGap
	}
	sh.Height = math.Ceil(sh.Height - cellGap)
	if s.isKnown() { // an image has no viewport or container to measure other units by
		length := func(pixels float64) string { return decimal.Format(pixels, 2) }
		if !s.side.Absolute {
			length = func(pixels float64) string { return s.length(s.Scene.FromPixels(pixels)) }
		}
		sh.Size.Width, sh.Size.Height = length(sh.Width), length(sh.Height)
	}
	return sh
}

func (d *document) alternative() string {
	if len(d.Plots) > 8 {
		return d.Subject() + strconv.Itoa(len(d.Plots)) + " curves"
	}
	var names []string
	for _, p := range d.Plots {
		names = append(names, strings.TrimPrefix(p.Name+": "+p.Summary(), ": "))
	}
	return d.Subject() + strings.Join(names, "; ")
}
