// Package caption words the two labels of a plot, and measures them.
//
// Only the browser knows the font, so they are measured in its unit ch, the width
// of a digit. The printed CSS then compares that with the frame.
// The Sass module has the same rules.
package caption

import "strings"

// Labels are what there is to say of a curve.
type Labels struct {
	Name, Values Phrase
	Whole        bool   // the values are a few numbers, which must not be cut
	Note         string // what the axes reach: a duration, a peak, or nothing
}

// A Caption is the two texts of a plot, and the room that they need.
type Caption struct {
	Left, Right Phrase
	Wraps       bool      // the right text takes more lines, not an ellipsis
	Breaks      []float64 // in ch: each width below which the caption takes another line
}

// A Frame is what a caption stands below.
type Frame struct {
	ShownPixels float64 // the width that it is likely to be seen at
	IsKnown     bool    // it has that width beside its text, unless it shrinks
	Shrinks     bool
	Indent      float64 // in ch, before the left text
	Velocity    bool    // it shows the velocity of an easing
}

// Caption returns the labels as they suit the frame.
func (f Frame) Caption(labels Labels) Caption {
	const shortBytes = 32
	isWhole := labels.Whole || len(labels.Values.Text) <= shortBytes
	c := f.word(labels, isWhole)

	if c.Right.Text == "" {
		return c
	}
	rightCh := Width(c.Right)
	if c.Left.Text == "" {
		rightCh += f.Indent
	} else if bothCh := f.Indent + Width(c.Left, gap, c.Right); f.mayLack(bothCh) {
		c.Breaks = append(c.Breaks, bothCh)
	}
	// In a very small frame, an ellipsis does less harm than a column of numbers.
	isTiny := f.IsKnown && f.ShownPixels < 120
	mustBeRead := isWhole || labels.Note != ""
	c.Wraps = mustBeRead && f.mayLack(rightCh) && !isTiny
	if c.Wraps {
		c.Breaks = append(c.Breaks, f.breaksOf(rightCh)...)
	}
	return c
}

// word chooses the two texts.
func (f Frame) word(labels Labels, isWhole bool) Caption {
	name, values := labels.Name, labels.Values
	if labels.Note == "" {
		if !isWhole {
			values.Text = Shorten(values.Text, f.charactersBeside(name))
		}
		return Caption{Left: name, Right: values}
	}
	const longestBytes = 64
	note := Phrase{Text: labels.Note, KeepsCase: true}
	// gsap(back.out(3)) says more than its name, back.out.
	valuesSayMore := f.Velocity && strings.Contains(values.Text, "("+name.Text+"(")
	switch {
	case values.KeepsCase: // a live curve's, which is always on the right
		note.Text = values.Text + " · " + note.Text
	case name.Text == "" || valuesSayMore:
		name = Phrase{Text: Shorten(values.Text, 48), KeepsCase: true}
	case !f.Velocity:
		note.Text = Shorten(values.Text, longestBytes) + " · " + note.Text
	}
	return Caption{Left: name, Right: note}
}

// charactersBeside returns about how many fit in what a name leaves of the line.
func (f Frame) charactersBeside(name Phrase) int {
	const chPixels, characterPixels = 7.7, 6.5
	const fewest, most = 22, 42
	room := f.ShownPixels - float64(chPixels*(f.Indent+Width(name, gap)))
	return int(max(fewest, min(room/characterPixels-2, most)))
}

// breaksOf returns the widths at which a text of so many ch takes a second line, a
// third, and so on. Each line is taken to end short by half a word.
func (f Frame) breaksOf(textCh float64) []float64 {
	const halfWordCh, narrowestCh = 5, 19
	breaks := []float64{textCh}
	for lines := 2.0; ; lines++ {
		ch := halfWordCh + (textCh-halfWordCh)/lines
		if ch < narrowestCh || !f.mayLack(ch) {
			return breaks
		}
		breaks = append(breaks, ch)
	}
}

// mayLack reports whether the frame could be narrower than so many ch.
func (f Frame) mayLack(ch float64) bool {
	const widestCh = 12 // px, which allows for a page with large type
	return !f.IsKnown || f.Shrinks || ch*widestCh > f.ShownPixels
}
