// Package motion_test holds what is listed for Motion against what it plays.
package motion_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/golden/libraries/playtest"
)

const programsPerVersion = 120

func TestMotion(t *testing.T) {
	for _, version := range []struct {
		installed, name, number string
		major                   int
	}{
		{installed: "framer-motion-6", name: "framer-motion", number: "6.5.1", major: 6},
		{installed: "framer-motion-9", name: "framer-motion", number: "9.1.7", major: 9},
		{installed: "framer-motion-10", name: "framer-motion", number: "10.18.0", major: 10},
		{installed: "framer-motion-11", name: "framer-motion", number: "11.18.2", major: 11},
		{installed: "framer-motion-12", name: "framer-motion", number: "12.43.0", major: 12},
		{installed: "motion", name: "motion", number: "15.0.2", major: 15},
	} {
		t.Run(version.installed, func(t *testing.T) {
			t.Parallel()
			w := writer{random: playtest.Random(), major: version.major, module: version.name}
			if version.name == "motion" {
				w.module = "motion/react"
			}
			playtest.Hold(t, playtest.Suite{
				Dependencies: map[string]string{version.name: version.number},
				Extension:    ".jsx",
				Programs:     repeat(programsPerVersion, w.program),
				Runner:       []string{"run.mjs", version.installed},
				Tolerance:    0.005,
				MostWarned:   0.25,
			})
		})
	}
}

func TestMotionOne(t *testing.T) {
	t.Parallel()
	w := writer{random: playtest.Random()}
	playtest.Hold(t, playtest.Suite{
		Dependencies: map[string]string{"motion": "10.18.0"},
		Extension:    ".jsx",
		Programs:     repeat(30, w.motionOne),
		Runner:       []string{"run.mjs", "motion-10"},
		Tolerance:    0.005,
		MostWarned:   0.4,
	})
}

func repeat(count int, write func() string) (programs []string) {
	for range count {
		programs = append(programs, write())
	}
	return programs
}

// A writer writes programs for one version.
type writer struct {
	random *rand.Rand
	major  int
	module string
}

func (w writer) pick(choices ...string) string { return playtest.Pick(w.random, choices...) }

func (w writer) program() string {
	const element = `return <motion.div style={{ KEY: value }} `
	places := []string{
		element + `animate={{ KEY: 1000 }} transition={TRANSITION} />`,
		element + `animate={{ KEY: 1000 }} transition={{ KEY: TRANSITION, duration: 2 }} />`,
		element + `animate={{ KEY: 1000 }} transition={{ default: TRANSITION }} />`,
		element + `animate={{ KEY: 1000, transition: TRANSITION }} />`,
		element + `animate={{ KEY: 1000 }} />`,
		element + `animate="on" variants={{ on: () => ({ KEY: 1000, transition: TRANSITION }) }} />`,
		element + `animate="on" variants={{ off: { KEY: 0 }, on: { KEY: 1000 } }} transition={TRANSITION} />`,
		`React.useEffect(() => { animate(value, 1000, TRANSITION) }, [])`,
		`React.useEffect(() => { animate(value, 1000) }, [])`,
		`const spring = watch(useSpring(0, FOLLOWER)); React.useEffect(() => spring.set(1000), [])`,
	}
	if w.major >= 10 {
		places = append(places,
			`React.useEffect(() => { animate([[value, [0, 1000], TRANSITION]]) }, [])`,
			`React.useEffect(() => { animate([[value, [0, 1000]]], { defaultTransition: { ease: "circOut" } }) }, [])`,
			`const [, run] = useAnimate()
			React.useEffect(() => { run(value, 1000, { duration: 0.4, ...TRANSITION }) }, [])`,
		)
	}
	body := strings.NewReplacer(
		"KEY", w.pick("x", "rotate", "scale", "skewX", "width", "opacity"),
		"TRANSITION", w.transition(),
		"FOLLOWER", "{ "+w.spring("600", "1500")+" }",
	).Replace(w.pick(places...))
	return fmt.Sprintf(`import { motion, animate, useAnimate, useMotionValue, useSpring } from %[1]q
import { circIn, cubicBezier, easeOut, mirrorEasing, reverseEasing, steps } from %[1]q
export default function Moving({ watch }) {
  const value = watch(useMotionValue(0))
  %s
  return null
}`, w.module, body)
}

func (w writer) transition() string {
	duration := w.pick("", "duration: 0.2, ", "duration: 0.5, ")
	switch w.random.IntN(10) {
	case 0, 1, 2:
		return `{ type: "spring", ` + w.spring("0.4", "1") + w.pick("", `, ease: "easeIn"`) + " }"
	case 3:
		return "{ " + duration + w.mistake() + " }"
	case 4:
		noEase := w.pick("delay: 0", `type: "tween"`, "bounce: 0", `type: "tween", stiffness: 300`)
		return "{ " + duration + noEase + " }"
	}
	return "{ " + duration + w.pick("", `type: "tween", `) + "ease: " + w.ease() + " }"
}

func (w writer) spring(durations ...string) string {
	duration := "duration: " + w.pick(durations...)
	bounce := "bounce: " + w.pick("0", "0.2", "0.5", "-0.3")
	stiffness := fmt.Sprint("stiffness: ", 100+w.random.IntN(400))
	damping := fmt.Sprint("damping: ", 10+w.random.IntN(30))
	return w.pick(
		stiffness, damping, stiffness+", "+damping, stiffness+", "+damping+", mass: 2", stiffness+", "+duration,
		duration, bounce, duration+", "+bounce, "visualDuration: 0.4, "+bounce, "visualDuration: 0.4",
	)
}

func (w writer) ease() string {
	eases := []string{
		`"linear"`, `"easeIn"`, `"easeOut"`, `"easeInOut"`, `"circIn"`, `"circOut"`, `"circInOut"`,
		`"backIn"`, `"backOut"`, `"backInOut"`, `"anticipate"`, `[0.2, 0.9, 0.3, 1.2]`, `["easeIn"]`,
	}
	if w.major >= 10 {
		eases = append(eases, "easeOut", "cubicBezier(0.7, 0, 0.2, 1)", "reverseEasing(circIn)", "mirrorEasing(circIn)")
	}
	if w.major >= 11 {
		eases = append(eases, "steps(7)", `steps(7, "start")`)
	}
	return w.pick(eases...)
}

func (w writer) mistake() string {
	return w.pick(
		`ease: "easeout"`, `ease: "ease-in"`, `ease: "cubic-bezier(0.2, 0, 0, 1)"`, `ease: "power2.out"`,
		`ease: [0.2, 0, 1]`, `ease: "bounceOut"`, `easing: "linear"`, `stiffness: 300, damping: 20`,
		`type: "Spring"`, `type: "easeInOut"`, `type: "spring", tension: 300, friction: 20`,
	)
}

func (w writer) motionOne() string {
	easing := w.pick(
		"", `easing: "linear"`, `easing: "ease-in"`, `easing: "ease-in-out"`, `easing: [0.2, 0.9, 0.3, 1]`,
		`easing: "steps(7, end)"`, `easing: "easeOut"`, `ease: "linear"`,
	)
	return fmt.Sprintf(`import { animate } from "motion"
export default function Moving({ watch }) {
  let progress = 0, isOver = false
  animate((p) => { progress = p }, { %s%s }).finished.then(() => { isOver = true })
  watch({ get: () => 1000 * progress, isAnimating: () => !isOver })
  return null
}`, w.pick("", "duration: 0.5, "), easing)
}
