package caption

import (
	"bytes"
	"strings"
)

// Shorten cuts a long value to about the given length, after a comma if it can.
// It keeps the closing bracket, and four decimals of each number.
func Shorten(value string, length int) string {
	if len(value) <= length {
		return value
	}
	closing := value[len(strings.TrimRight(value, `")`)):]
	head := headOf(value, length-len(closing)+1)
	cut := bytes.LastIndex(head, []byte(", ")) + 1
	if cut == 0 {
		cut = max(bytes.LastIndexByte(head, ' '), bytes.IndexByte(head, '(')+1)
	}
	return string(head[:cut]) + " …" + closing
}

// headOf returns the first bytes of a value, less the fifth and later decimals of its numbers.
func headOf(value string, length int) (head []byte) {
	const noFraction = -1
	decimals := noFraction
	for i := 0; i < len(value) && len(head) < length; i++ {
		switch c := value[i]; {
		case c == '.':
			decimals = 0
		case c < '0' || c > '9':
			decimals = noFraction
		case decimals != noFraction:
			decimals++
		}
		if decimals <= 4 {
			head = append(head, value[i])
		}
	}
	return head
}
