package script

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// mostExpansions bounds the texts that one with var() may become, and the var()
// that are replaced in it. That ends a cycle too.
const mostExpansions = 16

// valuesOf returns each value that a custom property may have for some CSS of a
// script, with "" for one that is not known.
func (c *collector) valuesOf(name string, p *csstext.Pending, r report) []string {
	if values, ok := p.Beside[name]; ok {
		return values
	}
	values := p.InText[name]
	if values == nil {
		values = onlyValue(c.input.settings[name])
	}
	fromStylesheets, err := c.project.Properties.Values(name)
	if limit.Exceeded(err) {
		c.list.Skip(c.finding(r).At, name, err)
	}
	for _, value := range fromStylesheets {
		if value != "" || p.InText[name] == nil { // else the text is a stylesheet with a value of its own
			values = csstext.AddValue(values, strings.TrimSpace(value))
		}
	}
	if values == nil {
		return onlyValue(c.settings[name])
	}
	return values
}

// onlyValue makes several values one that is not known. They may well be meant for
// other components.
func onlyValue(values []string) []string {
	if len(values) > 1 {
		return []string{""}
	}
	return values
}

// An expansion is a text with its var() replaced, as far as that can be done.
type expansion struct {
	text     string
	missing  string // the first custom property that has no value
	fellBack bool   // a fallback was taken, though code that is not read may set the property
	unknown  string // the first to which code gives a value that is not known
}

func (c *collector) expand(text string, r report) []expansion {
	var done []expansion
	type step struct {
		expansion
		from, replaced int
	}
	for todo := []step{{expansion: expansion{text: text}}}; len(todo) > 0; todo = todo[1:] {
		s := todo[0]
		start, end, name, fallback := nextVar(s.text, s.from)
		if start < 0 {
			done = append(done, s.expansion)
			continue
		}
		values := c.valuesOf(name, r.pending, r)
		if len(values) == 0 && fallback != "" {
			values, s.fellBack = []string{fallback}, true
		}
		isTooMuch := s.replaced == mostExpansions || len(todo)+len(done) > mostExpansions || len(s.text) > limit.ValueBytes
		switch {
		case len(values) == 0:
			s.missing, s.from = cmp.Or(s.missing, name), end
			todo = append(todo, s)
			continue
		case isTooMuch:
			values = []string{""}
		}
		for _, value := range values {
			next := s
			if value == "" {
				next.unknown, next.from = cmp.Or(s.unknown, name), end
			} else {
				next.text, next.from = s.text[:start]+value+s.text[end:], start
				next.replaced++
			}
			todo = append(todo, next)
		}
	}
	return done
}

// nextVar finds the next var(name, fallback) from an offset on. If there is none, start is -1.
func nextVar(text string, from int) (start, end int, name, fallback string) {
	offset := strings.Index(text[from:], "var(")
	if offset < 0 {
		return -1, 0, "", ""
	}
	start = from + offset
	end = start + len("var(")
	for depth := 1; depth > 0 && end < len(text); end++ {
		switch text[end] {
		case '(':
			depth++
		case ')':
			depth--
		}
	}
	inside := strings.TrimSuffix(text[start+len("var("):end], ")")
	_, fallback, _ = strings.Cut(inside, ",")
	return start, end, csstext.PropertyAt(inside), strings.TrimSpace(fallback)
}

// addPending lists what CSS with a var() plays, or says why it cannot.
func (c *collector) addPending(r report) {
	f := c.finding(r)
	if fault := c.dropped(r); fault != nil {
		if line, _ := f.At.Position(); c.isNew(line, r.pending.Declaration) {
			c.list.Warn(f.At, f.Curve.Name, finding.Invalid, "dropped", fault)
		}
		return
	}
	if r.curve != nil {
		c.addFinding(f, r.shownAt().at)
		return
	}
	for _, expanded := range c.expand(r.pending.Word, r) {
		if strings.HasPrefix(r.pending.Word, "var(") {
			c.addVar(f, r, expanded)
		} else {
			c.addFunction(f, r, expanded)
		}
	}
	if r.pending.TakesDefault {
		c.addDefaults(f, r)
	}
}

// addDefaults lists ease for each layer that has no easing once its var() are filled in.
func (c *collector) addDefaults(f finding.Finding, r report) {
	for _, expanded := range c.expand(r.pending.Layer, r) {
		value := shorthand.Read(r.pending.Property, expanded.text, nil)
		for _, layer := range value.Layers {
			if value.Invalid == nil && layer.Easing == "" && !layer.HasUnknown && (layer.Duration > 0 || layer.DurationUnknown) {
				f.Role, f.Curve.Easing, f.Duration = finding.Default, csstext.DefaultEasing(), layer.Duration
				c.addFinding(f, r.shownAt().at)
			}
		}
	}
}

// dropped returns why the browser drops a declaration, whichever values its var() have.
func (c *collector) dropped(r report) error {
	if r.pending.Declaration == "" {
		return nil
	}
	var fault error
	for _, expanded := range c.expand(r.pending.Declaration, r) {
		invalid := shorthand.Read(r.pending.Property, expanded.text, nil).Invalid
		if invalid == nil || invalid.Part == "" || expanded.fellBack {
			return nil
		}
		filled := suggest.Quote(strings.Join(strings.Fields(expanded.text), " "))
		fault = fmt.Errorf("with its var() filled in, this is %s, where %w", filled, invalid)
	}
	return fault
}

// addFunction lists a function that has a var() among its arguments.
func (c *collector) addFunction(f finding.Finding, r report, expanded expansion) {
	var err error
	if name := cmp.Or(expanded.missing, expanded.unknown); name != "" {
		err = fmt.Errorf("%s is not known: %s has no known value", suggest.Quote(r.pending.Word), name)
	} else if f.Curve.Easing, err = easing.Parse(expanded.text); err == nil {
		c.addFinding(f, r.shownAt().at)
		return
	}
	if c.isNew(r.shownAt().at, "fault") {
		c.list.Warn(f.At, f.Curve.Name, finding.Unknown, "property", err)
	}
}

// addVar lists the easings of a var(), which may hold any part of a shorthand, or a list of those.
func (c *collector) addVar(f finding.Finding, r report, expanded expansion) {
	_, _, name, fallback := nextVar(r.pending.Word, 0)
	isFallback := len(c.valuesOf(name, r.pending, r)) == 0
	if isFallback && spot.HoldsCall(fallback) { // which is listed where it is written
		return
	}
	if !isFallback {
		f.Via, f.Borrowed = name, true
	}
	layers := shorthand.Read(shorthand.Animation, expanded.text, nil).Layers
	if len(layers) == 1 && f.Duration == 0 {
		if whole := c.expand(r.pending.Layer, r); len(whole) == 1 {
			f.Duration = shorthand.Read(shorthand.Animation, whole[0].text, nil).DurationAt(0)
		}
	}
	hasEasing := false
	for _, layer := range layers {
		if curve, err := easing.Parse(layer.Easing); err == nil {
			played := f
			played.Curve.Easing, played.Duration = curve, cmp.Or(f.Duration, layer.Duration)
			c.addFinding(played, r.shownAt().at)
			hasEasing = true
		}
	}
	isMeant := r.pending.IsMeant || r.pending.Declaration != "" && strings.TrimSpace(r.pending.Layer) == r.pending.Word
	switch {
	case hasEasing:
	case expanded.unknown != "" && (isMeant || r.pending.Declaration != "") && c.isNew(r.shownAt().at, "fault"):
		err := fmt.Errorf("this easing is not known: only the page decides which value %s has here", expanded.unknown)
		c.list.Warn(f.At, f.Curve.Name, finding.Unknown, csstext.UnknownTopic, err)
	case expanded.missing != "" && isMeant && c.noted.IsFirst(expanded.missing):
		c.list.Note(f.At, "%s: %s has no known value; add the file that defines it", f.Curve.Name, expanded.missing)
	}
}
