package cssfmt

import (
	"strconv"
	"strings"
)

// A Stencil is rules that have been parsed once, to be printed many times with
// other values in their holes. It is safe for concurrent use.
type Stencil struct {
	sheet  *rule
	minify bool
}

// holeMark stands on each side of a hole's number. No CSS holds it.
const holeMark = "\x00"

// Hole returns the text that stands for the i-th value of Append. A value is a
// whole selector with no comma outside brackets, or any part of a declaration's value.
func Hole(i int) string { return holeMark + strconv.Itoa(i) + holeMark }

// NewStencil parses nested rules, which may have holes.
func NewStencil(text string, style Style) (*Stencil, error) {
	sheet, err := parse(text)
	if err != nil {
		return nil, err
	}
	if !style.Nested {
		sheet.rules = flatten(nil, sheet.rules, "")
	}
	return &Stencil{sheet: sheet, minify: style.Minify}, nil
}

// Append appends what Format gives for the rules with their holes filled.
func (s *Stencil) Append(dst []byte, values []string) []byte {
	p := printer{text: dst, minify: s.minify, values: values}
	p.body(s.sheet, "")
	return p.text
}

// fill puts the values in the holes of a text.
func (p *printer) fill(text string) string {
	before, rest, found := strings.Cut(text, holeMark)
	if !found || p.values == nil {
		return text
	}
	number, after, _ := strings.Cut(rest, holeMark)
	i, err := strconv.Atoi(number)
	if err != nil || i < 0 || i >= len(p.values) {
		return text
	}
	return before + p.values[i] + p.fill(after)
}
