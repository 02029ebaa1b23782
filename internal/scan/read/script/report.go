package script

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// results are what a walk found. They hold no node, so that the tree can be freed.
type results struct {
	reports          []report
	isCertainAt      map[int]bool // the offsets of those that overrule a guess
	customProperties []customProperty
	animations       []animation
	classLists       []classList
	unread           unreadUse
	classExports     []string // see walker.classExports

	facts   library.Facts
	program *js.Program // kept only if a library asked for a fact, since the walk may then be repeated
}

// A confidence says how a report came about.
type confidence int

const (
	guessed confidence = iota // from names
	certain                   // from the library or the browser that plays the value
)

// A report is a library.Report with places and names in place of its nodes. With no curve,
// CSS or fault, it says that the value plays nothing.
type report struct {
	library.Report // less its Value, Defines and CSS

	confidence confidence
	origin     place  // where the value is written out, which may be in another file
	reference  *place // the name that stands for it in the walked code; nil if it is written out there

	isPart  bool             // it is one word of a longer text
	isHeld  bool             // see finding.Finding.Held
	keys    []string         // of the object that gives the curve
	pending *csstext.Pending // CSS with a var(), which is read last
}

// A position is an offset in a file.
type position struct {
	id fileID
	at int
}

// A place is a position, with what its site says of the value there.
type place struct {
	position
	file         *source.File
	path         *keyPath
	isDefinition bool
	isExported   bool
}

// shownAt returns where the finding of a report will stand: at its reference, or else at its origin.
func (r report) shownAt() place {
	if r.reference != nil {
		return *r.reference
	}
	return r.origin
}

func (w *walker) addAll(found []library.Report, how confidence) {
	for _, r := range found {
		w.add(r, how)
	}
}

// add keeps what a library found, with places and names instead of nodes.
func (w *walker) add(found library.Report, how confidence) {
	v := found.Value
	if v.Place().Program != w.program { // the walk of that file reports it
		return
	}
	found = w.pass().UnderMUITheme(found)
	r := report{Report: found, confidence: how, origin: w.placeOf(v.Origin, v)}
	r.Value, r.Defines, r.CSS = eval.Value{}, nil, nil
	if v.Kind == eval.Object {
		r.keys, _ = v.Keys()
	}
	if r.origin.path == nil && how == certain && v.Origin.Node.Kind == js.Call {
		r.origin.path = calleePath(v.Origin.Node) // a statement is named by what it calls
	}
	if !v.Reference.IsZero() && !v.Origin.Node.IsWithin(v.Reference.Node) { // it may be an argument of a call
		reference := w.placeOf(v.Reference, v)
		r.reference = &reference
	}
	if name := found.Defines; name != nil {
		r.origin.path = newKeyPath(name.Text.String, r.origin.at)
		r.origin.isDefinition = true
		r.origin.isExported = true
	}
	if found.CSS != nil {
		r.addCSS(found.CSS)
	}
	if how == certain && !r.IsDefault {
		w.found.isCertainAt[r.shownAt().at] = true
	}
	w.found.reports = append(w.found.reports, r)
}

// addCSS corrects a report on one word of a text. So const fade = "top 1s ease" uses
// ease and does not define it, and in "--a: ease" the name is --a.
func (r *report) addCSS(found *csstext.Easing) {
	r.pending = found.Pending
	r.isPart = !found.IsWhole
	shown := &r.origin
	if r.reference != nil {
		shown = r.reference
		r.origin.isDefinition = r.origin.isDefinition && isAllOfItsText(found.Value)
	}
	if property := found.Within; property != nil {
		shown.path = newKeyPath(property.Name, property.At.At)
		shown.isDefinition = found.Defines
		shown.isExported = false
	} else if r.isPart {
		r.isHeld = shown.isDefinition && !r.IsDefault
		shown.isDefinition = false
	}
}

// placeOf describes the origin or the reference of a value.
func (w *walker) placeOf(at eval.Place, v eval.Value) place {
	s := siteOf(eval.WholeText(at.Node))
	p := place{
		position:     position{id: idOf(at.Program.File), at: at.At},
		file:         at.Program.File,
		path:         s.path,
		isDefinition: s.isDefinitionOf(v),
		isExported:   s.exported,
	}
	if p.isDefinition && isCustomPropertyName(s.key()) { // its name is the same in any object
		p.path = newKeyPath(s.key(), s.path.at)
		p.isExported = false
	}
	return p
}

// isAllOfItsText reports whether the text where a word is written has nothing else.
func isAllOfItsText(word eval.Value) bool {
	parts := eval.Parts(eval.WholeText(word.Origin.Node))
	first, last := parts[0], parts[len(parts)-1]
	before := first.Text[:min(len(first.Text), max(0, word.Origin.At-first.At))]
	startsText := first == word.Origin.Node && strings.TrimSpace(before) == ""
	endsText := last.Kind == js.String && strings.HasSuffix(word.Text.String, strings.TrimSpace(last.Text))
	return startsText && endsText
}
