package script

import (
	"slices"
	"strings"
	"sync"

	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// hintWords start the words that come with easings. Each has four letters or more.
var hintWords = [...]string{
	"ease", "easing", "bezier", "cubicbezier", "linear", "steps(", "step-", "curve", "timing",
	"transition", "animat", "spring", "stiffness", "tension",
}

// hintStarts tells, by a hash of four bytes, where one of the hintWords may start.
var hintStarts = sync.OnceValue(func() *[1 << 12]bool {
	var starts [1 << 12]bool
	for _, word := range hintWords {
		starts[hash(word)] = true
	}
	return &starts
})

// hash maps the first four bytes of text, in either case, to twelve bits.
func hash(text string) uint32 {
	four := uint32(text[0]) | uint32(text[1])<<8 | uint32(text[2])<<16 | uint32(text[3])<<24
	return (four | 0x20202020) * 0x9e3779b1 >> 20
}

// MayHoldEasing reports whether text has a word that comes with easings. Most
// files have none, and need not be parsed.
func MayHoldEasing(text string) bool { return nextHint(text, 0) >= 0 }

// hints returns the offsets of all such words.
func hints(text string) (offsets []int32) {
	for i := nextHint(text, 0); i >= 0; i = nextHint(text, i+1) {
		offsets = append(offsets, int32(i))
	}
	return offsets
}

func nextHint(text string, from int) int {
	starts := hintStarts()
	for i := from; i+4 <= len(text); i++ {
		if starts[hash(text[i:i+4])] && startsWord(text, i) && slices.ContainsFunc(hintWords[:], func(word string) bool {
			return strings.EqualFold(text[i:min(i+len(word), len(text))], word)
		}) {
			return i
		}
	}
	return -1
}

// startsWord is true of the "ease" in quickEase and "\nease", but not in release.
func startsWord(text string, i int) bool {
	return i == 0 || !isLetter(text[i-1]) || text[i] < 'a' && text[i-1] >= 'a' || i > 1 && text[i-2] == '\\' ||
		i+1 < len(text) && text[i] < 'a' && text[i+1] >= 'a'
}

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

// hinted reports whether code is worth a look. A library's exports may go by
// any name, so in a file that imports one, all code is.
func (r *reading) hinted(code jstree.Span) bool {
	next, _ := slices.BinarySearch(r.hints, int32(code.Start()))
	return r.libraries != 0 || next < len(r.hints) && int(r.hints[next]) < code.Start()+len(code.Source())
}
