package csstext

import (
	"errors"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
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
func (r *reader) declarations(text eval.Value, context Context) Contents {
	r.inText = map[string][]string{}
	text = tidy(text)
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
			break
		}
		d = d.next(text, end)
	}
	return r.Contents
}

// next returns the declaration that follows the punctuation at an offset. The name
// before a colon is its property, and that before a bracket is its class.
func (d declaration) next(text eval.Value, offset int) declaration {
	mark := d.source[offset]
	next := declaration{source: d.source, start: offset + 1, inClass: mark == '[' || d.inClass && mark != ']'}
	before := strings.TrimRight(d.source[d.start:offset], " ")
	name := before[len(strings.TrimRightFunc(before, isNameRune)):]
	switch {
	case mark == '[' && name == "ease-":
		next.Context = Context{Property: name, Slot: naming.Ease}
	case mark == '[' && name == "animate-":
		next.Context = Context{Property: name, Slot: naming.Shorthand}
	case mark == ':' && strings.HasPrefix(name, "--"):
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
		if _, isTime := shorthand.ParseTime(strings.ReplaceAll(word, eval.Hole, "1")); isTime {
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
	text := withoutImportant(d.value.Text.String)
	if d.customProperty != nil {
		property := *d.customProperty
		property.Value = AddValue(nil, strings.TrimSpace(text))[0]
		r.CustomProperties = append(r.CustomProperties, property)
		r.inText[property.Name] = AddValue(r.inText[property.Name], property.Value)
	}
	if d.Grammar == WebAnimation && !r.checkWebAnimation(d) {
		return
	}
	first := len(r.Easings)
	property, isChecked := d.property()
	parsed := parse(property, text)
	for _, l := range parsed.Layers {
		if len(l.Parts) > 0 && !r.isFull() {
			r.layer(layer{declaration: d, Layer: l})
		}
	}
	// Without any easing, the text may as well be prose. And a list may go on in another string.
	isSound := len(r.Easings) > first && !slices.ContainsFunc(r.Easings[first:], func(e Easing) bool { return e.Err != nil })
	if fault := parsed.Invalid; isChecked && isSound && fault != nil && fault.Part != "" {
		r.Easings = r.Easings[:first]
		r.fail(d.easingAt(fault.Offset, fault.Part), finding.Invalid, "dropped", fault)
	}
}

// property returns the grammar of the declaration, and whether the browser surely reads the whole value by it.
func (d declaration) property() (property shorthand.Property, isChecked bool) {
	isChecked = d.Grammar == Browser && !d.endsAtColon
	switch naming.PlainProperty(d.Property) {
	case "transition":
		return shorthand.Transition, isChecked
	case "animation":
		return shorthand.Animation, isChecked
	case "transitiontimingfunction", "animationtimingfunction":
		return shorthand.TimingFunction, isChecked
	}
	return shorthand.Animation, false
}

// placeholders are what stands for an unknown part of a text: a hole, or a theme's $name. See also maskPlaceholders.
const placeholders = "$" + eval.Hole

// parse reads a value. Each placeholder is first replaced by a character that keeps its word whole.
func parse(property shorthand.Property, text string) shorthand.Value {
	return shorthand.Read(property, wholeWords().Replace(text), func(part []csstoken.Token) bool {
		return strings.ContainsAny(text[part[0].Offset:part[len(part)-1].End()], placeholders)
	})
}

var wholeWords = sync.OnceValue(func() *strings.Replacer { return strings.NewReplacer("$", "_", eval.Hole, "_") })

func withoutImportant(text string) string {
	return strings.TrimRight(strings.TrimSuffix(strings.TrimRight(text, " \t\n"), "!important"), " \t\n")
}

// easingAt returns the Easing of a word at an offset of the value, with no curve, duration or fault yet.
func (d declaration) easingAt(offset int, word string) Easing {
	isWholeValue := len(word) == len(strings.TrimSpace(withoutImportant(d.value.Text.String)))
	e := Easing{
		Value:     d.value.Slice(offset, offset+len(word)),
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

// checkWebAnimation reports whether element.animate() may take a text, and adds a fault
// if not. It takes one easing of CSS, with no var() in it.
func (r *reader) checkWebAnimation(d declaration) bool {
	whole, text := d.easingAt(0, d.value.Text.String), strings.TrimSpace(d.value.Text.String)
	switch {
	case strings.Contains(text, "var("):
		r.fail(whole, finding.Invalid, "var", errors.New("the browser's animate() takes no var(); write the easing out"))
	case d.value.Text.HasHole():
		r.failUnknown(whole, "this easing")
	case shorthand.IsEasingKeyword(text), spot.HoldsCall(text):
		return true
	default:
		r.fail(whole, finding.Invalid, "misspelt", shorthand.NotAnEasing(csstoken.Token{Type: css.IdentToken, Text: text}))
	}
	return false
}

// rule returns the declarations around d, up to the braces or the quotes of an attribute.
func (d declaration) rule() (before, after string) {
	const ends, reach = `{}"`, 1 << 10 // bytes on each side, which keeps the time linear
	before = d.source[max(0, d.start-reach):d.start]
	after = d.source[d.start:min(len(d.source), d.start+reach)]
	if end := strings.IndexAny(after, ends); end >= 0 {
		after = after[:end]
	}
	return before[strings.LastIndexAny(before, ends)+1:], after
}

// lastValue returns that of a property among some declarations, or "".
func lastValue(declarations, property string) (last string) {
	for declaration := range strings.SplitSeq(declarations, ";") {
		if value, ok := strings.CutPrefix(strings.TrimSpace(declaration), property+":"); ok {
			last = strings.TrimSpace(withoutImportant(value))
		}
	}
	return last
}

// ParseTime returns the value of 200ms or .2s, and 0 for a negative time or anything else.
func ParseTime(text string) time.Duration {
	duration, _ := shorthand.ParseTime(text)
	return max(duration, 0)
}

// ShorthandDuration returns the duration that all layers of a transition or an animation have, or 0.
func ShorthandDuration(text string) time.Duration {
	value := parse(shorthand.Animation, text)
	duration := value.DurationAt(0)
	if slices.ContainsFunc(value.Layers, func(l shorthand.Layer) bool { return l.Duration != duration }) {
		return 0
	}
	return duration
}

// AddValue adds one to the distinct values of a custom property. It adds read.UnknownValue for
// one with a placeholder, for one such as inherit, and for any past the first few.
func AddValue(values []string, value string) []string {
	const most = 8
	if strings.ContainsAny(value, placeholders) || shorthand.IsWideKeyword(value) || len(values) >= most {
		value = read.UnknownValue
	}
	if slices.Contains(values, value) {
		return values
	}
	return append(slices.Clip(values), value)
}
