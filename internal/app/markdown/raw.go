package markdown

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
)

// A raw block is lines that are not Markdown: HTML, or a comment.
type raw struct {
	ends []string // a line with one of these is its last; with none, a blank line ends it
}

func (r *raw) endsIn(text string) bool {
	text = strings.ToLower(text)
	return slices.ContainsFunc(r.ends, func(end string) bool { return strings.Contains(text, end) })
}

// blockTags are the names that open an HTML block in CommonMark.
const blockTags = "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|" +
	"dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|" +
	"legend|li|link|main|menu|menuitem|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|" +
	"td|tfoot|th|thead|title|tr|track|ul"

const (
	tagName   = `[a-z][a-z\d-]*`
	attribute = `\s+[a-z_:][\w.:-]*(\s*=\s*([^\s"'=<>\x60]+|'[^']*'|"[^"]*"))?`
)

var (
	verbatimTag = lazy.Regexp(`(?i)^</?(pre|script|style|textarea)([ \t>]|$)`)
	declaration = lazy.Regexp(`^<![A-Z]`)
	blockTag    = lazy.Regexp(`(?i)^</?(` + blockTags + `)([ \t>]|/>|$)`)
	loneTag     = lazy.Regexp(`(?i)^(<` + tagName + `(` + attribute + `)*\s*/?|</` + tagName + `\s*)>\s*$`)
)

// openRaw returns the block that a line opens, or nil. In MDX only a comment
// is raw: what stands between tags is Markdown.
func openRaw(text string, mdx, inParagraph bool) *raw {
	switch {
	case strings.HasPrefix(text, "<!--"):
		return &raw{ends: []string{"-->"}}
	case mdx && strings.HasPrefix(text, "{") && strings.HasPrefix(strings.TrimSpace(text[1:]), "/*"):
		return &raw{ends: []string{"*/"}}
	case mdx, !strings.HasPrefix(text, "<"):
		return nil
	case verbatimTag().MatchString(text) && !strings.HasPrefix(text, "</"):
		return &raw{ends: []string{"</pre>", "</script>", "</style>", "</textarea>"}}
	case strings.HasPrefix(text, "<?"):
		return &raw{ends: []string{"?>"}}
	case strings.HasPrefix(text, "<![CDATA["):
		return &raw{ends: []string{"]]>"}}
	case declaration().MatchString(text):
		return &raw{ends: []string{">"}}
	case blockTag().MatchString(text), !inParagraph && loneTag().MatchString(text) && !verbatimTag().MatchString(text):
		return &raw{}
	}
	return nil
}

// frontMatter returns the length of the YAML or TOML that a page starts with.
// Its first line that says anything must set a key: "---" is also a rule.
func frontMatter(page string) int {
	opening, length, hasKey := "", 0, false
	for text := range strings.Lines(page) {
		length += len(text)
		text = strings.TrimRight(text, " \t\r\n")
		switch {
		case opening == "":
			if text != "---" && text != "+++" {
				return 0
			}
			opening = text
		case text == opening, text == "..." && opening == "---":
			return length
		case hasKey, text == "", text[0] == '#':
		case strings.ContainsAny(text, ":=[") && strings.IndexAny(text, "`~") != 0:
			hasKey = true
		default:
			return 0
		}
	}
	return 0
}
