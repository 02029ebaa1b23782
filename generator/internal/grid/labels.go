package grid

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/generator/internal/caption"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// LabelLine is the height of a line of labels, in their own em.
const LabelLine = 1.35

// StackedLine is the room for a further line in a legend. It sets that apart from the next entry.
const StackedLine = 1.7

// labelSize is the size of the labels, in the frame's em.
const labelSize = 0.75

// A Label is the text of a pseudo-element below the frame.
type Label struct {
	Text     string
	MaxWidth string // for users' templates; the built-in ones need none
	Margin   string // its margin-bottom, "" for none

	Wraps     bool // it takes another line, not an ellipsis
	KeepsCase bool // capitals would garble it
	IsLive    bool // it says so if there is no curve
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
	frame := caption.Frame{ShownPixels: s.ShownPixels, IsKnown: s.IsKnown(), Shrinks: s.Contained, Velocity: s.Velocity}
	if s.Overlay {
		frame.Indent = 3.5 // for a sample of the colour
	}
	name := caption.Phrase{Text: p.Name, KeepsCase: p.Source != "" || IsCased(p.Name)}
	labels := caption.Labels{Name: name, Values: caption.Phrase{Text: p.Value}, Note: p.Note()}
	switch {
	case p.Live != "":
		labels.Values = caption.Phrase{Text: noCurve + p.Live, KeepsCase: true}
		labels.Whole = true
	case p.Easing != nil:
		labels.Values.Text, labels.Whole = p.Easing.Label(), p.IsOneBezier()
	case s.Overlay && p.Name != "": // the name of a shape says more than its first few numbers
		labels.Values.Text = ""
	case p.Bezier != nil: // only its numbers tell it from the others of an overlay
		labels.Whole = s.Overlay && len(p.Bezier) <= 6
	}
	return frame.Caption(labels)
}

// IsCased reports whether a name must keep its case, since it has a capital or is that of a variable.
func IsCased(name string) bool {
	return strings.ContainsFunc(name, unicode.IsUpper) || strings.IndexAny(name, "-$@") == 0
}

// Note says what the axes reach: a peak, a duration, or nothing.
func (p *Plot) Note() string {
	var notes []string
	if p.showsVelocity() {
		notes = append(notes, p.peakNote())
	}
	if p.Duration > 0 {
		notes = append(notes, decimal.Milliseconds(p.Duration))
	}
	return strings.Join(notes, " · ")
}

// peakNote says how high a velocity goes, and where its plot is cut.
func (p *Plot) peakNote() string {
	peak := "peak " + decimal.Format(p.peak, 2) + "×"
	cut := strconv.Itoa(slopeCut) + "×"
	switch {
	case !p.isCut:
		return peak
	case p.peak < slopeCut*p.span():
		return peak + ", cut at -" + cut
	}
	return "peak ∞, cut at " + cut
}

// labelMargin takes a label below whatever leaves the frame's bottom, and below the axis.
func (f *Frame) labelMargin() string {
	margin := f.Document.percent(f.height() - f.Extent.High.Y)
	if f.Live != "" {
		margin = times(undershoot, "-100%")
	}
	return sum(margin, -f.Axes.heightEm()/labelSize, "em")
}

// setLabels puts the caption of the one plot on a line, or on two if the browser
// finds that too short.
func (f *Frame) setLabels() textBlock {
	c, margin := f.Plots[0].Caption(), f.labelMargin()
	f.Name = Label{Text: c.Left.Text, Margin: margin, KeepsCase: c.Left.KeepsCase}
	f.Values = Label{Text: c.Right.Text, Margin: margin, KeepsCase: c.Right.KeepsCase, Wraps: c.Wraps}
	if f.Live != "" {
		f.Values.Text, f.Values.IsLive = strings.TrimPrefix(f.Values.Text, noCurve), true
	}
	if f.Name.Text != "" {
		f.Name.MaxWidth, f.Values.MaxWidth = "100%", "100%"
	}
	if f.Name.Text != "" && c.Breaks != nil {
		f.Values.Margin = plus(margin, ifNarrower("100%", c.Breaks[0], -LabelLine))
	}
	return textBlock{lines: 1, breakEm: LabelLine, breaks: c.Breaks}
}

// setLegends gives each plot a line, below the title. If one entry needs more
// lines, all get them, so that they stay even.
func (f *Frame) setLegends() textBlock {
	text := textBlock{breakEm: StackedLine * float64(len(f.Plots))}
	if title := f.Document.Title; title != "" {
		f.Name = Label{Text: title, Margin: f.labelMargin(), KeepsCase: IsCased(title)}
		text.lines++
	}
	captions := make([]caption.Caption, len(f.Plots))
	for i, p := range f.Plots {
		captions[i] = p.Caption()
		text.breaks = widest(text.breaks, captions[i].Breaks)
	}
	for i, c := range captions {
		topEm := 0.7 + f.Axes.heightEm()/labelSize + float64(LabelLine*float64(text.lines))
		top := sum(f.Document.percent(f.Extent.High.Y), topEm, "em")
		for _, ch := range text.breaks {
			if i > 0 {
				top = plus(top, ifNarrower("100%", ch, StackedLine*float64(i)))
			}
		}
		f.Plots[i].Legend = Legend{
			Name:          c.Left.Text,
			Values:        c.Right.Text,
			Top:           top,
			Wraps:         c.Wraps,
			NameKeepsCase: c.Left.KeepsCase,
			KeepsCase:     c.Right.KeepsCase,
		}
		if c.Left.Text != "" && text.breaks != nil {
			f.Plots[i].Legend.Drop = ifNarrower("100%", text.breaks[0], 1.25)
		}
		text.lines++
	}
	return text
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
// ch, and otherwise zero. The large factor makes a step of the difference. Without
// the calc(), LibSass would try the arithmetic itself.
func ifNarrower(width string, ch, em float64) string {
	need := decimal.Format(ch, 2) + "ch"
	amount := decimal.Format(em, 2) + "em"
	if em < 0 {
		return "calc(clamp(" + amount + ", (" + width + " - " + need + ") * 999, 0em))"
	}
	return "calc(clamp(0em, (" + need + " - " + width + ") * 999, " + amount + "))"
}
