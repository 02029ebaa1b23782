package spot

import (
	"iter"
	"strings"
	"unicode"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Calls yields each cubic-bezier(), steps() and linear() that is closed within
// text, with its offset. The text need not be CSS: it may be a string, or a list
// of classes such as ease-[steps(4)]. What stands in the brackets is not checked.
func Calls(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		start, depth := 0, 0 // of the call that is open
		for i := range len(text) {
			switch {
			case text[i] == '(' && depth > 0:
				depth++
			case text[i] == '(':
				start = nameStart(text[:i])
				if IsEasingCall(csstoken.Token{Type: css.FunctionToken, Text: text[start : i+1]}) {
					depth = 1
				}
			case text[i] == ')' && depth > 0:
				depth--
				if depth == 0 && !yield(start, text[start:i+1]) {
					return
				}
			}
		}
	}
}

// nameStart finds the name that text ends with. A dot belongs to it, so that
// a method such as scale.linear is not taken for an easing.
func nameStart(text string) int {
	return len(strings.TrimRightFunc(text, func(r rune) bool {
		isDigit := '0' <= r && r <= '9'
		isLetter := r <= unicode.MaxASCII && IsLetter(byte(r))
		return isLetter || isDigit || r == '-' || r == '.'
	}))
}

// HoldsCall is a quick test for the start of an easing function.
func HoldsCall(text string) bool {
	return strings.Contains(text, "(") && Mentions(text, "cubic-bezier(", "steps(", "linear(")
}
