package page

import (
	"strings"

	"github.com/shadowplot/shadowplot/generator/internal/grid"
)

// Value returns the parts of the card's value.
func (c *Card) Value() []string { return partsOf(c.Plot, c.Plot.Value) }

// OtherValues returns the parts of each other spelling, of which a long one is cut short.
func (c *Card) OtherValues() (values [][]string) {
	for _, p := range c.spellings {
		values = append(values, partsOf(p, p.Summary()))
	}
	return values
}

// partsOf cuts a plot's value after its bracket, and into parts that each keep to
// one line: each key of a spring with its number, or else the numbers of a
// cubic-bezier() or the name of an ease. Any other value is one part.
func partsOf(p *grid.Plot, value string) []string {
	function, arguments, isCall := strings.Cut(value, "(")
	switch {
	case !isCall || p.Easing == nil:
	case p.Easing.Duration() > 0:
		parts := []string{function + "("}
		for part := range strings.SplitAfterSeq(arguments, ", ") {
			parts = append(parts, strings.TrimSpace(part))
		}
		return parts
	case p.IsOneBezier(), !strings.Contains(arguments, " "):
		return []string{function + "(", arguments}
	}
	return []string{value}
}
