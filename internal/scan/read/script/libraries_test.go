package script_test

import "github.com/shadowplot/shadowplot/internal/tools/scantest"

// libraries want every finding, as scantest.Findings prints it.
var libraries = []scantest.Scenario{
	{About: "Motion", Files: []string{"a.jsx", `
import { motion, useSpring as follow, animate, circIn } from 'motion/react'
export const snappy = { type: 'spring', stiffness: 400, damping: 30, duration: 9 }
const variants = { shut: { transition: { ...snappy, damping: 10 } } }
const x = follow(0, { stiffness: 50 }), y = follow(x)
animate(el, to, { ease: 'anticipate', duration: 2 })
animate(el, to, { type: 'spring', bounce: .4, duration: .6 })
const A = () => <motion.p transition={snappy} exit={{ transition: { ease: [circIn, 'easeIn'] } }} />`}, Want: `
		a.jsx:3:23 snappy = spring(stiffness 400, damping 30) literal 400ms
		a.jsx:4:40 use variants.shut.transition = spring(stiffness 400, damping 10) literal 1.344s
		a.jsx:5:21 use x = spring(stiffness 50, damping 10) literal 1.448s
		a.jsx:5:45 use y = spring(stiffness 100, damping 10) 1.271s
		a.jsx:6:26 use animate.ease = motion(anticipate) 2s
		a.jsx:7:17 use animate = spring(duration 0.6s, bounce 0.4) literal 600ms
		a.jsx:8:39 use A.transition = spring(stiffness 400, damping 30) via snappy 400ms
		a.jsx:8:76 use A.exit.transition.ease = motion(circIn)
		a.jsx:8:85 use A.exit.transition.ease = (0.42, 0, 1, 1)`},

	{About: "what Motion plays no known curve for", Files: []string{"a.jsx", `
import { motion } from 'framer-motion'
const A = props => <>
  <motion.p transition={{ ease: t => t * t }} />
  <motion.p transition={{ stiffness: 300, damping: 20 }} />
  <motion.p transition={{ type: 'tween', stiffness: 300, damping: 20 }} />
  <motion.p transition={{ type: 'spring', stiffness: props.k, damping: 20 }} />
  <motion.p transition={{ type: 'spring', stiffness: 300, ...props.rest }} />
  <motion.p transition={{ ease: 'easeOtu' }} />
</>`}, Want: `
		unknown a.jsx:7:25: A.transition: only running the code would tell this spring's stiffness; use a number or a constant of this file
		unknown a.jsx:8:25: A.transition: only running the code would tell what is spread into this spring; write its keys out
		unknown a.jsx:9:34: A.transition.ease: "motion(easeOtu)": "easeOtu" is not an ease of Motion; did you mean easeOut?`},

	{About: "react-spring", Files: []string{"a.js", `
const { useSpring, config } = require('@react-spring/web')
const soft = { tension: 100, friction: 20 }
useSpring({ config: soft })
useSpring({ config: config.wobbly })
useSpring({ config: { ...config.gentle, mass: 2 } })
useSpring(() => ({ config: { tension: 300, velocity: .01 } }))
useSpring({ config: { tension: 300, friction: 9, duration: 200 } })
useSpring({ config: { tension: 200, friction: 9, clamp: true } })
useSpring({ config: { tension: 100, friction: 30, clamp: true } })`}, Want: code(`
		a.js:3:14 soft = spring(tension 100, friction 20) literal 924ms
		a.js:4:21 use useSpring.config = spring(tension 100, friction 20) via soft 924ms
		a.js:5:21 use useSpring.config = spring(tension 180, friction 12) 1.137s
		a.js:6:21 use useSpring.config = spring(tension 120, friction 14, mass 2) literal 1.964s
		a.js:7:28 use useSpring.config = spring(tension 300, friction 26, velocity 10) literal 520ms
		a.js:10:21 use useSpring.config = spring(tension 100, friction 30) literal 1.85s
		unknown a.js:9:21: useSpring.config: a spring that is clamped at its end is not read; ´shadowplot '{tension: 200, friction: 9}'´ plots it unclamped`)},

	{About: "GSAP", Files: []string{"a.js", `
import gsap, { Power2, Back } from 'gsap'
const STEP = 'steps(4)'
CustomEase.create('hop', '.2,0,0,1')
gsap.to(a, { duration: 1.5, ease: 'power2' })
gsap.to(a, { ease: STEP })
gsap.to(a, { ease: Power2.easeIn, stagger: { ease: Back.easeOut.config(2) } })
gsap.to(a, { ease: 'none' }, { ease: 'hop' }, { ease: 'ease-in' })
el.animate(frames, { easing: 'steps(4)' })`}, Want: `
		a.js:3:15 STEP = steps(5, jump-none) literal
		a.js:4:27 hop = (0.2, 0, 0, 1) literal
		a.js:5:36 use gsap.to.ease = gsap(power2.out) 1.5s
		a.js:6:20 use gsap.to.ease = steps(5, jump-none) via STEP
		a.js:7:20 use gsap.to.ease = gsap(power2.in)
		a.js:7:52 use gsap.to.stagger.ease = gsap(back.out(2))
		a.js:8:21 use gsap.to.ease = linear
		a.js:9:31 use el.animate.easing = steps(4) literal
		unknown a.js:8:56: gsap.to.ease: "ease-in" is none of GSAP's own eases; a plugin's or a custom one is not read`},

	{About: "two libraries in one file", Files: []string{"a.jsx", `
import { motion } from 'motion/react'
import gsap from 'gsap'
const transition = { ease: 'power1.in' }
timeline.to(a, { ease: 'steps(4)' })
const A = () => <motion.p transition={{ ease: 'circOut', type: quick ? 'tween' : 'spring', mass: 2 }} />`}, Want: `
		a.jsx:4:29 use transition.ease = gsap(power1.in)
		a.jsx:5:25 use timeline.to.ease = steps(5, jump-none)
		a.jsx:6:39 use A.transition = spring(stiffness 100, damping 10, mass 2) literal 2.574s
		a.jsx:6:48 use A.transition.ease = motion(circOut)`},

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
		unknown a.js:6:16: tween.ease: GSAP and CSS count steps(4) differently, and no import says which is meant; import the library here
		unknown a.js:7:18: tween.easing: libraries mean different curves by "easeOutQuad", and no import says that it is Motion's or GSAP's; ´shadowplot "easeOutQuad"´ plots the usual one
		unknown a.js:8:7: tween: libraries make different springs of these keys, and no import says that it is Motion's or react-spring's; plot it as spring(stiffness …, damping …, mass …)`)},

	{About: "a warning of a kind stands once", Files: []string{"a.js", `a({ tension: 40, friction: 7 }, { tension: 9, friction: 9 })`, "b.vue", `<script>b({ tension: 50, friction: 7 })</script>`}, Want: `
		unknown a.js:1:3: a: libraries make different springs of these keys, and no import says that it is Motion's or react-spring's; plot it as spring(stiffness …, damping …, mass …) (the first of 2 files)`},

	{About: "other libraries with the same keys", Files: []string{"a.js", `
import { withSpring } from 'react-native-reanimated'
withSpring(1, { stiffness: 90, damping: 9, mass: 2 })
withSpring(1, { stiffness: 90 })`, "b.js", `
import { spring } from 'svelte/motion'
spring(0, { stiffness: 1, damping: 1 })`, "c.js", `
import anime from 'animejs'
anime({ easing: 'steps(5)' }, { easing: 'cubicBezier(.5, 0, 0, 1)' })`}, Want: `
		a.js:3:15 use withSpring = spring(stiffness 90, damping 9, mass 2) literal 3.08s
		c.js:3:42 use anime.easing = (0.5, 0, 0, 1) literal
		unknown a.js:4:15: withSpring: libraries make different springs of these keys, and no import says that it is Motion's or react-spring's; plot it as spring(stiffness …, damping …, mass …)
		unknown c.js:3:18: anime.easing: this file's library may count steps(5) differently from CSS; plot it with the jump that you mean, such as jump-start`},
}
