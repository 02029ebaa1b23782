package script

import (
	"fmt"
	"iter"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// A word is a part of a declaration, at an offset of its text.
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
				if i > start && !yield(word{w.start + start, w.text[start:i]}) {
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

// declaration reads each item of a list such as "top 1s ease, left 2s steps(2)".
func (r *reading) declaration(d declaration) {
	const mostWords = 12 // more than any shorthand has
	whole := word{d.start, d.source[d.start:d.end]}
	for item := range whole.split(",") {
		if r.fatal != nil {
			return
		}
		var words []word
		for w := range item.split(" \t\n!") {
			if words = append(words, w); w.text == "important" {
				words = words[:len(words)-1]
			} else if len(words) > mostWords {
				words = nil
				break
			}
		}
		d.defines = d.defines && len(words) == 1 && len(item.text) == len(whole.text)
		hasCall := false
		for offset, call := range spot.Calls(item.text) {
			if hasCall = true; r.fatal == nil {
				r.cssCall(d, word{item.start + offset, call}, words)
			}
		}
		if !hasCall && d.takesKeyword(words) {
			r.cssKeyword(d, words)
		}
		for _, w := range words {
			if d.slot != anything && strings.HasPrefix(w.text, "var(--") && spot.HoldsCall(w.text) {
				r.reportLater(d, w, words)
			}
		}
	}
}

// sight returns what is known of a word, but for its curve.
func (r *reading) sight(d declaration, w word, words []word) (site, int, time.Duration) {
	p := d.text.piece(w.start)
	d.through = p.through
	if len(words) != 1 && d.through != nil && d.text.piece(w.start+len(w.text)) == p && p.start+len(w.text) < len(d.source) ||
		d.through != nil && p.start != w.start {
		d.through = &reference{at: p.through.at} // the constant is more than this easing
	}
	return d.site, p.at + w.start - p.start, r.durationOf(d, words)
}

func (r *reading) durationOf(d declaration, words []word) time.Duration {
	switch {
	case len(words) == 1 && d.property == "":
		return r.duration(d.site)
	case len(words) == 1 && d.slot == ease:
		return d.durationNearby()
	}
	for i, w := range words {
		if isTime(w.text) {
			return parseTime(w.text)
		}
		if !hasWholeCall(w.text) && isOpaque(w.text) && (i > 0 || w.text != hole) {
			break // it may be the duration, and a later time the delay
		}
	}
	return 0
}

// hasWholeCall reports whether text has an easing function that is closed in it.
func hasWholeCall(text string) bool {
	for range spot.Calls(text) {
		return true
	}
	return false
}

// isOpaque reports whether a word may stand for any part of a shorthand.
func isOpaque(word string) bool { return strings.ContainsAny(word, "($"+hole) }

// cssCall reads a cubic-bezier(), steps() or linear().
func (r *reading) cssCall(d declaration, call word, words []word) {
	s, at, duration := r.sight(d, call, words)
	name, arguments, _ := strings.Cut(strings.ToLower(call.text), "(")
	meant := d.slot != anything || name == "cubic-bezier"
	switch {
	case strings.Contains(arguments, hole):
		// A function that prints any curve it is given hides none.
		if generic := strings.Trim(arguments, ", \n)"+hole) == "" && name != "steps" && s.scope.depth > 0; !generic && (meant || name == "steps") {
			r.skip(s, at, fmt.Errorf("only running the code would tell the value of %s; use numbers or constants of this file",
				suggest.Quote(strings.ReplaceAll(strings.Join(strings.Fields(call.text), " "), hole, "${…}"))))
		}
	case strings.Contains(arguments, "var("):
		r.reportLater(d, call, words)
	default:
		err := r.reportFor(s, at, duration, call.text)
		if err == nil || !hasDigit(arguments) {
			return
		}
		// Letters may be placeholders, as in a message about cubic-bezier(x1, y1, x2, y2).
		switch numeric := strings.Trim(arguments, "0123456789.,+-% \n)") == ""; {
		case numeric && (d.slot != anything || d.defines && meant) && r.libraryAt(s)&gsap == 0, d.browser && !strings.ContainsAny(arguments, "$@#<%"):
			r.warn(finding.Invalid, s, at, err)
		case numeric && meant, d.slot == ease, d.slot == shorthand:
			r.skip(s, at, err)
		}
	}
}
