// Package braille draws plots for a terminal: the format text.
package braille

import (
	"cmp"
	"image"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/internal/base/printable"
)

const (
	defaultColumns = 80
	columnPixels   = 10 // of --size
	frameGap       = "    "
	tallestFrames  = 3 // a curve that takes more room than so many frames is drawn lower
)

// Draw returns the frames in Braille dots, in rows that fit the terminal.
func Draw(doc *grid.Document) string {
	available := cmp.Or(doc.Columns, defaultColumns)
	width := max(6, min(int(doc.ShownPixels/columnPixels)+1, available))
	perRow := max(1, (available+len(frameGap))/(width+len(frameGap)))

	var rows []string
	for row := range slices.Chunk(doc.Frames, perRow) {
		var canvases []*canvas
		for _, f := range row {
			canvases = append(canvases, drawFrame(f, width))
		}
		rows = append(rows, sideBySide(canvases))
	}
	return strings.Join(rows, "\n")
}

// A canvas is the characters of one frame. The frame's top left corner is in the
// middle of the cell (0, 0), and a curve that overshoots reaches rows above it.
type canvas struct {
	width       int
	top, bottom int // the first and last rows
	cells       map[image.Point]rune
	scale       bezier.Point // in cells, for each unit of the frame
	labels      []string
}

// drawFrame draws a frame with its curves and labels.
func drawFrame(f *grid.Frame, width int) *canvas {
	side := f.Document.Side
	extent := grid.Square(side)
	for _, p := range f.Plots {
		extent = extent.With(p.Dots()...)
	}
	rows := float64((width - 1) / 2) // a cell is about twice as high as it is wide
	rows *= min(1, tallestFrames*side/(extent.High.Y-extent.Low.Y))
	if rows > 1 {
		rows = math.Floor(rows)
	}
	c := &canvas{
		width: width,
		cells: map[image.Point]rune{},
		scale: bezier.Point{X: float64(width-1) / side, Y: rows / side},
	}
	c.drawBorder(int(rows))
	var curves [][]image.Point
	for _, p := range f.Plots {
		curves = append(curves, c.drawCurve(p.Dots(), f.Document.Line))
	}
	if f.Document.Informations && f.Document.Overlay {
		c.writeLegend(f, curves)
	} else if f.Document.Informations {
		c.writeLabels("", f.Plots[0])
	}
	return c
}

func (c *canvas) drawBorder(bottom int) {
	right := c.width - 1
	for x := range right {
		c.set(image.Pt(x, 0), '┄')
		c.set(image.Pt(x, bottom), '─')
	}
	for y := range bottom {
		c.set(image.Pt(0, y), '│')
		c.set(image.Pt(right, y), '┆')
	}
	c.set(image.Pt(0, 0), '┌')
	c.set(image.Pt(right, 0), '┐')
	c.set(image.Pt(0, bottom), '└')
	c.set(image.Pt(right, bottom), '┘')
}

func (c *canvas) set(cell image.Point, character rune) {
	c.cells[cell] = character
	c.top, c.bottom = min(c.top, cell.Y), max(c.bottom, cell.Y)
}

// A Braille character is blankBraille plus a bit for each of its dots, which
// stand in four rows of two.
const blankBraille = '\u2800'

var brailleBits = [4][2]rune{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

// drawCurve raises the dots of a curve, and returns the cell of each.
func (c *canvas) drawCurve(points []bezier.Point, isLine bool) (cells []image.Point) {
	var dots []image.Point
	for _, at := range points {
		column := float64(at.X*c.scale.X) + 0.5
		row := float64(at.Y*c.scale.Y) + 0.5
		dot := image.Pt(int(math.Floor(2*column)), int(math.Floor(4*row)))
		// A line is thinner without the corners of its stairs.
		for isLine && len(dots) >= 2 && touches(dots[len(dots)-2], dot) {
			dots = dots[:len(dots)-1]
		}
		dots = append(dots, dot)
	}
	for _, dot := range dots {
		cell := image.Pt(dot.X>>1, dot.Y>>2) // unlike a division, a shift rounds down above the frame too
		c.set(cell, max(c.cells[cell], blankBraille)|brailleBits[dot.Y&3][dot.X&1])
		cells = append(cells, cell)
	}
	return cells
}

func touches(a, b image.Point) bool { return a.Sub(b).In(image.Rect(-1, -1, 2, 2)) }

// writeLegend numbers each curve of an overlay, in the frame and below it.
func (c *canvas) writeLegend(f *grid.Frame, curves [][]image.Point) {
	if f.Name.Text != "" {
		c.labels = wrap(f.Name.Text, c.width)
	}
	const marks = 36 // the digits, and then the letters
	for i, p := range f.Plots {
		mark := strconv.FormatInt(int64((i+1)%marks), marks)
		others := slices.Concat(curves[max(0, i-marks):i], curves[i+1:min(len(curves), i+marks)])
		c.set(farthest(curves[i], slices.Concat(others...)), rune(mark[0]))
		c.writeLabels(mark+" ", p)
	}
}

// farthest returns the cell of a curve that is most clear of the others.
func farthest(curve, others []image.Point) image.Point {
	best, bestRoom := curve[len(curve)/2], 0
	for _, cell := range slices.Compact(slices.Clone(curve)) {
		room := math.MaxInt
		for _, other := range others {
			d := cell.Sub(other)
			room = min(room, d.X*d.X+4*d.Y*d.Y)
		}
		if room > bestRoom {
			best, bestRoom = cell, room
		}
	}
	return best
}

// writeLabels puts the name on the left and the values on the right, or below it
// if one line is too short.
func (c *canvas) writeLabels(prefix string, p *grid.Plot) {
	caption := p.Caption()
	name, values := prefix+caption.Left.Text, caption.Right.Text
	if length(name+"  "+values) <= c.width {
		c.labels = append(c.labels, padded(name, c.width-length(values))+values)
		return
	}
	c.labels = append(c.labels, wrap(name, c.width)...)
	for _, line := range wrap(values, c.width) {
		c.labels = append(c.labels, padded("", c.width-length(line))+line)
	}
}

// wrap breaks a text between its words, and cuts a word that is too long.
func wrap(text string, width int) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		word = printable.Fit(word, width)
		if last := len(lines) - 1; last >= 0 && length(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

func length(text string) int { return printable.Width(text) }

func padded(text string, width int) string {
	return text + strings.Repeat(" ", max(0, width-length(text)))
}

// sideBySide returns the lines of a row of frames, with their tops level.
func sideBySide(canvases []*canvas) string {
	top, bottom := 0, 0
	for _, c := range canvases {
		top, bottom = min(top, c.top), max(bottom, c.bottom+len(c.labels))
	}
	var text strings.Builder
	for y := top; y <= bottom; y++ {
		var parts []string
		for _, c := range canvases {
			parts = append(parts, padded(c.line(y), c.width))
		}
		text.WriteString(strings.TrimRight(strings.Join(parts, frameGap), " ") + "\n")
	}
	return text.String()
}

func (c *canvas) line(y int) string {
	if label := y - c.bottom - 1; 0 <= label && label < len(c.labels) {
		return c.labels[label]
	}
	line := make([]rune, c.width)
	for x := range line {
		line[x] = cmp.Or(c.cells[image.Pt(x, y)], ' ')
	}
	return string(line)
}
