// Package search finds a word in the whole text of a file.
package search

import "strings"

// common lists the bytes that code and prose have most of, the most frequent last.
const common = `wbyvgfhmpudclsrinoat"e `

// Contains is strings.Contains, for a long text that seldom has the word. That stops
// at each place where the word's first byte stands, and this only at its rarest.
func Contains(text, word string) bool {
	if word == "" {
		return true
	}
	rarest := 0
	for i := range len(word) {
		if strings.IndexByte(common, word[i]) < strings.IndexByte(common, word[rarest]) {
			rarest = i
		}
	}
	for len(text) >= len(word) {
		start := strings.IndexByte(text[rarest:], word[rarest])
		if start < 0 {
			return false
		}
		if strings.HasPrefix(text[start:], word) {
			return true
		}
		text = text[start+1:]
	}
	return false
}
