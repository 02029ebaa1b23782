package library_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// A duration reaches its row by another way for each kind of ease, and each library
// has its own unit and defaults.
var durationExamples = []struct {
	library  string
	file     string
	manifest string
	imports  string
	rows     map[string]string // the end of a row, by the code that plays it
}{
	{
		library: "anime.js",
		file:    "a.js",
		imports: `import { animate, eases, waapi } from "animejs"`,
		rows: map[string]string{
			`animate(a, { x: 1 })`: "anime(out(2)) 1s",
			`animate(a, { x: 1, ease: eases.outQuad, duration: 80 })`:   "anime(outQuad) 80ms",
			`animate(a, { x: 1, ease: "nope", duration: 80 })`:          "= linear 80ms",
			`waapi.animate(a, { x: 1, ease: "ease-in", duration: 80 })`: "(0.42, 0, 1, 1) 80ms",
		},
	},
	{
		library: "GSAP",
		file:    "a.js",
		imports: `import gsap from "gsap"`,
		rows: map[string]string{
			`gsap.to(a, { ease: "sine", duration: 3, keyframes: { x: [0, 1] } })`: "gsap(sine.out) 3s",
			`gsap.to(a, { keyframes: [{ x: 1, ease: "sine", duration: 0.2 }] })`:  "gsap(sine.out) 200ms",
			`gsap.to(a, { keyframes: [{ x: 1, duration: 0.2 }] })`:                "= linear 200ms",
		},
	},
	{
		library:  "Motion One",
		file:     "a.js",
		manifest: `{ "dependencies": { "motion": "10.18.0" } }`,
		imports:  `import { animate } from "motion"; import { sineIn } from "svelte/easing"`,
		rows: map[string]string{
			`animate(a, { x: 1 }, { easing: [0.2, 0, 0, 1], duration: 2 })`: "(0.2, 0, 0, 1) literal 2s",
			`animate(a, { x: 1 }, { easing: sineIn, duration: 2 })`:         "svelte(sineIn) 2s",
		},
	},
	{
		library: "Reanimated and React Native",
		file:    "a.js",
		imports: `import { FadeIn, withTiming } from "react-native-reanimated"
			import { Animated } from "react-native"`,
		rows: map[string]string{
			`withTiming(1, { duration: 80 })`:      "reanimated(inOut(quad)) 80ms",
			`use(FadeIn.duration(80))`:             "reanimated(inOut(quad)) 80ms",
			`Animated.timing(a, { duration: 80 })`: "reanimated(inOut(ease)) 80ms",
		},
	},
	{
		library:  "Svelte",
		file:     "a.svelte",
		manifest: `{ "dependencies": { "svelte": "4.2.0" } }`,
		imports: `<script>
			import { blur, fade, fly } from "svelte/transition"
			const spin = node => ({ css: t => "rotate: " + t + "turn" })
			</script>`,
		rows: map[string]string{
			`<p in:fade>`: "= linear 400ms",
			`<p in:fly>`:  "svelte(cubicOut) 400ms",
			`<p in:blur>`: "svelte(cubicInOut) 400ms",
			`<p in:spin>`: "= linear 300ms",
		},
	},
}

func TestDurations(t *testing.T) {
	for _, example := range durationExamples {
		t.Run(example.library, func(t *testing.T) {
			for code, want := range example.rows {
				files := []string{example.file, example.imports + "\n" + code}
				if example.manifest != "" {
					files = append(files, "package.json", example.manifest)
				}
				if got := scantest.Findings(t, files...); !strings.Contains(got+"\n", want+"\n") {
					t.Errorf("%s gives\n%s\nwant a row that ends in %s", code, got, want)
				}
			}
		})
	}
}
