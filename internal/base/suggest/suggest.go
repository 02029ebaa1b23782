// Package suggest helps an error message name the bad value and the fix.
package suggest

import (
	"errors"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// Quote returns text as it should stand in a one-line message: quoted, with
// control characters escaped, and cut if long.
func Quote(text string) string { return strconv.Quote(Shorten(text, 60)) }

// QuotePath is Quote for a path, which is cut at its start, and never within
// the name of the file.
func QuotePath(path string) string {
	name := filepath.Base(path)
	keep := min(max(60, utf8.RuneCountInString(name)+1), 256)
	if letters := []rune(path); len(letters) > keep {
		path = "…" + string(letters[len(letters)-keep:])
	}
	return strconv.Quote(path)
}

// Shorten cuts text to the given number of characters and marks the cut.
func Shorten(text string, length int) string {
	for i := range text {
		length--
		if length < 0 {
			return text[:i] + "…"
		}
	}
	return text
}

// Nearest returns the name most like typed, if any is close. Letter case, word
// order and the word "ease" do not count, so cubicInOut is ease-in-out-cubic.
// Two letters that have changed places are one slip.
func Nearest(typed string, names []string) (nearest string, ok bool) {
	typed = Shorten(typed, 60)
	best := max(2, len(strings.TrimLeft(typed, "-"))/3+1)
	letters, words := strings.ToLower(typed), sortedWords(typed)
	for _, name := range names {
		distance := min(
			levenshtein.ComputeDistance(letters, strings.ToLower(name)),
			levenshtein.ComputeDistance(words, sortedWords(name)),
		)
		if distance == 2 && isSwap(letters, strings.ToLower(name)) {
			distance = 1
		}
		if distance < best {
			nearest, best = name, distance
		}
	}
	return nearest, nearest != ""
}

// isSwap reports whether two words differ only in the order of two neighbours.
func isSwap(a, b string) bool {
	for i := 0; i+1 < len(a) && len(a) == len(b); i++ {
		if a[i] != b[i] {
			return a[i] == b[i+1] && a[i+1] == b[i] && a[i+2:] == b[i+2:]
		}
	}
	return false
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

// CheckOneOf returns an error that lists the valid names, unless value is one of them.
func CheckOneOf(value string, valid []string) error {
	if slices.Contains(valid, value) {
		return nil
	}
	return errors.New(OneOf(valid))
}

// SplitCamel returns name in lower case, with a space at each hump: "ease in".
func SplitCamel(name string) string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range name {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		previous = r
	}
	return spaced.String()
}

func sortedWords(name string) string {
	isSeparator := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	words := strings.FieldsFunc(SplitCamel(name), isSeparator)
	if len(words) > 1 && words[0] == "ease" {
		words = words[1:]
	}
	slices.Sort(words)
	return strings.Join(words, " ")
}
