package tokens_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

const messages = `"Connect Linear to {{app}}": "Linear mit {{app}} verbinden",
	"pay_timing": {"title": "Paid each month"}`

func TestProseHidesNoToken(t *testing.T) {
	for token, want := range map[string]string{
		`"Ease In Out": [0.4, 0, 0.2, 1]`:                                "Ease In Out = (0.4, 0, 0.2, 1)",
		`"Ease In Out": "0.4, 0, 0.2, 1"`:                                "Ease In Out = (0.4, 0, 0.2, 1)",
		`"Ease In Out": "0.4 0 0.2 1"`:                                   "Ease In Out = (0.4, 0, 0.2, 1)",
		`"motion": {"fade": "opacity 1s linear"}`:                        "motion.fade = linear",
		`"motion": {"fade": "no change, linear"}`:                        "motion.fade = linear",
		`"hint": "Try steps(2) here"`:                                    "hint = steps(2)",
		`"a": {"type": "cubic bezier", "value": [0.4, 0, 0.2, 1]}`:       "a = (0.4, 0, 0.2, 1)",
		`"a": {"$type": "transition", "$value": {"fn": [0.4, 0, 0, 1]}}`: "a.fn = (0.4, 0, 0, 1)",
	} {
		scantest.Want(t, scantest.Folder(t, "de.json", "{"+messages+", "+token+"}"), want)
	}
}

func TestAPlaceholderIsNoCycle(t *testing.T) {
	const ease = `"ease": {"value": "linear"}`
	scantest.Want(t, scantest.Folder(t, "de.json", `{"count": {"value": "Wert {count}"}, `+ease+`}`), "ease = linear")
	scantest.Want(t, scantest.Folder(t, "a.json", `{"count": {"$value": "{count}"}, `+ease+`}`), `
		ease = linear
		warning a.json:1:2: count: the aliases form a cycle: count -> count`)
}

func TestAnAliasFindsItsTargetInProse(t *testing.T) {
	scantest.Want(t, scantest.Folder(t,
		"de.json", "{"+messages+`, "n": 3}`, "en.json", "{"+messages+"}",
		"a.json", `{"ease": {"$value": "steps({n})"}}`), "ease = steps(3)")
}

func TestTransitionsOfOtherShapes(t *testing.T) {
	scantest.Want(t, scantest.Load(t, "a.json", `{"$type": "transition",
"a": {"$value": {"duration": "200ms", "timing": [0.1, 0, 0, 1], "opacity": [0, 1, 1, 0]}},
"b": {"$value": [{"timing": [0.2, 0, 0, 1]}, {"timingFunction": [0.3, 0, 0, 1]}]},
"c": {"$type": "other", "$value": {"timing": [0.4, 0, 0, 1]}},
"d": {"$value": [0.5, 0, 0, 1]}, "time": {"$value": {"timing": "200ms"}},
"e": {"$value": {"timing": [0.4, 0, 1]}}}`), `
		a.timing = (0.1, 0, 0, 1)
		b.0.timing = (0.2, 0, 0, 1)
		b = (0.3, 0, 0, 1)
		c.timing = (0.4, 0, 0, 1)
		d = (0.5, 0, 0, 1)
		warning a.json:6:18: e.timing: "[0.4, 0, 1]": a cubic-bezier takes 4 numbers, x1 y1 x2 y2, not 3`)
	named := scantest.Load(t, "a.json", `{"a": {"$type": "transition", "$value": {"timing": "snappy"}}}`)
	if !strings.HasPrefix(named, "warning a.json:1:42: a.timing:") {
		t.Errorf("no warning for an unknown word: %s", named)
	}
}
