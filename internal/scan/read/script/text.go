package script

import (
	"cmp"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// readText reads a string, a template, or a sum of those. Package csstext finds the CSS in it.
func (w *walker) readText(node *js.Node, s site) {
	w.noteCustomProperty(node, s)
	if s.hint.Slot == naming.Anything && isUnrelatedString(node, s) {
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

// isUnrelatedString is true of most strings: they have no word of motion and no custom
// property, or they are classes with no CSS in brackets.
func isUnrelatedString(node *js.Node, s site) bool {
	if node.Kind != js.String {
		return false
	}
	arePlainClasses := s.key() == "className" && !strings.ContainsAny(node.Text, "[(")
	return arePlainClasses || !strings.Contains(node.Text, "--") && !naming.HasMotionWord(node.Text)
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
	p.CSS(contents.Easings, w.durationAt(s))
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

// durationAt returns the time that stands beside an easing, or 0. A bare number
// counts only in a chain such as .easing(…).duration(…), where it is in ms.
func (w *walker) durationAt(s site) time.Duration {
	if s.holder != nil && s.holder.Kind == js.Call && calleeName(s.holder) == "easing" {
		return w.chainedDuration(s.holder)
	}
	key, shorthandKey := "duration", ""
	if property, ok := strings.CutSuffix(s.key(), "TimingFunction"); ok {
		key, shorthandKey = property+"Duration", property
	} else if property, ok := strings.CutSuffix(s.key(), "-timing-function"); ok {
		key, shorthandKey = property+"-duration", property
	}
	if longhand := propertyOf(s.holder, key); longhand != nil {
		return csstext.ParseTime(w.onlyText(longhand))
	}
	shorthand := propertyOf(s.holder, shorthandKey)
	if shorthandKey == "" || shorthand == nil || shorthand.At > s.path.at { // a later one replaces the easing
		return 0
	}
	return csstext.ShorthandDuration(w.onlyText(shorthand))
}

// onlyText returns the string that some code gives, or "" if it may give several values.
func (w *walker) onlyText(node *js.Node) string {
	if values := w.acrossFiles.Values(node); len(values) == 1 {
		return values[0].Text.String
	}
	return ""
}

// chainedDuration returns the time of a .duration(…) in the same chain of calls as .easing(…).
func (w *walker) chainedDuration(setter *js.Node) time.Duration {
	const reach = 20 // calls in each direction
	isMethodCall := func(n *js.Node) bool { return n.Kind == js.Call && n.First().Kind == js.Member }
	call := setter
	for i := 0; i < reach && call.Parent.Kind == js.Member && isMethodCall(call.Parent.Parent); i++ {
		call = call.Parent.Parent // towards the last call of the chain
	}
	for i := 0; i < 2*reach && isMethodCall(call); i++ { // and from there back to the first
		if calleeName(call) == "duration" && len(call.Children) == 2 {
			values := w.acrossFiles.Values(call.Children[1])
			if len(values) == 1 && values[0].Kind == eval.Number {
				return csstext.ParseTime(eval.FormatNumber(values[0].Number) + "ms")
			}
		}
		call = call.First().First()
	}
	return 0
}
