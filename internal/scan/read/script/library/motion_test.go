package library_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

var motionScenarios = []scantest.Scenario{
	{About: "the places of a transition", Files: []string{"a.jsx", `
import { motion, m, Reorder, MotionConfig, circIn } from 'motion/react'
import styled from 'styled-components'
export const snappy = { type: 'spring', stiffness: 400, damping: 30, duration: 9 }
const Card = styled(m.div)({}), Link = motion.create(Anchor)
const variants = { shut: i => ({ x: i, transition: { ...snappy, damping: 10 } }) }
const A = () => <MotionConfig transition={{ ease: 'backOut', duration: 1 }}>
  <Card transition={snappy} exit={{ transition: { ease: [circIn, 'easeIn'] } }} />
  <Link variants={variants} whileTap={{ scale: 2, transition: { ...snappy, delay: 1 } }} />
  <Reorder.Item transition={{ layout: { ease: [.2, 0, 0, 1] }, x: { type: 'spring', ease: 'easeIn' } }} />
</MotionConfig>`}, Want: `
		a.jsx:4:23 snappy = spring(stiffness 400, damping 30) literal 400ms
		a.jsx:6:52 use variants.shut.transition = spring(stiffness 400, damping 10) literal 1.344s
		a.jsx:7:52 use A.transition.ease = (0.33, 1.53, 0.69, 0.99) 1s
		a.jsx:8:21 use A.transition = spring(stiffness 400, damping 30) via snappy 400ms
		a.jsx:8:58 use A.exit.transition.ease = motion(circIn)
		a.jsx:8:67 use A.exit.transition.ease = (0.42, 0, 1, 1)
		a.jsx:9:19 use A.variants = spring(stiffness 400, damping 10) 1.344s
		a.jsx:9:68 use A.whileTap.transition = spring(stiffness 400, damping 30) via snappy 400ms
		a.jsx:10:47 use A.transition.layout.ease = (0.2, 0, 0, 1) literal 300ms
		a.jsx:10:67 use A.transition.x = spring(stiffness 100, damping 10) 1.271s`},

	{About: "a transition that may come from elsewhere", Files: []string{"a.jsx", `
import { motion, MotionConfig } from 'motion/react'
const A = props => <motion.p animate={{ x: 1 }} {...props} />
const Still = props => <motion.p {...props} />
const B = () => <MotionConfig transition={{ ease: 'easeIn' }} />
const C = () => <motion.p exit={{ x: 1 }} />`, "b.jsx", `
import { motion, MotionConfig } from 'motion/react'
const D = () => <MotionConfig reducedMotion="user"><motion.p animate={{ x: 1 }} /></MotionConfig>
const E = () => <motion.li variants={{ on: { x: 1 } }} />
const F = ({ looks }) => <motion.li variants={looks} animate="on" />`}, Want: `
		a.jsx:5:52 use B.transition.ease = (0.42, 0, 1, 1) 300ms
		unknown a.jsx:3:39: A.animate: the transition is not known: what is spread into the element may set it
		unknown a.jsx:6:33: C.exit: the transition is not known: the <MotionConfig> in a.jsx may set it
		unknown b.jsx:3:71: D.animate: the transition is not known: the <MotionConfig> in a.jsx may set it
		unknown b.jsx:4:44: E.variants.on: the transition is not known: other code chooses what is animated
		unknown b.jsx:5:47: F.variants: the transition is not known: other code chooses what is animated`},

	{About: "calls", Files: []string{"a.js", `
import { animate, useAnimate, useAnimation, useSpring, spring, steps, reverseEasing, circIn } from 'motion/react'
const count = useSpring(0, { bounce: 0, duration: 2000 }), plain = useSpring(count)
const css = spring(.5, .2)
animate(el, to, { type: spring, duration: .6 })
animate([[a, { x: 1 }], 'label', [b, { x: 1 }, { ease: steps(4, 'start') }]], { defaultTransition: { duration: 2 } })
const [scope, run] = useAnimate(), controls = useAnimation()
run(scope.current, { x: 1 }, { ease: reverseEasing(circIn), duration: 1 })
controls.start({ x: 1, transition: { ease: 'anticipate' } })
controls.start({ x: 1 })
animate(el, to, { duration: .4, ...{ type: 'spring', bounce: 0 } })`}, Want: `
		a.js:3:28 use count = spring(duration 2s, bounce 0) literal 2s
		a.js:3:68 use plain = spring(stiffness 100, damping 10) 1.271s
		a.js:4:13 css = spring(visual-duration 0.5s, bounce 0.2) literal 810ms
		a.js:5:17 use animate = spring(duration 0.6s, bounce 0.3) literal 600ms
		a.js:6:56 use animate.2.ease = steps(4, jump-start) literal 2s
		a.js:6:100 default animate.defaultTransition = (0, 0, 0.58, 1) 2s
		a.js:8:38 use run.ease = reverse(motion(circIn)) 1s
		a.js:9:45 use controls.start.transition.ease = motion(anticipate) 300ms
		a.js:11:17 use animate = spring(duration 0.4s, bounce 0) literal 400ms`},

	{About: "defaults", Files: []string{"a.jsx", `
import { motion } from 'motion/react'
const A = props => <>
  <motion.p animate={{ x: 1, opacity: 1 }} exit={{ scale: 0 }} />
  <motion.p animate={{ x: [0, 1, 0] }} transition={{ delay: 1 }} />
  <motion.p animate="on" variants={{ off: { scale: 0 }, on: { scale: 1 } }} />
  <motion.p layout />
  <motion.p animate={{ x: 1 }} transition={{ duration: .4 }} />
  <motion.p animate={{ x: 1 }} transition={{ duration: 0, ease: 'easeIn' }} />
  <motion.p animate={{ x: 1 }} {...props} />
  <motion.p variants={{ on: { transition: { staggerChildren: 1 } } }} />
</>`}, Want: `
		a.jsx:4:22 default A.animate = spring(stiffness 500, damping 25) 562ms
		a.jsx:4:22 default A.animate = (0.25, 0.1, 0.35, 1) 300ms
		a.jsx:4:50 default A.exit = spring(stiffness 550, damping 46.904) 394ms
		a.jsx:5:52 default A.transition = (0, 0, 0.58, 1) 800ms
		a.jsx:6:61 default A.variants.on = spring(stiffness 550, damping 30) 441ms
		a.jsx:7:19 default A.layout = (0.4, 0, 0.1, 1) 450ms
		a.jsx:8:44 default A.transition = (0, 0, 0.58, 1) 400ms
		unknown a.jsx:10:22: A.animate: the transition is not known: what is spread into the element may set it`},

	{About: "framer-motion 6", Files: []string{"a.jsx", `
import { m } from 'framer-motion'
const A = () => <>
  <m.p transition={{ ease: ['easeOut', 'backInOut', 'anticipate'] }} />
  <m.p animate={{ opacity: 1, height: 9 }} />
  <m.p animate={{ height: 9, transition: { bounce: 0, duration: .2 } }} />
  <m.p transition={{ type: 'spring', duration: 1 }} />
</>`, "package.json", `{ "dependencies": { "framer-motion": "^6.5.1" } }`}, Want: `
		a.jsx:4:30 use A.transition.ease = gsap(power1.out)
		a.jsx:4:41 use A.transition.ease = gsap(back.inOut(1.525))
		a.jsx:5:17 default A.animate = linear 300ms
		a.jsx:5:17 default A.animate = spring(stiffness 550, damping 30) 441ms
		a.jsx:6:42 default A.animate.transition = gsap(power1.inOut) 200ms
		a.jsx:7:20 use A.transition = spring(duration 1s, bounce 0.25) literal 1s
		unknown a.jsx:4:54: A.transition.ease: this version of framer-motion has its own anticipate, which is not read`},

	{About: "Motion One", Files: []string{"a.js", `
import { animate, spring } from 'motion'
animate(a, { x: 1 }, { easing: 'ease-in', duration: 1 })
animate(a, { x: 1 }, { easing: spring({ stiffness: 300 }) })
animate(a, { x: 1 }, { ease: 'easeOut' })`, "package.json", `{ "dependencies": { "motion": "^10.18.0" } }`}, Want: `
		a.js:3:33 use animate.easing = (0.42, 0, 1, 1) 1s
		a.js:4:39 use animate.easing = spring(stiffness 300, damping 10) literal 1.371s
		a.js:5:22 default animate = (0.25, 0.1, 0.25, 1) 300ms
		invalid a.js:5:31: animate.ease: Motion One ignores the key ease; write easing`},

	{About: "what Motion ignores or refuses", Files: []string{"a.js", `
import { animate } from 'motion'
animate(a, to, { stiffness: 300, damping: 20 })
animate(a, to, { type: 'tween', stiffness: 300, damping: 20, ease: 'linear' })
animate(a, to, { type: 'Spring', ease: 'easeOtu' })
animate(a, to, { ease: 'cubic-bezier(.2, 0, 0, 1)' })
animate(a, to, { ease: [.2, 0, 1] })
animate(a, to, { easing: 'linear' })
animate(a, to, { type: 'spring', tension: 300 })`}, Want: `
		a.js:4:69 use animate.ease = linear 300ms
		a.js:9:16 use animate = spring(stiffness 100, damping 10) 1.271s
		invalid a.js:3:16: animate: Motion plays a tween here, and ignores the keys of a spring; add type: "spring"
		invalid a.js:5:25: animate.type: "Spring" is no type of Motion, which plays a tween instead; did you mean spring?
		invalid a.js:5:41: animate.ease: "easeOtu" is not an ease of Motion; did you mean easeOut?
		invalid a.js:6:25: animate.ease: Motion plays no easing of CSS; write [.2, 0, 0, 1]
		invalid a.js:7:24: animate.ease: Motion takes four numbers as an ease, and these are 3
		invalid a.js:8:27: animate.easing: Motion ignores the key easing; write ease
		invalid a.js:9:16: animate: Motion ignores tension and friction; write stiffness and damping`},

	{About: "what cannot be told", Files: []string{"a.js", `
import { animate } from 'motion'
export function move(given) {
  animate(a, to, given)
  animate(a, to, { ease: t => t * t })
  animate(a, to, { type: 'spring', stiffness: given.k })
  animate(a, to, { type: 'spring', stiffness: 300, ...given })
  animate(a, to, { ease: 'easeIn', ...given })
  animate(a, to, { type: 'spring', velocity: 50 })
  animate(a, { opacity: 1 }, { ease: 'circOut' })
  animate(a, to, { type: 'spring', stiffness: 300, damping: 20, ...(given ?? {}) })
}`}, Want: `
		a.js:8:27 use move.ease = (0.42, 0, 1, 1)
		a.js:10:39 use move.ease = motion(circOut) 300ms
		a.js:11:18 use move = spring(stiffness 300, damping 20) literal 712ms
		unknown a.js:4:18: move: this transition is not known: only running the code would tell it
		unknown a.js:5:26: move.ease: this easing is a function of your own, and no code is run
		unknown a.js:6:18: move: this spring's stiffness is not known: only running the code would tell it
		unknown a.js:7:18: move: this spring is not known: something that is spread into its object may set its keys
		unknown a.js:8:18: move: what is spread into this transition is not known, and may change its curve
		unknown a.js:9:18: move: Motion's velocity is in units per second, so this spring's curve depends on how far it goes
		unknown a.js:10:39: move.ease: the browser may play another curve for circOut where Motion hands it opacity; write four numbers
		unknown a.js:11:18: move: what is spread into this transition is not known, and may change its curve`},

	{About: "without imports", Files: []string{"a.jsx", `
const pop = { type: 'spring', stiffness: 300 }, season = { type: 'spring', year: 2020 }
const variants = { open: { transition: { ease: 'circOut', duration: 1 } } }
const A = () => <Sized transition={{ ease: 'easeInOut', duration: .2 }} />
const B = () => <Sized transition={{ stiffness: 300, damping: 20 }} />`}, Want: `
		a.jsx:2:13 pop = spring(stiffness 300, damping 10) literal 1.371s
		a.jsx:3:49 use variants.open.transition.ease = motion(circOut) 1s
		a.jsx:4:45 use A.transition.ease = (0.42, 0, 0.58, 1) 200ms
		unknown a.jsx:5:36: B.transition: libraries make different springs of these keys, and none is seen to play this one; plot it as spring(stiffness …, damping …, mass …)`},
}

func TestMotion(t *testing.T) {
	for _, s := range motionScenarios {
		t.Run(s.About, func(t *testing.T) {
			scantest.Want(t, scantest.Findings(t, s.Files...), s.Want)
		})
	}
}
