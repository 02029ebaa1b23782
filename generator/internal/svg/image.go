// Package svg lays out plots as one image, in px. templates/svg.tmpl prints it.
package svg

import (
	"math"
	"slices"
	"strconv"

	"github.com/shadowplot/shadowplot/generator/internal/caption"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// An Image is the frames in rows.
type Image struct {
	Width, Height float64
	Size          struct{ Width, Height string } // as attributes; "" to fill the container
	Side, DotSize float64
	Title         string // for those who cannot see it
	Heading       []text
	Tiles         []tile
}

const (
	widestImage = 1100 // unless one tile is wider
	tileGap     = 16
)

// NewImage lays out the frames of a document.
func NewImage(d *grid.Document) *Image {
	s := d.Settings
	image := &Image{Side: s.ShownPixels, DotSize: s.Dot.Pixels(), Title: forXML(alternative(d))}
	for _, f := range d.Frames {
		image.Tiles = append(image.Tiles, newTile(f))
	}
	widest := extentOf(image.Tiles)
	margin := -widest.Low.X // left of the first frame
	pitch := widest.High.X - widest.Low.X + tileGap
	columns := countColumns(len(image.Tiles), pitch)
	image.Width = math.Ceil(float64(pitch*float64(columns)) - tileGap)

	if s.Several && d.Title != "" && d.Informations {
		const size, baseline, height = 18, 22, 32
		title := caption.Phrase{Text: d.Title, KeepsCase: true}
		image.Heading = []text{fit(title, text{X: margin, Y: baseline}, size, image.Width-margin)}
		image.Height = height
	}
	for row := range slices.Chunk(image.Tiles, columns) {
		extent := extentOf(row)
		for i := range row { // on whole px, so that the axes are sharp
			row[i].X = math.Round(float64(pitch*float64(i)) + margin)
			row[i].Y = math.Round(image.Height - extent.Low.Y)
		}
		image.Height += extent.High.Y - extent.Low.Y + tileGap
	}
	image.Height = math.Ceil(image.Height - tileGap)
	image.Size.Width = attribute(s, image.Width)
	image.Size.Height = attribute(s, image.Height)
	return image
}

func extentOf(tiles []tile) grid.Box {
	extent := tiles[0].extent
	for _, t := range tiles {
		extent = extent.Union(t.extent)
	}
	return extent
}

// countColumns takes the fewest rows that fit, and evens them, so that the last is not left short.
func countColumns(tiles int, pitch float64) int {
	most := max(1, min(int(widestImage/pitch), tiles))
	rows := (tiles + most - 1) / most
	return (tiles + rows - 1) / rows
}

// attribute prints the image's width or height in the unit of the frame. It is ""
// for a unit that needs a viewport or a container, which an image lacks.
func attribute(s *grid.Settings, pixels float64) string {
	switch {
	case s.Given.Absolute:
		return decimal.Format(pixels, 2)
	case s.IsKnown():
		return s.Length(s.FromPixels(pixels))
	}
	return ""
}

// Pixels prints a length within an image. A tenth of a px is as fine as can be seen.
func Pixels(s *grid.Settings, v float64) string {
	if s.IsPrecise {
		return s.Number(v)
	}
	return decimal.Format(v, 1)
}

func alternative(d *grid.Document) string {
	const mostNamed = 8
	if len(d.Plots) > mostNamed {
		return d.Subject() + strconv.Itoa(len(d.Plots)) + " curves"
	}
	return d.Alternative(d.Plots)
}
