package emit

import (
	"strconv"
	"strings"
	"unicode"
)

// modifiers returns a distinct class suffix for each curve: its name in lower
// case, with hyphens for all but letters and digits. Of names that reduce to
// one suffix, the first keeps it and the others are numbered.
func modifiers(plots []*plot) []string {
	slugs := make([]string, len(plots))
	taken := make(map[string]bool, len(plots))
	for i, p := range plots {
		words := strings.FieldsFunc(strings.ToLower(p.Name), func(r rune) bool {
			return !unicode.IsLetter(r) && !unicode.IsDigit(r)
		})
		if slugs[i] = strings.Join(words, "-"); slugs[i] == "" {
			slugs[i] = "curve-" + strconv.Itoa(i+1)
		}
		taken[slugs[i]] = true
	}
	lastNumber := make(map[string]int, len(plots))
	for i, slug := range slugs {
		lastNumber[slug]++
		for lastNumber[slug] > 1 {
			if slugs[i] = slug + "-" + strconv.Itoa(lastNumber[slug]); !taken[slugs[i]] {
				taken[slugs[i]] = true
				break
			}
			lastNumber[slug]++
		}
	}
	return slugs
}
