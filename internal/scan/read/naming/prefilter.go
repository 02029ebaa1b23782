package naming

import (
	"sync"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// These are quick tests, for a name or a whole file. A word counts where it starts:
// quickEase has "ease", and release does not.

// MotionWords lists the starts of the words that come with an easing in code.
func MotionWords() []string {
	return []string{
		"ease", "easing", "bezier", "cubicbezier", "linear", "steps(", "step-start", "step-end", "curve", "timing",
		"transition", "animat", "spring", "stiffness", "tension",
	}
}

var motionWords = sync.OnceValue(func() *spot.Words { return spot.NewWords(MotionWords()...) })

// HasMotionWord reports whether a text has one of MotionWords.
func HasMotionWord(text string) bool { return motionWords().In(text) }

var easingWords = sync.OnceValue(func() *spot.Words {
	return spot.NewWords(
		"ease", "easing", "bezier", "cubic", "linear", "steps(", "step-start", "step-end", "curve", "timing",
		"motion", "spring", "stiffness", "tension", "damping", "bounce",
	).Except("linear-gradient")
})

// HasEasingWord reports whether a text has a word that a token of an easing would
// have, in its value, its type or its name. In data, "transition" alone says too little.
func HasEasingWord(text string) bool { return easingWords().In(text) }
