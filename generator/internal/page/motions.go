package page

import (
	"slices"

	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/internal/base/near"
)

// An entry is one name or spelling of a motion: a plot, with what the project says of it.
type entry struct {
	*grid.Plot
	frame *grid.Frame
	usage *Usage // may be nil
	order int    // among all
}

func entriesOf(d *grid.Document, usages []*Usage) []entry {
	entries := make([]entry, len(d.Frames))
	for i, f := range d.Frames {
		entries[i] = entry{Plot: f.Plots[0], frame: f, order: i}
		if usages != nil {
			entries[i].usage = usages[i]
		}
	}
	return entries
}

func (e entry) isNamed() bool { return e.Name != "" && (e.usage == nil || !e.usage.Unnamed) }

func (e entry) headsByName() bool { return e.usage != nil && e.isNamed() && e.usage.Name == e.Name }

func (e entry) headsByValue() bool { return e.usage != nil && e.usage.Name == e.Value }

// sameMotions returns the entries of each motion.
func sameMotions(entries []entry) [][]entry {
	var easings []near.Easing // one for each value
	indexOf := map[string]int{}
	for _, e := range entries {
		if _, ok := indexOf[e.Value]; !ok {
			indexOf[e.Value] = len(easings)
			easings = append(easings, e.Easing)
		}
	}
	originals := near.Originals(easings)
	motions := make([][]entry, len(easings))
	for _, e := range entries {
		original := originals[indexOf[e.Value]]
		motions[original] = append(motions[original], e)
	}
	return slices.DeleteFunc(motions, func(motion []entry) bool { return motion == nil })
}

// leadFirst moves to the front the entry that a card draws: that of the name or
// the spelling that heads it, else of any name.
func leadFirst(entries []entry) []entry {
	for _, leads := range []func(entry) bool{entry.headsByName, entry.headsByValue, entry.isNamed} {
		if i := slices.IndexFunc(entries, leads); i >= 0 {
			return slices.Concat(entries[i:i+1], entries[:i], entries[i+1:])
		}
	}
	return entries
}

// pairTwins points each card to the most used of those that it is nearly the same as.
func pairTwins(cards []*Card) {
	cards = mostUsedFirst(cards)
	easings := make([]near.Easing, len(cards))
	for i, c := range cards {
		easings[i] = c.Plot.Easing
	}
	for i, twin := range near.Twins(easings, near.Tolerance, false) {
		if twin.Index < 0 {
			continue
		}
		cards[i].Twin = cards[twin.Index]
		cards[i].Distance = near.Format(max(twin.Distance, near.Same))
	}
}
