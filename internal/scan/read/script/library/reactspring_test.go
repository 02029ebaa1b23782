package library_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestReactSpring(t *testing.T) {
	for _, s := range []scantest.Scenario{
		{About: "hooks, presets and spreads", Files: []string{"a.js", `
import { useSpring, useTrail, useTransition, config } from '@react-spring/web'
export const soft = { tension: 100, friction: 20 }
useSpring({ x: 1, config: soft })
useSpring({ x: 1, config: config.wobbly })
useSpring({ x: 1, config: { ...config.gentle, mass: 2 } })
useTrail(3, { x: 1, config: { tension: 200, friction: 9, clamp: true } })
useSpring({ x: 1, config: key => key === 'x' ? config.stiff : { frequency: 0.5, damping: 0.5 } })
useTransition(items, { enter: { x: 1, config: { tension: 300 } }, leave: { x: 0 } })`}, Want: `
			a.js:3:21 soft = spring(tension 100, friction 20) literal 924ms
			a.js:4:27 use useSpring.config = spring(tension 100, friction 20) via soft 924ms
			a.js:5:27 use useSpring.config = spring(tension 180, friction 12) 1.137s
			a.js:6:27 use useSpring.config = spring(tension 120, friction 14, mass 2) literal 1.964s
			a.js:7:29 use useTrail.config = spring(tension 200, friction 9, clamp) literal 141ms
			a.js:8:48 use useSpring.config = spring(tension 210, friction 20) 714ms
			a.js:8:63 use useSpring.config = spring(tension 157.914, friction 12.566) literal 1.011s
			a.js:9:22 default useTransition = spring(tension 170, friction 26) 702ms
			a.js:9:47 use useTransition.enter.config = spring(tension 300, friction 26) literal 463ms`},

		{About: "durations and defaults", Files: []string{"a.jsx", `
import { useSpring, easings, Spring } from '@react-spring/web'
useSpring({ x: 1 })
useSpring({ x: 1, config: { duration: 200 } })
useSpring({ x: 1, config: { duration: 300, easing: easings.easeOutBack } })
useSpring({ x: 1, config: { duration: 0, easing: easings.easeOutBack } })
useSpring({ x: 1, immediate: true })
const A = props => <Spring {...props} />
const B = () => <Spring to={{ x: 1 }} />`}, Want: `
			a.jsx:3:11 default useSpring = spring(tension 170, friction 26) 702ms
			a.jsx:4:27 default useSpring.config = linear 200ms
			a.jsx:5:52 use useSpring.config.easing = react-spring(easeOutBack) 300ms
			a.jsx:9:17 default B = spring(tension 170, friction 26) 702ms`},

		{About: "start goes on top of the hook's config", Files: []string{"a.js", `
import { useSpring, useSpringRef } from '@react-spring/web'
const [, api] = useSpring(() => ({ x: 0, config: { mass: 2, friction: 40 } }))
api.start({ x: 1 })
api.start({ x: 1, config: { tension: 300 } })
const [, plain] = useSpring(() => ({ x: 0 }))
plain.start({ x: 1 })
const ref = useSpringRef()
useSpring({ ref, x: 0, config: { mass: 3 } })
ref.start({ x: 1, config: { tension: 90 } })`}, Want: `
			a.js:3:50 use useSpring.config = spring(tension 170, friction 40, mass 2) literal 1.223s
			a.js:5:27 use api.start.config = spring(tension 300, friction 40, mass 2) literal 703ms
			a.js:7:13 default plain.start = spring(tension 170, friction 26) 702ms
			a.js:9:32 use useSpring.config = spring(tension 170, friction 26, mass 3) literal 1.641s
			a.js:10:27 use ref.start.config = spring(tension 90, friction 26, mass 3) literal 1.534s`},

		{About: "version 8 replaces the config", Files: []string{"package.json", `{"dependencies": {"react-spring": "^8.0.27"}}`, "a.js", `
import { useSpring, useTransition } from 'react-spring'
const [, set] = useSpring(() => ({ x: 0, config: { mass: 2 } }))
set({ x: 1, config: { tension: 300 } })
useTransition(items, null, { config: { frequency: 1 } })`}, Want: `
			a.js:3:50 use useSpring.config = spring(tension 170, friction 26, mass 2) literal 1.113s
			a.js:4:21 use set.config = spring(tension 300, friction 26) literal 463ms
			a.js:5:38 default useTransition.config = spring(tension 170, friction 26) 702ms
			invalid a.js:5:38: useTransition.config: react-spring 8 ignores frequency; write tension and friction`},

		{About: "mistakes", Files: []string{"a.js", `
import { useSpring, config, easings } from '@react-spring/web'
useSpring({ config: { stiffness: 300, damping: 20 } })
useSpring({ to: { x: 1 }, tension: 300, friction: 20 })
useSpring({ config: { easing: easings.easeOutBack } })
useSpring({ config: { duration: 200, easing: 'ease-out' } })
useSpring({ config: config.wobly })
useSpring({ config: { tension: 300, duration: 200 } })
useSpring({ config: { duration: 200, easing: easings.easeOutBak } })`}, Want: `
			a.js:3:21 default useSpring.config = spring(tension 170, friction 26) 702ms
			a.js:4:11 default useSpring = spring(tension 170, friction 26) 702ms
			a.js:5:21 default useSpring.config = spring(tension 170, friction 26) 702ms
			a.js:8:21 default useSpring.config = linear 200ms
			invalid a.js:3:21: useSpring.config: react-spring ignores stiffness, and damping without frequency; write tension and friction
			invalid a.js:4:11: useSpring: react-spring reads tension only in config; write config: { tension: … }
			invalid a.js:5:21: useSpring.config: react-spring ignores an easing without a duration; add one, or remove the easing
			invalid a.js:6:47: useSpring.config.easing: react-spring's easing must be a function; write one such as easings.easeOutCubic
			invalid a.js:7:21: useSpring.config: react-spring has no config "wobly"; write config.wobbly
			invalid a.js:8:21: useSpring.config: react-spring ignores tension and friction beside a duration; remove one or the other
			invalid a.js:9:46: useSpring.config.easing: react-spring has no easing "easeOutBak"; did you mean easeOutBack?`},

		{About: "what is not read", Files: []string{"a.js", `
import { useSpring } from '@react-spring/web'
useSpring({ config: { tension: 300, bounce: 0.5 } })
useSpring({ config: { decay: true } })
useSpring({ config: { tension: 300, velocity: 0.01 } })
export const use = tension => useSpring({ config: { tension } })`}, Want: `
			a.js:5:21 use useSpring.config = spring(tension 300, friction 26, velocity 10) literal 520ms
			unknown a.js:3:21: useSpring.config: react-spring's bounce is not read; plot spring(tension …, friction …) to see it without
			unknown a.js:4:21: useSpring.config: react-spring's decay has no end to arrive at, and is not read
			unknown a.js:5:21: useSpring.config: react-spring's velocity is in the value's units; it is listed for a distance of 1
			unknown a.js:6:51: use.config: this spring's tension is not known: only running the code would tell it`},

		{About: "without an import", Files: []string{"a.js", `
useTrail(3, { config: { tension: 250 } })`}, Want: `
			a.js:2:23 use useTrail.config = spring(tension 250, friction 26) literal 547ms`},
	} {
		t.Run(s.About, func(t *testing.T) { scantest.Want(t, scantest.Findings(t, s.Files...), s.Want) })
	}
}
