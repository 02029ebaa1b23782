package tailwind

import "strings"

const spaces = " \t\n"

// splitOutside cuts text at any of some marks that stands outside brackets.
func splitOutside(text, marks string) (parts []string) {
	start, depth := 0, 0
	for i := range len(text) + 1 {
		switch {
		case i == len(text), depth == 0 && strings.IndexByte(marks, text[i]) >= 0:
			if i > start {
				parts = append(parts, text[start:i])
			}
			start = i + 1
		case text[i] == '(' || text[i] == '[':
			depth++
		case text[i] == ')' || text[i] == ']':
			depth = max(depth-1, 0)
		}
	}
	return parts
}

// closing returns the offset of the ")" that closes the first "(", or the text's length.
func closing(text string) int {
	depth := 0
	for i, c := range text {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
			if depth == 0 {
				return i
			}
		}
	}
	return len(text)
}

// isAmong reports whether a word is in a list with spaces between.
func isAmong(word, list string) bool {
	for other := range strings.FieldsSeq(list) {
		if other == word {
			return true
		}
	}
	return false
}

func containsAny(text string, parts ...string) bool {
	for _, part := range parts {
		if strings.Contains(text, part) {
			return true
		}
	}
	return false
}
