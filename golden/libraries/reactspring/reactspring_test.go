// Package reactspring_test holds what is listed against what react-spring plays.
package reactspring_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/golden/libraries/playtest"
)

// A writer writes programs that move x from 0 to 1.
type writer struct {
	random *rand.Rand
	major  string
}

func (w writer) pick(choices ...string) string { return playtest.Pick(w.random, choices...) }

// keys returns some that the library knows, though they may not go together.
func (w writer) keys() string {
	tension := fmt.Sprint("tension: ", 60+w.random.IntN(340))
	friction := fmt.Sprint("friction: ", 6+w.random.IntN(40))
	forces := tension + ", " + friction
	duration := fmt.Sprint("duration: ", 200+10*w.random.IntN(60)+3)
	preset := "...config." + w.preset()
	return w.pick(
		tension, friction, forces, "mass: 2", forces+", mass: 1.5", "precision: 0.001",
		forces+", clamp: true", tension+", clamp: true", forces+", clamp: false", "friction: 0, clamp: true",
		preset, preset+", "+tension, tension+", "+preset, "mass: 2, "+preset, preset+", clamp: true",
		duration, preset+", "+duration, duration+", "+w.easing(), duration+", "+w.easing(),
		"frequency: 0.6", "frequency: 0.45, damping: 0.5", forces+", frequency: 0.5, damping: 0.7, mass: 2",
		forces+", bounce: 0", forces+", duration: undefined",
	)
}

func (w writer) preset() string {
	return w.pick("default", "gentle", "wobbly", "stiff", "slow", "molasses")
}

func (w writer) easing() string {
	if w.major == "8" {
		return "easing: undefined"
	}
	shape := w.pick("Quad", "Cubic", "Quart", "Quint", "Sine", "Expo", "Circ", "Back", "Elastic", "Bounce")
	named := w.pick("easeIn", "easeOut", "easeInOut") + shape
	return "easing: easings." + w.pick(named, named, named, named, "linear", "steps(4)", `steps(3, "start")`)
}

// doubtful returns a config that is a mistake, or is not read.
func (w writer) doubtful() string {
	velocity := "velocity: 0.005"
	if w.major == "8" {
		velocity = "velocity: 5"
	}
	return w.pick(
		"{ stiffness: 300, damping: 12 }", "{ tension: 300, damping: 12 }", `{ type: "spring", bounce: 0.4 }`,
		`{ duration: 300, ease: "easeOut" }`, "{ duration: 300, easing: (t) => t * t }", "{ easing: (t) => t * t }",
		"{ tension: 300, friction: 9, duration: 300 }", "{ tension: 200, friction: 12, "+velocity+" }",
		"config.Gentle", `"wobbly"`, "{ x: { tension: 400, friction: 9 } }", "{ duration: 300, progress: 0.5 }",
	)
}

func (w writer) config() string {
	switch w.random.IntN(10) {
	case 0:
		return w.doubtful()
	case 1:
		return "config." + w.preset()
	case 2:
		return "(key) => ({ " + w.keys() + " })"
	}
	return "{ " + w.keys() + " }"
}

// program puts the props where a template has PROPS, and the config alone where it has CONFIG.
func (w writer) program(template string) string {
	config, constant := w.config(), ""
	if w.random.IntN(4) == 0 {
		config, constant = "chosen", "const chosen = "+config+";\n"
	}
	props := "config: " + config
	if w.random.IntN(12) == 0 && strings.Contains(template, "to: ") {
		props = w.pick("delay: 0", "tension: 400, friction: 9", "duration: 300")
	}
	return w.imports() + constant + strings.NewReplacer("PROPS", props, "CONFIG", config).Replace(template)
}

func (w writer) imports() string {
	const hooks = "config, useSpring, useSprings, useTrail, useTransition"
	if w.major == "8" {
		return "import { " + hooks + ` } from "react-spring";` + "\n"
	}
	const others = ", easings, useSpringRef, useSpringValue, Controller, SpringValue, Spring"
	return "import { " + hooks + others + ` } from "@react-spring/web";` + "\n"
}

func (w writer) templates() []string {
	const move, phases = "from: { x: 0 }, to: { x: 1 }, PROPS", "from: { x: 0 }, enter: { x: 1 }, PROPS"
	component := func(body string) string { return "export default function A() {\n" + body + "\n}\n" }
	started := func(hook, start string) string {
		return component(hook + ";\nReact.useEffect(() => { " + start + " }, []);\nreturn watch(s.x);")
	}
	templates := []string{
		component("return watch(useSpring({ " + move + " }).x);"),
		component("const [s] = useSpring(() => ({ " + move + " }));\nreturn watch(s.x);"),
		component("return watch(useSprings(1, [0].map(() => ({ " + move + " })))[0].x);"),
		component("return watch(useTrail(1, { " + move + " })[0].x);"),
	}
	if w.major == "8" {
		return append(templates,
			component("return watch(useTransition([1], null, { "+phases+" })[0].props.x);"),
			started("const [s, set] = useSpring(() => ({ x: 0 }))", "set({ to: { x: 1 }, PROPS })"),
		)
	}
	return append(templates,
		component("return useTransition([1], { "+phases+" })((s) => watch(s.x));"),
		component("return useTransition([1], { from: { x: 0 }, enter: { x: 1, PROPS } })((s) => watch(s.x));"),
		component("return <Spring from={{ x: 0 }} to={{ x: 1 }} config={CONFIG}>{(s) => watch(s.x)}</Spring>;"),
		started("const [s, api] = useSpring(() => ({ x: 0 }))", "api.start({ to: { x: 1 }, PROPS })"),
		started("const [s, api] = useSpring(() => ({ x: 0, PROPS }))", "api.start({ x: 1 })"),
		started("const s = { x: useSpringValue(0, { PROPS }) }", "s.x.start(1)"),
		started("const ref = useSpringRef(), s = useSpring({ ref, "+move+" })", "ref.start()"),
		"watch(new Controller({ "+move+" }).springs.x);",
		"const x = new SpringValue(0);\nx.start(1, { PROPS });\nwatch(x);",
	)
}

// layered returns a program that makes a spring, and one that starts it with more keys.
func (w writer) layered(firstsNumber int) []string {
	const first = "export const make = () => new SpringValue(0, { config: { %s } });\n" +
		"const x = make();\nx.start(1);\nwatch(x);"
	const second = "import { make } from './p%04d.jsx';\nconst x = make();\nx.start(1, { config: { %s } });\nwatch(x);"
	return []string{
		w.imports() + fmt.Sprintf(first, w.keys()),
		w.imports() + fmt.Sprintf(second, firstsNumber, w.keys()),
	}
}

func TestReactSpring(t *testing.T) {
	modules := map[string]string{"8": "react-spring", "9": "@react-spring/web", "10": "@react-spring/web"}
	for major, module := range modules {
		t.Run(major, func(t *testing.T) {
			w := writer{random: playtest.Random(), major: major}
			var programs []string
			for range 300 {
				programs = append(programs, w.program(w.pick(w.templates()...)))
			}
			for major != "8" && len(programs) < 460 {
				programs = append(programs, w.layered(len(programs))...)
			}
			playtest.Hold(t, playtest.Suite{
				Dependencies: map[string]string{module: major + ".0.0"},
				Extension:    ".jsx",
				Programs:     programs,
				Runner:       []string{"run.mjs", major},
				Tolerance:    0.02, // the library takes steps of 1ms, and version 8 rests within 0.01
				MostWarned:   0.3,
			})
		})
	}
}
