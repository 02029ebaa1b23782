// Package naming guesses from the English words of a name what its value is.
//
// It is a last resort, for a value that nothing is seen to play and no type
// describes, and to decide whether one that cannot be read is worth a warning.
// All readers ask here, so that a name means the same in every language.
package naming

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// words are those of a name, in lower case: ease, in and out of easeIn-OUT.
type words []string

func wordsOf(name string) words {
	return strings.FieldsFunc(suggest.SplitCamel(name), func(r rune) bool { return !unicode.IsLetter(r) })
}

func (w words) has(wanted ...string) bool {
	return slices.ContainsFunc(w, func(word string) bool { return slices.Contains(wanted, word) })
}

func (w words) endIn(wanted ...string) bool { return len(w) > 0 && w[len(w)-1:].has(wanted...) }

func (w words) speakOfEasing() bool {
	return w.has("ease", "eases", "easing", "easings", "bezier", "cubicbezier", "curve", "curves", "timingfunction") ||
		w.has("timing") && w.has("function", "functions")
}

// SpeaksOfEasing is true of --ease-in, motionCurve and $ease-out-duration, but not of release.
func SpeaksOfEasing(name string) bool {
	mayHaveWord := spot.Mentions(name, "eas", "bezier", "curve", "timing") // quicker than to split it
	return mayHaveWord && wordsOf(name).speakOfEasing()
}

// IsEasing is SpeaksOfEasing, less the names of what goes with one, such as $ease-out-duration.
func IsEasing(name string) bool {
	return SpeaksOfEasing(name) && !spot.Mentions(name, "duration", "delay", "speed", "radius", "enable")
}

// IsShorthand is true of --transition-fast, which often holds both a time and an easing.
func IsShorthand(name string) bool { return spot.Mentions(name, "transition", "animation") }

// IsBlend is true of --gradient-type, whose "linear" is no easing.
func IsBlend(name string) bool { return spot.Mentions(name, "gradient", "interpolat") }

// IsMaterial is true of Material's springs, such as md.sys.motion.spring.fast.spatial.
func IsMaterial(name string) bool { return wordsOf(name).has("md", "material", "spatial", "effects") }

// IsClasses is true of className, wrapperClass, enter-active-class and classNames.
func IsClasses(name string) bool {
	endsIn := func(ending string) bool { return strings.HasSuffix(strings.ToLower(name), ending) }
	endings := []string{"class", "classes", "classname", "classnames"}
	return spot.Mentions(name, "class") && slices.ContainsFunc(endings, endsIn)
}

// HoldsStyles is true of a name under which objects are CSS, such as sx, styled and buttonStyles.
func HoldsStyles(name string) bool {
	return wordsOf(name).has("sx", "css", "style", "styles", "styled")
}

// MakesClasses is true of a function such as getButtonClasses or buttonStyles.
func MakesClasses(name string) bool { return spot.Mentions(name, "class", "style") }

// These know what people call the options that they hand to a library.

// IsTransition is true of fadeTransition, which Motion may play.
func IsTransition(name string) bool { return spot.Mentions(name, "transition") }

// IsConfig is true of springConfig, which react-spring may play.
func IsConfig(name string) bool { return strings.HasSuffix(strings.ToLower(name), "config") }

// IsDuration is true of fadeDuration, but not of timeline, which may hold whole options.
func IsDuration(name string) bool { return spot.Mentions(name, "duration") }

// EndsInProperty is true of a mixin or a parameter such as fade-transition, whose
// name ends in a property that takes an easing. Letter case counts.
func EndsInProperty(name string) bool {
	return strings.HasSuffix(name, "transition") || strings.HasSuffix(name, "animation") ||
		strings.HasSuffix(name, "timing-function")
}

// These know whole keys, which hold the easing of an object that has a duration too.

// IsEaseKey is true of the two keys that libraries of scripts use.
func IsEaseKey(key string) bool { return key == "ease" || key == "easing" }

// IsSetter is true of a method that takes an easing, such as .easing(…).
func IsSetter(method string) bool {
	return IsEaseKey(method) || method == "setEase" || method == "setEasing" || method == "timingFunction"
}

// Freezes is true of Object.freeze and its deep kin, which return the object that they are given.
func Freezes(function string) bool {
	return spot.Mentions(function, "freeze") && isPlainly(function, "freeze", "deepfreeze", "freezedeep")
}

// IsTimingKey is true of the keys that files of tokens use, however their words are joined.
func IsTimingKey(key string) bool {
	return isPlainly(key, "ease", "easing", "easingfunction", "timingfunction", "transitiontimingfunction",
		"animationtimingfunction", "bezier", "cubicbezier", "curve", "controlpoints", "spring",
		"easingfunctioncubicbezier", "easingfunctionspring")
}

// MakesEasing reports whether a function of this name makes an easing of four control
// points. A plain bezier() may draw a path, and counts only where an easing is expected.
func MakesEasing(function string, isExpected bool) bool {
	return isPlainly(function, "cubicbezier", "beziereasing", "cubicbeziereasing", "unitbezier") ||
		isExpected && isPlainly(function, "bezier", "bezierfn")
}

func isPlainly(name string, spellings ...string) bool { return slices.Contains(spellings, Plain(name)) }

// Plain makes one of timingFunction, timing-function and TIMING_FUNCTION.
func Plain(key string) string {
	return strings.ToLower(strings.ReplaceAll(strings.ReplaceAll(key, "-", ""), "_", ""))
}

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
