package svelte_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/golden/libraries/playtest"
)

const component = `<script>
import { %s } from "svelte/easing"
import { blur, fade, fly, scale, slide } from "svelte/transition"
function wrapped(node, options) { return fly(node, options) }
function own(node, { duration = 250, easing }) { return { duration, easing, css: (t) => "opacity: " + t } }
</script>
<p %s:%s={{ %s }}></p>`

func TestTransitions(t *testing.T) {
	random := playtest.Random()
	var programs []string
	for family := range strings.FieldsSeq("quad cubic quart quint sine circ expo back elastic bounce") {
		for _, ease := range []string{family + "In", family + "Out", family + "InOut"} {
			other := playtest.Pick(random, "delay: 0", "duration: 120", "ease: "+ease, `easing: "ease-out"`)
			for _, options := range []string{"easing: " + ease, "duration: 700, easing: " + ease, other} {
				kind := playtest.Pick(random, "in", "out", "transition")
				function := playtest.Pick(random, "blur", "fade", "fly", "scale", "slide", "wrapped", "own")
				if function == "own" && strings.HasPrefix(options, "ease:") {
					function = "fade" // what a project's function does with other keys is its own affair
				}
				programs = append(programs, fmt.Sprintf(component, ease, kind, function, options))
			}
		}
	}
	for name, version := range map[string]string{"svelte": "5.61.1", "svelte4": "4.2.20"} {
		playtest.Hold(t, playtest.Suite{
			Dependencies: map[string]string{"svelte": version},
			Extension:    ".svelte",
			Programs:     programs,
			Runner:       []string{"run.mjs", name},
			Tolerance:    0.0001,
			MostWarned:   0.25,
		})
	}
}
