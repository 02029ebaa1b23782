package audit

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// IsIgnored reports whether a comment silences a place: on its line, or on the one above.
func IsIgnored(at source.Place) bool {
	const marker = "shadowplot-ignore"
	const reach = 1000 // bytes to either side; no line that people write is longer
	if at.File == nil {
		return false
	}
	text := at.File.Text
	before := text[max(0, at.Offset-reach):at.Offset]
	lineStart := strings.LastIndexByte(before, '\n') + 1
	aboveStart := strings.LastIndexByte(before[:max(0, lineStart-1)], '\n') + 1
	restOfLine, _, _ := strings.Cut(text[at.Offset:min(at.Offset+reach, len(text))], "\n")
	return strings.Contains(before[aboveStart:], marker) || strings.Contains(restOfLine, marker)
}

// isIgnored also looks at a definition's name, where a long one has its comment.
func isIgnored(f *finding.Finding) bool { return IsIgnored(f.At) || IsIgnored(f.NameAt) }
