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

// noteAnimation keeps an element if it is one of SMIL's, and has splines.
func (w *walker) noteAnimation(element *js.Node) {
	tag, written := element.Children[0], element.Children[1]
	if !smil.IsAnimation(tag.Text) || propertyOf(written, "keySplines") == nil {
		return
	}
	found := animation{file: w.program.File, element: tag.Text, attributes: smil.Attributes{}}
	object := w.acrossFiles.Values(written)[0]
	keys, _ := object.Keys()
	for _, key := range append(keys, "calcMode", "keyTimes") { // which a spread may hide
		values := object.Get(key)
		if len(values) > 1 || values[0].IsSet() {
			found.attributes[strings.ToLower(key)] = w.smilAttribute(element, values)
		}
	}
	w.found.animations = append(w.found.animations, found)
}

// smilAttribute returns an attribute that may have some values. Its place has only an offset.
func (w *walker) smilAttribute(element *js.Node, values []eval.Value) smil.Attribute {
	v := values[0]
	attribute := smil.Attribute{
		Value:   v.Text.String,
		At:      source.Place{Offset: element.At},
		Unknown: len(values) > 1 || !v.IsKnown(),
	}
	if v.Place().Program == w.program {
		attribute.At.Offset = v.Place().At
	}
	if v.Kind == eval.Number {
		attribute.Value = eval.FormatNumber(v.Number)
	}
	return attribute
}

func (c *collector) addAnimation(a animation) {
	attributes := maps.Clone(a.attributes)
	for key, attribute := range attributes {
		attribute.At = c.input.at(a.file, attribute.At.Offset)
		attributes[key] = attribute
	}
	smil.Collect(c.list, a.element, attributes)
}
