package script_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// acrossLibraries has the libraries beside each other, and code that imports none. Each
// library's own scenarios stand beside it.
var acrossLibraries = []scantest.Scenario{
	{About: "all the libraries in one file", Files: []string{"a.jsx", `
import { animate as ng } from '@angular/animations'
import { motion, useSpring as follow } from 'motion/react'
import gsap from 'gsap'
import { useSpring } from '@react-spring/web'
import { Easing, withSpring, withTiming } from 'react-native-reanimated'
import { quadOut } from 'svelte/easing'
import { tweened } from 'svelte/motion'
import { animate, spring } from 'animejs'
const STEPS = 'steps(4)', FORCES = { stiffness: 100, damping: 40, mass: 1 }
ng('200ms steps(4)')
el.animate([{ top: 0 }], { duration: 200, easing: STEPS })
gsap.to(el, { x: 1, duration: .2, ease: STEPS })
gsap.to(el, { x: 1, duration: .2, ease: quadOut })
follow(0, FORCES)
withSpring(1, FORCES)
withTiming(1, { duration: 200, easing: Easing.ease })
useSpring({ x: 1, config: { tension: 100, friction: 40 } })
tweened(0, { duration: 200, easing: quadOut })
animate(el, { x: 1, duration: 200, ease: 'outQuad' })
animate(el, { x: 1, ease: spring(FORCES) })
const A = () => <motion.p animate={{ x: 1 }} transition={{ duration: .2, ease: 'easeOut' }} />`}, Want: `
		a.jsx:10:16 STEPS = steps(4) literal
		a.jsx:10:16 STEPS = steps(5, jump-none)
		a.jsx:10:36 FORCES = spring(stiffness 100, damping 40) literal 2.606s
		a.jsx:10:36 FORCES = spring(stiffness 100, damping 20) literal 924ms
		a.jsx:11:11 use ng = steps(4) literal 200ms
		a.jsx:12:51 use el.animate.easing = steps(4) via STEPS 200ms
		a.jsx:13:41 use gsap.to.ease = steps(5, jump-none) via STEPS 200ms
		a.jsx:14:41 use gsap.to.ease = svelte(quadOut) 200ms
		a.jsx:15:11 use follow = spring(stiffness 100, damping 40) via FORCES 2.606s
		a.jsx:16:15 use withSpring = spring(stiffness 100, damping 20) via FORCES 924ms
		a.jsx:17:40 use withTiming.easing = (0.42, 0, 1, 1) 200ms
		a.jsx:18:27 use useSpring.config = spring(tension 100, friction 40) literal 2.606s
		a.jsx:19:37 use tweened.easing = svelte(quadOut) 200ms
		a.jsx:20:43 use animate.ease = anime(outQuad) 200ms
		a.jsx:21:27 use animate.ease = spring(stiffness 100, damping 40) literal 2.606s
		a.jsx:22:81 use A.transition.ease = (0, 0, 0.58, 1) 200ms`},

	{About: "a library through a file of the project", Files: []string{"a.jsx", `
import { gsap, Box } from './lib'
gsap.to(el, { x: 1, ease: 'steps(4)' })
const A = () => <Box animate={{ x: 1 }} transition={{ stiffness: 300, damping: 20 }} />`, "lib.js", code(`
import { m } from 'framer-motion'
export { default as gsap } from 'gsap'
export const Box = styled(m.div)´´`)}, Want: `
		a.jsx:3:28 use gsap.to.ease = steps(5, jump-none) 500ms
		a.jsx:4:53 default A.transition = (0, 0, 0.58, 1) 300ms
		invalid a.jsx:4:53: A.transition: Motion plays a tween here, and ignores the keys of a spring; add type: "spring"`},

	{About: "what nothing is seen to play, in a file with imports", Files: []string{"a.jsx", `
import { motion } from 'motion/react'
import gsap from 'gsap'
const transition = { ease: 'power1.in' }
timeline.to(a, { ease: 'steps(4)' })
const late = { type: 'spring', delay: 1 }, season = { type: 'spring', name: 'Spring term' }`}, Want: `
		a.jsx:4:29 use transition.ease = gsap(power1.in)
		a.jsx:5:25 use timeline.to.ease = steps(5, jump-none)
		a.jsx:6:14 late = spring(stiffness 100, damping 10) 1.271s`},

	{About: "without imports", Files: []string{"a.js", `
const pop = { type: 'spring', stiffness: 300 }, season = { type: 'spring', year: 2020 }
const variants = { open: { transition: { ease: 'circOut', duration: 1 } } }
const line = { tension: .4 }, store = { stiffness: .1, damping: .25 }
tween({ ease: 'elastic.out(1, .5)' })
tween({ ease: 'steps(4)' })
tween({ easing: 'easeOutQuad' })
tween({ tension: 40, friction: 7 })
useTrail(3, { config: { tension: 250 } })`}, Want: code(`
		a.js:2:13 pop = spring(stiffness 300, damping 10) literal 1.371s
		a.js:3:49 use variants.open.transition.ease = motion(circOut) 1s
		a.js:5:16 use tween.ease = gsap(elastic.out(1, 0.5))
		a.js:9:23 use useTrail.config = spring(tension 250, friction 26) literal 547ms
		unknown a.js:6:16: tween.ease: libraries mean different curves by "steps(4)", and none is seen to play this one; ´shadowplot "steps(4)"´ plots the usual one
		unknown a.js:7:18: tween.easing: libraries mean different curves by "easeOutQuad", and none is seen to play this one; ´shadowplot "easeOutQuad"´ plots the usual one
		unknown a.js:8:7: tween: libraries make different springs of these keys, and none is seen to play this one; plot it as spring(stiffness …, damping …, mass …)`)},

	{About: "the project's dependencies decide", Files: []string{
		"a.js", `export const sink = { stiffness: 400, damping: 120, mass: 1 }`,
		"package.json", `{ "dependencies": { "react-native-reanimated": "3.19.5" } }`}, Want: `
		a.js:1:21 sink = spring(stiffness 400, damping 40) literal 462ms`},

	{About: "keySplines in JSX", Files: []string{"a.jsx", `
const SPLINES = '.3 0 .1 1'
const A = ({ k }) => <>
  <animate attributeName="x" dur="2s" calcMode="spline" values="0;1" keyTimes="0;1" keySplines={SPLINES} />
  <animate attributeName="y" calcMode="spline" keySplines={k} />
</>`}, Want: `
		a.jsx:4:97 use animate x = (0.3, 0, 0.1, 1) 2s
		unknown a.jsx:5:60: animate y: its keySplines or calcMode are computed, so the easing is not known`},

	{About: "a var() that holds a shorthand", Files: []string{"a.js", code(`
const vars = css´:root { --glide: all .3s steps(2); --list: top 1s steps(3), left 2s steps(4) }´`), "c.js", code(`
const A = css´transition: var(--glide)´, B = css´transition: ${p => p.on ? 'var(--list)' : 'none'}´
const C = css´transition: color var(--glide)´, D = css´transition: top left 1s ease´
const E = css´transition: top 1s var(--e)´`), "b.css", `:root { --e: steps(5) } @supports (top: 0) { :root { --e: steps(6) } }`}, Want: `
		a.js:2:43 use --glide = steps(2) literal 300ms
		a.js:2:68 use --list = steps(3) literal 1s
		a.js:2:86 use --list = steps(4) literal 2s
		c.js:2:27 use A = steps(2) via --glide 300ms
		c.js:2:77 use B = steps(3) via --list 1s
		c.js:2:77 use B = steps(4) via --list 2s
		c.js:4:34 use E = steps(5) via --e 1s
		c.js:4:34 use E = steps(6) via --e 1s
		invalid c.js:3:33: C: the browser drops this once its var() are filled in: "color" and "all" are two properties in one transition; remove one, or add a comma
		invalid c.js:3:72: D: "top" and "left" are two properties in one transition; remove one, or add a comma`},

	{About: "CSS that writes no easing", Files: []string{"a.jsx", code(`
const A = css´transition: color 120ms, top 0s, left ${time}ms; animation: ${fadeIn} 2s infinite´
const B = css´transition: color 1s; transition-timing-function: steps(2); i { animation: a 0s 1s; transition: none 1s }´
const C = css´transition: color var(--time); i { transition: var(--whole) } b { transition: top var(--time) var(--e) }´
const D = <p style={{ transition: 'top 1s' }} sx={{ animation: 'a 1s', animationTimingFunction: 'steps(3)' }} />
const E = { transition: 'top 3s' }, transition = 'top 4s', tokens = { transition: '5s' }
const F = css´transition: top ${time}; i { transition: top 1s ${pace} }´`), "b.css", `:root { --time: 2s; --whole: top 3s; --e: steps(4) }`}, Want: `
		a.jsx:2:27 default A = (0.25, 0.1, 0.25, 1) 120ms
		a.jsx:2:48 default A = (0.25, 0.1, 0.25, 1)
		a.jsx:2:77 default A = (0.25, 0.1, 0.25, 1) 2s
		a.jsx:3:65 use B = steps(2) literal 1s
		a.jsx:4:33 default C = (0.25, 0.1, 0.25, 1) 2s
		a.jsx:4:62 default C = (0.25, 0.1, 0.25, 1) 3s
		a.jsx:4:109 use C = steps(4) via --e 2s
		a.jsx:5:36 default D.style.transition = (0.25, 0.1, 0.25, 1) 1s
		a.jsx:5:98 use D.sx.animationTimingFunction = steps(3) literal 1s
		a.jsx:6:26 default E.transition = (0.25, 0.1, 0.25, 1) 3s
		a.jsx:6:84 default tokens.transition = (0.25, 0.1, 0.25, 1) 5s
		unknown a.jsx:7:33: F: this easing is not known: only running the code would tell it
		unknown a.jsx:7:65: F: this easing is not known: only running the code would tell it`},

	{About: "an import that cannot be followed", Files: []string{"a.js", `
import { a } from './c'
import { b } from './nowhere'
import { c } from 'a-package'
import { d } from './c'
for (const easing of [a]) el.animate([{ top: 0 }], { easing })
el.animate([{ top: 0 }], { easing: a })
el.animate([{ top: 0 }], { easing: b })
el.animate([{ top: 0 }], { easing: c })
el.animate([{ top: 0 }], { easing: d })`, "c.js", `export { a } from './d'`, "d.js", `export { a } from './c'`}, Want: `
		unknown a.js:6:54: el.animate.easing: this easing is not known: only running the code would tell it
		unknown a.js:7:36: el.animate.easing: this easing is not known: it is defined by itself, in a cycle of names or imports
		unknown a.js:8:36: el.animate.easing: this easing is not known: "./nowhere" is not found
		unknown a.js:9:36: el.animate.easing: this easing is not known: it comes from "a-package", which is not read
		unknown a.js:10:36: el.animate.easing: this easing is not known: the file that it is imported from does not export "d"`},

	{About: "a file with Flow's types", Files: []string{"a.js", `
type Props = {| +time: ?number |}
export const easeIn: [number] = [.4, 0, 1, 1]
function f(x: ?string) { el.style.transition = ('top 1s steps(2)': any) }`}, Want: `
		a.js:3:33 easeIn = (0.4, 0, 1, 1) literal
		a.js:4:57 use f.el.style.transition = steps(2) literal 1s
		unknown a.js:2:15: part of this script cannot be parsed, so easings in it may be missed: unexpected "|"`},
}

// This is the example of the package's comment. Under a name with no word of motion, only
// the library's report makes the constant a definition.
func TestAnImportedConstantIsADefinitionAndAUse(t *testing.T) {
	for _, name := range []string{"EASE", "SOFT"} {
		got := scantest.Findings(t,
			"card.jsx", "import { motion } from 'motion/react'\nimport { "+name+" } from './ease'\n"+
				"const Card = <motion.div transition={{ ease: "+name+" }} />",
			"ease.js", "export const "+name+" = [0.2, 0, 0, 1]")
		scantest.Want(t, got, `
			card.jsx:3:46 use Card.transition.ease = (0.2, 0, 0, 1) via `+name+` 300ms
			ease.js:1:21 `+name+` = (0.2, 0, 0, 1) literal`)
	}
}
