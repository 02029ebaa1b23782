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
gsap.to(a, { keyframes: { x: [0, 9, 3] } })`}, Want: `@`},

	{About: "timelines", Files: []string{"a.js", `
import { gsap } from 'gsap'
const tl = gsap.timeline({ defaults: { ease: 'sine', duration: 2 } })
tl.to(a, { x: 1 }).add('b').to(a, { ease: 'none' }, '<')
gsap.timeline({ ease: 'sine' }).to(a, { x: 1 })`, "b.js", `
export const add = (tl, ease) => tl.to(a, { x: 1 }).to(a, { ease: 'expo', duration: 3 }).to(a, { ease })`}, Want: `@`},

	{About: "mistakes, and what is not read", Files: []string{"a.js", `
import gsap from 'gsap'
gsap.to(a, { ease: 'power2.easeInOut' })
gsap.to(a, { ease: 'ease-in' })
gsap.to(a, { ease: [.2, 0, 0, 1] })
gsap.to(a, { ease: '.2,0,0,1' })
gsap.to(a, { ease: 'hop' })
gsap.to(a, { ease: 'slow(.7, .7)' })
gsap.to(a, { ease: t => t })`}, Want: `@`},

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
export { gsap }`}, Want: `@`},

	{About: "names and defaults that are not known", Files: []string{"a.js", `
gsap.to(a, { ease: 'easeOut' })
gsap.to(a, { x: 1 })`, "b.js", `
for (const name in eases) CustomEase.create(name, '0,0,.5,1')
gsap.defaults({ ease: calm ? 'none' : 'back' })`}, Want: `@`},

	{About: "GSAP 2", Files: []string{"package.json", `{"dependencies": {"gsap": "^2.1.3"}}`, "a.js", `
TweenLite.defaultEase = Expo.easeOut
TweenMax.to(a, 2, { x: 1 })
new TimelineMax().staggerFrom(a, time, { ease: Back.easeInOut.config(2) }, .1)
TweenMax.fromTo(a, 1, { x: 0 }, { ease: 'easeInQuad' })`}, Want: `@`},

	{About: "without imports", Files: []string{"a.js", `
export const theme = { ease: { soft: 'power1.inOut' } }
tween({ ease: 'elastic.out(1, .5)', duration: 2 })
tween({ ease: 'none' })`}, Want: `@`},
}
