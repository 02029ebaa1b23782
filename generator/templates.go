package generator

import (
	"cmp"
	"errors"
	"io"
	"runtime"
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
	doc     *grid.Document
	project page.Project
	main    *template.Template // the format's, or the user's
	out     io.Writer          // where that prints
	depth   atomic.Int32       // of calls to include
	theme   sync.Map           // the colours by name, as far as they have been needed
}

func loadTemplates(doc *grid.Document, project page.Project) (*templateSet, error) {
	t := &templateSet{doc: doc, project: project}
	t.main = template.New(userTemplate).Funcs(t.functions())
	if _, err := t.main.ParseFS(templates.FS, templateFiles(doc)...); err != nil {
		return nil, err
	}
	if doc.Template == "" {
		t.main = t.main.Lookup(doc.Format())
	} else if _, err := t.main.Parse(doc.Template); err != nil {
		return nil, templateError(err)
	}
	return t, nil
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

// include returns what the named template prints.
func (t *templateSet) include(name string, data any) (string, error) {
	defer t.depth.Add(-1)
	if t.depth.Add(1) > limit.Depth {
		return "", limit.ErrNesting
	}
	var text strings.Builder
	err := t.main.ExecuteTemplate(&text, name, data)
	return text.String(), err
}

// rules runs a template that prints nested rules, and lays them out for the format.
func (t *templateSet) rules(name string, data any) (string, error) {
	text, err := t.include(name, data)
	if err != nil {
		return "", err
	}
	d := t.doc
	return cssfmt.Format(text, cssfmt.Style{Nested: d.Output.Nested, Minify: d.Minify, Tight: d.IsBoxed()})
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
	for len(frames) > 0 {
		batch := firstBatch(frames)
		frames = frames[len(batch):]
		texts, errs := make([]string, len(batch)), make([]error, len(batch))
		parallel.Each(len(batch), func(i int) { texts[i], errs[i] = t.rules("frame rules", batch[i]) })
		for i, text := range texts {
			if _, err := io.WriteString(out, text); cmp.Or(errs[i], err) != nil {
				return "", cmp.Or(errs[i], err)
			}
		}
	}
	return included.String(), nil
}

// firstBatch ends at so many frames, or at so many dots for each core.
func firstBatch(frames []*grid.Frame) []*grid.Frame {
	const mostFrames, dotsForEachCore = 128, 20_000
	room := dotsForEachCore * runtime.GOMAXPROCS(0)
	for i, f := range frames {
		if i == mostFrames || room <= 0 {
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
