package svg

import (
	"sort"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/generator/internal/caption"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// An image cannot ask the browser, so its text is measured for a wide font.
const fontPixels, chPixels = 12, 6.5

// A text is one line, at X and on the baseline Y.
type text struct {
	X, Y   float64
	Anchor string // "middle" or "end", unless it starts at X
	Turned bool   // it runs upward
	Text   string
	Size   float64 // if it is not the usual
	Swatch string  // the name of a colour, in a legend
}

func widthOf(p caption.Phrase) float64 { return float64(chPixels * caption.Width(p)) }

// fit puts a phrase in a text. If the room is short it shrinks a little, and then
// ends in an ellipsis.
func fit(p caption.Phrase, t text, size, room float64) text {
	t.Text = forXML(p.Text)
	if !p.KeepsCase {
		t.Text = strings.ToUpper(t.Text)
	}
	isTooWide := func(characters int) bool {
		shown := caption.Phrase{Text: suggest.Shorten(t.Text, characters), KeepsCase: p.KeepsCase}
		return widthOf(shown)*size/fontPixels > room
	}
	smallest := size * 3 / 4
	for size > smallest && isTooWide(len(t.Text)) {
		size--
	}
	if size != fontPixels {
		t.Size = size
	}
	if isTooWide(len(t.Text)) {
		fitting := max(0, sort.Search(len(t.Text), isTooWide)-1)
		t.Text = suggest.Shorten(t.Text, fitting)
	}
	return t
}

// forXML replaces the characters that XML cannot hold.
func forXML(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}
