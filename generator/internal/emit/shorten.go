package emit

import (
	"bytes"
	"strings"
)

// shorten cuts a long value to about the given length, after a comma if it can.
// It keeps the closing bracket, and four decimals of each number.
func shorten(value string, length int) string {
	if len(value) <= length {
		return value
	}
	closing := value[len(strings.TrimRight(value, `")`)):]
	var head []byte
	for i, decimals := 0, -1; i < len(value) && len(head)+len(closing) <= length; i++ {
		switch c := value[i]; {
		case c == '.':
			decimals = 0
		case c < '0' || c > '9':
			decimals = -1
		case decimals >= 0:
			decimals++
		}
		if decimals <= 4 {
			head = append(head, value[i])
		}
	}
	cut := bytes.LastIndex(head, []byte(", ")) + 1
	if cut == 0 {
		cut = max(bytes.LastIndexByte(head, ' '), bytes.IndexByte(head, '(')+1)
	}
	return string(head[:cut]) + " …" + closing
}
