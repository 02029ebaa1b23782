package classlist

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/tailwind"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// With UnoCSS's attributify, a class may be written as an attribute.

// isBareClass is true of the transition-all in <NuxtLink transition-all>, which falls through to
// the component's element. A single word, or an attribute with a value, is more likely a prop.
func isBareClass(attribute *js.Node) bool {
	value := attribute.First()
	if value.Kind == js.Template && len(value.Children) == 1 {
		value = value.First()
	}
	return strings.Contains(attribute.Text, "-") && value.Kind == js.String && value.Text == ""
}

// ofAttribute reads UnoCSS's <p ease-out transition="~ duration-200" hover="ease-in">.
func (f *finder) ofAttribute(attribute *js.Node) []choice {
	key := strings.TrimPrefix(attribute.Text, "un-")
	isUtility := tailwind.MayMove(key)
	if !isUtility && !isVariant(key) {
		return nil
	}
	var choices []choice
	for _, v := range f.evaluator.Values(attribute.First()) {
		c := choice{when: v.Case()}
		if isUtility && (v.Kind == eval.Boolean || v.Is("")) {
			c.classes = []Class{{Text: key, At: f.evaluator.Place(attribute)}}
		}
		for _, word := range words(v) {
			variants := word.Text[:strings.LastIndexByte(word.Text, ':')+1]
			switch rest := word.Text[len(variants):]; {
			case !isUtility:
				word.Text = key + ":" + word.Text
			case rest == "~":
				word.Text = variants + key
			default:
				word.Text = variants + key + "-" + rest
			}
			if tailwind.MayMove(word.Text) {
				c.classes = append(c.classes, word)
			}
		}
		choices = append(choices, c)
	}
	return choices
}

// isVariant is true of the commonest words that stand before a class, as in hover:ease-in.
func isVariant(key string) bool {
	switch key {
	case "hover", "focus", "active", "group-hover", "dark", "before", "after", "sm", "md", "lg", "xl":
		return true
	}
	return false
}
