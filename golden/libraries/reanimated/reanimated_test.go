package reanimated_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/golden/libraries/playtest"
)

func TestReanimated(t *testing.T) {
	for alias, version := range map[string]string{
		"reanimated2": "2.17.0", "reanimated3": "3.19.5", "react-native-reanimated": "4.8.1",
	} {
		t.Run(version, func(t *testing.T) {
			w := writer{Rand: playtest.Random(), hasPresets: version[0] == '4'}
			hold(t, alias, version, w.reanimated, 0.003)
		})
	}
}

func TestAnimated(t *testing.T) {
	hold(t, "reanimated3", "3.19.5", writer{Rand: playtest.Random()}.animated, 0.003)
}

// A clamped spring may last only 40ms, and its duration is rounded to a whole one.
func TestClampedSprings(t *testing.T) {
	w := writer{Rand: playtest.Random(), clamp: "overshootClamping: true, "}
	hold(t, "react-native-reanimated", "4.8.1", func() string { return w.pick(w.reanimated(), w.animated()) }, 0.03)
}

func hold(t *testing.T, alias, version string, write func() string, tolerance float64) {
	t.Helper()
	programs := make([]string, 250)
	for i := range programs {
		programs[i] = write()
	}
	playtest.Hold(t, playtest.Suite{
		Dependencies: map[string]string{"react-native-reanimated": version, "react-native": "0.81.6"},
		Extension:    ".js",
		Programs:     programs,
		Runner:       []string{"run.mjs", alias},
		Tolerance:    tolerance,
		MostWarned:   0.3,
	})
}

// A writer writes programs.
type writer struct {
	*rand.Rand
	hasPresets bool
	clamp      string // what each spring's config has besides
}

func (w writer) pick(choices ...string) string { return playtest.Pick(w.Rand, choices...) }

func (w writer) number(least, most float64) string {
	return fmt.Sprintf("%.2f", least+w.Float64()*(most-least))
}

// some returns each of some pieces of code, or not.
func (w writer) some(pieces ...string) (code string) {
	for _, piece := range pieces {
		if w.IntN(3) > 0 {
			code += piece
		}
	}
	return code
}

func (w writer) rarely(pieces ...string) string {
	if w.IntN(8) > 0 {
		return ""
	}
	return w.pick(pieces...)
}

func (w writer) easing(bezier string) string {
	if mistake := w.rarely(`"ease-in"`, "[0.4, 0, 0.2, 1]", "Easing.back", "Easing.out(Easing.Quad)", "t => t"); mistake != "" {
		return mistake
	}
	points := fmt.Sprintf("(%s, %s, %s, %s)", w.number(0.1, 0.9), w.number(-1, 2), w.number(0.1, 0.9), w.number(-1, 2))
	ease := "Easing." + w.pick("linear", "ease", "quad", "cubic", "sin", "circle", "exp", "bounce", "back()", "elastic()",
		"poly("+w.number(0.5, 6)+")", "back("+w.number(0, 4)+")", "elastic("+w.number(0, 4)+")",
		"bezier"+points, bezier+points)
	for range w.IntN(3) {
		ease = "Easing." + w.pick("in", "out", "inOut") + "(" + ease + ")"
	}
	return ease
}

func (w writer) duration() string { return fmt.Sprint(200 + w.IntN(900)) }

func (w writer) timing(bezier string) string {
	return w.some("duration: "+w.duration()+", ", "easing: "+w.easing(bezier)+", ") +
		w.rarely("ease: Easing.linear, ", "damping: 20, ")
}

func (w writer) forces() string {
	return w.some("stiffness: "+w.number(50, 900)+", ", "damping: "+w.number(8, 90)+", ", "mass: "+w.number(0.3, 3)+", ")
}

func (w writer) spring() string {
	config := w.forces()
	if w.IntN(4) == 0 {
		config += w.some("duration: "+w.duration()+", ", "dampingRatio: "+w.number(0.3, 1.5)+", ")
	}
	if w.hasPresets && w.IntN(3) == 0 {
		config = w.pick("..."+w.preset()+", "+config, config+"..."+w.preset()+", ")
	}
	return config + w.clamp + w.rarely("tension: 200, ", "velocity: 900, ", "bounce: 0.5, ")
}

func (w writer) preset() string {
	return "R." + w.pick("Reanimated3Default", "Wiggly", "Gentle", "Snappy") + "SpringConfig" + w.pick("", "WithDuration")
}

func (w writer) builder() string {
	calls := []string{
		".duration(" + w.duration() + ")", ".easing(" + w.easing("bezierFn") + ")", ".springify(" + w.some(w.duration()) + ")",
		".damping(" + w.number(8, 60) + ")", ".stiffness(" + w.number(80, 500) + ")", ".mass(" + w.number(0.5, 2) + ")",
	}
	w.Shuffle(len(calls), func(i, j int) { calls[i], calls[j] = calls[j], calls[i] })
	return "R." + w.pick("FadeIn", "FadeOut", "ZoomIn") + ".delay(0)" + strings.Join(calls[:w.IntN(5)], "")
}

func (w writer) reanimated() string {
	const header = "import * as R from 'react-native-reanimated'\n" +
		"import { Easing, withSpring, withTiming } from 'react-native-reanimated'\n"
	timing, spring := "withTiming(to, { "+w.timing("bezierFn")+"})", "withSpring(to, { "+w.spring()+"})"
	call := w.pick(timing, timing, spring, spring, w.builder())
	const factory = "withTiming(to, { easing: Easing.bezier(.3, 0, .1, 1).factory() })"
	if plain := w.rarely("withTiming(to)", "withSpring(to)", factory); plain != "" {
		call = plain
	} else if w.hasPresets && w.IntN(10) == 0 {
		call = "withSpring(to, " + w.preset() + ")"
	}
	return header + "export const play = to => " + call + "\n"
}

func (w writer) animated() string {
	tension := w.some("tension: "+w.number(5, 200)+", ", "friction: "+w.number(3, 20)+", ")
	speed := w.some("speed: "+w.number(1, 40)+", ", "bounciness: "+w.number(0, 20)+", ")
	method, config := "timing", w.timing("bezier")
	if w.IntN(2) == 0 {
		method = "spring"
		config = w.pick(w.forces(), tension, speed) + w.clamp + w.rarely("duration: 300, ", "mass: 2, ")
	}
	return "import { Animated, Easing } from 'react-native'\n" +
		"export const play = to => Animated." + method + "(0, { " + config + "toValue: to, useNativeDriver: false })\n"
}
