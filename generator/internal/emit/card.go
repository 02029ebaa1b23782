package emit

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/near"
)

// A card shows one distinct curve, with all its names.
type card struct {
	Frame *frame // with the classes of all the names
	Plot  *plot  // of the name that heads it
	Names []name // that one first; of an unnamed curve, only its first use

	IsNamed     bool
	Description string
	Durations   []tally // the most usual few
	Uses        []Use
	IsTimed     bool // its preview has a duration of its own

	Twin     *card
	Distance string // from the twin; "" if only their spellings differ

	order  int // of its heading among the plots
	number int // among the cards, from 1
}

// A name is one of a card's, with its anchor.
type name struct{ ID, Text, Source string }

// How many other names and durations a card shows before it is opened.
const mostAliases, mostDurations = 2, 4

// Aliases returns the other names that are always in view.
func (c *card) Aliases() []name { return c.Names[1:min(1+mostAliases, len(c.Names))] }

// FoldedAliases returns the rest.
func (c *card) FoldedAliases() []name { return c.Names[1+len(c.Aliases()):] }

// Title returns what the card is called.
func (c *card) Title() string {
	switch {
	case c.IsNamed:
		return c.Plot.Name
	case c.Plot.usage != nil && c.Plot.usage.Name != "":
		return c.Plot.usage.Name
	}
	return "Curve " + strconv.Itoa(c.number)
}

func (p *plot) isNamed() bool { return p.Name != "" && (p.usage == nil || !p.usage.Unnamed) }

// ValueParts cuts a cubic-bezier() before its numbers, so that they can keep to
// one line. Any other value is one part.
func (c *card) ValueParts() []string {
	if c.Plot.IsEasing && c.Plot.scene.IsOneBezier() {
		return strings.SplitAfterN(c.Plot.Value, "(", 2)
	}
	return []string{c.Plot.Value}
}

// Note returns what the plot's right label would say: a spring's duration, or a peak.
func (c *card) Note() string { return c.Plot.scene.Labels().Note }

// File returns the end of the heading name's source, which is all that fits.
func (c *card) File() string { return c.Plot.Source[strings.LastIndexByte(c.Plot.Source, '/')+1:] }

// newCards makes a card for each distinct value, in the order of their headings.
func newCards(frames []*frame) []*card {
	var values []string
	alike := map[string][]int{}
	for i, f := range frames {
		value := f.Plots[0].Value
		if alike[value] == nil {
			values = append(values, value)
		}
		alike[value] = append(alike[value], i)
	}
	cards := make([]*card, len(values))
	for i, value := range values {
		cards[i] = newCard(frames, alike[value])
	}
	slices.SortStableFunc(cards, func(a, b *card) int { return a.order - b.order })
	for i, c := range cards {
		c.number = i + 1
	}
	return cards
}

// newCard joins the frames with the given indices.
func newCard(frames []*frame, indices []int) *card {
	head := slices.IndexFunc(indices, func(i int) bool {
		p := frames[i].Plots[0]
		return p.usage != nil && p.usage.Name == p.Name
	})
	if head < 0 {
		head = max(0, slices.IndexFunc(indices, func(i int) bool { return frames[i].Plots[0].Name != "" }))
	}
	indices = slices.Concat(indices[head:head+1], indices[:head], indices[head+1:])

	c := &card{Frame: new(*frames[indices[0]]), order: indices[0]}
	c.Plot = c.Frame.Plots[0]
	c.IsNamed, c.IsTimed = c.Plot.isNamed(), c.Plot.ownDuration() != ""
	if usage := c.Plot.usage; usage != nil {
		c.Uses, c.Durations = usage.Uses, usage.durations()
		if c.Plot.IsEasing { // a spring's own is in its note
			c.Durations = slices.DeleteFunc(c.Durations, func(t tally) bool { return t.duration == c.Plot.scene.Duration() })
		}
		c.Durations = c.Durations[:min(mostDurations, len(c.Durations))]
	}
	var selectors, classes []string
	for n, i := range indices {
		f, p := frames[i], frames[i].Plots[0]
		selectors, c.Description = append(selectors, f.Selector), cmp.Or(c.Description, p.Description)
		if classes = append(classes, f.Element.Class); n > 0 {
			classes[n] = classes[n][strings.LastIndexByte(classes[n], ' ')+1:]
		}
		if n == 0 || p.isNamed() {
			c.Names = append(c.Names, name{f.modifier, p.Name, p.Source})
		}
	}
	if len(indices) > 1 {
		c.Frame.Selector, c.Frame.Element.Class = ":is("+strings.Join(selectors, ", ")+")", strings.Join(classes, " ")
	}
	return c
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
		if cards[i].Twin = cards[twin.Index]; twin.Distance > near.Same {
			cards[i].Distance = near.Format(twin.Distance)
		}
	}
}

func mostUsedFirst(cards []*card) []*card {
	return slices.SortedStableFunc(slices.Values(cards), func(a, b *card) int { return len(b.Uses) - len(a.Uses) })
}
