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
	IsMeant      bool // the word can be nothing but an easing

	// Beside has the custom properties that the same rule or object sets.
	Beside map[string][]string
	// InText has the values that the whole text gives to each, as AddValue keeps them.
	InText map[string][]string
}

// PropertyAt returns the name of the custom property that text starts with.
func PropertyAt(text string) string {
	text = strings.TrimSpace(text)
	return text[:csstoken.NameLength(text)]
}

func (r *reader) addPending(l layer, w word) {
	if strings.Contains(w.text, eval.Hole) {
		r.failUnknown(l, w, "this easing")
		return
	}
	found := l.found(w)
	found.Duration, found.Pending = l.duration(), l.pending(w.text)
	found.Pending.TakesDefault = l.takesDefault() && w.start-l.whole.start == strings.Index(l.whole.text, "var(")
	rest, isVar := strings.CutPrefix(w.text, "var(")
	found.Pending.IsMeant = !isVar || l.Slot == naming.Ease && len(l.words) == 1 || naming.IsEasing(PropertyAt(rest))
	r.Easings = append(r.Easings, found)
}

func (l layer) pending(word string) *Pending {
	const longest = 1 << 12 // of a value that is kept for each of its layers
	p := &Pending{Word: word, Layer: strings.ReplaceAll(l.whole.text, eval.Hole, "$"), Beside: map[string][]string{}}
	var isChecked bool
	if p.Property, isChecked = l.grammar(); isChecked && len(l.value.Text.String) < longest {
		p.Declaration = l.plainCSS()
	}
	l.addBeside(p.Beside, p.Declaration+p.Layer)
	return p
}

// addBeside looks up each custom property that a text uses, and those that they use.
func (d declaration) addBeside(beside map[string][]string, text string) {
	const most = 16
	for _, rest := range strings.Split(text, "var(")[1:] {
		name := PropertyAt(rest)
		if _, seen := beside[name]; seen || len(beside) == most {
			continue
		}
		if values := d.valuesBeside(name); values != nil {
			beside[name] = values
			d.addBeside(beside, strings.Join(values, " "))
		}
	}
}

// valuesBeside returns what the rule or the object of a declaration gives to a custom property.
func (d declaration) valuesBeside(name string) (values []string) {
	if d.Beside != nil {
		return d.Beside(name)
	}
	for neighbour := range strings.SplitSeq(d.around(), ";") {
		if rest, ok := strings.CutPrefix(strings.TrimSpace(neighbour), name+":"); ok {
			values = AddValue(nil, withoutImportant(rest))
		}
	}
	return values
}

// AddValue keeps the distinct values of a custom property, with "" for one that is
// not known. So it is for any past the first few.
func AddValue(values []string, value string) []string {
	const most = 8
	if !isOwnValue(value) || len(values) >= most {
		value = ""
	}
	if slices.Contains(values, value) {
		return values
	}
	return append(slices.Clip(values), value)
}

// isOwnValue reports whether the value of a custom property is known, and is not
// taken from elsewhere.
func isOwnValue(value string) bool {
	fromElsewhere := []string{"", "inherit", "initial", "unset", "revert", "revert-layer"}
	return !strings.ContainsAny(value, "$"+eval.Hole) && !slices.Contains(fromElsewhere, value)
}

// propertyClasses reads Tailwind's ease-(--name).
func (r *reader) propertyClasses(d declaration) {
	const class = "ease-(--"
	text := d.value.Text.String
	d.Context, d.inClass, d.isWhole = Context{Slot: naming.Ease, Property: "ease-"}, true, false
	for from := 0; ; {
		offset := strings.Index(text[from:], class)
		if offset < 0 {
			return
		}
		from += offset + len("ease-(")
		name := word{start: from, text: PropertyAt(text[from:])}
		found := d.found(name)
		css := "var(" + name.text + ")"
		found.Duration, found.Pending = d.durationNearby(), &Pending{Word: css, Layer: css, IsMeant: true}
		r.Easings = append(r.Easings, found)
	}
}
