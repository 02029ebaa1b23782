package emit

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/near"
)

// A card shows one motion, with all its names and spellings.
type card struct {
	Frame *frame // with the classes of all the plots that it stands for
	Plot  *plot  // the one that is drawn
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
	IsTimed     bool // its preview has a duration of its own

	Twin     *card
	Distance string // from the twin

	spellings []*plot // beside the plot's own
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

// ListedUses returns as many uses as keep the page small.
func (c *card) ListedUses() []Use { return c.Uses[:min(mostPlaces, len(c.Uses))] }

// MoreUses counts the rest.
func (c *card) MoreUses() int { return len(c.Uses) - len(c.ListedUses()) }

func (p *plot) isNamed() bool { return p.Name != "" && (p.usage == nil || !p.usage.Unnamed) }

// Value returns the parts of the card's value.
func (c *card) Value() []string { return c.Plot.parts(c.Plot.Value) }

// OtherValues returns the parts of each other spelling, of which a long one is cut short.
func (c *card) OtherValues() (values [][]string) {
	for _, p := range c.spellings {
		values = append(values, p.parts(p.Summary()))
	}
	return values
}

// parts cuts the plot's value after its bracket, and into parts that each keep to
// one line: each key of a spring with its number, or else the numbers of a
// cubic-bezier() or the name of an ease. Any other value is one part.
func (p *plot) parts(value string) []string {
	function, arguments, isCall := strings.Cut(value, "(")
	switch {
	case !isCall || !p.IsEasing:
	case p.scene.Easing.Duration() > 0:
		parts := []string{function + "("}
		for part := range strings.SplitAfterSeq(arguments, ", ") {
			parts = append(parts, strings.TrimSpace(part))
		}
		return parts
	case p.scene.IsOneBezier(), !strings.Contains(arguments, " "):
		return []string{function + "(", arguments}
	}
	return []string{value}
}

// Note returns what the plot's right label would say: a spring's duration, or a peak.
// It is "" if the title says that already.
func (c *card) Note() string {
	note := c.Plot.scene.Labels().Note
	if strings.HasSuffix(c.Title, ", "+note) {
		return ""
	}
	return note
}

// File returns the end of the heading name's source, which is all that fits.
func (c *card) File() string { return c.Plot.Source[strings.LastIndexByte(c.Plot.Source, '/')+1:] }

// newCards makes a card for each motion, in the order of their plots.
func newCards(frames []*frame) []*card {
	var cards []*card
	for _, indices := range sameMotions(frames) {
		cards = append(cards, newCard(frames, indices))
	}
	slices.SortStableFunc(cards, func(a, b *card) int { return a.order - b.order })
	for i, c := range cards {
		c.Title = cmp.Or(c.Title, "Curve "+strconv.Itoa(i+1))
	}
	return cards
}

// sameMotions returns the indices of the frames of each motion.
func sameMotions(frames []*frame) [][]int {
	var easings []near.Easing // one for each value
	indexOf := map[string]int{}
	for _, f := range frames {
		p := f.Plots[0]
		if _, ok := indexOf[p.Value]; !ok {
			indexOf[p.Value] = len(easings)
			easings = append(easings, p.scene.Easing)
		}
	}
	originals := near.Originals(easings)
	motions := make([][]int, len(easings))
	for i, f := range frames {
		original := originals[indexOf[f.Plots[0].Value]]
		motions[original] = append(motions[original], i)
	}
	return slices.DeleteFunc(motions, func(indices []int) bool { return indices == nil })
}

// leadFirst moves to the front the frame that a card draws: that of the name or
// the spelling that heads it, else of any name.
func leadFirst(frames []*frame, indices []int) []int {
	for _, leads := range []func(*plot) bool{
		func(p *plot) bool { return p.usage != nil && p.isNamed() && p.usage.Name == p.Name },
		func(p *plot) bool { return p.usage != nil && p.usage.Name == p.Value },
		(*plot).isNamed,
	} {
		if n := slices.IndexFunc(indices, func(i int) bool { return leads(frames[i].Plots[0]) }); n >= 0 {
			return slices.Concat(indices[n:n+1], indices[:n], indices[n+1:])
		}
	}
	return indices
}

// newCard joins the frames with the given indices.
func newCard(frames []*frame, indices []int) *card {
	indices = leadFirst(frames, indices)
	lead := frames[indices[0]]
	c := &card{Frame: new(*lead), Plot: lead.Plots[0], ID: lead.modifier, order: indices[0]}
	c.IsTimed = c.Plot.ownDuration() != ""
	if c.Plot.isNamed() {
		c.Title = c.Plot.Name
	}
	if c.Plot.usage != nil {
		c.setUsage(c.Plot.usage)
	}
	selectors := make([]string, len(indices))
	for n, i := range indices {
		f := frames[i]
		selectors[n] = f.Selector
		c.add(f)
		if n > 0 {
			c.Frame.Element.Class += " " + f.Element.Class[strings.LastIndexByte(f.Element.Class, ' ')+1:]
		}
	}
	if len(indices) > 1 {
		c.Frame.Selector = ":is(" + strings.Join(selectors, ", ") + ")"
	}
	return c
}

func (c *card) setUsage(usage *Usage) {
	c.Title, c.Qualifier = cmp.Or(usage.Name, c.Title), usage.Qualifier
	if c.Plot.isNamed() {
		c.group = usage.Group
	}
	c.Uses, c.Durations = usage.Uses, usage.durations()
	if c.Plot.IsEasing { // a spring's own is in its note
		c.Durations = slices.DeleteFunc(c.Durations, func(t tally) bool { return t.duration == c.Plot.scene.Duration() })
	}
	c.Durations = c.Durations[:min(mostDurations, len(c.Durations))]
}

// add takes the name, the spelling and the anchor of one of the card's frames.
func (c *card) add(f *frame) {
	p := f.Plots[0]
	c.Description = cmp.Or(c.Description, p.Description)
	isSpelt := func(other *plot) bool { return other.Value == p.Value }
	if !isSpelt(c.Plot) && !slices.ContainsFunc(c.spellings, isSpelt) {
		c.spellings = append(c.spellings, p)
	}
	n := name{ID: f.modifier, Text: p.Name, Source: p.Source}
	if p.isNamed() {
		c.Names = append(c.Names, n)
	}
	isAlias := p.isNamed() && p.Name != c.Title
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

// pairTwins points each card to the most used of those that it is nearly the same as.
func pairTwins(cards []*card) {
	cards = mostUsedFirst(cards)
	easings := make([]near.Easing, len(cards))
	for i, c := range cards {
		if c.Plot.IsEasing {
			easings[i] = c.Plot.scene.Easing
		}
	}
	for i, twin := range near.Twins(easings, near.Tolerance, false) {
		if twin.Index < 0 {
			continue
		}
		cards[i].Twin, cards[i].Distance = cards[twin.Index], near.Format(max(twin.Distance, near.Same))
	}
}

func mostUsedFirst(cards []*card) []*card {
	return slices.SortedStableFunc(slices.Values(cards), func(a, b *card) int { return len(b.Uses) - len(a.Uses) })
}
