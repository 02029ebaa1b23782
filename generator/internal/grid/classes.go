package grid

import (
	"strconv"
	"strings"
	"unicode"
)

// modifiers returns a distinct class suffix for each curve: the Slug of its name.
// Of names with one slug, the first keeps it and the others are numbered. The last
// few plots are implied, and get only what the others leave.
func modifiers(plots []*Plot, implied int) []string {
	slugs := make([]string, len(plots))
	for i, p := range plots {
		slugs[i] = Slug(p.Name)
		if slugs[i] == "" {
			slugs[i] = "curve-" + strconv.Itoa(i+1)
		}
	}
	given := make(map[string]bool, len(plots))
	numberRepeats(slugs[:len(plots)-implied], given)
	numberRepeats(slugs[len(plots)-implied:], given)
	return slugs
}

// numberRepeats numbers each slug that has been given already, and adds all to given.
func numberRepeats(slugs []string, given map[string]bool) {
	wanted := make(map[string]bool, len(slugs))
	for _, base := range slugs {
		wanted[base] = true
	}
	lastNumber := make(map[string]int, len(slugs))
	for i, base := range slugs {
		isTaken := func(slug string) bool { return given[slug] || slug != base && wanted[slug] }
		for isTaken(slugs[i]) {
			lastNumber[base] = max(1, lastNumber[base]) + 1
			slugs[i] = base + "-" + strconv.Itoa(lastNumber[base])
		}
		given[slugs[i]] = true
	}
}

// Slug returns a name in lower case, with hyphens for all but letters and digits.
func Slug(name string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(name), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	}), "-")
}
