package script_test

import "github.com/shadowplot/shadowplot/internal/tools/scantest"

// doubts are code whose easing is not the one that it seems to have.
var doubts = []scantest.Scenario{
	{About: "a property that is set beside its use", Files: []string{"a.jsx", code(`
const A = css´--e: steps(4); transition: top 1s var(--e, steps(9));´
const B = <p style={{ '--n': 5, animation: 'a 1s steps(var(--n))' }} />
const C = css´transition: top 1s var(--e); &:hover { --e: steps(6) }´
const D = <p style={{ '--f': pick(), transition: 'top 1s var(--f)' }} />
const E = css´--g: var(--g); transition-timing-function: var(--g)´
const F = css´transition: top 1s var(--h)´, h = style.getPropertyValue('--h')`), "b.css", `:root { --e: steps(2); --f: steps(2); --h: steps(2); --n: 2 }`}, Want: `
		a.jsx:2:20 --e = steps(4) literal
		a.jsx:2:49 use A = steps(4) via --e 1s
		a.jsx:2:58 use A = steps(9) literal 1s
		a.jsx:3:50 use B.style.animation = steps(5) 1s
		a.jsx:4:59 --e = steps(6) literal
		a.jsx:7:34 use F = steps(2) via --h 1s
		unknown a.jsx:4:34: C: this file sets --e, and only the page decides which value holds here; no such use is listed`},

	{About: "a property that no stylesheet defines", Files: []string{"a.jsx", `
const A = <p className="animate-[a_1s_var(--ease-out)]" style={{ transition: 'top var(--time) var(--ease-out)' }} />
const B = <p className="duration-75 ease-(--snap) hover:ease-(--none)" style={{ transition: 'top 1s var(--own)' }} />`,
		"c.js", `root.style.setProperty('--own', 'steps(4)')`, "b.css", `:root { --snap: steps(3) }`}, Want: `
		a.jsx:3:43 use B.className = steps(3) via --snap 75ms
		a.jsx:3:101 use B.style.transition = steps(4) via --own 1s
		c.js:1:34 --own = steps(4) literal
		note a.jsx:2:39: A.className: --ease-out has no known value; add the file that defines it
		note a.jsx:3:63: B.className: --none has no known value; add the file that defines it`},

	{About: "an easing that a function bends", Files: []string{"a.js", `
const curve = Easing.bezier(.1, .2, .3, .4), back = Easing.out(curve)
timing(a, { easing: Easing.out(Easing.out(Easing.bezier(.1, 0, 0, 1))) })
timing(a, { easing: Easing.inOut(curve) }, { easing: Easing.out(Easing.quad) })`}, Want: `
		a.js:2:15 curve = (0.1, 0.2, 0.3, 0.4) literal
		a.js:2:53 back = (0.7, 0.6, 0.9, 0.8) literal
		a.js:3:21 use timing.easing = (0.1, 0, 0, 1) literal
		unknown a.js:4:21: timing.easing: inOut() makes another curve of its argument, and is not read; plot the argument to see each half`},

	{About: "a constant that is changed within", Files: []string{"a.js", `
const a = [.1, 0, 0, 1], b = [.2, 0, 0, 1], c = [.3, 0, 0, 1]
a[0] = .9; b[i]++; c.reverse()
f({ ease: a }, { ease: b }, cubicBezier(c[0], 0, 0, 1), { ease: c })`}, Want: `
		unknown a.js:4:11: f.ease: the code changes "a", so only running it would tell this easing; use a constant that stays as it is
		unknown a.js:4:29: f: only running the code would tell these control points; write them as numbers or constants`},

	{About: "a spring that is changed", Files: []string{"a.js", `
const pop = { type: 'spring', mass: 2 }; pop.mass = 3
f({ transition: pop })`}, Want: `
		a.js:2:13 pop = spring(stiffness 100, damping 10, mass 2) literal 2.574s
		unknown a.js:3:17: f.transition: the code changes "pop", so only running it would tell this easing; use a constant that stays as it is`},

	{About: "concat as the tag of a template", Files: []string{"a.js", code(`const a = " ".concat´steps(2)´`)}, Want: `
		a.js:1:22 a = steps(2) literal`},

	{About: "imports", Files: []string{"a.js", `
import { smooth, EASE, soft as gentle } from './k'
import theme from '@/theme'
import { cubicOut } from 'svelte/easing'
f({ ease: EASE }, { ease: theme.easeIn }, { easing: cubicOut }, { ease: smooth }, { ease: gentle })`,
		"k.js", `export const smooth = [.16, 1, .3, 1], EASE = [.2, 0, 0, 1]`,
		"theme.js", `export default { easeIn: [.3, 0, 0, 1] }`}, Want: `
		k.js:1:47 EASE = (0.2, 0, 0, 1) literal
		theme.js:1:26 easeIn = (0.3, 0, 0, 1) literal
		unknown a.js:5:73: f.ease: imports are not followed, and no input lists smooth or soft as an easing; add the file that exports it, and name four numbers like easeSmooth`},

	{About: "what is a spring or a step of Motion", Files: []string{"a.jsx", `
import { motion, steps } from 'motion/react'
const late = { type: 'spring', delay: 1 }, season = { type: 'spring', name: 'Spring term' }
const A = ({ k }) => <motion.p transition={{ type: 'spring', stiffness: k }} />
const B = <motion.p transition={{ type: 'spring', stiffness: 111, ease: 'easeOut' }} />
animate({ ease: steps(4) }, { ease: steps(2, 'start') }, { ease: steps(n) })`}, Want: `
		a.jsx:3:14 late = spring(stiffness 100, damping 10) 1.271s
		a.jsx:5:33 use B.transition = spring(stiffness 111, damping 10) literal 1.408s
		a.jsx:6:17 use animate.ease = steps(4) literal
		a.jsx:6:37 use animate.ease = steps(2, jump-start) literal
		unknown a.jsx:4:44: A.transition: only running the code would tell the keys of this spring; use numbers or constants of this file
		unknown a.jsx:6:66: animate.ease: only running the code would tell these steps; use numbers or constants of this file`},

	{About: "what is not read of react-spring", Files: []string{"a.js", `
import { useSpring, easings } from '@react-spring/web'
useSpring({ config: { duration: 300, easing: easings.easeOutBack } })
useSpring({ config: { damping: .5, frequency: .4 } })`}, Want: code(`
		unknown a.js:3:46: useSpring.config.easing: react-spring's easings are functions, and are not read; plot the nearest preset, as in ´shadowplot easeOutBack´
		unknown a.js:4:21: useSpring.config: react-spring's frequency changes the curve, and is not read; plot spring(tension …, friction …) to see it without`)},

	{About: "the browser's animate() knows only CSS", Files: []string{"a.js", `
import { motion } from 'motion/react'
el.animate(k, { easing: 'easeOut' })
find('p').animate([{ easing: 'easeInOut' }])`, "c.js", `$('p').animate(k, { easing: 'easeOut' })`}, Want: code(`
		invalid a.js:3:26: el.animate.easing: "easeOut" is not an easing of CSS; did you mean ease-out?
		invalid a.js:4:31: animate.0.easing: "easeInOut" is not an easing of CSS; did you mean ease-in-out?
		unknown c.js:1:30: animate.easing: libraries mean different curves by "easeOut", and no import says that it is Motion's or GSAP's; ´shadowplot "easeOut"´ plots the usual one`)},
}
