// Package suggest helps an error message name the bad value and the fix.
package suggest

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"
)

// Quote returns text as it should stand in a one-line message: quoted, with
// control characters escaped, and cut if long.
func Quote(text string) string { return strconv.Quote(Shorten(text, 60)) }

// Shorten cuts text to the given number of characters and marks the cut.
func Shorten(text string, length int) string {
	for i := range text {
		if length--; length < 0 {
			return text[:i] + "…"
		}
	}
	return text
}

// Nearest returns the name most like typed, if any is close. Letter case, word
// order and the word "ease" do not count, so cubicInOut is ease-in-out-cubic.
func Nearest(typed string, names []string) (nearest string, ok bool) {
	typed = Shorten(typed, 60)
	best := max(2, len(strings.TrimLeft(typed, "-"))/3+1)
	for _, name := range names {
		distance := min(
			levenshtein.ComputeDistance(strings.ToLower(typed), strings.ToLower(name)),
			levenshtein.ComputeDistance(sortedWords(typed), sortedWords(name)),
		)
		if distance < best {
			nearest, best = name, distance
		}
	}
	return nearest, nearest != ""
}

// Fix says what to type instead: the nearest name, or else the fallback.
func Fix(typed string, names []string, fallback string) string {
	if nearest, ok := Nearest(typed, names); ok {
		return "did you mean " + nearest + "?"
	}
	return fallback
}

// OneOf lists two or more choices: "use a, b or c".
func OneOf(names []string) string {
	last := len(names) - 1
	return "use " + strings.Join(names[:last], ", ") + " or " + names[last]
}

func sortedWords(name string) string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range name {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			r = ' '
		} else if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		previous = r
	}
	words := strings.Fields(spaced.String())
	if len(words) > 1 && words[0] == "ease" {
		words = words[1:]
	}
	slices.Sort(words)
	return strings.Join(words, " ")
}
