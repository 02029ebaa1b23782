package page

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func cardIn(group string, uses int) *Card {
	c := &Card{group: group}
	c.Uses = slices.Grow(c.Uses, uses)[:uses]
	return c
}

func TestCardsAreSortedIntoSections(t *testing.T) {
	for _, c := range []struct {
		about  string
		groups []string
		cards  []*Card
		want   string // of each section: its anchor, its heading, the uses of its cards, and the anchors that it keeps
	}{
		{
			about: "no groups",
			cards: []*Card{cardIn("", 0), cardIn("", 2)},
			want:  "_named Curves [2 0] [_unnamed]",
		},
		{
			about: "what is played often leads, so that it is not below an idle card",
			cards: []*Card{cardIn("", 2), cardIn("ease", 0), cardIn("ease", 90), cardIn("", 5)},
			want:  "_named Often played [5] []; _ease-1 ease [90 0] []; _unnamed Other curves [2] []",
		},
		{
			about: "a group that is not played",
			cards: []*Card{cardIn("", 0), cardIn("ease", 0)},
			want:  "_ease-1 ease [0] []; _unnamed Other curves [0] [_named]",
		},
		{
			about:  "the project's groups are numbered first, and keep their anchors",
			groups: []string{"gone", "b", "b"},
			cards:  []*Card{cardIn("a", 5), cardIn("b", 1), cardIn("*", 1)},
			want:   "_a-3 a [5] []; _b-2 b [1] []; _group-4 * [1] [_named _gone-1 _unnamed]",
		},
	} {
		var sections []string
		for _, s := range newSections(c.cards, c.groups) {
			var uses []int
			for _, card := range s.Cards {
				uses = append(uses, len(card.Uses))
			}
			sections = append(sections, fmt.Sprintf("%s %s %v %v", s.ID, s.Heading, uses, s.Anchors))
		}
		if got := strings.Join(sections, "; "); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.about, got, c.want)
		}
	}
}
