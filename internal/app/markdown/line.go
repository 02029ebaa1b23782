package markdown

import "strings"

// A line is read from the left, one marker or indentation at a time.
type line struct {
	text   string // without its line end
	offset int    // of text in the page
	at     int    // how many bytes have been read
	column int    // how many columns; this may lie inside the tab at text[at]

	first, firstColumn int // of the first character from at on that is no space or tab
}

func newLine(text string, offset int) *line {
	l := &line{text: strings.TrimRight(text, "\r\n"), offset: offset}
	l.findFirst()
	return l
}

func (l *line) findFirst() {
	l.first, l.firstColumn = l.at, l.column
	for ; l.first < len(l.text) && isSpace(l.text[l.first]); l.first++ {
		l.firstColumn++
		if l.text[l.first] == '\t' {
			l.firstColumn = (l.firstColumn + 3) / 4 * 4 // the next tab stop
		}
	}
}

func isSpace(c byte) bool { return c == ' ' || c == '\t' }

// indent returns the columns before rest.
func (l *line) indent() int { return l.firstColumn - l.column }

// rest returns what is left to read, less its indentation.
func (l *line) rest() string { return l.text[l.first:] }

func (l *line) isBlank() bool { return l.first == len(l.text) }

// skipIndent reads up to n columns of indentation.
func (l *line) skipIndent(n int) {
	for range min(n, l.indent()) {
		l.column++
		if l.text[l.at] == ' ' || l.column%4 == 0 {
			l.at++
		}
	}
}

// skipMarker reads the indentation, and the first n bytes of rest.
func (l *line) skipMarker(n int) {
	l.at, l.column = l.first+n, l.firstColumn+n
	l.findFirst()
}

// run returns how often the first character of text stands at its start.
func run(text string) int {
	if text == "" {
		return 0
	}
	return len(text) - len(strings.TrimLeft(text, text[:1]))
}

// cutFence splits the line that opens or closes a fence. marker is "" for any other.
func cutFence(text string) (marker, info string) {
	n := run(text)
	hasTildes := strings.HasPrefix(text, "~~~")
	hasBackticks := strings.HasPrefix(text, "```") && !strings.Contains(text[n:], "`") // or it is inline code
	if !hasTildes && !hasBackticks {
		return "", ""
	}
	return text[:n], strings.TrimLeft(text[n:], " \t")
}

// endsWord reports whether the first n bytes of text are all of a word.
func endsWord(text string, n int) bool { return n == len(text) || n < len(text) && isSpace(text[n]) }

// listMarker returns the length of the "-" or "12." that starts text, or 0.
func listMarker(text string) int {
	digits := len(text) - len(strings.TrimLeft(text, "0123456789"))
	marks := ".)"
	if digits == 0 {
		marks = "-*+"
	}
	if digits > 9 || !endsWord(text, digits+1) || strings.IndexByte(marks, text[digits]) < 0 {
		return 0
	}
	return digits + 1
}

func isRule(text string) bool {
	if strings.IndexAny(text, "-*_") != 0 {
		return false
	}
	mark := text[:1]
	return strings.Trim(text, mark+" \t") == "" && strings.Count(text, mark) >= 3
}

func isHeading(text string) bool {
	return strings.HasPrefix(text, "#") && run(text) <= 6 && endsWord(text, run(text))
}

func isUnderline(text string) bool {
	return strings.IndexAny(text, "=-") == 0 && strings.TrimSpace(text[run(text):]) == ""
}

// isAdmonition reports whether text heads one of MkDocs's blocks, whose content
// is indented by four: an admonition, details or a tab.
func isAdmonition(text string) bool {
	if strings.HasPrefix(text, "===") {
		return strings.HasPrefix(strings.TrimLeft(text[3:], "+! "), `"`)
	}
	hasMarker := strings.HasPrefix(text, "!!!") || strings.HasPrefix(text, "???")
	return hasMarker && run(text) == 3 && strings.TrimSpace(text[3:]) != ""
}

// noteMarker returns the length of the ":" of a definition or the "[^a]:" of a
// footnote that starts text, or 0. Their content is indented by four as well.
func noteMarker(text string) int {
	if strings.HasPrefix(text, ":") && len(text) > 1 && isSpace(text[1]) {
		return 1
	}
	if !strings.HasPrefix(text, "[^") {
		return 0
	}
	if end := strings.IndexByte(text, ']'); end > 0 && strings.HasPrefix(text[end:], "]:") {
		return end + len("]:")
	}
	return 0
}
