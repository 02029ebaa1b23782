package script_test

import "github.com/shadowplot/shadowplot/internal/tools/scantest"

// misleading is code whose easing is not the one that it seems to have.
var misleading = []scantest.Scenario{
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
		a.jsx:4:34 use C = steps(6) via --e 1s
		a.jsx:4:34 use C = steps(2) via --e 1s
		a.jsx:4:59 --e = steps(6) literal
		a.jsx:7:34 use F = steps(2) via --h 1s
		unknown a.jsx:5:58: D.style.transition: this easing is not known: --f has several values, and only the page decides which holds here
		unknown a.jsx:6:58: E: this easing is not known: the aliases form a cycle: --g -> --g`},

	{About: "a property that no stylesheet defines", Files: []string{"a.jsx", `
const A = <p className="animate-[a_1s_var(--ease-out)]" style={{ transition: 'top var(--time) var(--ease-out)' }} />
const B = <p style={{ transition: 'top 1s var(--own)' }} />`,
		"c.js", `root.style.setProperty('--own', 'steps(4)')`}, Want: `
		a.jsx:3:43 use B.style.transition = steps(4) via --own 1s
		c.js:1:34 --own = steps(4) literal
		possible a.jsx:2:39: A.className: --ease-out is not defined; add the file that defines it
		possible a.jsx:2:95: A.style.transition: --time is not defined; add the file that defines it`},

	{About: "a custom property without var() is no time", Files: []string{"a.js", code(`
const time = '--time'
const A = css´transition: opacity ${time} ease-in;´
const B = css´animation: --fade 1s ease-in; transition: --tint 1s linear´`)}, Want: `
		a.js:4:36 use B = (0.42, 0, 1, 1) 1s
		a.js:4:67 use B = linear 1s
		invalid a.js:3:37: A: "--time" is only the name of a custom property; write var(--time)`},

	{About: "a value in a css template of its own", Files: []string{"a.js", code(`
import styled, { css, keyframes } from 'styled-components'
const dots = keyframes´to { top: 0 }´, pulse = css´${dots} 1s infinite´
const A = styled.p´animation: ${p => p.on ? css´${dots} 2s steps(3)´ : 'none'};´
const B = styled.p´animation: ${pulse};´`)}, Want: `
		a.js:4:60 use A = steps(3) literal 2s
		a.js:5:33 default B = (0.25, 0.1, 0.25, 1) 1s`},

	{About: "an easing that a function bends", Files: []string{"a.js", `
const curve = Easing.bezier(.1, .2, .3, .4), back = Easing.out(curve)
timing(a, { easing: Easing.out(Easing.out(Easing.bezier(.1, 0, 0, 1))) })
timing(a, { easing: Easing.inOut(curve) }, { easing: Easing.out(Easing.quad) })`}, Want: `
		a.js:2:15 curve = (0.1, 0.2, 0.3, 0.4) literal
		a.js:2:53 back = (0.7, 0.6, 0.9, 0.8) literal
		a.js:3:21 use timing.easing = (0.1, 0, 0, 1) literal
		a.js:4:21 use timing.easing = reanimated(inOut(bezier(0.1, 0.2, 0.3, 0.4)))
		a.js:4:54 use timing.easing = reanimated(out(quad))`},

	{About: "a constant that is changed within", Files: []string{"a.js", `
const a = [.1, 0, 0, 1], b = [.2, 0, 0, 1], c = [.3, 0, 0, 1]
a[0] = .9; b[i]++; c.reverse()
f({ ease: a }, { ease: b }, cubicBezier(c[0], 0, 0, 1), { ease: c })`}, Want: `
		unknown a.js:4:11: f.ease: a control point is not known: the code changes it
		unknown a.js:4:29: f: a control point is not known: the code changes it`},

	{About: "a spring that is changed", Files: []string{"a.js", `
const pop = { type: 'spring', damping: 10, mass: 2 }; pop.mass = 3
f({ transition: pop })`}, Want: `
		a.js:2:13 pop = spring(stiffness 100, damping 10, mass 2) literal 2.574s
		unknown a.js:3:17: f.transition: this spring's mass is not known: the code changes it`},

	{About: "concat as the tag of a template", Files: []string{"a.js", code(`const a = " ".concat´steps(2)´`)}, Want: `
		a.js:1:22 use a = steps(2) literal`},

	{About: "imports", Files: []string{"a.js", `
import { smooth, EASE, soft as gentle } from './k'
import theme from '@/theme'
import { cubicOut } from 'svelte/easing'
f({ ease: EASE }, { ease: theme.easeIn }, { easing: cubicOut }, { ease: smooth }, { ease: gentle })`,
		"k.js", `export const smooth = [.16, 1, .3, 1], EASE = [.2, 0, 0, 1]`,
		"theme.js", `export default { easeIn: [.3, 0, 0, 1] }`}, Want: `
		a.js:5:11 use f.ease = (0.2, 0, 0, 1) via EASE
		a.js:5:53 use f.easing = svelte(cubicOut)
		a.js:5:73 use f.ease = (0.16, 1, 0.3, 1) via smooth
		k.js:1:23 smooth = (0.16, 1, 0.3, 1) literal
		k.js:1:47 EASE = (0.2, 0, 0, 1) literal
		theme.js:1:26 easeIn = (0.3, 0, 0, 1) literal`},

	{About: "the browser's animate() knows only CSS", Files: []string{"a.js", `
import { motion } from 'motion/react'
el.animate(k, { easing: 'easeOut' })
find('p').animate([{ easing: 'easeInOut' }])`, "c.js", `$('p').animate(k, { easing: 'easeOut' })`}, Want: code(`
		invalid a.js:3:26: el.animate.easing: "easeOut" is not an easing of CSS; did you mean ease-out?
		invalid a.js:4:31: animate.0.easing: "easeInOut" is not an easing of CSS; did you mean ease-in-out?
		unknown c.js:1:30: animate.easing: libraries mean different curves by "easeOut", and none is seen to play this one; ´shadowplot "easeOut"´ plots the usual one`)},
}
