package emit

import (
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// A cell is a frame on the sheet. All in it is measured from its top left corner.
type cell struct {
	X, Y    float64
	Figures []figure
	Texts   []text

	extent   scene.Box
	baseline float64 // of the last line so far
}

// A text is one line, which starts at X or else ends there.
type text struct {
	X, Y   float64
	Ends   bool
	Text   string
	Size   float64 // if it is not the usual
	Swatch string  // the name of a colour, in a legend
}

func newCell(s *Settings, f *frame) cell {
	side := s.Scene.ShownPixels
	c := cell{extent: scene.Square(side)}
	for _, p := range f.Plots {
		c.Figures = append(c.Figures, figure{p})
		c.extent = c.extent.With(s.toPixels(p.scene.Extent.Low), s.toPixels(p.scene.Extent.High))
	}
	c.baseline = c.extent.High.Y + 2
	switch d := f.Document; {
	case !d.Informations:
	case !d.Overlay:
		c.write(side, 0, s.caption(f.Plots[0].scene.Labels(), 0))
	default:
		c.writeLegend(s, f)
	}
	clearance := max(10, s.Scene.DotPixels)
	c.extent.Low = bezier.Point{X: c.extent.Low.X - clearance, Y: c.extent.Low.Y - clearance}
	c.extent.High = bezier.Point{X: c.extent.High.X + clearance, Y: c.baseline + clearance}
	return c
}

func (c *cell) writeLegend(s *Settings, f *frame) {
	side := s.Scene.ShownPixels
	if f.Name.Text != "" {
		c.write(side, 0, caption{left: phrase{text: f.Name.Text}})
	}
	var captions []caption
	for _, p := range f.Plots {
		entry := s.caption(p.scene.Labels(), swatchCh)
		if entry.left.text == "" {
			entry.left, entry.right = entry.right, phrase{}
		}
		captions = append(captions, entry)
	}
	for i, first := range c.write(side, swatchPixels, captions...) {
		c.Texts[first].Swatch = f.Plots[i].Color
	}
}

// write adds a line for each caption, or two for each if any needs that. It
// returns the index of each caption's first text.
func (c *cell) write(side, indent float64, captions ...caption) (firsts []int) {
	stacked := slices.ContainsFunc(captions, func(entry caption) bool {
		return entry.left.text != "" && indent+entry.left.pixels()+entry.right.pixels()+chPixels > side
	})
	for _, entry := range captions {
		firsts, c.baseline = append(firsts, len(c.Texts)), c.baseline+labelLine*fontPixels
		if entry.left.text != "" {
			c.Texts = append(c.Texts, entry.left.fit(text{X: indent, Y: c.baseline}, fontPixels, side-indent))
		}
		if entry.right.text == "" {
			continue
		}
		if stacked {
			c.baseline += labelLine * fontPixels
		}
		c.Texts = append(c.Texts, entry.right.fit(text{X: side, Y: c.baseline, Ends: true}, fontPixels, side))
	}
	return firsts
}

func (p phrase) pixels() float64 { return float64(chPixels * width(p)) }

// fit puts the phrase in a text. If the room is short it shrinks a little, and
// then ends in an ellipsis.
func (p phrase) fit(t text, size, room float64) text {
	if p.text = printable(p.text); !p.keepsCase {
		p.text = strings.ToUpper(p.text)
	}
	fits := func(characters int, size float64) bool {
		return phrase{suggest.Shorten(p.text, characters), p.keepsCase}.pixels()*size/fontPixels <= room
	}
	for least := size * 3 / 4; size > least && !fits(len(p.text), size); {
		size--
	}
	if size != fontPixels {
		t.Size = size
	}
	if t.Text = p.text; !fits(len(p.text), size) {
		t.Text = suggest.Shorten(p.text, max(0, sort.Search(len(p.text), func(n int) bool { return !fits(n, size) })-1))
	}
	return t
}

// printable replaces the characters that XML cannot hold.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}
