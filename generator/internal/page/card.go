package page

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/internal/base/unique"
)

// A Card shows one motion, with all its names and spellings.
type Card struct {
	Frame *grid.Frame // with the classes of all the plots that it stands for
	Plot  *grid.Plot  // the one that is drawn
	ID    string      // "" in a snippet

	Title     string
	Qualifier string // tells it from another card with that title

	Names       []name   // the project's; one that is the title comes first
	Aliases     []name   // the other names that are always in view
	MoreAliases int      // how many are not
	Anchors     []string // of the plots that have no name in view

	Description string
	Durations   []tally // the most usual few
	Uses        []Use

	Twin     *Card
	Distance string // from the twin

	spellings []*grid.Plot // beside the plot's own
	group     string
	prefix    string // that its names drop
	order     int    // of its plot among all
}

// A name is one of a card's, with its anchor.
type name struct{ ID, Text, Source string }

// How much a card shows before it is opened, and how many places after that.
const (
	mostAliases   = 2
	mostDurations = 4
	mostPlaces    = 40
)

// IsNamed reports whether the title is one of the project's names.
func (c *Card) IsNamed() bool { return len(c.Names) > 0 && c.Names[0].Text == c.Title }

// ListedUses returns as many uses as keep the page small.
func (c *Card) ListedUses() []Use { return c.Uses[:min(mostPlaces, len(c.Uses))] }

// MoreUses counts the rest.
func (c *Card) MoreUses() int { return len(c.Uses) - len(c.ListedUses()) }

// Note returns what the plot's right label would say: a duration, or a peak.
// It is "" if the heading says that already.
func (c *Card) Note() string {
	note := c.Plot.Note()
	if strings.Contains(c.Title+" "+c.Qualifier, "Spring, "+note) {
		return ""
	}
	return note
}

// File returns the end of the heading name's source, which is all that fits.
func (c *Card) File() string { return c.Plot.Source[strings.LastIndexByte(c.Plot.Source, '/')+1:] }

// newCards makes a card for each motion, in the order of their plots.
func newCards(entries []entry) []*Card {
	var cards []*Card
	for _, motion := range sameMotions(entries) {
		cards = append(cards, newCard(leadFirst(motion)))
	}
	slices.SortStableFunc(cards, func(a, b *Card) int { return a.order - b.order })
	for i, c := range cards {
		c.Title = cmp.Or(c.Title, untitled(c.Plot, i))
	}
	return cards
}

// Cards returns those of a snippet: one for each plot, which says nothing of its project.
func Cards(d *grid.Document) (cards []*Card) {
	for i, f := range d.Frames {
		p := f.Plots[0]
		cards = append(cards, &Card{Frame: f, Plot: p, Title: cmp.Or(p.Name, untitled(p, i)), Description: p.Description})
	}
	return cards
}

func untitled(p *grid.Plot, index int) string {
	return cmp.Or(p.Property(), "Curve "+strconv.Itoa(index+1))
}

// newCard joins the entries of one motion, and draws the first.
func newCard(entries []entry) *Card {
	lead := entries[0]
	c := &Card{Frame: joinFrames(entries), Plot: lead.Plot, order: lead.order}
	if lead.isNamed() {
		c.Title = lead.Name
	}
	if lead.usage != nil {
		c.setUsage(lead)
	}
	for _, e := range entries {
		c.add(e)
	}
	return c
}

// joinFrames returns the first entry's frame, with the classes of all.
func joinFrames(entries []entry) *grid.Frame {
	joined := *entries[0].frame
	selectors := []string{joined.Selector}
	for _, e := range entries[1:] {
		selectors = append(selectors, e.frame.Selector)
		classes := e.frame.Element.Class
		joined.Element.Class += " " + classes[strings.LastIndexByte(classes, ' ')+1:]
	}
	joined.Selector = grid.AnyOf(selectors)
	return &joined
}

func (c *Card) setUsage(lead entry) {
	usage := lead.usage
	c.Title = cmp.Or(usage.Name, c.Title)
	c.Qualifier = usage.Qualifier
	if lead.isNamed() {
		c.group = usage.Group
	}
	c.Uses = usage.Uses
	// The curve's own is in its note.
	durations := slices.DeleteFunc(usage.durations(), func(t tally) bool { return t.duration == lead.Duration })
	c.Durations = durations[:min(mostDurations, len(durations))]
}

// add takes the name, the spelling and the anchor of one of the card's entries.
func (c *Card) add(e entry) {
	c.Description = cmp.Or(c.Description, e.Description)
	isSpeltAlike := func(other *grid.Plot) bool { return other.Value == e.Value }
	if !isSpeltAlike(c.Plot) && !slices.ContainsFunc(c.spellings, isSpeltAlike) {
		c.spellings = append(c.spellings, e.Plot)
	}
	n := name{ID: e.frame.Modifier, Text: e.Name, Source: e.Source}
	if e.isNamed() {
		c.Names = append(c.Names, n)
	}
	isAlias := e.isNamed() && e.Name != c.Title
	if isAlias && len(c.Aliases) < mostAliases {
		c.Aliases = append(c.Aliases, n)
		return
	}
	if isAlias {
		c.MoreAliases++
	}
	c.Anchors = append(c.Anchors, n.ID)
}

// giveAnchors makes each card's ID of its heading. One that is spelt like its anchor has
// the first claim. Every plot's class is an anchor too, unless a heading has taken that.
func giveAnchors(cards []*Card) {
	var ids unique.Names
	for _, c := range cards {
		for _, id := range c.Anchors {
			ids.Want(id)
		}
		for _, alias := range c.Aliases {
			ids.Want(alias.ID)
		}
	}
	for _, isExact := range []bool{true, false} {
		for _, c := range cards {
			if slug := grid.Slug(c.Title); isExact == (slug == c.Title) {
				c.ID = ids.Give(cmp.Or(slug, c.Frame.Modifier))
			}
		}
	}
	for _, c := range cards {
		c.Anchors = slices.DeleteFunc(c.Anchors, ids.Has)
		for i, alias := range c.Aliases {
			if ids.Has(alias.ID) {
				c.Aliases[i].ID = c.ID
			}
		}
	}
}

func mostUsedFirst(cards []*Card) []*Card {
	return slices.SortedStableFunc(slices.Values(cards), func(a, b *Card) int { return len(b.Uses) - len(a.Uses) })
}
