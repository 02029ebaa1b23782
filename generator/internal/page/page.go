// Package page lays out the reference page: a card for each motion, in sections.
// The templates in templates/page print it.
package page

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/shadowplot/shadowplot/generator/internal/grid"
)

// A Project is what a page says beside its plots, as package generator describes it.
type Project struct {
	Usages []*Usage // one for each plot, or none; any may be nil
	Groups []string

	Unread, Mistakes []Remark
}

// A Page is the data of a reference page.
type Page struct {
	Document            *grid.Document // with the frames of the cards
	Sections            []*section
	Curves, Names, Uses int
	Unread, Mistakes    *report // either may be nil
}

// A section is a group of cards, the most used first.
type section struct {
	ID, Heading string
	Cards       []*Card
	Anchors     []string // of sections that have no cards
}

func (s *section) mostUses() int {
	if s.Cards == nil {
		return 0
	}
	return len(s.Cards[0].Uses)
}

// HasLongRows reports whether every section is large enough for a row of its own.
func (p *Page) HasLongRows() bool {
	return !slices.ContainsFunc(p.Sections, func(s *section) bool { return len(s.Cards) < 4 })
}

// New sorts the plots into cards, and those into sections.
func New(d *grid.Document, project Project) *Page {
	cards := newCards(entriesOf(d, project.Usages))
	pairTwins(cards)
	shortenTitles(cards)
	giveAnchors(cards)
	p := &Page{Document: new(*d), Curves: len(cards), Sections: newSections(cards, project.Groups)}
	p.Document.Frames = nil
	for _, c := range cards {
		p.Document.Frames = append(p.Document.Frames, c.Frame)
		p.Names += len(c.Names)
		p.Uses += len(c.Uses)
	}
	p.Unread, p.Mistakes = newReport(project.Unread), newReport(project.Mistakes)
	return p
}

// newSections puts each card in its group, and orders the groups by their most used
// cards. Of the cards with no group, those that are played often lead the page, so that
// none stands below a group's idle cards. The rest end it.
func newSections(cards []*Card, groupNames []string) []*section {
	sections, groups := newGroups(cards, groupNames)
	leading := &section{ID: "_named", Heading: "Often played"}
	others := &section{ID: "_unnamed", Heading: "Other curves"}
	cards = mostUsedFirst(cards)
	often := max(3, min(5, len(cards[0].Uses)/4))
	if !slices.ContainsFunc(cards, func(c *Card) bool { return c.group != "" }) {
		leading.Heading, often = "Curves", 0
	}
	for _, c := range cards {
		home := others
		if c.group != "" {
			home = groups[c.group]
		} else if len(c.Uses) >= often {
			home = leading
		}
		home.Cards = append(home.Cards, c)
	}
	slices.SortStableFunc(sections, func(a, b *section) int { return b.mostUses() - a.mostUses() })

	var filled []*section
	var anchors []string
	for _, s := range slices.Concat([]*section{leading}, sections, []*section{others}) {
		if s.Cards == nil {
			anchors = append(anchors, s.ID)
		} else {
			filled = append(filled, s)
		}
	}
	filled[len(filled)-1].Anchors = anchors
	return filled
}

// newGroups returns an empty section for each of the names, and then for each
// other group of the cards.
func newGroups(cards []*Card, names []string) (sections []*section, byName map[string]*section) {
	names = slices.Clone(names)
	for _, c := range cards {
		names = append(names, c.group)
	}
	byName = map[string]*section{}
	for _, name := range names {
		if name == "" || byName[name] != nil {
			continue
		}
		// No name's anchor has an underscore.
		id := "_" + cmp.Or(grid.Slug(name), "group") + "-" + strconv.Itoa(len(sections)+1)
		byName[name] = &section{ID: id, Heading: name}
		sections = append(sections, byName[name])
	}
	return sections, byName
}
