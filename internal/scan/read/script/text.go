package script

import (
	"cmp"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// readText reads a string, a template, or a sum of those. Package csstext finds the CSS in it.
func (w *walker) readText(node *js.Node, s site) {
	w.noteCustomProperty(node, s)
	if s.hint.Slot == naming.Anything && isUnrelatedString(node) {
		return
	}
	if s.hint.Slot != naming.Ease { // it may be a whole stylesheet, most of whose holes do not matter
		w.readString(w.acrossFiles.Outline(node), s, csstext.ReadOutline)
		return
	}
	for _, text := range w.acrossFiles.Values(node) {
		w.readString(text, s, csstext.Read)
	}
}

// isUnrelatedString is true of most strings: they have no word of motion, and no custom property.
func isUnrelatedString(node *js.Node) bool {
	return node.Kind == js.String && !strings.Contains(node.Text, "--") && !naming.HasMotionWord(node.Text)
}

// A cssReader is csstext.Read or csstext.ReadOutline.
type cssReader func(eval.Value, csstext.Context) csstext.Contents

// readString reads a String as the name of a library's ease, or else as CSS.
func (w *walker) readString(text eval.Value, s site, readCSS cssReader) {
	if w.guessEaseName(text, s) {
		return
	}
	contents := readCSS(text, w.contextOf(text, s))
	for _, p := range contents.CustomProperties {
		w.found.customProperties = append(w.found.customProperties, customProperty{name: p.Name, value: p.Value})
	}
	if len(contents.Easings) == 0 {
		return
	}
	p := w.pass()
	duration := w.durationAt(s)
	for _, found := range contents.Easings {
		p.AddCSS(found, duration)
	}
	for _, report := range p.Reports {
		if report.CSS.IsCertain {
			w.add(report, certain)
		} else {
			w.add(report, guessed)
		}
	}
}

// contextOf tells package csstext what a site says of a text.
func (w *walker) contextOf(text eval.Value, s site) csstext.Context {
	context := csstext.Context{Slot: s.hint.Slot, InMarkup: text.Place().Node.Quoted}
	key := s.key()
	isMotionProperty := naming.PropertySlot(key) != naming.Anything
	isInObject := s.holder != nil && isMotionProperty
	isNamedValue := s.defines && s.hint.Slot != naming.Shorthand
	if s.inStyle || isInObject || isNamedValue {
		context.Property = key
		longhand := cmp.Or(propertyOf(s.holder, key+"TimingFunction"), propertyOf(s.holder, key+"-timing-function"))
		context.HasTimingFunction = longhand != nil
	}
	if s.inStyle && isMotionProperty {
		context.Grammar = csstext.Browser
	}
	context.InObject = func(name string) []string {
		if node := propertyOf(s.holder, name); node != nil {
			return w.customPropertyValues(node)
		}
		return nil
	}
	return context
}
