package markdown

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Snippet is a plot's CSS and markup, with nothing in a name that a site
// generator would take for its own syntax.
type Snippet struct{ css, markup string }

// active is the characters that mean something within a line to some renderer
// or template engine, even between HTML tags.
const active = "`\\[]{}<>$*"

// NewSnippet takes apart the output of the format "snippet".
func NewSnippet(text string) Snippet {
	css, markup, _ := strings.Cut(strings.TrimPrefix(text, "<style>"), "</style>")
	css = escapeStrings(strings.ReplaceAll(css, "\n\n", "\n"), "<{")
	css = strings.ReplaceAll(css, "v-bind", `v-bin\64 `) // Vue looks for it even in a string

	parts := strings.Split(strings.ReplaceAll(markup, "\n", ""), `"`)
	for i := 1; i < len(parts); i += 2 { // the values of attributes
		parts[i] = asReferences(parts[i], active)
	}
	markup = strings.Join(parts, `"`)
	if !strings.HasPrefix(markup, "<div ") {
		markup = wrap(markup) // not every tag opens a block of HTML
	}
	return Snippet{css: css, markup: markup}
}

// wrap also keeps the margin that a plot's labels stand in, which themes take
// from the last child of a tab or an admonition.
func wrap(markup string) string { return "<div>" + markup + "</div>" }

// HTML returns two blocks, the style and the markup. VitePress keeps a style
// only if it is a block of its own.
func (s Snippet) HTML() []string { return []string{"<style>" + s.css + "</style>", s.markup} }

// nestedHTML is HTML for a list, a quote or an admonition. There MkDocs reads
// all as Markdown but tags and comments, so the rules stand on one line between
// the marks of a comment. To CSS and its tools, each mark is an unused value.
func (s Snippet) nestedHTML() []string {
	var css strings.Builder
	for text := range strings.Lines(escapeStrings(s.css, active+`"`)) {
		text = strings.TrimSpace(text)
		if text != "" {
			css.WriteString(text + " ")
		}
	}
	style := "<style>style { --begin: (<!--) } " + css.String() + "style { --end: (-->) }</style>"
	return []string{style, wrap(s.markup)}
}

// Vue returns the two blocks for a Vue template. A style element would be moved
// to a module of its own, which a dev server does not renew with the page.
func (s Snippet) Vue() []string {
	return []string{`<component is="style" innerHTML="` + asReferences(s.css, "\"&<>\n") + `" />`, s.markup}
}

// MDX returns the same two blocks in JSX. React 18 and Preact escape the text
// of a style unless it is set as HTML, and Astro does not know that property.
func (s Snippet) MDX() []string {
	css := `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`).Replace(s.css) + `"`
	const props = `(css) => (<i />)["astro:jsx"] ? { children: css } : { dangerouslySetInnerHTML: { __html: css } }`
	return []string{
		`<style {...(` + props + `)(` + css + `)} />`,
		strings.ReplaceAll(wrap(s.markup), ` class="`, ` className="`),
	}
}

// escapeStrings spells the given characters by their numbers in the strings of a stylesheet.
func escapeStrings(css, characters string) string {
	var escaped strings.Builder
	inString := false
	for css != "" {
		length := 0
		if inString && css[0] == '\\' && len(css) > 1 {
			length++
		}
		r, size := utf8.DecodeRuneInString(css[length:])
		length += size
		switch {
		case css[0] == '"':
			inString = !inString
			fallthrough
		case !inString, !strings.ContainsRune(characters, r):
			escaped.WriteString(css[:length])
		default:
			fmt.Fprintf(&escaped, `\%x `, r)
		}
		css = css[length:]
	}
	return escaped.String()
}

// asReferences spells the given characters as HTML's numeric references.
func asReferences(text, characters string) string {
	var escaped strings.Builder
	for _, r := range text {
		if strings.ContainsRune(characters, r) {
			escaped.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		} else {
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}
