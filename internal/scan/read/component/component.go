// Package component finds the easings of Vue, Svelte, Astro, MDX, HTML and servers' templates. It
// hands their style blocks to the readers of stylesheets, and their scripts,
// attributes and expressions to that of scripts.
//
// Start at component.parse. One pass over the file (markup.go, server.go)
// hands on each <style> and <script> (blocks.go), and keeps the attributes that may matter.
// Those are then added to the program of the scripts as if they were JSX (program.go), so
// that the reader of scripts sees one tree for the whole file, SVG's <animate> included.
package component

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/script"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A dialect is a way of putting code into markup.
type dialect int

const (
	html   dialect = iota // in attributes such as :style and onclick, and in a server's tags
	server                // as in html, and in Blade's @if, Razor's @(), and an attribute's { }
	ruby                  // it is all code, which may have classes in its strings
	elixir                // likewise, but with HEEx in its heredocs
	mdx                   // in an attribute's { }
	vue                   // there, and in {{ }}
	svelte                // in { }, also within quotes
	astro                 // in { }, which may hold markup, and in front matter
)

// usesBraces reports whether a single { starts code.
func (d dialect) usesBraces() bool { return d == svelte || d == astro }

// hasTemplateTags reports whether the markup may have a server's code in it: see server.go.
func (d dialect) hasTemplateTags() bool { return d == html || d.isOfServer() }

func (d dialect) isOfServer() bool { return d == server || d == ruby || d == elixir }

// Readers returns the readers of components.
func Readers(project *read.Project, scripts *script.Run) []read.Reader {
	parser := func(d dialect) read.Parser {
		return func(file *source.File) (read.Document, error) {
			c := component{project: project, scripts: scripts, file: file, dialect: d}
			return c.parse()
		}
	}
	return []read.Reader{
		{Extensions: ".html .htm", Parse: parser(html)},
		{Extensions: templateExtensions, Parse: parser(server)},
		{Extensions: ".rb", Parse: parser(ruby)},
		{Extensions: ".ex", Parse: parser(elixir)},
		{Extensions: ".mdx", Parse: parser(mdx)},
		{Extensions: ".vue", Parse: parser(vue)},
		{Extensions: ".svelte", Parse: parser(svelte)},
		{Extensions: ".astro", Parse: parser(astro)},
	}
}

// A component is a file, and the parts of it that have been found.
type component struct {
	project   *read.Project
	scripts   *script.Run
	file      *source.File
	dialect   dialect
	readsCode bool // its scripts and attributes are worth reading

	program  *js.Program
	styles   []read.Document
	tags     []tag
	declared []string    // code that declares names, as in a loop; they hide those of the scripts
	bound    []string    // code whose variables the markup writes to, as v-model does
	handlers []attribute // code that may assign to variables

	unclosed int // how many braces and tags have had no end
	parts    int // scripts and attributes, for the limit on those
	warnings []finding.Warning
	fatal    error // a limit that is exceeded
}

// parse reads the whole file.
func (c *component) parse() (read.Document, error) {
	c.readsCode = script.MayHoldEasing(c.file.Text)
	// Without a word of motion, its styles may still define a variable that other files use.
	if c.readsCode || spot.Mentions(c.file.Text, "style>") {
		c.readParts()
	}
	if c.fatal != nil {
		return read.Document{}, c.fatal
	}
	code, err := c.codeDocument()
	if err != nil {
		return read.Document{}, err
	}
	document := withStyles(code, c.styles, c.warnings)
	if isExcerpt := c.file.At(0).File != c.file; !c.file.InFolder && !isExcerpt { // the user has named this very file
		return withSVGFallback(document, c.project, c.file), nil
	}
	return document, nil
}

// readParts goes through the file once, and then completes its program.
func (c *component) readParts() {
	c.program = js.NewProgram(c.file)
	c.beginTag("", 0)
	if c.dialect == ruby || c.dialect == elixir {
		c.addCode(0, len(c.file.Text))
	}
	if c.dialect != ruby {
		c.markup(c.frontMatter())
	}
	c.addMarkup()
}

// codeDocument hands the program to the reader of scripts. If the code has not been read,
// it tells that reader how to read it later.
func (c *component) codeDocument() (read.Document, error) {
	if c.readsCode {
		return c.scripts.Read(c.file, c.program)
	}
	again := component{project: c.project, dialect: c.dialect, readsCode: true} // so that c can be freed
	return c.scripts.Skip(c.file, func(file *source.File) *js.Program {
		again.file = file
		again.readParts()
		return again.program
	}), nil
}

// withStyles adds the style blocks and the warnings of a component to the document of its code.
func withStyles(code read.Document, styles []read.Document, warnings []finding.Warning) read.Document {
	if len(styles)+len(warnings) == 0 {
		return code
	}
	all := read.Join(append(styles, code)...)
	return read.Document{Declare: all.Declare, Collect: func(found *finding.List) {
		before := len(found.Findings)
		found.Warnings = append(found.Warnings, warnings...)
		all.Collect(found)
		added := found.Findings[before:]
		sortByOffset(added)
		for i, f := range added {
			if f.Language == finding.Sass || f.Language == finding.Less {
				added[i].Shared = false // no stylesheet can import a component's variables
			}
		}
	}}
}

func sortByOffset(findings []finding.Finding) {
	slices.SortStableFunc(findings, func(a, b finding.Finding) int { return a.At.Offset - b.At.Offset })
}

// checkParts fails the file at an offset if too much has been kept of it.
func (c *component) checkParts(at int) {
	inMarkup := len(c.declared) + len(c.bound) + len(c.handlers)
	if c.parts+len(c.styles)+len(c.warnings)+inMarkup > limit.ScriptParts && c.fatal == nil {
		c.fatal = c.file.At(at).Errorf("%w", limit.ErrScriptParts)
	}
}
