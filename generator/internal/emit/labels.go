package emit

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// Only the browser knows the font, so labels are measured in its unit ch, the
// width of a digit. CSS then compares that with the frame: see ifNarrower.
// templates/_shadowplot.scss has the same rules.

// In the labels' own em: the height of a line, and the size of the labels in the frame's.
const labelLine, labelSize = 1.35, 0.75

// A label is the text of a pseudo-element below the frame.
type label struct {
	Text     string
	MaxWidth string // always "", for the whole width; users' templates may ask
	Margin   string // its margin-bottom, "" for none

	Wraps     bool // it takes another line, not an ellipsis
	KeepsCase bool // it has a unit, which capitals would garble
}

// A legend is the line that names a curve of an overlay.
type legend struct {
	Name, Values, Top string

	Drop             string `json:"-"` // how far below the name the values stand
	Wraps, KeepsCase bool   `json:"-"`
}

// textWidth returns at most how many ch a text takes in capitals, in any common
// font, be it proportional or not.
func textWidth(text string) float64 {
	hundredths := 0
	for _, r := range text {
		switch lower := unicode.ToLower(r); {
		case strings.ContainsRune(" ,.-()", r):
			hundredths += 70
		case strings.ContainsRune("0123456789$_/", r):
			hundredths += 100
		case 'a' <= lower && lower <= 'z' && lower != 'm' && lower != 'w':
			hundredths += 135
		default:
			hundredths += 200
		}
	}
	return float64(max((hundredths+99)/100, utf8.RuneCountInString(text)))
}

// mayLack reports whether the frame could be narrower than so many ch.
func (s Scale) mayLack(ch float64) bool {
	const widestCh = 12 // px, which allows for a page with large type
	return !s.isKnown() || ch*widestCh > s.side.Pixels()
}

// isKnown reports whether the size of the frame is known, beside that of its text.
func (s Scale) isKnown() bool { return s.side.Absolute || s.side.Unit == "em" || s.side.Unit == "rem" }

// ifNarrower returns a length that is so many em if a width is less than so many
// ch, and otherwise zero. The large factor makes a step of the difference.
func ifNarrower(width string, ch, em float64) string {
	need, amount := decimal.Format(ch, 2)+"ch", decimal.Format(em, 2)+"em"
	if em < 0 {
		return "clamp(" + amount + ", (" + width + " - " + need + ") * 999, 0em)"
	}
	return "clamp(0em, (" + need + " - " + width + ") * 999, " + amount + ")"
}

// A caption is the two texts of a plot, and the room that they need.
type caption struct {
	left, right      string
	wraps, keepsCase bool
	breaks           []float64 // in ch: each width below which it takes another line
}

// caption words the labels of a plot. indent is the room in ch before the left one.
func (s *Settings) caption(l scene.Labels, indent float64) caption {
	c := caption{left: l.Name, right: l.Values, keepsCase: l.Note != ""}
	if !l.Whole { // cut to about what is left of the line, in characters of 6.5px
		room := s.Scene.ShownPixels - float64(7*indent) - float64(8.5*float64(utf8.RuneCountInString(l.Name))) - 8
		c.right = shorten(l.Values, int(max(22, min(room/6.5-2, 42))))
	}
	switch {
	case l.Note == "":
	case l.Name == "":
		c.left, c.right = shorten(l.Values, 48), l.Note
	case s.Scene.Velocity:
		c.right = l.Note
	default:
		c.right = l.Values + " · " + l.Note
	}
	right := textWidth(c.right)
	if both := indent + textWidth(c.left) + 1 + right; c.left != "" && s.mayLack(both) {
		c.breaks = append(c.breaks, both)
	}
	if c.left == "" {
		right += indent
	}
	// In a very small frame, an ellipsis does less harm than a column of numbers.
	if c.wraps = (l.Whole || l.Note != "") && s.mayLack(right) && (!s.isKnown() || s.side.Pixels() >= 120); c.wraps {
		c.breaks = append(c.breaks, right)
	}
	return c
}

// labels sets a caption on one line, or on two if the browser finds that too
// short. It goes below whatever leaves the frame's bottom.
func (s *Settings) labels(c caption, below float64) (name, values label) {
	name = label{Text: c.left, Margin: s.percent(-below)}
	values = label{Text: c.right, Margin: name.Margin, Wraps: c.wraps, KeepsCase: c.keepsCase}
	if c.isStackable() {
		values.Margin = plus(values.Margin, ifNarrower("100%", c.breaks[0], -labelLine))
	}
	return name, values
}

// isStackable reports whether the right text may have to go below the left one.
func (c caption) isStackable() bool { return len(c.breaks) == 2 || len(c.breaks) == 1 && !c.wraps }

// legends gives each plot a line below the lowest point, after some that are
// taken. If one entry needs more lines, all get them, so that they stay even.
func (s *Settings) legends(plots []*plot, lowest float64, taken int) (breaks []float64) {
	const swatch, topEm = 3.5, 0.7
	captions := make([]caption, len(plots))
	for i, p := range plots {
		captions[i] = s.caption(p.scene.Labels(), swatch)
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
		l := legend{Name: c.left, Values: c.right, Top: plus(terms...), Wraps: c.wraps, KeepsCase: c.keepsCase}
		if c.left != "" && breaks != nil {
			l.Drop = ifNarrower("100%", breaks[0], 1.25)
		}
		plots[i].Legend = l
	}
	return breaks
}
