package csstext

import (
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// A declaration is a stretch of a text that may be the value of a CSS property.
type declaration struct {
	Context
	value   eval.Value
	isWhole bool     // it is all of the text
	isCut   bool     // a colon follows, so it may run into the next property
	inClass bool     // it stands in Tailwind's […]
	sets    *Setting // the custom property that it is the value of

	source string // all of the text, in which it is at start
	start  int
}

const punctuation = `:;{}[]"'`

// text cuts a text into declarations.
func (r *reader) text(text eval.Value, context Context, fills bool) {
	text = tidy(text)
	source := text.Text.String
	d := declaration{source: source}
	for len(r.Easings) <= limit.ScriptParts {
		end := len(source)
		if length := strings.IndexAny(source[d.start:], punctuation); length >= 0 {
			end = d.start + length
		}
		if d.isWhole = d.start == 0 && strings.Trim(source[end:], "; \n") == ""; d.isWhole {
			d.Context = context
		}
		d.InMarkup, d.isCut = context.InMarkup, strings.HasPrefix(source[end:], ":")
		if d.isWorthReading(text, end) {
			d.value = text.Slice(d.start, end)
			r.fillAndRead(d, fills)
		}
		if end == len(source) {
			return
		}
		d = d.next(text, end)
	}
}

// next returns the declaration that follows the punctuation at an offset.
func (d declaration) next(text eval.Value, offset int) declaration {
	mark := d.source[offset]
	next := declaration{source: d.source, start: offset + 1, inClass: mark == '[' || d.inClass && mark != ']'}
	before := strings.TrimRight(d.source[d.start:offset], " ")
	name := before[len(strings.TrimRightFunc(before, isNameRune)):]
	switch {
	case mark == '[' && name == "ease-":
		next.Property, next.Slot = name, naming.Ease
	case mark == '[' && name == "animate-":
		next.Property, next.Slot = name, naming.Shorthand
	case mark != ':':
	case strings.HasPrefix(name, "--"):
		end := d.start + len(before)
		next.Property, next.Slot = name, naming.Of(name).Slot
		next.sets = &Setting{Name: name, At: text.Slice(end-len(name), end).Place()}
	case naming.PropertySlot(name) != naming.Anything:
		next.Property, next.Slot, next.Grammar = name, naming.PropertySlot(name), Browser
	default:
		next.Property = name
	}
	return next
}

func isNameRune(r rune) bool {
	return r < 0x80 && (spot.IsLetter(byte(r)) || '0' <= r && r <= '9' || r == '-' || r == '_')
}

func (d declaration) isWorthReading(text eval.Value, end int) bool {
	value := d.source[d.start:end]
	if d.Slot != naming.Anything || d.sets != nil || naming.HasMotionWord(value) {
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
func (r *reader) fillAndRead(d declaration, fills bool) {
	values := []eval.Value{d.value}
	if fills && d.value.Text.HasHole() {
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
	if d.sets != nil {
		setting := *d.sets
		if setting.Value = withoutImportant(text); strings.ContainsAny(text, "$"+eval.Hole) {
			setting.Value = ""
		}
		r.Settings = append(r.Settings, setting)
	}
	if d.Grammar == WebAnimation && r.refusesWebAnimation(d) {
		return
	}
	first := len(r.Easings)
	for text := range (word{text: text}).split(",") {
		if len(r.Easings) > limit.ScriptParts {
			return
		}
		r.layer(newLayer(d, text))
	}
	r.propertyClasses(d)
	if fault, isDropped := d.dropped(r.Easings[first:]); isDropped {
		r.Easings = append(r.Easings[:first], fault)
	}
}

func withoutImportant(text string) string {
	return strings.TrimSpace(strings.TrimSuffix(strings.TrimSpace(text), "!important"))
}

// found returns what is known of a word, but for its curve and duration.
func (d declaration) found(w word) Easing {
	e := Easing{Value: d.value.Slice(w.start, w.start+len(w.text)), IsCertain: d.Grammar != Unsure, Within: d.sets}
	if isAll := len(w.text) == len(withoutImportant(d.value.Text.String)); isAll {
		e.IsWhole, e.Defines = d.isWhole, d.sets != nil
	}
	if !d.inClass && !d.InMarkup {
		e.Form = finding.AsText
	}
	return e
}

// around returns the declarations of the same rule, or the classes of the same
// list, that are near d.
func (d declaration) around() string {
	const reach = 1 << 10
	before := d.source[max(0, d.start-reach):d.start]
	after := d.source[d.start:min(len(d.source), d.start+reach)]
	if end := strings.IndexAny(after, `{}"`); end >= 0 {
		after = after[:end]
	}
	return " " + before[strings.LastIndexAny(before, `{}"`)+1:] + after
}

// durationNearby returns the time that a longhand or a class gives to a timing function.
func (d declaration) durationNearby() time.Duration {
	around := d.around()
	if d.Property == "ease-" {
		_, class, _ := strings.Cut(around, " duration-")
		class, _, _ = strings.Cut(class, " ")
		if strings.HasPrefix(class, "[") {
			return ParseTime(strings.Trim(class, "[]"))
		}
		return ParseTime(class + "ms")
	}
	_, value, _ := strings.Cut(around, strings.TrimSuffix(d.Property, "timing-function")+"duration:")
	value, _, _ = strings.Cut(value, ";")
	return ParseTime(strings.TrimSpace(value))
}
