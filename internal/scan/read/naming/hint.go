package naming

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// A Hint is what the keys that lead to a value say about it, in a script or a
// file of tokens. The zero Hint is that of no key.
type Hint struct {
	Slot  Slot
	Topic Topic

	isList     bool // the last key names numbers that are no curve, under any topic
	isInList   bool // that or the key before it names such numbers of a motion
	isAnimated bool // the last key names what a motion changes
	holdsLists bool // isInList will hold below it
}

// A Topic is the closest that any key of a path comes to an easing.
type Topic uint8

// The topics.
const (
	NoTopic Topic = iota
	Motion        // as in motion.enter, which may be a duration, keyframes or an easing
	Easing        // as in easing.enter
)

// Of returns the hint of a lone name.
func Of(name string) Hint { return Hint{}.Under(name) }

// Under returns the hint of a key that stands below those of h.
func (h Hint) Under(key string) Hint {
	if h == (Hint{}) && !maySayAnything(key) {
		return h
	}
	w := wordsOf(key)
	if h.Slot == Timing && w.has("function", "functions") { // as in timing.function
		w = append(words{"timing"}, w...)
	}
	below := Hint{Slot: slotOf(w, h.Slot), Topic: max(h.Topic, topicOf(w))}
	if below.Slot == Ease {
		below.Topic = Easing
	}
	if below.Topic == NoTopic {
		return below
	}
	below.isList = w.endIn(timeLists...) || Plain(key) == "viewbox"
	below.holdsLists = below.isList || w.endIn(otherLists...)
	below.isInList = below.holdsLists || h.holdsLists
	below.isAnimated = w.endIn(animated...)
	return below
}

// maySayAnything spares most keys from being split into words.
func maySayAnything(key string) bool {
	return spot.Mentions(key, "eas", "bezier", "curve", "timing", "motion", "spring", "transition", "animation")
}

func topicOf(w words) Topic {
	switch {
	case w.speakOfEasing():
		return Easing
	case w.has("motion", "motions", "timing", "timings", "spring", "springs"):
		return Motion
	}
	return NoTopic
}

// TakesPoints reports whether four numbers here are the control points of a curve.
// So easing.opacity is the curve of a fade, but motion.opacity is its keyframes.
func (h Hint) TakesPoints() bool {
	if h.Topic == Easing {
		return !h.isList
	}
	return h.Topic == Motion && !h.isInList && !h.isAnimated
}

var (
	timeLists = []string{"times", "duration", "durations", "delay", "delays", "range", "stops", "offsets"}

	otherLists = []string{
		"stagger", "staggers", "keyframe", "keyframes", "frames", "domain",
		"padding", "margin", "rgba", "box", "rect", "bounds",
	}

	animated = []string{
		"opacity", "opacities", "alpha", "scale", "scales", "offset", "x", "y", "z", "translate", "rotate", "rotation",
		"skew", "transform", "origin", "position", "top", "right", "bottom", "left", "inset", "width", "height",
		"size", "sizes", "distance", "distances", "radius", "blur", "color", "colors", "colour", "colours",
		"background", "fill", "stroke", "shadow", "length", "progress", "values", "input", "output",
	}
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
