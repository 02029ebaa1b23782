package scan

import (
	"strings"
	"unicode"
)

// These functions tell a format by its content.

// firstCode returns text from its first character that is not in a comment.
func firstCode(text string) string {
	for {
		text = strings.TrimSpace(text)
		switch {
		case strings.HasPrefix(text, "//"):
			_, text, _ = strings.Cut(text, "\n")
		case strings.HasPrefix(text, "/*"):
			_, text, _ = strings.Cut(text, "*/")
		default:
			return text
		}
	}
}

// looksLikeJSON does not fall for a selector such as [hidden].
func looksLikeJSON(text string) bool {
	text = firstCode(text)
	if rest, ok := strings.CutPrefix(text, "["); ok {
		return strings.IndexFunc(firstCode(rest), unicode.IsLetter) != 0
	}
	return strings.HasPrefix(text, "{")
}

// looksLikeYAML wants a marker, a comment, or a key as token files have them,
// before any of the punctuation of a stylesheet.
func looksLikeYAML(text string) bool {
	text = strings.TrimSpace(text)
	if firstCode(text) != text || strings.HasPrefix(text, "@") {
		return false
	}
	hasKey := false
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		switch {
		case line == "---", strings.HasPrefix(line, "# "), strings.HasPrefix(line, "%YAML"):
			return true
		case strings.HasSuffix(line, ":"), strings.Contains(line, "value: "), strings.Contains(line, ": ["):
			hasKey = true
		case !hasKey && strings.ContainsAny(line, ";{"):
			return false
		}
	}
	return hasKey && !strings.HasSuffix(text, ";") && !strings.Contains(text, ";\n}")
}
