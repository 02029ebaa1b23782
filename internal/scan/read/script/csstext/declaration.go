package csstext

import (
	"strings"
	"unicode/utf8"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A declaration is a part of a text that may be the value of a CSS property.
type declaration struct {
	Context
	value          eval.Value
	isWhole        bool            // it is all of the text
	endsAtColon    bool            // so it may run into the name of the next property
	inClass        bool            // it stands in Tailwind's […]
	customProperty *CustomProperty // that it is the value of, or nil

	source string // all of the text
	start  int    // of the value, in source
}

// punctuation is what ends a declaration.
const punctuation = `:;{}[]"'`

// declarations cuts a text into declarations, and reads them.
func (r *reader) declarations(text eval.Value, context Context) {
	source := text.Text.String
	d := declaration{source: source}
	for !r.isFull() {
		end := len(source)
		if length := strings.IndexAny(source[d.start:], punctuation); length >= 0 {
			end = d.start + length
		}
		d.isWhole = d.start == 0 && strings.Trim(source[end:], "; \n") == ""
		if d.isWhole { // else the text says itself what each part is
			d.Context = context
		}
		d.InMarkup = context.InMarkup
		d.endsAtColon = strings.HasPrefix(source[end:], ":")
		if d.isWorthReading(text, end) {
			d.value = text.Slice(d.start, end)
			r.fillAndRead(d)
		}
		if end == len(source) {
			return
		}
		d = d.next(text, end)
	}
}

// next returns the declaration that follows the punctuation at an offset. The name
// before a colon is its property, and that before a bracket is its class.
func (d declaration) next(text eval.Value, offset int) declaration {
	mark := d.source[offset]
	next := declaration{source: d.source, start: offset + 1, inClass: mark == '[' || d.inClass && mark != ']'}
	before := strings.TrimRight(d.source[d.start:offset], " ")
	name := before[len(strings.TrimRightFunc(before, isNameRune)):]
	switch {
	case mark == '[' && name == easeClass:
		next.Context = Context{Property: name, Slot: naming.Ease}
	case mark == '[' && name == "animate-":
		next.Context = Context{Property: name, Slot: naming.Shorthand}
	case mark == ':' && isCustomProperty(name):
		end := d.start + len(before)
		next.Context = Context{Property: name, Slot: naming.Of(name).Slot}
		next.customProperty = &CustomProperty{Name: name, At: text.Slice(end-len(name), end).Place()}
	case mark == ':':
		next.Context = Context{Property: name, Slot: naming.PropertySlot(name)}
		if next.Slot != naming.Anything {
			next.Grammar = Browser
		}
	}
	return next
}

// easeClass starts Tailwind's ease-[…] and ease-(--name), and stands as their Property.
const easeClass = "ease-"

func isNameRune(r rune) bool { return r < utf8.RuneSelf && csstoken.NameLength(string(r)) > 0 }

// isWorthReading spares the declarations that have nothing to do with motion, which are most.
func (d declaration) isWorthReading(text eval.Value, end int) bool {
	value := d.source[d.start:end]
	if d.Slot != naming.Anything || d.customProperty != nil || naming.HasMotionWord(value) {
		return true
	}
	return strings.Contains(value, eval.Hole) && namesMotion(text.Slice(d.start, end))
}

// namesMotion reports whether a hole is filled by a name such as theme.easing.sharp,
// or stands beside a time.
func namesMotion(v eval.Value) bool {
	for _, piece := range v.Text.Pieces {
		root, keys := piece.Origin.Node.KeyPath()
		if piece.Hole != nil && naming.HasMotionWord(root.Text+" "+strings.Join(keys, " ")) {
			return true
		}
	}
	for word := range strings.FieldsSeq(v.Text.String) {
		if isTime(word) {
			return true
		}
	}
	return false
}

// fillAndRead reads each value that a declaration may have. What is filled in must
// not be a stylesheet itself: that is read where it is written.
func (r *reader) fillAndRead(d declaration) {
	values := []eval.Value{d.value}
	if r.fillsHoles && d.value.Text.HasHole() {
		values = d.value.Fill()
	}
	for _, v := range values {
		v = tidy(v)
		v = v.Slice(0, len(strings.TrimRight(v.Text.String, "; \n")))
		if strings.ContainsAny(v.Text.String, punctuation) {
			continue
		}
		d.value = v
		r.declaration(d)
	}
}

// declaration reads each item of a list such as "top 1s ease, left 2s steps(2)".
func (r *reader) declaration(d declaration) {
	text := d.value.Text.String
	if d.customProperty != nil {
		property := *d.customProperty
		property.Value = withoutImportant(text)
		if hasPlaceholder(text) {
			property.Value = UnknownValue
		}
		r.CustomProperties = append(r.CustomProperties, property)
	}
	if d.Grammar == WebAnimation && !r.checkWebAnimation(d) {
		return
	}
	first := len(r.Easings)
	for item := range (word{text: text}).split(",") {
		if r.isFull() {
			return
		}
		r.layer(newLayer(d, item))
	}
	r.varClasses(d)
	if fault, isDropped := d.whyDropped(r.Easings[first:]); isDropped {
		r.Easings = append(r.Easings[:first], fault)
	}
}

func withoutImportant(text string) string {
	return strings.TrimSpace(strings.TrimSuffix(strings.TrimSpace(text), "!important"))
}

// easingAt returns the Easing of a word, with no curve, duration or fault yet.
func (d declaration) easingAt(w word) Easing {
	isWholeValue := len(w.text) == len(withoutImportant(d.value.Text.String))
	e := Easing{
		Value:     d.value.Slice(w.start, w.start+len(w.text)),
		IsWhole:   isWholeValue && d.isWhole,
		IsCertain: d.Grammar != AnyGrammar,
		Within:    d.customProperty,
		Defines:   isWholeValue && d.customProperty != nil,
	}
	if !d.inClass && !d.InMarkup {
		e.Form = finding.AsText
	}
	return e
}
