package library_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// m·x″ + c·x′ + k·x = 0 comes to rest at its target only if m, c and k are all above 0.
func TestASpringThatCannotSettleIsAWarning(t *testing.T) {
	const want = "this spring does not swing and settle; give it a stiffness, a damping and a mass above 0"
	for _, force := range []string{"mass: 0", "mass: -1", "damping: 0", "damping: -1", "stiffness: 0", "stiffness: -1"} {
		t.Run(force, func(t *testing.T) {
			got := scantest.Findings(t, "a.js", `import { withSpring } from 'react-native-reanimated'
				withSpring(1, { `+force+` })`)
			if !strings.HasSuffix(strings.TrimSpace(got), want) || strings.Contains(got, "spring(") {
				t.Error(got)
			}
		})
	}
}

// The critical damping is 2√(k·m), which is 20 here. At that, a spring never overshoots.
func TestOnlyASpringThatOvershootsIsClamped(t *testing.T) {
	for config, want := range map[string]string{
		"damping: 15, overshootClamping: true":    "= spring(stiffness 100, damping 15, clamp) ",
		"damping: 15, overshootClamping: false":   "= spring(stiffness 100, damping 15) ",
		"damping: 15, overshootClamping: unknown": "this spring's overshootClamping is not known",
		"damping: 20, overshootClamping: true":    "= spring(stiffness 100, damping 20) ",
		"damping: 50, overshootClamping: unknown": "= spring(stiffness 100, damping 20) ",
		"damping: 15, clamp: { max: 1 }":          "depends on how far it moves, since it has a clamp",
	} {
		t.Run(config, func(t *testing.T) {
			got := scantest.Findings(t, "package.json", reanimated3, "a.js", `
				import { withSpring } from 'react-native-reanimated'
				withSpring(1, { `+config+` })`)
			if !strings.Contains(got, want) {
				t.Errorf("got %s\nwant %s", got, want)
			}
		})
	}
}
