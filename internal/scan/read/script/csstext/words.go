package csstext

import (
	"iter"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
)

// A word is a part of a declaration, at an offset of its value.
type word struct {
	start int
	text  string
}

// split yields the parts of w between any of the marks outside brackets. The text may be
// prose or have holes, so this is not left to the tokenizer of CSS.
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

// ParseTime returns the value of 200ms or .2s, and 0 for a negative time or anything else.
func ParseTime(text string) time.Duration {
	duration, _ := shorthand.ParseTime(text)
	return max(duration, 0)
}

// isTime is also true of a time with a hole for its number.
func isTime(text string) bool {
	_, ok := shorthand.ParseTime(strings.ReplaceAll(text, eval.Hole, "1"))
	return ok
}

// isUnknownTime is true of ${time}ms and of calc(…).
func isUnknownTime(text string) bool {
	return isTime(text) && hasPlaceholder(text) || strings.HasPrefix(text, "calc(")
}

// hasPlaceholder reports whether a text has a hole, or a theme's $name. See also maskPlaceholders.
func hasPlaceholder(text string) bool { return strings.ContainsAny(text, "$"+eval.Hole) }

// isUnknown reports whether a word is a function or has a placeholder. It may then stand
// for any part of a shorthand.
func isUnknown(text string) bool { return strings.Contains(text, "(") || hasPlaceholder(text) }

func isHole(text string) bool { return text == eval.Hole }

// isName reports whether a word of a shorthand can only be that of a property or of keyframes.
func isName(text string) bool {
	isCount := strings.Trim(text, "0123456789.") == ""
	isKeyword := shorthand.IsEasingKeyword(text) || shorthand.IsOption(text)
	return !isCount && !isKeyword && !isTime(text) && !isUnknown(text)
}

// isClass reports whether a word shows its text to be Tailwind's classes, whose
// ease-in is not that of CSS.
func isClass(text string) bool {
	return text == "transition" || strings.HasPrefix(text, "transition-") || strings.HasPrefix(text, "duration-")
}

func isCustomProperty(text string) bool { return strings.HasPrefix(text, "--") }
