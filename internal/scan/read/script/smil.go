package script

import (
	"maps"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/smil"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// An animation is an element such as <animate keySplines="…"> in JSX.
type animation struct {
	file       *source.File
	element    string
	attributes smil.Attributes
}

func (w *walker) animation(element *js.Node) {
	tag, written := element.Children[0], element.Children[1]
	if !smil.IsAnimation(tag.Text) || sibling(written, "keySplines") == nil {
		return
	}
	object, attributes := w.global.Values(written)[0], smil.Attributes{}
	keys, _ := object.Keys()
	for _, key := range append(keys, "calcMode", "keyTimes") { // which a spread may hide
		values := object.Get(key)
		v := values[0]
		attribute := smil.Attribute{Value: v.Text.String, At: source.Place{Offset: element.At}}
		if v.Place().Program == w.program {
			attribute.At.Offset = v.Place().At
		}
		if v.Kind == eval.Number {
			attribute.Value = eval.FormatNumber(v.Number)
		}
		if attribute.Unknown = len(values) > 1 || !v.IsKnown(); v.IsSet() || attribute.Unknown {
			attributes[strings.ToLower(key)] = attribute
		}
	}
	w.found.animations = append(w.found.animations, animation{file: w.program.File, element: tag.Text, attributes: attributes})
}

func (c *collector) addAnimation(a animation) {
	attributes := maps.Clone(a.attributes)
	for key, attribute := range attributes {
		attribute.At = c.input.at(a.file, attribute.At.Offset)
		attributes[key] = attribute
	}
	smil.Collect(c.list, a.element, attributes)
}
