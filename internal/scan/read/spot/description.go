package spot

import (
	"slices"
	"strings"
)

// Description returns the text of the doc comment, /// or /** */, that stands
// right above a definition, less its @annotations. It takes the text before that.
func Description(before string) string {
	const reach = 4 << 10
	above := strings.TrimRight(before[max(0, len(before)-reach):], " \t")
	above = strings.TrimRight(strings.TrimSuffix(above, "\n"), " \t") // an empty line parts them
	var lines []string
	if body, ok := strings.CutSuffix(above, "*/"); ok {
		start := strings.LastIndex(body, "/*")
		lineStart := strings.LastIndex(body[:max(start, 0)], "\n") + 1
		if start < 0 || !strings.HasPrefix(strings.TrimSpace(body[lineStart:]), "/**") {
			return ""
		}
		lines = strings.Split(body[start+len("/*"):], "\n")
	}
	for lines == nil || strings.HasPrefix(lines[0], "///") {
		start := strings.LastIndexByte(above, '\n') + 1
		line := strings.TrimSpace(above[start:])
		if !strings.HasPrefix(line, "///") || strings.HasPrefix(line, "////") {
			break
		}
		lines, above = slices.Insert(lines, 0, line), above[:max(start-1, 0)]
	}
	var words []string
	for _, line := range lines {
		line = strings.Trim(line, "/* \t")
		if strings.HasPrefix(line, "@") {
			break
		}
		words = append(words, strings.Fields(line)...)
	}
	return strings.Join(words, " ")
}
