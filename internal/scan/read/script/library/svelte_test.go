package library_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// wantEachToGive checks that each code gives a row or a warning with some text.
func wantEachToGive(t *testing.T, file, header string, cases map[string]string) {
	t.Helper()
	for code, want := range cases {
		if got := scantest.Findings(t, file, header+code); !strings.Contains(got, want) {
			t.Errorf("%s gives\n%s\nwant %s", code, got, want)
		}
	}
}

func TestSvelteDirectives(t *testing.T) {
	wantEachToGive(t, "a.svelte", `<script>
import { flip } from "svelte/animate"
import { backOut } from "svelte/easing"
import { crossfade, draw } from "svelte/transition"
const [send] = crossfade({ duration: 90 })
</script>`, map[string]string{
		`<p animate:flip={{ easing: backOut, duration: 70 }}>`: "svelte(backOut) 70ms",
		`<p out:send={{ key }}>`:                               "svelte(cubicOut) 90ms",
		`<path in:draw>`:                                       "svelte(cubicInOut) 800ms",
		`<path in:draw={{ easing: "ease" }}>`:                  "Svelte takes only a function",
	})
}

func TestSvelteMotion(t *testing.T) {
	wantEachToGive(t, "a.js", `import { Spring, Tween, tweened } from "svelte/motion"
import { sineIn } from "svelte/easing"
`, map[string]string{
		`new Tween(0)`: "linear 400ms",
		`tweened(0, { duration: 60 }).set(1, { easing: sineIn })`: "svelte(sineIn) 60ms",
		`new Spring(0, { stiffness: 0.1 })`:                       "depends on the frame rate",
	})
}
