package grid

import (
	"github.com/shadowplot/shadowplot/generator/internal/caption"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// LabelLine is the height of a line of labels, in their own em.
const LabelLine = 1.35

// labelSize is the size of the labels, in the frame's em.
const labelSize = 0.75

// A Label is the text of a pseudo-element below the frame.
type Label struct {
	Text     string
	MaxWidth string // for users' templates; the built-in ones need none
	Margin   string // its margin-bottom, "" for none

	Wraps     bool // it takes another line, not an ellipsis
	KeepsCase bool // it has a unit, which capitals would garble
}

// A Legend is the line that names a curve of an overlay.
type Legend struct {
	Name, Values, Top string

	Drop                            string `json:"-"` // how far below the name the values stand
	Wraps, NameKeepsCase, KeepsCase bool   `json:"-"`
}

// Caption returns the texts of the plot's labels, or of its line in a legend.
func (p *Plot) Caption() caption.Caption {
	s := p.settings
	frame := caption.Frame{ShownPixels: s.Scene.ShownPixels, Velocity: s.Scene.Velocity}
	if s.IsKnown() {
		frame.KnownPixels = s.side.Pixels()
	}
	if s.Scene.Overlay {
		frame.Indent = 3.5 // for a sample of the colour
	}
	return frame.Caption(p.scene.Labels())
}

// labels sets a caption on one line, or on two if the browser finds that too
// short. It goes below whatever leaves the frame's bottom.
func (s *Scale) labels(c caption.Caption, below float64) (name, values Label) {
	margin := s.percent(-below)
	name = Label{Text: c.Left.Text, Margin: margin, KeepsCase: c.Left.KeepsCase}
	values = Label{Text: c.Right.Text, Margin: margin, KeepsCase: c.Right.KeepsCase, Wraps: c.Wraps}
	if name.Text == "" {
		return name, values
	}
	name.MaxWidth, values.MaxWidth = "100%", "100%"
	if c.Breaks != nil {
		values.Margin = plus(margin, ifNarrower("100%", c.Breaks[0], -LabelLine))
	}
	return name, values
}

// setLegends gives each plot a line below the lowest point, after some lines that
// are taken. If one entry needs more lines, all get them, so that they stay even.
// It returns the widths in ch at which they do.
func (s *Scale) setLegends(plots []*Plot, lowest float64, taken int) (breaks []float64) {
	captions := make([]caption.Caption, len(plots))
	for i, p := range plots {
		captions[i] = p.Caption()
		breaks = widest(breaks, captions[i].Breaks)
	}
	for i, c := range captions {
		const topEm = 0.7
		linesAbove := float64(taken + i)
		top := []string{s.percent(lowest), decimal.Format(topEm+float64(LabelLine*linesAbove), 2) + "em"}
		for _, ch := range breaks {
			if i > 0 {
				top = append(top, ifNarrower("100%", ch, LabelLine*float64(i)))
			}
		}
		plots[i].Legend = Legend{
			Name:          c.Left.Text,
			Values:        c.Right.Text,
			Top:           plus(top...),
			Wraps:         c.Wraps,
			NameKeepsCase: c.Left.KeepsCase,
			KeepsCase:     c.Right.KeepsCase,
		}
		if c.Left.Text != "" && breaks != nil {
			plots[i].Legend.Drop = ifNarrower("100%", breaks[0], 1.25)
		}
	}
	return breaks
}

// widest raises each of the breaks to the other at its index, and adds those that it lacks.
func widest(breaks, others []float64) []float64 {
	for i, ch := range others {
		if i == len(breaks) {
			breaks = append(breaks, ch)
		}
		breaks[i] = max(breaks[i], ch)
	}
	return breaks
}

// ifNarrower returns a length that is so many em if a width is less than so many
// ch, and otherwise zero. The large factor makes a step of the difference.
func ifNarrower(width string, ch, em float64) string {
	need := decimal.Format(ch, 2) + "ch"
	amount := decimal.Format(em, 2) + "em"
	if em < 0 {
		return "clamp(" + amount + ", (" + width + " - " + need + ") * 999, 0em)"
	}
	return "clamp(0em, (" + need + " - " + width + ") * 999, " + amount + ")"
}
