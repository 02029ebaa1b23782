package generated

import "strings"

// isBraille reports whether text is of the format text: each of its paragraphs
// is a row of frames, with only their labels below.
func isBraille(text string) bool {
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		firstLine, _, _ := strings.Cut(paragraph, "\n")
		if !strings.ContainsFunc(firstLine, isDrawn) || !strings.Contains(paragraph, "─") {
			return false
		}
	}
	return true
}

func isDrawn(r rune) bool { return r == '┄' || '\u2801' <= r && r <= '\u28ff' }
