package page

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/generator/internal/grid"
)

// A card shows one motion, with all its names and spellings.
type card struct {
	Frame *grid.Frame // with the classes of all the plots that it stands for
	Plot  *grid.Plot  // the one that is drawn
	ID    string

	Title     string
	Qualifier string // tells it from another card with that title

	Names       []name   // the project's; one that is the title comes first
	Aliases     []name   // the other names that are always in view
	MoreAliases int      // how many are not
	Anchors     []string // of the plots that have no name in view

	Description string
	Durations   []tally // the most usual few
	Uses        []Use

	Twin     *card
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
func (c *card) IsNamed() bool { return len(c.Names) > 0 && c.Names[0].Text == c.Title }

// IsTimed reports whether the card's preview has a duration of its own.
func (c *card) IsTimed() bool { return c.Plot.OwnDuration() != "" }

// ListedUses returns as many uses as keep the page small.
func (c *card) ListedUses() []Use { return c.Uses[:min(mostPlaces, len(c.Uses))] }

// MoreUses counts the rest.
func (c *card) MoreUses() int { return len(c.Uses) - len(c.ListedUses()) }

// Note returns what the plot's right label would say: a spring's duration, or a peak.
// It is "" if the title says that already.
func (c *card) Note() string {
	note := c.Plot.Scene().Labels().Note
	if strings.HasSuffix(c.Title, ", "+note) {
		return ""
	}
	return note
}

// File returns the end of the heading name's source, which is all that fits.
func (c *card) File() string { return c.Plot.Source[strings.LastIndexByte(c.Plot.Source, '/')+1:] }

// newCards makes a card for each motion, in the order of their plots.
func newCards(entries []entry) []*card {
	var cards []*card
	for _, motion := range sameMotions(entries) {
		cards = append(cards, newCard(leadFirst(motion)))
	}
	slices.SortStableFunc(cards, func(a, b *card) int { return a.order - b.order })
	for i, c := range cards {
		c.Title = cmp.Or(c.Title, "Curve "+strconv.Itoa(i+1))
	}
	return cards
}

// newCard joins the entries of one motion, and draws the first.
func newCard(entries []entry) *card {
	lead := entries[0]
	c := &card{Frame: joinFrames(entries), Plot: lead.Plot, ID: lead.frame.Modifier(), order: lead.order}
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
	if len(selectors) > 1 {
		joined.Selector = ":is(" + strings.Join(selectors, ", ") + ")"
	}
	return &joined
}

func (c *card) setUsage(lead entry) {
	usage := lead.usage
	c.Title = cmp.Or(usage.Name, c.Title)
	c.Qualifier = usage.Qualifier
	if lead.isNamed() {
		c.group = usage.Group
	}
	c.Uses = usage.Uses
	durations := usage.durations()
	if lead.IsEasing { // a spring's own is in its note
		durations = slices.DeleteFunc(durations, func(t tally) bool { return t.duration == lead.Scene().Duration() })
	}
	c.Durations = durations[:min(mostDurations, len(durations))]
}

// add takes the name, the spelling and the anchor of one of the card's entries.
func (c *card) add(e entry) {
	c.Description = cmp.Or(c.Description, e.Description)
	isSpeltAlike := func(other *grid.Plot) bool { return other.Value == e.Value }
	if !isSpeltAlike(c.Plot) && !slices.ContainsFunc(c.spellings, isSpeltAlike) {
		c.spellings = append(c.spellings, e.Plot)
	}
	n := name{ID: e.frame.Modifier(), Text: e.Name, Source: e.Source}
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
	if n.ID != c.ID {
		c.Anchors = append(c.Anchors, n.ID)
	}
}

func mostUsedFirst(cards []*card) []*card {
	return slices.SortedStableFunc(slices.Values(cards), func(a, b *card) int { return len(b.Uses) - len(a.Uses) })
}
