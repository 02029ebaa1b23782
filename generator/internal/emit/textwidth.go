package emit

import (
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// Only the browser knows the font, so labels are measured in its unit ch, the
// width of a digit. CSS then compares that with the frame: see ifNarrower.
// templates/_shadowplot.scss has the same rules.

// A phrase is a text, which is shown in capitals unless it keeps its case.
type phrase struct {
	text      string
	keepsCase bool
}

// width returns at most how many ch the phrases take on one line, in any common
// font, be it proportional or not.
func width(phrases ...phrase) float64 {
	hundredths, characters := 0, 0
	for _, p := range phrases {
		for _, r := range p.text {
			hundredths, characters = hundredths+proportionalWidth(r, p.keepsCase), characters+1
		}
	}
	return float64(max((hundredths+99)/100, characters))
}

// gap stands between the two labels of a line.
var gap = phrase{text: "  "}

// proportionalWidth is in hundredths of a ch.
func proportionalWidth(r rune, keepsCase bool) int {
	switch r {
	case ' ', ',', '.', '-', '(', ')', '·':
		return 70
	case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '$', '_', '/':
		return 100
	case 'm', 'w', 'M', 'W':
		return 200
	}
	switch {
	case 'a' <= r && r <= 'z' && keepsCase:
		return 100
	case 'a' <= r && r <= 'z', 'A' <= r && r <= 'Z', r == '×':
		return 135
	}
	return 200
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
