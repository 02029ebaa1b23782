package script

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// text reads a string, a template, or a sum of those.
func (w *walker) text(node *js.Node, s site) {
	if isSetting(node, s) {
		w.setting(node, s)
	}
	isPlain := node.Kind == js.String && !strings.Contains(node.Text, "--") && !naming.HasMotionWord(node.Text)
	if isPlain && s.hint.Slot == naming.Anything {
		return
	}
	if s.hint.Slot != naming.Ease {
		w.guessText(w.global.Outline(node), s, csstext.ReadOutline)
		return
	}
	for _, text := range w.global.Values(node) {
		w.guessText(text, s, csstext.Read)
	}
}

func (w *walker) guessText(text eval.Value, s site, read func(eval.Value, csstext.Context) csstext.Contents) {
	if w.guessEaseName(text, s) {
		return
	}
	contents := read(text, w.contextOf(text, s))
	w.found.settings = append(w.found.settings, detached(contents.Settings)...)
	if len(contents.Easings) == 0 {
		return
	}
	p, duration := w.newPass(), w.durationAt(s)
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

func (w *walker) contextOf(text eval.Value, s site) csstext.Context {
	context := csstext.Context{Slot: s.hint.Slot, InMarkup: text.Place().Node.Quoted}
	isProperty := s.holder != nil && naming.PropertySlot(s.key()) != naming.Anything
	if s.inStyle || isProperty || s.defines && s.hint.Slot != naming.Shorthand {
		context.Property = s.key()
		context.HasTimingFunction = sibling(s.holder, s.key()+"TimingFunction") != nil || sibling(s.holder, s.key()+"-timing-function") != nil
	}
	if s.inStyle && naming.PropertySlot(s.key()) != naming.Anything {
		context.Grammar = csstext.Browser
	}
	context.Beside = func(name string) []string {
		if node := sibling(s.holder, name); node != nil {
			return w.settingValues(node)
		}
		return nil
	}
	return context
}

// isSetting reports whether a node is the value of a custom property, as in
// { "--a": 1 } or setProperty("--a", 1).
func isSetting(node *js.Node, s site) bool {
	isValue := node.Parent != nil && (node.Parent.Kind == js.Property || node.Parent.Kind == js.Call)
	return isValue && s.path != nil && s.path.at == node.Parent.At && strings.HasPrefix(s.key(), "--")
}

func (w *walker) setting(node *js.Node, s site) {
	for _, value := range w.settingValues(node) {
		w.found.settings = append(w.found.settings, setting{name: s.key(), value: value})
	}
}

// settingValues has "" for a value that is not known.
func (w *walker) settingValues(node *js.Node) (texts []string) {
	for _, v := range w.global.Values(node) {
		switch {
		case v.Kind == eval.Number:
			texts = append(texts, eval.FormatNumber(v.Number))
		case v.Kind == eval.String && v.IsKnown():
			texts = append(texts, strings.TrimSpace(v.Text.String))
		case v.IsSet():
			texts = append(texts, "")
		}
	}
	return texts
}

func detached(settings []csstext.Setting) []setting {
	list := make([]setting, len(settings))
	for i, s := range settings {
		list[i] = setting{name: s.Name, value: s.Value}
	}
	return list
}
