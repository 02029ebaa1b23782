package generator

import (
	"time"

	"github.com/shadowplot/shadowplot/generator/internal/emit"
	"github.com/shadowplot/shadowplot/internal/base/printable"
)

// Usage is what a project says of a curve, beside its names. A reference page
// shows it on the one card of all curves that move alike.
type Usage struct {
	Name    string // what heads the card
	Unnamed bool   // the curve's own Name is only that of a place, and no name for it
	Group   string // the part of the page that the card is in; may be empty
	Uses    []Use

	Qualifier string // tells the card from another with that Name; may be empty
}

// A Use is a place where a curve is played.
type Use struct {
	Name     string        // such as a selector
	Source   string        // such as "button.css:12"
	Duration time.Duration // zero if it is not known
}

// usages returns the usage of each curve, as a page takes it.
func usages(curves []Curve) []*emit.Usage {
	all, converted := make([]*emit.Usage, len(curves)), map[*Usage]*emit.Usage{nil: nil}
	for i, c := range curves {
		if _, ok := converted[c.Usage]; !ok {
			u := &emit.Usage{
				Name:      printable.Line(c.Usage.Name),
				Qualifier: printable.Line(c.Usage.Qualifier),
				Unnamed:   c.Usage.Unnamed,
				Group:     printable.Line(c.Usage.Group),
			}
			for _, use := range c.Usage.Uses {
				use.Name, use.Source = printable.Line(use.Name), printable.Line(use.Source)
				u.Uses = append(u.Uses, emit.Use(use))
			}
			converted[c.Usage] = u
		}
		all[i] = converted[c.Usage]
	}
	return all
}
