package generator

import (
	"time"

	"github.com/shadowplot/shadowplot/generator/internal/page"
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

// usages returns the usage of each curve, as a page takes it. Many curves may share one.
func usages(curves []Curve) []*page.Usage {
	all := make([]*page.Usage, len(curves))
	converted := map[*Usage]*page.Usage{nil: nil}
	for i, c := range curves {
		if _, ok := converted[c.Usage]; !ok {
			converted[c.Usage] = c.Usage.forPage()
		}
		all[i] = converted[c.Usage]
	}
	return all
}

func (u *Usage) forPage() *page.Usage {
	usage := &page.Usage{
		Name:      printable.Line(u.Name),
		Qualifier: printable.Line(u.Qualifier),
		Unnamed:   u.Unnamed,
		Group:     printable.Line(u.Group),
	}
	for _, use := range u.Uses {
		use.Name = printable.Line(use.Name)
		use.Source = printable.Line(use.Source)
		usage.Uses = append(usage.Uses, page.Use(use))
	}
	return usage
}
