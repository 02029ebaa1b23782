package script

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// description returns the text of the /** comment */ above a definition. It takes the
// code before the definition's name. Unlike in a stylesheet, the comment may follow other
// code on its line, and /// is a directive.
func description(before string) string {
	const reach = 4 << 10 // bytes that are searched
	before = before[max(0, len(before)-reach):]
	closer := strings.LastIndex(before, "*/")
	if closer < 0 {
		return ""
	}
	end := closer + len("*/")
	start := strings.LastIndex(before[:end], "/*")
	between := before[end:]
	if start < 0 || !hasOnlyModifiers(between) {
		return ""
	}
	space := strings.TrimSuffix(between, strings.TrimLeft(between, " \t\n")) // a blank line there detaches it
	return spot.Description(before[start:end] + space)
}

// hasOnlyModifiers reports whether code has nothing but keywords that may precede a declared name.
func hasOnlyModifiers(code string) bool {
	modifiers := strings.Fields("export const let var static readonly public protected private declare")
	for word := range strings.FieldsSeq(code) {
		if !slices.Contains(modifiers, word) {
			return false
		}
	}
	return true
}
