package emit

import (
	"strings"

	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// In the labels' own em: the height of a line, and the size of the labels in the frame's.
const labelLine, labelSize = 1.35, 0.75

// swatchCh is the room that a legend takes for a sample of the colour.
const swatchCh = 3.5

// A label is the text of a pseudo-element below the frame.
type label struct {
	Text     string
	MaxWidth string // for users' templates; the built-in ones need none
	Margin   string // its margin-bottom, "" for none

	Wraps     bool // it takes another line, not an ellipsis
	KeepsCase bool // it has a unit, which capitals would garble
}

// A legend is the line that names a curve of an overlay.
type legend struct {
	Name, Values, Top string

	Drop                            string `json:"-"` // how far below the name the values stand
	Wraps, NameKeepsCase, KeepsCase bool   `json:"-"`
}

// A caption is the two texts of a plot, and the room that they need.
type caption struct {
	left, right phrase
	wraps       bool
	breaks      []float64 // in ch: each width below which it takes another line
}

// caption words the labels of a plot. indent is the room in ch before the left one.
func (s *Settings) caption(l scene.Labels, indent float64) caption {
	c := caption{left: phrase{text: l.Name}, right: phrase{l.Values, l.Note != ""}}
	whole := l.Whole || len(l.Values) <= 32
	if !whole { // cut to about what is left of the line
		const chPixels, characterPixels = 7.7, 6.5
		room := s.Scene.ShownPixels - float64(chPixels*(indent+width(c.left, gap)))
		c.right.text = shorten(l.Values, int(max(22, min(room/characterPixels-2, 42))))
	}
	switch {
	case l.Note == "":
	case l.Name == "", s.Scene.Velocity && strings.Contains(l.Values, "("+l.Name+"("): // gsap(back.out(3)) says more than back.out
		c.left, c.right.text = phrase{shorten(l.Values, 48), true}, l.Note
	case s.Scene.Velocity:
		c.right.text = l.Note
	default:
		c.right.text = l.Values + " · " + l.Note
	}
	right := width(c.right)
	if both := indent + width(c.left, gap, c.right); c.left.text != "" && s.mayLack(both) {
		c.breaks = append(c.breaks, both)
	}
	if c.left.text == "" {
		right += indent
	}
	// In a very small frame, an ellipsis does less harm than a column of numbers.
	if c.wraps = (whole || l.Note != "") && s.mayLack(right) && (!s.isKnown() || s.side.Pixels() >= 120); c.wraps {
		c.breaks = append(c.breaks, right)
		// A long text may need more lines still, each of which ends short by half a word.
		const halfWordCh, narrowestCh = 5, 19
		for lines := 2.0; ; lines++ {
			ch := halfWordCh + (right-halfWordCh)/lines
			if ch < narrowestCh || !s.mayLack(ch) {
				break
			}
			c.breaks = append(c.breaks, ch)
		}
	}
	return c
}

// labels sets a caption on one line, or on two if the browser finds that too
// short. It goes below whatever leaves the frame's bottom.
func (s *Settings) labels(c caption, below float64) (name, values label) {
	name = label{Text: c.left.text, KeepsCase: c.left.keepsCase, Margin: s.percent(-below)}
	values = label{Text: c.right.text, Margin: name.Margin, Wraps: c.wraps, KeepsCase: c.right.keepsCase}
	if c.left.text != "" {
		name.MaxWidth, values.MaxWidth = "100%", "100%"
	}
	if c.isStackable() {
		values.Margin = plus(values.Margin, ifNarrower("100%", c.breaks[0], -labelLine))
	}
	return name, values
}

// isStackable reports whether the right text may have to go below the left one.
func (c caption) isStackable() bool { return c.left.text != "" && c.breaks != nil }

// legends gives each plot a line below the lowest point, after some that are
// taken. If one entry needs more lines, all get them, so that they stay even.
func (s *Settings) legends(plots []*plot, lowest float64, taken int) (breaks []float64) {
	const topEm = 0.7
	captions := make([]caption, len(plots))
	for i, p := range plots {
		captions[i] = s.caption(p.scene.Labels(), swatchCh)
		for j, ch := range captions[i].breaks {
			if j == len(breaks) {
				breaks = append(breaks, ch)
			}
			breaks[j] = max(breaks[j], ch)
		}
	}
	for i, c := range captions {
		terms := []string{s.percent(lowest), decimal.Format(topEm+float64(labelLine*float64(taken+i)), 2) + "em"}
		for _, ch := range breaks {
			if i > 0 {
				terms = append(terms, ifNarrower("100%", ch, labelLine*float64(i)))
			}
		}
		l := legend{
			Name: c.left.text, Values: c.right.text, Top: plus(terms...),
			Wraps: c.wraps, NameKeepsCase: c.left.keepsCase, KeepsCase: c.right.keepsCase,
		}
		if c.left.text != "" && breaks != nil {
			l.Drop = ifNarrower("100%", breaks[0], 1.25)
		}
		plots[i].Legend = l
	}
	return breaks
}
