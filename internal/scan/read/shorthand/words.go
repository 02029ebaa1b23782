package shorthand

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// These functions look at one word alone. They also serve a caller that must first
// decide whether a text is a shorthand at all.

// ParseTime returns the value of a word such as 200ms or 1e-1s, and whether it is a time.
func ParseTime(word string) (time.Duration, bool) {
	unit := time.Millisecond
	digits, ok := strings.CutSuffix(strings.ToLower(word), "ms")
	if !ok {
		unit = time.Second
		digits, ok = strings.CutSuffix(digits, "s")
	}
	if !ok || digits == "" || parse.Number([]byte(digits)) != len(digits) {
		return 0, false
	}
	amount, _ := strconv.ParseFloat(digits, 64) // too large a number gives an infinity
	const longest = 1 << 62
	return time.Duration(max(-longest, min(math.Round(amount*float64(unit)), longest))), true
}

// IsTime reports whether a token is one, such as 200ms.
func IsTime(t csstoken.Token) bool {
	if t.Type != css.DimensionToken { // which spares most tokens the parsing
		return false
	}
	_, ok := ParseTime(t.Text)
	return ok
}

// IsEasingKeyword reports whether a word is one such as ease-in.
func IsEasingKeyword(word string) bool {
	return spot.IsEasingKeyword(csstoken.Token{Type: css.IdentToken, Text: word})
}

// IsWideKeyword reports whether a word is one that every property takes, such as inherit.
func IsWideKeyword(word string) bool {
	return isAnyOf(word, "initial", "inherit", "unset", "revert", "revert-layer", "revert-rule")
}

// IsOption reports whether a word is a keyword of a layer that is neither an easing nor a
// time, such as infinite or forwards.
func IsOption(word string) bool {
	for s := range slotCount {
		if s.hasKeyword(word) {
			return true
		}
	}
	return false
}

// hasKeyword reports whether a word is an option that fits the slot.
func (s slot) hasKeyword(word string) bool {
	switch s {
	case countSlot:
		return isAnyOf(word, "infinite")
	case directionSlot:
		return isAnyOf(word, "normal", "reverse", "alternate", "alternate-reverse")
	case fillSlot:
		return isAnyOf(word, "none", "forwards", "backwards", "both")
	case stateSlot:
		return isAnyOf(word, "running", "paused")
	case behaviorSlot:
		return isAnyOf(word, "normal", "allow-discrete")
	}
	return false
}

func isAnyOf(word string, keywords ...string) bool {
	return slices.ContainsFunc(keywords, func(keyword string) bool { return strings.EqualFold(keyword, word) })
}
