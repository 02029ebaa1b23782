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
const f = ({ config = { duration: 9 } }) => withTiming(1, { ...config, duration: 5 })`}, Want: `
		a.js:3:21 fade = (0.2, 1, 0.4, 1) literal
		a.js:4:25 use withTiming.easing = (0.2, 1, 0.4, 1) via fade 90ms
		a.js:5:25 use withTiming.easing = reanimated(out(back(2))) 300ms
		a.js:6:1 default withTiming = reanimated(inOut(quad)) 300ms
		a.js:8:1 default withTiming = reanimated(inOut(quad)) 300ms
		a.js:12:45 default f = reanimated(inOut(quad)) 5ms
		invalid a.js:8:24: withTiming.ease: this animation ignores ease; write easing, with a function of Easing
		invalid a.js:9:26: withTiming.easing: this easing must be a function; write one such as Easing.out(Easing.quad) or Easing.bezier(…)
		invalid a.js:10:25: withTiming.easing: within Easing.out(), bezier() throws; write bezierFn()
		invalid a.js:11:25: withTiming.easing: write Easing.elastic(…): only its call is an easing
		unknown a.js:12:59: f: this easing is not known: something that is spread into its object may set it`},

	{About: "the springs of version 3", Files: []string{"package.json", reanimated3, "a.js", `
import { withSpring } from 'react-native-reanimated'
export const unplayed = { stiffness: 400, damping: 120 }
withSpring(1)
withSpring(1, { damping: 9, overshootClamping: true, velocity: gesture.velocity })
withSpring(1, { duration: 800, dampingRatio: .8 })
withSpring(1, { damping: 9, velocity: 5 })
withSpring(1, { tension: 40 })`}, Want: `
		a.js:3:25 unplayed = spring(stiffness 400, damping 40) literal 462ms
		a.js:4:1 default withSpring = spring(stiffness 100, damping 10) 1.271s
		a.js:5:15 use withSpring = spring(stiffness 100, damping 9, clamp) literal 228ms
		a.js:8:1 default withSpring = spring(stiffness 100, damping 10) 1.271s
		unknown a.js:6:15: withSpring: this spring's curve depends on how far it moves, since Reanimated 3 fits it to a duration; one with a damping does not
		unknown a.js:7:15: withSpring: this spring's curve depends on how far it moves, since it has a velocity; from rest it is spring(stiffness 100, damping 9, mass 1)
		invalid a.js:8:26: withSpring.tension: this animation ignores tension; write stiffness and damping`},

	{About: "the springs of version 4", Files: []string{"a.js", `
import { withSpring, WigglySpringConfig, steps } from 'react-native-reanimated'
withSpring(1)
withSpring(1, WigglySpringConfig)
withSpring(1, { ...WigglySpringConfig, mass: 3 })
withSpring(1, { duration: 800, dampingRatio: .8 })
const style = { animationTimingFunction: steps(4, 'jump-start') }`}, Want: `
		a.js:3:1 default withSpring = spring(stiffness 900, damping 120, mass 4) 616ms
		a.js:4:15 use withSpring = spring(stiffness 900, damping 90, mass 4) literal 534ms
		a.js:5:15 use withSpring = spring(stiffness 900, damping 90, mass 3) literal 506ms
		a.js:6:15 use withSpring = spring(stiffness 653.381, damping 81.7962, mass 4) literal 663ms
		a.js:7:42 use style.animationTimingFunction = steps(4, jump-start) literal`},

	{About: "layout animations", Files: []string{"package.json", reanimated3, "a.jsx", `
import Animated, { Easing, FadeIn, FadeOut, Keyframe, LinearTransition } from 'react-native-reanimated'
const A = () => <Animated.View
  entering={FadeIn.duration(160).easing(Easing.quad)}
  exiting={FadeOut}
  layout={LinearTransition.duration(90).springify().damping(14)} />
const B = () => <Animated.View entering={FadeIn.damping(14)} />
const pop = new Keyframe({ 0: { opacity: 0 }, 50: { opacity: 1, easing: Easing.exp }, 100: { opacity: 0 } })`}, Want: `
		a.jsx:4:41 use A.entering.easing = reanimated(quad) 160ms
		a.jsx:5:12 default A.exiting = reanimated(inOut(quad)) 300ms
		a.jsx:6:11 use A.layout = spring(stiffness 100, damping 14) literal 1.029s
		a.jsx:7:42 default B.entering = reanimated(inOut(quad)) 300ms
		a.jsx:8:17 default pop = linear
		a.jsx:8:73 use pop.50.easing = reanimated(exp)
		invalid a.jsx:7:42: B.entering: a layout animation ignores damping() unless it is a spring; add springify()`},

	{About: "moti", Files: []string{"package.json", reanimated3, "a.jsx", `
import { MotiView } from 'moti'
const A = props => <>
  <MotiView animate={{ opacity: 1, scale: 1 }} transition={{ damping: 15 }} />
  <MotiView animate={props.to} transition={{ type: 'timing', duration: 90, scale: { type: 'spring', duration: 0 } }} />
  <MotiView animate={props.to} transition={{ duration: 90 }} />
  <MotiView {...props} />
</>`}, Want: `
		a.jsx:4:60 default A.transition = reanimated(inOut(quad)) 300ms
		a.jsx:4:60 use A.transition = spring(stiffness 100, damping 15) literal 800ms
		a.jsx:5:44 default A.transition = reanimated(inOut(quad)) 90ms
		unknown a.jsx:6:44: A.transition: moti picks a timing or a spring by the style, which is not known; give the transition a type`},

	{About: "React Native's Animated", Files: []string{"a.js", `
import { Animated, Easing } from 'react-native'
Animated.timing(x, { toValue: 1 })
Animated.timing(x, { easing: Easing.inOut(Easing.bezier(.2, 1, .4, 1)), duration: 90 })
Animated.spring(x, { toValue: 1 })
Animated.spring(x, { tension: 30, friction: 8 })
Animated.spring(x, { speed: 12 })
Animated.spring(x, { speed: 12, friction: 8 })`, "global.js", `
const curve = Easing.bezier(.1, .2, .3, .4), back = Easing.out(curve)
play({ easing: Easing.out(Easing.quad) }, Easing.Quadratic.In)`}, Want: `
		a.js:3:1 default Animated.timing = reanimated(inOut(ease)) 500ms
		a.js:4:30 use Animated.timing.easing = reanimated(inOut(bezier(0.2, 1, 0.4, 1))) 90ms
		a.js:5:1 default Animated.spring = spring(stiffness 230.2, damping 22) 661ms
		a.js:6:20 use Animated.spring = spring(stiffness 194, damping 25) literal 607ms
		a.js:7:20 use Animated.spring = spring(stiffness 342.101, damping 24.684) literal 561ms
		global.js:2:15 curve = (0.1, 0.2, 0.3, 0.4) literal
		global.js:2:53 back = (0.7, 0.6, 0.9, 0.8) literal
		global.js:3:16 use play.easing = reanimated(out(quad))
		invalid a.js:8:20: Animated.spring: Animated.spring refuses a mix of stiffness/damping/mass, tension/friction and speed/bounciness; keep one of the three`},

	{About: "friction alone is no spring", Files: []string{"a.jsx", `
import { View } from 'react-native'
const Row = () => <Swipeable friction={2} />
const ball = { friction: 0.5 }, spring = { tension: 30, friction: 8 }`}, Want: `
		a.jsx:4:42 spring = spring(stiffness 194, damping 25) literal 607ms`},

	{About: "what depends on the platform", Files: []string{"a.js", `
import { Animated, Easing, LayoutAnimation, Platform } from 'react-native'
Animated.timing(x, Platform.select({ ios: { easing: Easing.quad }, default: { easing: Easing.linear } }))
const open = () => LayoutAnimation.configureNext(LayoutAnimation.Presets.spring)`}, Want: `
		a.js:3:53 use Animated.timing.ios.easing = reanimated(quad) 500ms
		a.js:3:87 use Animated.timing.default.easing = linear 500ms
		unknown a.js:4:20: open: LayoutAnimation plays the curves of each platform, which are not read`},
}

func TestReanimated(t *testing.T) {
	for _, scenario := range reanimatedScenarios {
		t.Run(scenario.About, func(t *testing.T) {
			scantest.Want(t, scantest.Findings(t, scenario.Files...), scenario.Want)
		})
	}
}
