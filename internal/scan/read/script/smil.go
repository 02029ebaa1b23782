package script

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/smil"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// An animation is an element such as <animate keySplines="…"> in JSX.
type animation struct {
	element    string
	attributes smil.Attributes
}

// noteAnimation keeps an element if it is one of SMIL's, and has splines.
func (w *walker) noteAnimation(element *js.Node) {
	tag, written := element.Children[0], element.Children[1]
	if !smil.IsAnimation(tag.Text) || propertyOf(written, "keySplines") == nil {
		return
	}
	found := animation{element: tag.Text, attributes: smil.Attributes{}}
	object := w.acrossFiles.Values(written)[0]
	keys, _ := object.Keys()
	for _, key := range append(keys, "calcMode", "keyTimes") { // which a spread may hide
		values := object.Get(key)
		v := values[0]
		attribute := smil.Attribute{Value: v.Text.String, At: w.program.File.At(element.At), Unknown: len(values) > 1 || !v.IsKnown()}
		if v.Place().Program == w.program {
			attribute.At.Offset = v.Place().At
		}
		if v.Kind == eval.Number {
			attribute.Value = eval.FormatNumber(v.Number)
		}
		if attribute.Unknown || v.IsSet() {
			found.attributes[strings.ToLower(key)] = attribute
		}
	}
	w.found.animations = append(w.found.animations, found)
}
