package emit

import (
	"bytes"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/shadowplot/shadowplot/generator/internal/scene"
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

// labels sets the name and the values of a plot side by side, or on two lines
// if they will not fit on one. They go below whatever leaves the frame's bottom.
func (s *Settings) labels(l scene.Labels, below float64) (name, values label, lines int) {
	nameWidth := float64(namePixels * float64(utf8.RuneCountInString(l.Name)))
	text, valuesWidth := shortValues(l, s.Scene.ShownPixels-nameWidth-labelGap)
	name = label{Text: l.Name, Margin: s.percent(-below)}
	values = label{Text: text, Margin: name.Margin}
	switch {
	case l.Name == "":
	case nameWidth+labelGap+valuesWidth > s.Scene.ShownPixels:
		values.Margin = sum(values.Margin, -labelLine, "em")
		return name, values, 2
	default:
		share := math.Round(98 * nameWidth / (nameWidth + valuesWidth))
		name.MaxWidth, values.MaxWidth = decimal.Exact(share)+"%", decimal.Exact(98-share)+"%"
	}
	return name, values, 1
}

// shortValues returns the values of a label and their width. Long ones are cut
// to about the given room.
func shortValues(l scene.Labels, room float64) (text string, pixels float64) {
	if l.Whole {
		return l.Values, float64(numberPixels * len(l.Values))
	}
	text = shorten(l.Values, int(max(22, min(room/valuePixels-2, 42))))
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

// A legend is the line that names a curve of an overlay.
type legend struct{ Name, Values, Top string }

// legend returns a plot's entry on the given line below the lowest point.
func (s *Settings) legend(l scene.Labels, lowest float64, line int) legend {
	const swatchPixels, topEm = 24, 0.7
	nameWidth := float64(namePixels * float64(utf8.RuneCountInString(l.Name)))
	values, _ := shortValues(l, s.Scene.ShownPixels-swatchPixels-nameWidth-labelGap)
	return legend{l.Name, values, sum(s.percent(lowest), topEm+float64(labelLine*float64(line)), "em")}
}
