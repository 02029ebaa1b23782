package spot

import (
	"slices"
	"strings"
)

// Words is a prefilter: a quick test for whether a text has a word that starts
// as one of a list does, in any letter case.
type Words struct {
	list   []string
	except []string
	starts [1 << 14]bool // by a hash of four bytes
}

// NewWords takes words in lower case, of four letters or more.
func NewWords(list ...string) *Words {
	w := &Words{list: list}
	for _, word := range list {
		w.starts[hashStart(word)] = true
	}
	return w
}

// Except names longer words that do not count, in lower case. It returns w.
func (w *Words) Except(list ...string) *Words {
	w.except = list
	return w
}

// In reports whether text has one of the words.
func (w *Words) In(text string) bool { return w.Any(text, func(int) bool { return true }) }

// Any reports whether text has one of the words at an offset that passes a test.
func (w *Words) Any(text string, counts func(at int) bool) bool {
	for i := 0; i+4 <= len(text); i++ {
		if !w.starts[hashStart(text[i:i+4])] { // as at nearly every offset
			continue
		}
		if startsWord(text, i) && StartsWithAny(text[i:], w.list...) && !StartsWithAny(text[i:], w.except...) && counts(i) {
			return true
		}
	}
	return false
}

// StartsWithAny reports whether text starts with one of some words, in any letter case.
func StartsWithAny(text string, words ...string) bool {
	return slices.ContainsFunc(words, func(word string) bool {
		return word[0]|0x20 == text[0]|0x20 && len(word) <= len(text) && strings.EqualFold(text[:len(word)], word)
	})
}

// hashStart maps the first four bytes of text, in either case, to fourteen bits.
func hashStart(text string) uint32 {
	four := uint32(text[0]) | uint32(text[1])<<8 | uint32(text[2])<<16 | uint32(text[3])<<24
	return (four | 0x20202020) * 0x9e3779b1 >> 18
}

// startsWord is true of the "ease" in quickEase, CSSEase and "\nease", but not in release.
func startsWord(text string, i int) bool {
	if i == 0 || !IsLetter(text[i-1]) {
		return true
	}
	isCapital := text[i] < 'a'
	besideSmall := text[i-1] >= 'a' || text[i+1] >= 'a'
	afterEscape := i > 1 && text[i-2] == '\\'
	return isCapital && besideSmall || afterEscape
}

// IsLetter reports whether c is one of ASCII's.
func IsLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }
