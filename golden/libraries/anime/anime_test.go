package anime_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/golden/libraries/playtest"
)

// eases returns each named ease, and what the versions differ in or people get wrong.
func eases(prefixes ...string) []string {
	all := []string{
		`"linear"`, `"steps(5)"`, `"cubicBezier(.5, .05, .1, .3)"`, `"spring(1, 80, 10, 0)"`, `"spring(1, 400, 90, 3)"`,
		`"easeOutElastic(2, .6)"`, `"outElastic(2, .6)"`, `"out(3)"`, `"inBack(3)"`, `"ease-out"`, `"outquad"`,
	}
	for _, prefix := range prefixes {
		for family := range strings.FieldsSeq("Quad Cubic Quart Quint Sine Circ Expo Bounce Back Elastic") {
			all = append(all, `"`+prefix+family+`"`)
		}
	}
	return all
}

// hold plays each ease in some of the forms, and the first form without an ease.
func hold(t *testing.T, name, version, header string, eases, forms []string) {
	t.Helper()
	random := playtest.Random()
	bare := strings.NewReplacer("easing: %s, ", "", "ease: %s, ", "", "%d", "400").Replace(forms[0])
	programs := []string{header + "\nexport default " + bare}
	for _, ease := range eases {
		for range 3 {
			code := fmt.Sprintf(playtest.Pick(random, forms...), ease, playtest.Pick(random, 300, 750))
			programs = append(programs, header+"\nexport default "+code)
		}
	}
	playtest.Hold(t, playtest.Suite{
		Dependencies: map[string]string{"animejs": version},
		Extension:    ".js",
		Programs:     programs,
		Runner:       []string{"run.mjs", name},
		Tolerance:    0.003,
		MostWarned:   0.3,
	})
}

func TestVersion3(t *testing.T) {
	all := eases("easeIn", "easeOut", "easeInOut", "easeOutIn")
	hold(t, "anime3", "3.2.2", `import anime from "animejs"`, all, []string{
		`anime({ targets: box, v: 1000, easing: %s, duration: %d })`,
		`anime({ targets: box, v: [0, 1000], easing: %s, delay: 0 * %d })`,
		`anime({ targets: box, v: { value: 1000, easing: %s }, duration: %d * 2 })`,
		`anime.timeline({ easing: %s }).add({ targets: box, v: 1000, duration: %d })`,
	})
}

func TestVersions4And5(t *testing.T) {
	all := append(eases("in", "out", "inOut", "outIn"),
		`anime.eases.outBack(3)`, `anime.eases.inOutSine`, `anime.createSpring({ stiffness: 60, damping: 7, velocity: 2 })`,
		`anime.createSpring({ damping: 40 })`, `anime.createSpring({ bounce: -0.3, duration: 450 })`)
	forms := []string{
		`anime.animate(box, { v: 1000, ease: %s, duration: %d })`,
		`anime.animate(box, { v: { to: 1000, ease: %s }, duration: %d })`,
		`anime.animate(box, { keyframes: [{ v: 1000, ease: %s }], duration: %d })`,
		`anime.createTimeline({ defaults: { ease: %s } }).add(box, { v: 1000, duration: %d })`,
	}
	const header = `import * as anime from "animejs"`
	hold(t, "anime41", "4.1.4", header, all, forms)
	all = append(all, `anime.steps(4, true)`, `anime.cubicBezier(.7, .1, .5, .9)`, `anime.linear(0, "0.5 10%", 0.7, 1)`)
	hold(t, "animejs", "4.5.0", header, all, forms)
	all = append(all, `anime.spring({ stiffness: 20000, damping: 200 })`, `anime.spring({ bounce: 0.3, duration: 50 })`)
	hold(t, "anime5", "5.0.1", header, all, forms)
}
