package generator

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"text/template"

	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/generator/internal/page"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/parallel"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/cssfmt"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/templates"
)

// userTemplate is the name that the user's template is parsed under.
const userTemplate = "template"

// A templateSet runs the templates of one document.
type templateSet struct {
	options Options
	curves  []Curve
	doc     *grid.Document
	project page.Project
	main    *template.Template // the format's, or the user's
	out     io.Writer          // where that prints
	depth   atomic.Int32       // of calls to include
	theme   sync.Map           // the colours by name, as far as they have been needed
}

func (t *templateSet) load() error {
	builtIn, err := parseBuiltIn(templateFiles(t.doc))
	if err != nil {
		return err
	}
	t.main = builtIn.Funcs(t.functions())
	if t.doc.Template == "" {
		t.main = t.main.Lookup(t.doc.Format())
	} else if _, err := t.main.Parse(t.doc.Template); err != nil {
		return templateError(err)
	}
	return nil
}

// parsed has the templates of each list of files so far, for a page of many plots.
var parsed sync.Map

// parseBuiltIn returns a copy of the templates in some files, which needs the functions of a document.
func parseBuiltIn(files []string) (*template.Template, error) {
	key := strings.Join(files, " ")
	if known, ok := parsed.Load(key); ok {
		return known.(*template.Template).Clone()
	}
	blank := &templateSet{doc: &grid.Document{Settings: &grid.Settings{}}}
	builtIn, err := template.New(userTemplate).Funcs(blank.functions()).ParseFS(templates.FS, files...)
	if err != nil {
		return nil, err
	}
	parsed.Store(key, builtIn)
	return builtIn.Clone()
}

// templateFiles leaves out what is not needed, since parsing is much of the time
// of a small run.
func templateFiles(doc *grid.Document) []string {
	files := []string{"formats.tmpl", "generated.tmpl", "markup.tmpl", "plot.scss.tmpl", "palette.scss.tmpl"}
	add := func(isNeeded bool, glob string) {
		if isNeeded || doc.Template != "" { // which may call any
			files = append(files, glob)
		}
	}
	add(doc.Output.Markup, "box.scss.tmpl")
	add(slices.ContainsFunc(doc.Frames, func(f *grid.Frame) bool { return f.HasExtras }), "extras.scss.tmpl")
	add(doc.Overlay, "legend.scss.tmpl")
	add(doc.Moves(), "motion.scss.tmpl")
	add(doc.Axes, "axes.scss.tmpl")
	add(doc.Construction != nil, "construction.scss.tmpl")
	add(doc.HasLive(), "live.scss.tmpl")
	add(doc.Cards, "card/*")
	for _, format := range formats() {
		if format.Templates != "" {
			add(format.Name == doc.Format(), format.Templates)
		}
	}
	return files
}

func (t *templateSet) print(w io.Writer) error {
	t.out = w
	if !t.doc.Minify || t.doc.Output.Coarse && t.doc.Template == "" {
		return t.main.Execute(t.out, t.doc)
	}
	t.out = cssfmt.OneLine(w)
	if err := t.main.Execute(t.out, t.doc); err != nil {
		return err
	}
	_, err := io.WriteString(w, "\n")
	return err
}

// withoutTemplate returns what a format prints of the curves if the user gives no template.
func (t *templateSet) withoutTemplate(format string) (string, error) {
	options := t.options
	options.Format, options.Template = format, ""
	plain, err := options.prepare(t.curves)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	err = plain.print(&text)
	return text.String(), err
}

// execute runs a template from within another.
func (t *templateSet) execute(w io.Writer, name string, data any) error {
	defer t.depth.Add(-1)
	if t.depth.Add(1) > limit.Depth {
		return limit.ErrNesting
	}
	return t.main.ExecuteTemplate(w, name, data)
}

// include returns what the named template prints.
func (t *templateSet) include(name string, data any) (string, error) {
	var text strings.Builder
	err := t.execute(&text, name, data)
	return text.String(), err
}

// A draft is some rules as a template has printed them, and as they are laid out.
// Its memory can serve again.
type draft struct {
	nested  bytes.Buffer
	laidOut []byte
	err     error
}

// compose runs a template that prints nested rules, and lays them out for the format.
func (t *templateSet) compose(d *draft, name string, data any) {
	d.nested.Reset()
	if d.err = t.execute(&d.nested, name, data); d.err == nil {
		style := cssfmt.Style{Nested: t.doc.Output.Nested, Minify: t.doc.Minify, Tight: t.doc.IsBoxed()}
		d.laidOut, d.err = cssfmt.Append(d.laidOut[:0], d.nested.String(), style)
	}
}

// rules returns what compose makes.
func (t *templateSet) rules(name string, data any) (string, error) {
	var d draft
	t.compose(&d, name, data)
	return string(d.laidOut), d.err
}

// frameRules prints what this would, but on every core:
//
//	{{range .}}{{rules "frame rules" .}}{{end}}
//
// Unless it is within an include, it writes as it goes and returns "".
func (t *templateSet) frameRules(frames []*grid.Frame) (string, error) {
	var included strings.Builder
	out := t.out
	if t.depth.Load() > 0 {
		out = &included
	}
	drafts := make([]draft, mostBatchFrames)
	for len(frames) > 0 {
		batch := firstBatch(frames)
		frames = frames[len(batch):]
		parallel.Each(len(batch), func(i int) { t.compose(&drafts[i], "frame rules", batch[i]) })
		for _, d := range drafts[:len(batch)] {
			if _, err := out.Write(d.laidOut); cmp.Or(d.err, err) != nil {
				return "", cmp.Or(d.err, err)
			}
		}
	}
	return included.String(), nil
}

const mostBatchFrames = 64

// firstBatch ends at so many frames, or at so many dots for each core.
func firstBatch(frames []*grid.Frame) []*grid.Frame {
	const dotsForEachCore = 20_000
	room := dotsForEachCore * runtime.GOMAXPROCS(0)
	for i, f := range frames {
		if i == mostBatchFrames || room <= 0 {
			return frames[:i]
		}
		room -= f.Plots[0].Weight
	}
	return frames
}

// A templateFault is an error in the user's template.
type templateFault struct {
	err            error
	place, message string
}

// templateError finds the place of an error. text/template has no field for
// it, and words every error as "template: NAME:LINE[:COLUMN]: message".
func templateError(err error) error {
	fault := &templateFault{err: err, message: err.Error()}
	place, message, _ := strings.Cut(strings.TrimPrefix(err.Error(), "template: "+userTemplate+":"), ": ")
	if strings.Trim(place, "0123456789:") == "" {
		fault.place, fault.message = ":"+place, suggest.Shorten(message, 300)
	}
	return &OptionError{Option: "template", Err: fault}
}

func (e *templateFault) Error() string { return e.err.Error() }

func (e *templateFault) Unwrap() error { return e.err }

// In returns the error as one of the named file.
func (e *templateFault) In(file string) *source.Error {
	return &source.Error{Place: file + e.place, Err: errors.New(e.message)}
}
