package suggest

import "strconv"

// Count prints a number of things: 1 use, 2 uses.
func Count(n int, thing string) string {
	if n != 1 {
		thing += "s"
	}
	return strconv.Itoa(n) + " " + thing
}
