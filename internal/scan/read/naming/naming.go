// Package naming guesses from the English words of a name what its value is.
//
// It is a last resort, for a value that nothing is seen to play and no type
// describes, and to decide whether one that cannot be read is worth a warning.
// All readers ask here, so that a name means the same in every language.
package naming

import (
	"slices"
	"strings"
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
