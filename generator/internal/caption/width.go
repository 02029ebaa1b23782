package caption

// A Phrase is a text, which is shown in capitals unless it keeps its case.
type Phrase struct {
	Text      string
	KeepsCase bool
}

// gap stands between the two labels of a line.
var gap = Phrase{Text: "  "}

// Width returns at most how many ch the phrases take on one line, in any common
// font, be it proportional or not.
func Width(phrases ...Phrase) float64 {
	hundredths, characters := 0, 0
	for _, p := range phrases {
		for _, r := range p.Text {
			hundredths += proportionalWidth(r, p.KeepsCase)
			characters++
		}
	}
	return float64(max((hundredths+99)/100, characters))
}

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
	isLower, isUpper := 'a' <= r && r <= 'z', 'A' <= r && r <= 'Z'
	switch {
	case isLower && keepsCase:
		return 100
	case isLower, isUpper, r == '×':
		return 135
	}
	return 200
}
