package component

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/script"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// These methods read the content of <script> and <style>, between two offsets.

// frontMatter reads Astro's code between two "---", and returns where it ends.
func (c *component) frontMatter() int {
	rest, hasFence := strings.CutPrefix(strings.TrimLeft(c.file.Text, " \t\n"), "---")
	if c.dialect != astro || !hasFence {
		return 0
	}
	start := len(c.file.Text) - len(rest)
	code, _, _ := strings.Cut(rest, "\n---")
	c.statements(start, start+len(code), js.Dialect{TypeScript: true})
	return start + len(code)
}

// script reads a <script> of JavaScript, TypeScript or JSON.
func (c *component) script(start, end int, t startTag) {
	endsIn := func(suffix string) bool { return strings.HasSuffix(t.mimeType, suffix) }
	if endsIn("json") {
		c.addAttribute(attribute{at: start, start: start, end: end, isCode: true})
	} else if t.mimeType == "" || t.mimeType == "module" || endsIn("script") || endsIn("babel") || endsIn("jsx") {
		isTypeScript := t.lang == "ts" || t.lang == "typescript" || c.dialect == astro
		c.statements(start, end, js.Dialect{TypeScript: isTypeScript || t.lang == "tsx", JSX: !isTypeScript})
	}
}

// statements adds code to the program.
func (c *component) statements(start, end int, dialect js.Dialect) {
	if c.readsCode {
		c.parts++
		c.noteError(start, end, c.program.AddStatements(start, end, dialect))
	}
}

// style hands a <style> to the reader of its language. If there is none, it is read as text.
func (c *component) style(start, end int, t startTag) {
	lang := strings.TrimPrefix(cmp.Or(t.lang, t.mimeType, "css"), "text/")
	if lang == "stylus" {
		lang = "styl"
	}
	if !slices.Contains([]string{"css", "scss", "sass", "less", "styl", "pcss", "postcss"}, lang) {
		c.addAttribute(attribute{at: start, start: start, end: end})
		return
	}
	block := c.file.Excerpt(start, end)
	if lang == "css" && t.media != "" && t.media != "all" {
		block = c.inMediaRule(start, end, t.media)
	}
	document, err := c.project.Parser("." + lang)(block)
	if err == nil {
		c.styles = append(c.styles, document)
	}
	c.noteError(start, end, err)
}

// inMediaRule returns the CSS of <style media="…"> inside an @media rule. The rule's
// head takes the place of the start tag's end, so that offsets hold.
func (c *component) inMediaRule(start, end int, media string) *source.File {
	words := strings.FieldsFunc(media, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	head := "@media " + strings.Join(words, "-") + "{"
	block := c.file.Excerpt(start-len(head), end)
	block.Text = head + c.file.Text[start:end] + "}"
	return block
}

// noteError deals with the error of a block, which may be nil. A block that cannot be
// parsed may be meant for a template engine. That is a warning, and the rest of the file is read.
func (c *component) noteError(start, end int, err error) {
	if limit.Exceeded(err) {
		c.fatal = err
	} else if err != nil && script.MayHoldEasing(c.file.Text[start:end]) {
		c.warnings = append(c.warnings, script.Unparsed(c.file.At(start), err))
	}
}
