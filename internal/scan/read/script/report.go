package script

import (
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// results are what a walk found. Most hold no node, so that the tree can be let go.
type results struct {
	reports      []report
	settings     []setting
	animations   []animation
	classLists   []classList
	classExports []string // see walker.classExports

	facts   *library.Facts
	program *js.Program // only if the walk asked for a fact, and may have to be repeated
}

// A setting gives a value to a custom property. That is "" if it is not known.
type setting struct{ name, value string }

// A confidence says how a report came about.
type confidence int

const (
	guessed confidence = iota // from names
	certain                   // from the library or the browser that plays the value
)

// A report is a curve, a fault, or the word that a value plays nothing.
type report struct {
	confidence confidence
	origin     place  // where the value is written out
	reference  *place // the name that stands for it, if it is written elsewhere
	isPart     bool   // it is one word of a longer text

	curve    easing.Function
	pending  *csstext.Pending
	duration time.Duration
	form     finding.Form
	literal  bool

	isDefault bool
	via       string // the name under which a library knows the curve

	err      error
	severity finding.Severity
	topic    string
}

// A place is a spot in a file, with what is said there.
type place struct {
	file         *source.File
	id           fileID
	at           int
	path         *path
	isDefinition bool
	isExported   bool
}

// shownAt returns where the walk that made the report met the value.
func (r report) shownAt() place {
	if r.reference != nil {
		return *r.reference
	}
	return r.origin
}

func (w *walker) add(found library.Report, how confidence) {
	v := found.Value
	r := report{
		confidence: how,
		origin:     w.placeOf(v.Origin, v),
		curve:      found.Curve,
		duration:   found.Duration,
		form:       found.Form,
		literal:    found.Literal,
		isDefault:  found.IsDefault,
		via:        found.Via,
		err:        found.Err,
		severity:   found.Severity,
		topic:      found.Topic,
	}
	if r.origin.path == nil && how == certain && v.Origin.Node.Kind == js.Call { // a statement is named by what it calls
		r.origin.path = calleePath(v.Origin.Node)
	}
	if !v.Reference.IsZero() {
		reference := w.placeOf(v.Reference, v)
		r.reference = &reference
	}
	if name := found.Defines; name != nil {
		r.origin.path = root(name.Text.String, r.origin.at)
		r.origin.isDefinition, r.origin.isExported = true, true
	}
	if found.CSS != nil {
		w.addCSS(&r, found.CSS)
	}
	if v.Place().Program == w.program {
		w.found.reports = append(w.found.reports, r)
	}
}

// addCSS adds what a text says of a word in it. The name around the text is that
// of the word only if the word is all of it.
func (w *walker) addCSS(r *report, found *csstext.Easing) {
	r.pending, r.isPart = found.Pending, !found.IsWhole
	shown := &r.origin
	if r.reference != nil {
		shown = r.reference
		r.origin.isDefinition = r.origin.isDefinition && isAllOfItsText(found.Value)
	}
	switch {
	case found.Within != nil:
		shown.path, shown.isDefinition, shown.isExported = root(found.Within.Name, found.Within.At.At), found.Defines, false
	case r.isPart:
		shown.isDefinition = false
	}
}

func (w *walker) placeOf(at eval.Place, v eval.Value) place {
	s := w.siteOf(eval.WholeText(at.Node))
	p := place{
		file:         at.Program.File,
		id:           idOf(at.Program.File),
		at:           at.At,
		path:         s.path,
		isDefinition: s.isDefinitionOf(v),
		isExported:   s.exported,
	}
	if p.isDefinition && strings.HasPrefix(s.key(), "--") {
		p.path, p.isExported = root(s.key(), s.path.at), false
	}
	return p
}

// isAllOfItsText reports whether the text where a word is written has nothing else.
func isAllOfItsText(word eval.Value) bool {
	parts := eval.Parts(eval.WholeText(word.Origin.Node))
	first, last := parts[0], parts[len(parts)-1]
	before := first.Text[:min(len(first.Text), max(0, word.Origin.At-first.At))]
	ending := strings.TrimSpace(last.Text)
	endsAlike := strings.HasSuffix(word.Text.String, ending)
	return first == word.Origin.Node && strings.TrimSpace(before) == "" && last.Kind == js.String && endsAlike
}
