package naming

import "github.com/shadowplot/shadowplot/internal/scan/read/spot"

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
