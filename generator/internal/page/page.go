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
	Unread []Unread
}

// A Page is the data of a reference page.
type Page struct {
	Sections            []*section
	Frames              []*grid.Frame // of all the cards
	Curves, Names, Uses int

	Unread     int // places
	Reasons    []*reason
	MoreUnread int // places whose reason is not among those
}

// A section is a group of cards, the most used first.
type section struct {
	ID, Heading string
	Cards       []*card
	Anchors     []string // of sections that have no cards
}

// HasLongRows reports whether every section is large enough for a row of its own.
func (p *Page) HasLongRows() bool {
	return !slices.ContainsFunc(p.Sections, func(s *section) bool { return len(s.Cards) < 4 })
}

// New sorts the plots into cards, and those into sections.
func New(d *grid.Document, project Project) *Page {
	cards := newCards(entriesOf(d, project.Usages))
	pairTwins(cards)
	p := &Page{Curves: len(cards), Sections: newSections(cards, project.Groups), Unread: len(project.Unread)}
	for _, c := range cards {
		p.Frames = append(p.Frames, c.Frame)
		p.Names += len(c.Names)
		p.Uses += len(c.Uses)
	}
	shortenTitles(cards)
	p.Reasons, p.MoreUnread = reasonsOf(project.Unread)
	return p
}

// newSections puts each card in its group, and orders the sections by their most
// used cards. Of the cards with no group, those that are played more than any in
// a group stand apart, so that they can lead the page without all the rest.
func newSections(cards []*card, groupNames []string) []*section {
	sections, groups := newGroups(cards, groupNames)
	mostInGroup := -1
	for _, c := range cards {
		if c.group != "" {
			mostInGroup = max(mostInGroup, len(c.Uses))
		}
	}
	leading := &section{ID: "_named", Heading: "Most played"}
	others := &section{ID: "_unnamed", Heading: "Other curves"}
	if mostInGroup < 0 {
		leading.Heading = "Curves"
	}
	for _, c := range mostUsedFirst(cards) {
		home := others
		if c.group != "" {
			home = groups[c.group]
		} else if len(c.Uses) > mostInGroup {
			home = leading
		}
		home.Cards = append(home.Cards, c)
	}

	var filled []*section
	var anchors []string
	for _, s := range append(sections, leading, others) {
		if s.Cards == nil {
			anchors = append(anchors, s.ID)
		} else {
			filled = append(filled, s)
		}
	}
	filled[len(filled)-1].Anchors = anchors
	slices.SortStableFunc(filled, func(a, b *section) int { return len(b.Cards[0].Uses) - len(a.Cards[0].Uses) })
	return filled
}

// newGroups returns an empty section for each of the names, and then for each
// other group of the cards.
func newGroups(cards []*card, names []string) (sections []*section, byName map[string]*section) {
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
