package library_test

import "testing"

func TestAnimeAsAGlobal(t *testing.T) {
	wantEachToGive(t, "a.js", "", map[string]string{
		`anime({ x: 1, duration: 80 })`:           "anime(easeOutElastic(1, 0.5)) 80ms",
		`anime({ x: 1, ease: "easeOutQuad" })`:    "name the key easing",
		`anime.animate(a, { x: 1, duration: 9 })`: "anime(out(2)) 9ms",
	})
}

func TestAnimeVersion4(t *testing.T) {
	wantEachToGive(t, "a.js", `import { animate, createScope, engine, waapi } from "animejs";`, map[string]string{
		`animate(a, { x: 1, ease: "easeOutQuad" })`:                                     "did you mean outQuad?",
		`animate(a, { x: [{ to: 1, ease: "inSine" }, { to: 2 }], duration: 80 })`:       "anime(inSine) 40ms",
		`waapi.animate(a, { x: 1, ease: "steps(3)" })`:                                  "steps(3)",
		`engine.defaults.duration = 70; animate(a, { x: 1 })`:                           "anime(out(2)) 70ms",
		`createScope({ defaults: { duration: 60 } }).add(() => { animate(a, {x: 1}) })`: "anime(out(2)) 60ms",
	})
}
