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
		if slugs[i] = slug(p.Name); slugs[i] == "" {
			slugs[i] = "curve-" + strconv.Itoa(i+1)
		}
		taken[slugs[i]] = true
	}
	lastNumber := make(map[string]int, len(plots))
	for i, base := range slugs {
		lastNumber[base]++
		for lastNumber[base] > 1 {
			if slugs[i] = base + "-" + strconv.Itoa(lastNumber[base]); !taken[slugs[i]] {
				taken[slugs[i]] = true
				break
			}
			lastNumber[base]++
		}
	}
	return slugs
}

func slug(name string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(name), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	}), "-")
}
