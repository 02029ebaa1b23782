package spot

import (
	"slices"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// A Slot is what a name in a script says about its value. A whole cubic-bezier()
// needs none.
type Slot uint8

// The slots.
const (
	Anything  Slot = iota
	Shorthand      // such as "opacity .2s ease"
	Timing         // maybe an easing: "ease" is one, but not "linear" or four numbers
	Curve          // maybe an easing, or else a chart's line: "linear" is not one
	Ease           // an easing, however it is spelt
)

// SlotOf returns the slot of a name that stands below another.
func SlotOf(name string, above Slot) Slot {
	if above == Anything && !HasMotionWord(name) {
		return Anything
	}
	words := strings.FieldsFunc(suggest.SplitCamel(name), func(r rune) bool { return !unicode.IsLetter(r) })
	last := ""
	if len(words) > 0 {
		last = words[len(words)-1]
	}
	if last == "class" || last == "classes" {
		return Anything
	}
	switch strings.TrimSuffix(last, "s") {
	case "transition", "animation":
		return Shorthand
	case "duration", "delay", "time", "offset", "stop", "range", "color", "opacity", "size", "weight",
		"name", "label", "title", "text", "description", "id", "key", "option":
		return Anything
	case "type", "mode", "kind":
		if len(words) == 1 {
			return Anything
		}
	}
	hasCurve := slices.Contains(words, "curve") || slices.Contains(words, "curves")
	switch {
	case above != Anything && (hasCurve || last == "timing"):
		return Ease
	case hasCurve && !strings.Contains(strings.ToLower(name), "eas"), last == "bezier" && above == Anything:
		return Curve
	case SuggestsEasing(name):
		return Ease
	case last == "timing", last == "timings":
		return Timing
	}
	return above
}

// PropertySlot is SlotOf for the properties of CSS, in either spelling.
func PropertySlot(name string) Slot {
	switch PlainProperty(name) {
	case "transition", "animation":
		return Shorthand
	case "transitiontimingfunction", "animationtimingfunction":
		return Ease
	}
	return Anything
}

// PlainProperty returns the name of a property of motion in lower case, without
// hyphens or a vendor's prefix. For most other names it returns "".
func PlainProperty(name string) string {
	if len(name) > 40 || !HasMotionWord(name) {
		return ""
	}
	name = strings.ToLower(strings.ReplaceAll(name, "-", ""))
	for _, vendor := range [...]string{"webkit", "moz", "ms", "o"} {
		name = strings.TrimPrefix(name, vendor)
	}
	return name
}
