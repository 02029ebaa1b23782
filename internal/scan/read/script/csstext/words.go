package csstext

import (
	"iter"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// A word is a part of a declaration, at an offset of its value.
type word struct {
	start int
	text  string
}

// split yields the parts of w between any of the marks outside brackets.
func (w word) split(marks string) iter.Seq[word] {
	return func(yield func(word) bool) {
		start, depth := 0, 0
		for i := range len(w.text) + 1 {
			switch {
			case i == len(w.text) || depth == 0 && strings.IndexByte(marks, w.text[i]) >= 0:
				if i > start && !yield(word{start: w.start + start, text: w.text[start:i]}) {
					return
				}
				start = i + 1
			case w.text[i] == '(':
				depth++
			case w.text[i] == ')':
				depth = max(depth-1, 0)
			}
		}
	}
}

// ParseTime returns the value of 200ms or .2s, and 0 for anything else.
func ParseTime(text string) time.Duration {
	if !isTime(text) {
		return 0
	}
	duration, _ := time.ParseDuration(text)
	return max(duration, 0)
}

// isTime is also true of a time with a hole for its number.
func isTime(text string) bool {
	unit := strings.TrimLeft(text, "0123456789.+-"+eval.Hole)
	return len(unit) < len(text) && (unit == "s" || unit == "ms")
}

// isOpaque reports whether a word may stand for any part of a shorthand.
func isOpaque(text string) bool { return strings.ContainsAny(text, "($"+eval.Hole) }

// IsKeyword reports whether a text is an easing keyword of CSS.
func IsKeyword(text string) bool {
	switch strings.ToLower(text) {
	case "linear", "ease", "ease-in", "ease-out", "ease-in-out", "step-start", "step-end":
		return true
	}
	return false
}

// isOption reports whether a word of a shorthand is a count, a direction or the like.
func isOption(text string) bool {
	switch text {
	case "infinite", "normal", "reverse", "alternate", "alternate-reverse", "none", "forwards", "backwards",
		"both", "running", "paused", "allow-discrete":
		return true
	}
	return strings.Trim(text, "0123456789.") == ""
}

// isName reports whether a word of a shorthand can only be that of a property or of keyframes.
func isName(text string) bool {
	return !isTime(text) && !isOpaque(text) && !isOption(text) && !IsKeyword(text)
}

// isClass reports whether a word shows its text to be Tailwind's classes, whose
// ease-in is not that of CSS.
func isClass(text string) bool {
	return text == "transition" || strings.HasPrefix(text, "transition-") || strings.HasPrefix(text, "duration-")
}

func isCustomProperty(text string) bool { return strings.HasPrefix(text, "--") }

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }
