package script

import (
	"cmp"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// mostExpansions bounds the texts that one with var() may become, and the var()
// that are replaced in it. That ends a cycle too.
const mostExpansions = 16

// An expansion is a text with its var() replaced, as far as that can be done.
type expansion struct {
	text         string
	missing      string // the first custom property that has no value
	unknown      string // the first to which code gives a value that is not known
	usesFallback bool   // a fallback was taken, though code that is not read may set the property

	next     int // the offset from which var() are yet to be replaced
	replaced int // how many have been
}

// expand returns each text that some CSS of a report may become.
func (c *collector) expand(text string, r report) []expansion {
	var done []expansion
	for queue := []expansion{{text: text}}; len(queue) > 0; queue = queue[1:] {
		e := queue[0]
		call, ok := findVar(e.text, e.next)
		if !ok {
			done = append(done, e)
			continue
		}
		values := c.valuesOf(call.name, r)
		if len(values) == 0 && call.fallback != "" {
			values = []string{call.fallback}
			e.usesFallback = true
		}
		if len(values) == 0 {
			e.missing = cmp.Or(e.missing, call.name)
			e.next = call.end
			queue = append(queue, e)
			continue
		}
		isTooMany := e.replaced == mostExpansions || len(queue)+len(done) > mostExpansions
		if isTooMany || len(e.text) > limit.ValueBytes {
			values = []string{csstext.UnknownValue}
		}
		for _, value := range values {
			queue = append(queue, e.replace(call, value))
		}
	}
	return done
}

// replace returns e with a value in the place of a var(). The value may have var() of its own.
func (e expansion) replace(call varCall, value string) expansion {
	if value == csstext.UnknownValue {
		e.unknown = cmp.Or(e.unknown, call.name)
		e.next = call.end
		return e
	}
	e.text = e.text[:call.start] + value + e.text[call.end:]
	e.next = call.start
	e.replaced++
	return e
}

// A varCall is a var(name, fallback) between two offsets of a text.
type varCall struct {
	start, end     int
	name, fallback string
}

// findVar returns the first var() from an offset on. One that is not closed takes the rest of the text.
func findVar(text string, from int) (varCall, bool) {
	offset := strings.Index(text[from:], "var(")
	if offset < 0 {
		return varCall{}, false
	}
	call := varCall{start: from + offset, end: len(text)}
	if length := csstoken.BalancedLength(text[call.start:], '(', ')'); length >= 0 {
		call.end = call.start + length
	}
	arguments := strings.TrimSuffix(text[call.start+len("var("):call.end], ")")
	_, fallback, _ := strings.Cut(arguments, ",")
	call.name = csstext.PropertyAt(arguments)
	call.fallback = strings.TrimSpace(fallback)
	return call, true
}

// valuesOf returns each value that a custom property may have in the CSS of a report.
// The same rule or object decides alone. Else the same text or file counts, together
// with the stylesheets. The other scripts come last.
func (c *collector) valuesOf(name string, r report) []string {
	if values, ok := r.pending.InRule[name]; ok {
		return values
	}
	values := r.pending.InText[name]
	isSetInText := values != nil
	if !isSetInText {
		values = unknownIfSeveral(c.input.customProperties[name])
	}
	fromStylesheets, err := c.project.Properties.Values(name)
	if limit.Exceeded(err) {
		c.list.Skip(c.findingOf(r).At, name, err)
	}
	for _, value := range fromStylesheets {
		if value != csstext.UnknownValue || !isSetInText { // what the text itself sets is known
			values = csstext.AddValue(values, strings.TrimSpace(value))
		}
	}
	if values == nil {
		return unknownIfSeveral(c.customProperties[name])
	}
	return values
}

// unknownIfSeveral trusts only a single value, since several may well be meant for
// different components.
func unknownIfSeveral(values []string) []string {
	if len(values) > 1 {
		return []string{csstext.UnknownValue}
	}
	return values
}
