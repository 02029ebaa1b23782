package library_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestGSAP(t *testing.T) {
	for _, s := range gsapScenarios {
		t.Run(s.About, func(t *testing.T) { scantest.Want(t, scantest.Findings(t, s.Files...), s.Want) })
	}
}

var gsapScenarios = []scantest.Scenario{
	{About: "tweens", Files: []string{"a.js", `
import gsap, { Power2, Back } from 'gsap'
import Flip from 'gsap/Flip'
const STEP = 'steps(4)'
gsap.to(a, { duration: 1.5, ease: 'power2', yoyoEase: 'sine.in' })
gsap.fromTo(a, { x: 0 }, { ease: STEP })
gsap.from(a, { ease: Power2.easeIn, stagger: { ease: Back.easeOut.config(2) } })
gsap.quickTo(a, 'x', { duration: .2 })
gsap.set(a, { ease: 'power3' }), gsap.to(a, { duration: 0 }), gsap.to(a, { ...rest })
Flip.from(state, { duration: 1, ease: gsap.parseEase('circ.in') })
gsap.to(a, { keyframes: { x: [0, 9, 3] } })`}, Want: `
		a.js:4:15 STEP = steps(5, jump-none)
		a.js:5:36 use gsap.to.ease = gsap(power2.out) 1.5s
		a.js:5:56 use gsap.to.yoyoEase = gsap(sine.in) 1.5s
		a.js:6:34 use gsap.fromTo.ease = steps(5, jump-none) via STEP 500ms
		a.js:7:22 use gsap.from.ease = gsap(power2.in) 500ms
		a.js:7:54 use gsap.from.stagger.ease = gsap(back.out(2))
		a.js:8:22 default gsap.quickTo = gsap(power1.out) 200ms
		a.js:10:39 use Flip.from.ease = gsap(circ.in) 1s
		a.js:11:25 default gsap.to.keyframes = gsap(power1.inOut)`},

	{About: "timelines", Files: []string{"a.js", `
import { gsap } from 'gsap'
const tl = gsap.timeline({ defaults: { ease: 'sine', duration: 2 } })
tl.to(a, { x: 1 }).add('b').to(a, { ease: 'none' }, '<')
gsap.timeline({ ease: 'sine' }).to(a, { x: 1 })`, "b.js", `
export const add = (tl, ease) => tl.to(a, { x: 1 }).to(a, { ease: 'expo', duration: 3 }).to(a, { ease })`}, Want: `
		a.js:3:47 use tl.defaults.ease = gsap(sine.out) 2s
		a.js:4:10 default tl.to = gsap(sine.out) 2s
		a.js:4:44 use to.ease = linear 2s
		a.js:5:39 default to = gsap(power1.out) 500ms
		b.js:2:68 use add.ease = gsap(expo.out) 3s
		invalid a.js:5:24: gsap.timeline.ease: GSAP ignores an ease on a timeline; write defaults: { ease: … }
		unknown b.js:2:98: add.ease: this easing is not known: only running the code would tell it`},

	{About: "mistakes, and what is not read", Files: []string{"a.js", `
import gsap from 'gsap'
gsap.to(a, { ease: 'power2.easeInOut' })
gsap.to(a, { ease: 'ease-in' })
gsap.to(a, { ease: [.2, 0, 0, 1] })
gsap.to(a, { ease: '.2,0,0,1' })
gsap.to(a, { ease: 'hop' })
gsap.to(a, { ease: 'slow(.7, .7)' })
gsap.to(a, { ease: t => t })`}, Want: `
		a.js:3:12 default gsap.to = gsap(power1.out) 500ms
		a.js:4:12 default gsap.to = gsap(power1.out) 500ms
		a.js:5:12 default gsap.to = gsap(power1.out) 500ms
		invalid a.js:3:21: gsap.to.ease: GSAP has no ease "power2.easeInOut"; write "power2.inOut"
		invalid a.js:4:21: gsap.to.ease: GSAP has no ease "ease-in"; write one such as "power2.out", or make it with CustomEase.create()
		invalid a.js:5:20: gsap.to.ease: GSAP takes no array as an ease; give its numbers to CustomEase.create() in a string
		unknown a.js:6:21: gsap.to.ease: GSAP plays this only with CustomEase, and no file that was read registers that plugin
		unknown a.js:7:21: gsap.to.ease: "hop" is none of GSAP's own eases, and no file that was read is seen to create it
		unknown a.js:8:21: gsap.to.ease: "slow" is an ease of GSAP's EasePack, which is not read
		unknown a.js:9:20: gsap.to.ease: this easing is a function of your own, and no code is run`},

	{About: "what a later file sets up", Files: []string{"a.js", `
import { gsap } from './setup'
gsap.to(a, { ease: 'hop' })
gsap.to(a, { ease: 'easeOut' })
gsap.to(a, { ease: '.1,0,0,1' })
gsap.to(a, { ease: 'own' })
gsap.to(a, { x: 1 })`, "setup.js", `
import gsap from 'gsap'
import CustomEase from 'gsap/dist/CustomEase'
gsap.to(a, { x: 1 })
CustomEase.create('hop', 'M0,100 L50,0 100,50')
export const OUT = CustomEase.create('easeOut', '0,0,.5,1')
gsap.registerEase('own', t => t)
gsap.defaults({ ease: 'hop', duration: 2 })
export { gsap }`}, Want: `
		a.js:3:21 use gsap.to.ease = gsap("M0 0 L0.5 2 L1 1") via hop 2s
		a.js:4:21 use gsap.to.ease = (0, 0, 0.5, 1) via easeOut 2s
		a.js:5:21 use gsap.to.ease = (0.1, 0, 0, 1) literal 2s
		a.js:7:12 default gsap.to = gsap("M0 0 L0.5 2 L1 1") 2s
		setup.js:4:12 default gsap.to = gsap(power1.out) 500ms
		setup.js:5:27 hop = gsap("M0 0 L0.5 2 L1 1") literal
		setup.js:6:20 OUT = (0, 0, 0.5, 1) literal
		setup.js:8:24 use gsap.defaults.ease = gsap("M0 0 L0.5 2 L1 1") via hop 2s
		unknown a.js:6:21: gsap.to.ease: the project makes the ease "own" with code, and no code is run`},

	{About: "names and defaults that are not known", Files: []string{"a.js", `
gsap.to(a, { ease: 'easeOut' })
gsap.to(a, { x: 1 })`, "b.js", `
for (const name in eases) CustomEase.create(name, '0,0,.5,1')
gsap.defaults({ ease: calm ? 'none' : 'back' })`}, Want: `
		b.js:2:27 use CustomEase.create = (0, 0, 0.5, 1) literal
		b.js:3:31 use gsap.defaults.ease = linear
		b.js:3:40 use gsap.defaults.ease = gsap(back.out)
		unknown a.js:2:21: gsap.to.ease: "easeOut" is none of GSAP's own eases, and no file that was read is seen to create it
		unknown a.js:3:12: gsap.to: the default ease is not known: gsap.defaults() is given several; write this tween's ease`},

	{About: "GSAP 2", Files: []string{"package.json", `{"dependencies": {"gsap": "^2.1.3"}}`, "a.js", `
TweenLite.defaultEase = Expo.easeOut
TweenMax.to(a, 2, { x: 1 })
new TimelineMax().staggerFrom(a, time, { ease: Back.easeInOut.config(2) }, .1)
TweenMax.fromTo(a, 1, { x: 0 }, { ease: 'easeInQuad' })`}, Want: `
		a.js:2:25 use TweenLite.defaultEase = gsap(expo.out, classic)
		a.js:3:19 default TweenMax.to = gsap(expo.out, classic) 2s
		a.js:4:48 use staggerFrom.ease = gsap(back.inOut(3.05))
		a.js:5:42 use TweenMax.fromTo.ease = gsap(power1.in) 1s`},

	{About: "without imports", Files: []string{"a.js", `
export const theme = { ease: { soft: 'power1.inOut' } }
tween({ ease: 'elastic.out(1, .5)', duration: 2 })
tween({ ease: 'none' })`}, Want: `
		a.js:2:39 theme.ease.soft = gsap(power1.inOut)
		a.js:3:16 use tween.ease = gsap(elastic.out(1, 0.5)) 2s`},
}
