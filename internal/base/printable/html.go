package printable

import (
	"html"
	"strings"
)

// HTML escapes text. The result is on one line, and opens no {{ tag of a site generator.
func HTML(text string) string {
	text = html.EscapeString(strings.ToValidUTF8(text, "\uFFFD"))
	text = strings.ReplaceAll(text, "\n", "&#10;")
	text = strings.ReplaceAll(text, "\r", "&#13;")
	return strings.ReplaceAll(text, "{{", "&#123;&#123;")
}
