package naming

import (
	"strings"
)

// A Slot says how to read a string in a script. A whole cubic-bezier() is an easing in any.
type Slot uint8

// The slots.
const (
	Anything  Slot = iota
	Shorthand      // such as "opacity .2s ease"
	Timing         // maybe an easing: "ease" is one, but not "linear"
	Curve          // maybe an easing, or else a chart's line: "linear" is not one
	Ease           // an easing, however it is spelt
)

// slotOf returns the slot of a key that stands below another.
func slotOf(key words, above Slot) Slot {
	hasCurve := key.has("curve", "curves")
	switch {
	case key.endIn("transition", "transitions", "animation", "animations"):
		return Shorthand
	case key.namesNoEasing():
		return Anything
	case above != Anything && (hasCurve || key.endIn("timing")):
		return Ease
	case hasCurve && !key.has("ease", "eases", "easing", "easings"), key.endIn("bezier") && above == Anything:
		return Curve
	case key.speakOfEasing():
		return Ease
	case key.endIn("timing", "timings"), key.endIn("motion") && above == Anything:
		return Timing
	}
	return above
}

// namesNoEasing is true of what stands beside an easing in code: its times, and the words for it.
func (w words) namesNoEasing() bool {
	if len(w) == 0 {
		return false
	}
	switch strings.TrimSuffix(w[len(w)-1], "s") {
	case "duration", "delay", "time", "offset", "stop", "range",
		"name", "label", "title", "description", "id", "key", "option":
		return true
	case "type", "mode", "kind":
		return len(w) == 1
	}
	return w.endIn("class", "classes") || strings.Join(w, "") == "viewbox"
}

// PropertySlot returns the slot of a property of CSS, in either spelling.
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
	const longest = len("-webkit-transition-timing-function")
	if len(name) > longest || !HasMotionWord(name) {
		return ""
	}
	name = strings.ToLower(strings.ReplaceAll(name, "-", ""))
	for _, vendor := range [...]string{"webkit", "moz", "ms", "o"} {
		name = strings.TrimPrefix(name, vendor)
	}
	return name
}
