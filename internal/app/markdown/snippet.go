package markdown

import (
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
)

// These functions lay out the format "snippet" so that a page's renderer leaves it whole.

// active is the characters that mean something within a line to some renderer
// or template engine, even between HTML tags.
const active = "`\\[]{}<>$*"

// takeApart returns a snippet's opening tag, its rules, and the rest of its markup on one line.
func takeApart(snippet string) (opening, css, markup string) {
	opening, rest, _ := strings.Cut(snippet, "<style>")
	css, markup, _ = strings.Cut(rest, "</style>")
	return strings.TrimSpace(opening), css, oneLine(markup)
}

var lineBreak = lazy.Regexp(`\s*\n\s*`)

func oneLine(text string) string { return lineBreak().ReplaceAllString(strings.TrimSpace(text), " ") }

// asHTML has a line of one space before the style. VitePress keeps a style only if it is a
// block of its own, and takes that line for a blank one. mdsvex would move such a block to
// the top level, where Svelte allows only one, and takes the line for a part of the element.
func asHTML(snippet string) []string {
	opening, css, markup := takeApart(snippet)
	return []string{opening, " ", "<style>" + css + "</style>", markup}
}

var (
	cssString    = lazy.Regexp(`"(?:[^"\\]|\\.)*"`)
	cssCharacter = lazy.Regexp(`\\?.`)
	elementText  = lazy.Regexp(`>[^<>]+<`)
)

// asNestedHTML is asHTML for a list, a quote or an admonition. There MkDocs reads
// all as Markdown but tags and comments, so the rules stand on one line between
// the marks of a comment. To CSS and its tools, each mark is an unused value.
func asNestedHTML(snippet string) []string {
	opening, css, markup := takeApart(snippet)
	css = cssString().ReplaceAllStringFunc(oneLine(css), func(text string) string {
		return `"` + cssCharacter().ReplaceAllStringFunc(text[1:len(text)-1], escapeInCSS) + `"`
	})
	markup = elementText().ReplaceAllStringFunc(markup, func(text string) string { return asReferences(text, "-:.'^=@") })
	return []string{"<style>style { --begin: (<!--) } " + css + " style { --end: (-->) }</style>", opening + markup}
}

// escapeInCSS spells a character of a string, which may have a backslash, by its number if it is active.
func escapeInCSS(written string) string {
	if last := written[len(written)-1:]; strings.ContainsAny(last, active+`"`) {
		return fmt.Sprintf(`\%x `, last)
	}
	return written
}

// asMDX sets the snippet as the HTML of an element, which Astro and React spell differently.
// npm/lib/remark.js does the same.
func asMDX(snippet string) []string {
	const props = `(html) => (<i />)["astro:jsx"] ? { "set:html": html } : { dangerouslySetInnerHTML: { __html: html } }`
	html := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`).Replace(snippet)
	return []string{`<div {...(` + props + `)("` + html + `")} />`}
}

// asReferences spells the given characters as HTML's numeric references.
func asReferences(text, characters string) string {
	var escaped strings.Builder
	for _, r := range text {
		if strings.ContainsRune(characters, r) {
			fmt.Fprintf(&escaped, "&#%d;", r)
		} else {
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}
