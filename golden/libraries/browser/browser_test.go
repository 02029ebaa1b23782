// Package browser_test holds what is listed against what Chromium plays, also for Angular.
package browser_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/golden/libraries/playtest"
)

// In a template, EASING stands for one of CSS, MS for a number and TIME for one with a unit.

func webAnimations() []string {
	const frames = `[{ left: "0px" }, { left: "1000px" }]`
	return []string{
		`box.animate(` + frames + `, MS);`,
		`box.animate(` + frames + `, { duration: MS, delay: 40 });`,
		`box.animate(` + frames + `, { duration: MS, easing: "EASING" });`,
		`box.animate({ left: ["0px", "1000px"] }, { duration: MS, easing: "EASING" });`,
		`box.animate({ left: ["0px", "1000px"], easing: "EASING" }, MS);`,
		`box.animate({ left: ["0px", "1000px"], easing: ["EASING"] }, MS);`,
		`box.animate({ left: "1000px" }, MS);`,
		`box.animate([{ left: "0px", easing: "EASING" }, { left: "1000px" }], MS);`,
		`box.animate([{ left: "0px", easing: "EASING" }, { left: "1000px", easing: "ease-in" }], MS);`,
		`const base = { easing: "EASING", duration: 900 };
		box.animate(` + frames + `, { ...base, duration: MS });`,
		`new Animation(new KeyframeEffect(box, ` + frames + `, { duration: MS, easing: "EASING" })).play();`,
		`new Animation(new KeyframeEffect(box, ` + frames + `, MS)).play();`,
		`box.animate(` + frames + `, { duration: MS, MISTAKE });`,
		`box.animate([{ left: "0px" }, { left: "1000px", easing: "EASING" }], MS);`,
	}
}

func styles() []string {
	const move = "\nbox.style.left = '1000px';"
	sheet := func(rules string) string {
		return "const curve = 'EASING';\ndocument.body.insertAdjacentHTML('beforeend', `<style>" + rules + "</style>`);"
	}
	return []string{
		`box.style.transition = "left TIME EASING";` + move,
		`box.style.transition = "left EASING TIME 20ms";` + move,
		"const ms = MS, curve = 'EASING';\nbox.style.transition = `left ${ms}ms ${curve}`;" + move,
		`box.style.setProperty("transition", "left " + MS + "ms " + "EASING");` + move,
		`box.style.cssText += "transition: left TIME EASING";` + move,
		`Object.assign(box.style, { transition: "left TIME EASING" });` + move,
		`box.style.transitionDuration = "TIME";` + "\n" + `box.style.transitionTimingFunction = "EASING";` + move,
		sheet("#box { transition: left TIME ${curve} }") + move,
		sheet("#box { animation: go TIME ${curve} } @keyframes go { to { left: 1000px } }"),
	}
}

func angular() []string {
	step := func(timing, params string) string {
		return fmt.Sprintf(`import { animate, animation, keyframes, style } from "@angular/animations";
		export default animation([style({ left: "0px" }), animate(%s, style({ left: "1000px" }))], %s);`,
			timing, params)
	}
	const from, to = `style({ left: "0px", offset: 0 })`, `style({ left: "1000px", offset: 1 })`
	return []string{
		step(`MS`, "{}"),
		step(`"TIME"`, "{}"),
		step(`"TIME 50ms"`, "{}"),
		step(`"TIME EASING"`, "{}"),
		step(`"TIME 0.1s EASING"`, "{}"),
		step("`${MS}ms ${'EASING'}`", "{}"),
		step(`"{{ time }} {{curve}}"`, `{ params: { time: "TIME", curve: "EASING" } }`),
		step(`"{{time}}ms EASING"`, `{ params: { time: MS } }`),
		step(`"{{time}}ms"`, `{ params: { time: MS } }`),
		step(`"{{timing}}"`, `{ params: { timing: "TIME EASING" } }`),
		step(`"DISORDER"`, "{}"),
		strings.Replace(step(`"TIME EASING"`, "{}"), `style({ left: "1000px" })`, "keyframes(["+from+", "+to+"])", 1),
		strings.Replace(step(`MS`, "{}"), `left: "1000px"`, `left: "1000px", easing: "ease-out"`, 1),
	}
}

func easing(random *rand.Rand) string {
	if random.IntN(8) == 0 {
		return playtest.Pick(random, "easeOut", "ease-out-back", "power2.out", "cubic-bezier(2, 0, 0, 1)", "steps(0)")
	}
	cubic := fmt.Sprintf("cubic-bezier(0.%d, 0.%d, 0.%d, 1.%d)",
		random.IntN(9), random.IntN(9), random.IntN(9), random.IntN(4))
	return playtest.Pick(random, cubic, cubic, "linear", "ease", "ease-in", "ease-out", "ease-in-out", "EASE-OUT",
		"step-end", "steps(4)", "steps(3, jump-both)", "linear(0, 0.8 30%, 1)")
}

func program(random *rand.Rand, template string) string {
	ms := 100 + 50*random.IntN(20)
	time := playtest.Pick(random, fmt.Sprint(ms, "ms"), fmt.Sprint(float64(ms)/1000, "s"))
	return strings.NewReplacer(
		"EASING", easing(random),
		"MS", fmt.Sprint(ms),
		"TIME", time,
		"MISTAKE", playtest.Pick(random, `ease: "ease-in"`, "easing: [0.2, 0, 0, 1]", "easing: (t) => t * t"),
		"DISORDER", playtest.Pick(random, "ease-in "+time, "300 ease-in", time+" ease-in 50ms", "300", time+" ease "),
	).Replace(template)
}

func TestBrowser(t *testing.T) {
	random := playtest.Random()
	var programs []string
	for _, templates := range [][]string{webAnimations(), styles(), angular()} {
		for range 130 {
			template := playtest.Pick(random, templates...)
			programs = append(programs, `const box = document.querySelector("#box");`+"\n"+program(random, template))
		}
	}
	playtest.Hold(t, playtest.Suite{
		Dependencies: map[string]string{"@angular/animations": "21.2.28"},
		Extension:    ".js",
		Programs:     programs,
		Runner:       []string{"run.mjs"},
		Tolerance:    0.001,
		MostWarned:   0.2,
	})
}
