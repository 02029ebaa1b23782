package editor

import (
	"github.com/shadowplot/shadowplot/internal/base/printable"
	"github.com/shadowplot/shadowplot/internal/scan"
)

// A card is one motion of the inputs, as their reference page has it.
type card struct {
	choice
	Qualifier string `json:"qualifier"` // tells it from another card with that label
	Uses      int    `json:"uses"`
}

// newCards returns the cards of the inputs, the most used first.
func newCards(inputs scan.Result) []card {
	cards := []card{}
	for _, m := range inputs.Motions {
		if inputs.Project == nil && !m.IsWritten() { // a lone curve has no page for the defaults beside it
			continue
		}
		curve := m.Spellings[0]
		if m.Head != nil {
			curve = m.Head.Curve
		}
		cards = append(cards, card{
			choice:    newChoice(m.Heading, curve),
			Qualifier: printable.Line(m.Qualifier),
			Uses:      len(m.Uses),
		})
	}
	return cards
}
