package emit

import (
	"cmp"
	"slices"
	"strconv"
)

// A page is the data of a reference page.
type page struct {
	Sections            []*section
	Frames              []*frame // of all the cards
	Curves, Names, Uses int
}

// A section is a group of cards.
type section struct {
	ID, Heading string
	Cards       []*card
}

func (s *section) uses() (count int) {
	for _, c := range s.Cards {
		count += len(c.Uses)
	}
	return count
}

// HasLongRows reports whether every section is large enough for a row of its own.
func (p *page) HasLongRows() bool {
	return !slices.ContainsFunc(p.Sections, func(s *section) bool { return len(s.Cards) < 4 })
}

// Page sorts the plots into cards, and those into sections: the named curves as
// the project groups them, and then the others. Of the groups and of the others,
// the most used come first.
func (d *document) Page() *page {
	cards := newCards(d.Frames)
	pairTwins(cards)
	p := &page{Curves: len(cards)}
	groups := map[string]*section{}
	named, unnamed := &section{ID: "_named", Heading: "Named curves"}, &section{ID: "_unnamed", Heading: "Unnamed curves"}
	for _, c := range cards {
		p.Frames, p.Uses = append(p.Frames, c.Frame), p.Uses+len(c.Uses)
		home := unnamed
		if c.IsNamed {
			home, p.Names = named, p.Names+len(c.Names)
		}
		if usage := c.Plot.usage; c.IsNamed && usage != nil && usage.Group != "" {
			if groups[usage.Group] == nil { // no name's anchor has an underscore
				groups[usage.Group] = &section{ID: "_" + cmp.Or(slug(usage.Group), "group") + "-" + strconv.Itoa(len(groups)+1), Heading: usage.Group}
				p.Sections = append(p.Sections, groups[usage.Group])
			}
			home = groups[usage.Group]
		}
		home.Cards = append(home.Cards, c)
	}
	if len(groups) > 0 {
		named.Heading = "Other names"
	}
	slices.SortStableFunc(p.Sections, func(a, b *section) int { return b.uses() - a.uses() })
	unnamed.Cards = mostUsedFirst(unnamed.Cards)
	p.Sections = slices.DeleteFunc(append(p.Sections, named, unnamed), func(s *section) bool { return s.Cards == nil })
	return p
}
