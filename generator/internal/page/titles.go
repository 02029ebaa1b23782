package page

import (
	"strings"
	"unicode"
)

// shortenTitles drops from each card's names the key path that heads its group.
// A title keeps as much of it as tells the card from all the others.
func shortenTitles(cards []*Card) {
	for _, c := range cards {
		if c.group != "" {
			c.prefix = c.group + "."
		}
	}
	type heading struct{ title, qualifier string }
	for changed := true; changed; {
		changed = false
		counts := map[heading]int{}
		for _, c := range cards {
			counts[heading{title: c.ShortTitle(), qualifier: c.Qualifier}]++
		}
		for _, c := range cards {
			isUnique := counts[heading{title: c.ShortTitle(), qualifier: c.Qualifier}] == 1
			isWord := strings.ContainsFunc(c.ShortTitle(), unicode.IsLetter)
			if c.prefix == "" || isUnique && isWord {
				continue
			}
			parent := strings.TrimSuffix(c.prefix, ".")
			c.prefix = parent[:strings.LastIndexByte(parent, '.')+1]
			changed = true
		}
	}
}

// Short returns one of the card's names without its group's prefix.
func (c *Card) Short(name string) string { return strings.TrimPrefix(name, c.prefix) }

// ShortTitle returns the title as it is shown.
func (c *Card) ShortTitle() string { return c.Short(c.Title) }
