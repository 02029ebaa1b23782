package script

import (
	"html"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/smil"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// An animation is an element such as <animate keySplines="…"> in JSX or in markup.
type animation struct {
	element    string
	attributes smil.Attributes
}

// noteAnimation keeps an element if it is one of SMIL's.
func (w *walker) noteAnimation(element *js.Node) {
	tag, written := element.Children[0], element.Children[1]
	if !smil.IsAnimation(tag.Text) {
		return
	}
	found := animation{element: tag.Text, attributes: smil.Attributes{}}
	object := w.acrossFiles.Values(written)[0]
	keys, _ := object.Keys()
	for _, key := range append(keys, "calcMode", "keyTimes") { // which a spread may hide
		values := object.Get(key)
		v := values[0]
		attribute := smil.Attribute{At: w.program.File.At(element.At), Unknown: len(values) > 1 || !v.IsKnown()}
		if v.Place().Program == w.program {
			attribute.At.Offset = v.Place().At
		}
		if v.Kind == eval.Number && !attribute.Unknown {
			attribute.Value = eval.FormatNumber(v.Number)
		} else if !attribute.Unknown {
			attribute.Value = html.UnescapeString(v.Text.String)
		}
		if attribute.Unknown || v.IsSet() {
			found.attributes[strings.ToLower(key)] = attribute
		}
	}
	w.found.animations = append(w.found.animations, found)
}
