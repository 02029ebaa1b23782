package generator

import (
	"bytes"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// Estimates in px for the labels, which are capitals of 12px. They only share
// out the room: each label ends in an ellipsis before it meets the other.
const (
	namePixels   = 8.5 // a character of a name
	numberPixels = 6   // a character of "0.42, 0, 0.58, 1"
	valuePixels  = 6.5 // a character of any other value
	labelGap     = 8
)

// labelLine is the height of a line of labels, in their own em.
const labelLine = 1.35

// A label is the text of a pseudo-element below the frame.
type label struct {
	Text     string
	MaxWidth string // "" for the whole width
	Margin   string // its margin-bottom, "" for none
}

// labelPixels is the width that labels are planned for.
func (s scale) labelPixels() float64 {
	if s.contained {
		return 300
	}
	return s.side.Pixels()
}

// labels sets the name and the values of a plot side by side, or on two lines
// if they will not fit on one. They go below whatever leaves the frame's bottom.
func (s scale) labels(p *plot, below float64) (name, values label, lines int) {
	nameWidth := float64(namePixels * float64(utf8.RuneCountInString(p.Name)))
	text, valuesWidth := p.shortValue(s.labelPixels() - nameWidth - labelGap)
	name = label{Text: p.Name, Margin: s.percent(-below)}
	values = label{Text: text, Margin: name.Margin}
	switch {
	case p.Name == "":
	case nameWidth+labelGap+valuesWidth > s.labelPixels():
		values.Margin = sum(values.Margin, -labelLine, "em")
		return name, values, 2
	default:
		share := math.Round(98 * nameWidth / (nameWidth + valuesWidth))
		name.MaxWidth, values.MaxWidth = decimal.Exact(share)+"%", decimal.Exact(98-share)+"%"
	}
	return name, values, 1
}

// shortValue returns the value as a label, and its width. A cubic-bezier() shows
// its numbers, and a long value is cut to about the given room.
func (p *plot) shortValue(room float64) (text string, pixels float64) {
	cubic, ok := p.curve.Easing.(easing.CubicBezier)
	if p.Value == "linear" {
		cubic, ok = easing.CubicBezier{X2: 1, Y2: 1}, true
	}
	if ok {
		const decimals = 10 // as Dart Sass prints them
		text = decimal.Format(cubic.X1, decimals) + ", " + decimal.Format(cubic.Y1, decimals) + ", " +
			decimal.Format(cubic.X2, decimals) + ", " + decimal.Format(cubic.Y2, decimals)
		return text, float64(numberPixels * len(text))
	}
	text = shorten(p.Value, int(max(22, min(room/valuePixels-2, 42))))
	return text, float64(valuePixels * float64(utf8.RuneCountInString(text)))
}

// shorten cuts a long value to about the given length, after a comma if it can.
// It keeps the closing bracket, and four decimals of each number.
func shorten(value string, length int) string {
	if len(value) <= length {
		return value
	}
	closing := value[len(strings.TrimRight(value, `")`)):]
	var head []byte
	for i, decimals := 0, -1; i < len(value) && len(head)+len(closing) <= length; i++ {
		switch c := value[i]; {
		case c == '.':
			decimals = 0
		case c < '0' || c > '9':
			decimals = -1
		case decimals >= 0:
			decimals++
		}
		if decimals <= 4 {
			head = append(head, value[i])
		}
	}
	cut := bytes.LastIndex(head, []byte(", ")) + 1
	if cut == 0 {
		cut = max(bytes.LastIndexByte(head, ' '), bytes.IndexByte(head, '(')+1)
	}
	return string(head[:cut]) + " …" + closing
}

// legend returns a plot's entry on the given line below the lowest point.
func (s scale) legend(p *plot, lowest float64, line int) legend {
	const swatchPixels, topEm = 24, 0.7
	nameWidth := float64(namePixels * float64(utf8.RuneCountInString(p.Name)))
	values, _ := p.shortValue(s.labelPixels() - swatchPixels - nameWidth - labelGap)
	return legend{p.Name, values, sum(s.percent(lowest), topEm+float64(labelLine*float64(line)), "em")}
}
