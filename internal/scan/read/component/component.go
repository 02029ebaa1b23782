// Package component finds the easings of Vue, Svelte, Astro and HTML files. It
// hands their style blocks to the readers of stylesheets, and their scripts,
// attributes and expressions to that of scripts.
package component

import (
	"slices"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/script"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A dialect is a way of putting code into markup.
type dialect int

const (
	html   dialect = iota // in attributes such as :style and onclick
	vue                   // there, and in {{ }}
	svelte                // in { }, also within quotes
	astro                 // in { }, which may hold markup, and in front matter
)

// Readers returns the readers of components.
func Readers(project *read.Project, scripts *script.Run) []read.Reader {
	parser := func(d dialect) read.Parser {
		return func(file *source.File) (read.Document, error) {
			c := component{project: project, scripts: scripts, file: file, dialect: d, hinted: script.MayHoldEasing(file.Text)}
			document, err := c.parse()
			if err == nil && !file.InFolder && file.At(0).File == file {
				document = orPaths(document, project, file)
			}
			return withAnimations(document, c.animations), err
		}
	}
	return []read.Reader{
		{Extensions: ".html .htm", Parse: parser(html)},
		{Extensions: ".vue", Parse: parser(vue)},
		{Extensions: ".svelte", Parse: parser(svelte)},
		{Extensions: ".astro", Parse: parser(astro)},
	}
}

// A component is a file, and the parts of it that have been found.
type component struct {
	project *read.Project
	scripts *script.Run
	file    *source.File
	dialect dialect
	program *js.Program
	hinted  bool // its scripts and attributes are worth reading
	strays  int  // how many "{" have opened no expression
	parts   int  // blocks and attributes, for the limit on those

	styles     []read.Document
	tags       []tag
	declared   []string    // code that declares names, as in a loop; they hide those of the scripts
	bound      []string    // code whose variables the markup writes to, as v-model does
	handlers   []attribute // code that may assign to variables
	animations []animation
	faults     []finding.Warning
	fatal      error
}

func (c *component) parse() (read.Document, error) {
	mayHaveStyles := strings.Contains(c.file.Text, "--") || strings.Contains(c.file.Text, "$")
	if c.hinted || mayHaveStyles {
		c.readParts()
	}
	if c.fatal != nil {
		return read.Document{}, c.fatal
	}
	code, err := c.readCode()
	if len(c.styles)+len(c.faults) == 0 || err != nil {
		return code, err
	}
	all, faults := read.Join(append(c.styles, code)...), c.faults
	return read.Document{Declare: all.Declare, Collect: func(found *finding.List) {
		before := len(found.Findings)
		found.Warnings = append(found.Warnings, faults...)
		all.Collect(found)
		own := found.Findings[before:]
		slices.SortStableFunc(own, func(a, b finding.Finding) int { return a.At.Offset - b.At.Offset })
		for i, f := range own { // no stylesheet can import a component's variables
			own[i].Shared = f.Shared && f.Language != finding.Sass && f.Language != finding.Less
		}
	}}, nil
}

func (c *component) readParts() {
	c.program = js.NewProgram(c.file)
	c.begin("", 0)
	c.markup(c.frontMatter())
	c.addMarkup()
}

func (c *component) readCode() (read.Document, error) {
	if c.hinted {
		return c.scripts.Read(c.file, c.program)
	}
	again := component{project: c.project, dialect: c.dialect, hinted: true}
	return c.scripts.Skip(c.file, func(file *source.File) *js.Program {
		again.file = file
		again.readParts()
		return again.program
	}), nil
}

// frontMatter reads Astro's code between two "---", and returns where it ends.
func (c *component) frontMatter() int {
	text := c.file.Text
	start := len(text) - len(strings.TrimLeft(text, " \t\n")) + len("---")
	if c.dialect != astro || !strings.HasPrefix(text[start-len("---"):], "---") {
		return 0
	}
	code, _, _ := strings.Cut(text[start:], "\n---")
	c.script(start, start+len(code), js.Dialect{TypeScript: true})
	return start + len(code)
}

func (c *component) script(start, end int, dialect js.Dialect) {
	if c.hinted {
		c.parts++
		c.fault(start, end, c.program.AddStatements(start, end, dialect))
	}
}

func (c *component) style(start, end int, lang, media string) {
	switch lang {
	case "":
		lang = "css"
	case "stylus":
		lang = "styl"
	}
	lang = strings.TrimPrefix(lang, "text/")
	parse := c.project.Parser("." + lang)
	if parse == nil || !slices.Contains([]string{"css", "scss", "sass", "less", "styl", "pcss", "postcss"}, lang) {
		c.add(attribute{at: start, start: start, end: end})
		return
	}
	block := c.file.Excerpt(start, end)
	if media = strings.TrimSpace(media); lang == "css" && media != "" && media != "all" {
		// The rule takes the place of the start tag's end, so that offsets hold.
		rule := "@media " + strings.Join(strings.FieldsFunc(media, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), "-") + "{"
		block = c.file.Excerpt(start-len(rule), end)
		block.Text = rule + c.file.Text[start:end] + "}"
	}
	document, err := parse(block)
	if err == nil && (document.Declare != nil || document.Collect != nil) {
		c.styles = append(c.styles, document)
	}
	c.fault(start, end, err)
}

// fault deals with a block that cannot be parsed, which may be meant for a
// template engine. It is a warning, and the rest of the file is read.
func (c *component) fault(start, end int, err error) {
	if limit.Exceeded(err) {
		c.fatal = err
	} else if err != nil && script.MayHoldEasing(c.file.Text[start:end]) {
		c.faults = append(c.faults, script.Unparsed(c.file.At(start), err))
	}
}

func (c *component) checkParts(at int) {
	inMarkup := len(c.declared) + len(c.bound) + len(c.handlers) + len(c.animations)
	if c.parts+len(c.styles)+len(c.faults)+inMarkup > limit.ScriptParts && c.fatal == nil {
		c.fatal = c.file.At(at).Errorf("%w", limit.ErrScriptParts)
	}
}
