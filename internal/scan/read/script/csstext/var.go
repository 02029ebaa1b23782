package csstext

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Pending is CSS with a var() in it, which waits until all files have been read.
type Pending struct {
	Word         string // that may give an easing; "" if that is written out
	Layer        string // the item of the list that the word is in
	Declaration  string // the whole value, if the browser surely reads it
	Property     shorthand.Property
	TakesDefault bool // the layer may turn out to have no easing; set for its first var() only
	MustBeEasing bool // the word can be nothing but an easing

	// InRule has the custom properties that the same rule or object sets.
	InRule map[string][]string
	// InText has the values that the whole text gives to each.
	InText map[string][]string
}

// PropertyAt returns the name of the custom property that text starts with.
func PropertyAt(text string) string {
	text = strings.TrimSpace(text)
	return text[:csstoken.NameLength(text)]
}

// addPending adds a word that is a var(), or a function with one among its arguments.
func (r *reader) addPending(l layer, w word) {
	if strings.Contains(w.text, eval.Hole) {
		r.failUnknown(l, w, "this easing")
		return
	}
	arguments, isVar := strings.CutPrefix(w.text, "var(")
	isFirstVar := w.start-l.whole.start == strings.Index(l.whole.text, "var(")
	isTimingFunction := l.Slot == naming.Ease && len(l.words) == 1

	found := l.easingAt(w)
	found.Duration = l.duration()
	found.Pending = l.pending(w.text)
	found.Pending.TakesDefault = isFirstVar && l.takesDefault()
	found.Pending.MustBeEasing = !isVar || isTimingFunction || naming.IsEasing(PropertyAt(arguments))
	r.Easings = append(r.Easings, found)
}

func (l layer) pending(word string) *Pending {
	const longest = 1 << 12 // of a value that is kept for each of its layers
	property, isChecked := l.shorthandProperty()
	p := &Pending{
		Word:     word,
		Layer:    strings.ReplaceAll(l.whole.text, eval.Hole, "$"),
		Property: property,
		InRule:   map[string][]string{},
	}
	if isChecked && len(l.value.Text.String) < longest {
		p.Declaration = l.plainCSS()
	}
	l.lookUpInRule(p.InRule, p.Declaration+p.Layer)
	return p
}

// lookUpInRule looks up each custom property that a text uses, and those that they use.
func (d declaration) lookUpInRule(inRule map[string][]string, text string) {
	const most = 16
	for _, rest := range strings.Split(text, "var(")[1:] {
		name := PropertyAt(rest)
		if _, seen := inRule[name]; seen || len(inRule) == most {
			continue
		}
		if values := d.valuesInRule(name); values != nil {
			inRule[name] = values
			d.lookUpInRule(inRule, strings.Join(values, " "))
		}
	}
}

// AddValue adds one to the distinct values of a custom property. It adds UnknownValue for
// one with a placeholder, for one such as inherit, and for any past the first few.
func AddValue(values []string, value string) []string {
	const most = 8
	if hasPlaceholder(value) || shorthand.IsWideKeyword(value) || len(values) >= most {
		value = UnknownValue
	}
	if slices.Contains(values, value) {
		return values
	}
	return append(slices.Clip(values), value)
}

// varClasses reads Tailwind's ease-(--name), which is short for ease-[var(--name)].
func (r *reader) varClasses(d declaration) {
	const opener = easeClass + "("
	d.Context = Context{Slot: naming.Ease, Property: easeClass}
	d.inClass = true
	d.isWhole = false
	text := d.value.Text.String
	for from := 0; ; {
		offset := strings.Index(text[from:], opener+"--")
		if offset < 0 {
			return
		}
		from += offset + len(opener)
		name := word{start: from, text: PropertyAt(text[from:])}
		call := "var(" + name.text + ")"
		found := d.easingAt(name)
		found.Duration = d.durationInRule()
		found.Pending = &Pending{Word: call, Layer: call, MustBeEasing: true}
		r.Easings = append(r.Easings, found)
	}
}
