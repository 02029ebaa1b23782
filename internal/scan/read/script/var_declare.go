package script

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// A customProperty is one value that a script gives to a custom property.
type customProperty struct {
	name  string
	value string // may be csstext.UnknownValue
}

func isCustomPropertyName(name string) bool { return strings.HasPrefix(name, "--") }

// noteCustomProperty keeps the values of a node if it sets a custom property, as the 1
// does in { "--a": 1 } and in setProperty("--a", 1).
func (w *walker) noteCustomProperty(node *js.Node, s site) {
	if !isCustomPropertyName(s.key()) {
		return
	}
	parent := node.Parent
	isWholeValue := (parent.Kind == js.Property || parent.Kind == js.Call) && s.path.at == parent.At
	if !isWholeValue {
		return
	}
	for _, value := range w.customPropertyValues(node) {
		w.found.customProperties = append(w.found.customProperties, customProperty{name: s.key(), value: value})
	}
}

// customPropertyValues returns the values of a node as CSS.
func (w *walker) customPropertyValues(node *js.Node) (texts []string) {
	for _, v := range w.acrossFiles.Values(node) {
		switch {
		case v.Kind == eval.Number:
			texts = append(texts, eval.FormatNumber(v.Number))
		case v.Kind == eval.String && v.IsKnown():
			texts = append(texts, strings.TrimSpace(v.Text.String))
		case v.IsSet():
			texts = append(texts, csstext.UnknownValue)
		}
	}
	return texts
}
