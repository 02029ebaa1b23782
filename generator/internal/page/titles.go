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

// Short returns an alias without its group's prefix. Of a long key path, it keeps the end.
func (c *Card) Short(alias string) string {
	keys := strings.Split(strings.TrimPrefix(alias, c.prefix), ".")
	if len(keys) > 4 {
		return "…" + strings.Join(keys[len(keys)-2:], ".")
	}
	return strings.Join(keys, ".")
}

// ShortTitle returns the title as it is shown.
func (c *Card) ShortTitle() string { return strings.TrimPrefix(c.Title, c.prefix) }
