package library_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

const reanimated3 = `{ "dependencies": { "react-native-reanimated": "3.19.5" } }`

var reanimatedScenarios = []scantest.Scenario{
	{About: "timings", Files: []string{"a.js", `
import { Easing, withTiming } from 'react-native-reanimated'
export const fade = Easing.bezier(.2, 1, .4, 1).factory()
withTiming(1, { easing: fade, duration: 90 })
withTiming(1, { easing: Easing.out(Easing.back(2)) })
withTiming(1)
withTiming(1, { duration: 0 })
withTiming(1, { ease: 'linear' })
withTiming(1, { easing: 'ease-in' })
withTiming(1, { easing: Easing.out(Easing.bezier(.2, 1, .4, 1)) })
withTiming(1, { easing: Easing.elastic })
const f = ({ config = { duration: 9 } }) => withTiming(1, { ...config, duration: 5 })`}, Want: `@@`},

	{About: "the springs of version 3", Files: []string{"package.json", reanimated3, "a.js", `
import { withSpring } from 'react-native-reanimated'
export const unplayed = { stiffness: 400, damping: 120 }
withSpring(1)
withSpring(1, { damping: 9, overshootClamping: true, velocity: gesture.velocity })
withSpring(1, { duration: 800, dampingRatio: .8 })
withSpring(1, { damping: 9, velocity: 5 })
withSpring(1, { tension: 40 })`}, Want: `@@`},

	{About: "the springs of version 4", Files: []string{"a.js", `
import { withSpring, WigglySpringConfig, steps } from 'react-native-reanimated'
withSpring(1)
withSpring(1, WigglySpringConfig)
withSpring(1, { ...WigglySpringConfig, mass: 3 })
withSpring(1, { duration: 800, dampingRatio: .8 })
const style = { animationTimingFunction: steps(4, 'jump-start') }`}, Want: `@@`},

	{About: "layout animations", Files: []string{"package.json", reanimated3, "a.jsx", `
import Animated, { Easing, FadeIn, FadeOut, Keyframe, LinearTransition } from 'react-native-reanimated'
const A = () => <Animated.View
  entering={FadeIn.duration(160).easing(Easing.quad)}
  exiting={FadeOut}
  layout={LinearTransition.duration(90).springify().damping(14)} />
const B = () => <Animated.View entering={FadeIn.damping(14)} />
const pop = new Keyframe({ 0: { opacity: 0 }, 50: { opacity: 1, easing: Easing.exp }, 100: { opacity: 0 } })`}, Want: `@@`},

	{About: "moti", Files: []string{"package.json", reanimated3, "a.jsx", `
import { MotiView } from 'moti'
const A = props => <>
  <MotiView animate={{ opacity: 1, scale: 1 }} transition={{ damping: 15 }} />
  <MotiView animate={props.to} transition={{ type: 'timing', duration: 90, scale: { type: 'spring', duration: 0 } }} />
  <MotiView animate={props.to} transition={{ duration: 90 }} />
  <MotiView {...props} />
</>`}, Want: `@@`},

	{About: "React Native's Animated", Files: []string{"a.js", `
import { Animated, Easing } from 'react-native'
Animated.timing(x, { toValue: 1 })
Animated.timing(x, { easing: Easing.inOut(Easing.bezier(.2, 1, .4, 1)), duration: 90 })
Animated.spring(x, { toValue: 1 })
Animated.spring(x, { tension: 30, friction: 8 })
Animated.spring(x, { speed: 12 })
Animated.spring(x, { speed: 12, friction: 8 })`, "global.js", `
const curve = Easing.bezier(.1, .2, .3, .4), back = Easing.out(curve)
play({ easing: Easing.out(Easing.quad) }, Easing.Quadratic.In)`}, Want: `@@`},
}

func TestReanimated(t *testing.T) {
	for _, scenario := range reanimatedScenarios {
		t.Run(scenario.About, func(t *testing.T) {
			scantest.Want(t, scantest.Findings(t, scenario.Files...), scenario.Want)
		})
	}
}
