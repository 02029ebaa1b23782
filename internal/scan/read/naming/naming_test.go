package naming_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// examples lists all that holds of a name. Dots part the keys of a path.
var examples = map[string]string{
	// The name of an easing.
	"--ease-in":        "speaks easing points Ease",
	"quickEase":        "speaks easing points Ease",
	"$timing-function": "speaks easing points Ease timingKey property",
	"timing.function":  "speaks easing points Ease",
	"easing":           "speaks easing points Ease easeKey setter timingKey",
	"setEasing":        "speaks easing points Ease setter",
	"easing.enter":     "speaks easing points Ease",
	"cubicBezier":      "speaks easing points Curve timingKey maker",
	"bezier":           "speaks easing points Curve timingKey",
	"chartCurve":       "speaks easing points Curve",
	"transition.curve": "speaks easing points Ease shorthand transition",
	"animation.timing": "points Ease shorthand",
	"release":          "",

	// An easing for something.
	"easeMargin":     "speaks easing points Ease",
	"easeColor":      "speaks easing points Ease",
	"easing.opacity": "speaks easing points Ease",
	"easeTransition": "speaks easing points Shorthand shorthand transition",

	// What goes with an easing.
	"$ease-out-duration": "speaks duration",
	"easeTimes":          "speaks easing",
	"easing.stops":       "speaks easing",
	"easing.viewBox":     "speaks easing",
	"enableEasing":       "speaks points Ease",
	"easing.label":       "speaks easing points",
	"easing.kind":        "speaks easing points",
	"easeClass":          "speaks easing points classes makesClasses",

	// A motion, which may be an easing.
	"timing":               "points Timing",
	"timings.enter":        "points Timing",
	"motion.enter":         "points Timing",
	"springs.enter":        "points",
	"motion.opacity":       "Timing",
	"motion.padding":       "Timing",
	"motion.keyframes.pop": "Timing",
	"promotion.enter":      "",

	// Others.
	"--transition-fast":          "shorthand transition",
	"transitions.fast":           "Shorthand shorthand transition",
	"fade-transition":            "Shorthand shorthand transition property",
	"--gradient-type":            "blend",
	"md.sys.spring.fast.spatial": "points material",
	"enter-active-class":         "classes makesClasses",
	"springConfig":               "points config",
	"buttonStyles":               "makesClasses",
}

func hintOf(path string) (hint naming.Hint) {
	for key := range strings.SplitSeq(path, ".") {
		hint = hint.Under(key)
	}
	return hint
}

func TestExamples(t *testing.T) {
	for name, want := range examples {
		hint := hintOf(name)
		for fact, holds := range map[string]bool{
			"speaks":       naming.SpeaksOfEasing(name),
			"easing":       naming.IsEasing(name),
			"shorthand":    naming.IsShorthand(name),
			"property":     naming.EndsInProperty(name),
			"transition":   naming.IsTransition(name),
			"config":       naming.IsConfig(name),
			"duration":     naming.IsDuration(name),
			"blend":        naming.IsBlend(name),
			"material":     naming.IsMaterial(name),
			"classes":      naming.IsClasses(name),
			"makesClasses": naming.MakesClasses(name),
			"easeKey":      naming.IsEaseKey(name),
			"setter":       naming.IsSetter(name),
			"timingKey":    naming.IsTimingKey(strings.TrimPrefix(name, "$")),
			"maker":        naming.MakesEasing(name, false),
			"points":       hint.TakesPoints(),
			"Shorthand":    hint.Slot == naming.Shorthand,
			"Timing":       hint.Slot == naming.Timing,
			"Curve":        hint.Slot == naming.Curve,
			"Ease":         hint.Slot == naming.Ease,
		} {
			if holds != slices.Contains(strings.Fields(want), fact) {
				t.Errorf("%s: %s is %v", name, fact, holds)
			}
		}
	}
}

func TestScriptsAndTokensTakeTheSameFourNumbers(t *testing.T) {
	for name := range examples {
		t.Run(name, func(t *testing.T) {
			object := "[0.2, 0.1, 0.3, 1]"
			for _, key := range slices.Backward(strings.Split(strings.TrimPrefix(name, "$"), ".")) {
				object = `{"` + key + `": ` + object + `}`
			}
			for file, text := range map[string]string{"a.json": object, "a.js": "export const theme = " + object} {
				isListed := strings.Contains(scantest.Load(t, file, text), "(0.2, 0.1, 0.3, 1)")
				if isListed != hintOf(name).TakesPoints() {
					t.Errorf("%s: listed is %v", file, isListed)
				}
			}
		})
	}
}

func TestCodeOutsideAThemeNeedsAWordOfEasing(t *testing.T) {
	got := scantest.Load(t, "a.js", "const timings = [0, 0.3, 0.6, 1], ease = [0.2, 0, 0, 1]")
	scantest.Want(t, got, "ease = (0.2, 0, 0, 1)")
}
