package stylesheet

import (
	"slices"
	"strings"
)

// description returns the text of the doc comment, /// or /** */, right above
// the definition at offset, less its @annotations.
func description(text string, offset int) string {
	const reach = 4 << 10
	above := strings.TrimRight(text[max(0, offset-reach):offset], " \t")
	above = strings.TrimSuffix(above, "\n")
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
		if line = strings.Trim(line, "/* \t"); strings.HasPrefix(line, "@") {
			break
		}
		words = append(words, strings.Fields(line)...)
	}
	return strings.Join(words, " ")
}
