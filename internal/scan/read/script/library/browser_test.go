package library_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestBrowser(t *testing.T) {
	for _, s := range []scantest.Scenario{
		{About: "element.animate()", Files: []string{"a.js", `
box.animate([{ top: 0 }, { top: '9px' }], 200)
box.animate({ opacity: [0, 1] }, { duration: 300, easing: 'ease-out' })
box.animate([{ top: 0, easing: 'ease-in' }, { top: '9px', easing: 'ease' }], 400)
box.animate({ opacity: 0 }, { duration: 500, fill: 'both' })
box.animate({ opacity: [0, 1] })
new KeyframeEffect(box, { opacity: 0 }, 600)`}, Want: `
		a.js:2:1 default box.animate = linear 200ms
		a.js:3:60 use box.animate.easing = (0, 0, 0.58, 1) 300ms
		a.js:4:33 use box.animate.0.easing = (0.42, 0, 1, 1) 400ms
		a.js:5:1 default box.animate = linear 500ms
		a.js:7:5 default KeyframeEffect = linear 600ms`},

		{About: "a KeyframeEffect in a file with no other word of motion", Files: []string{"a.js", `
new Animation(new KeyframeEffect(box, { opacity: 0 }, 600)).play()`}, Want: `
		a.js:2:19 default Animation = linear 600ms`},

		{About: "the animate() of others", Files: []string{"a.js", `
$('p').animate({ left: [9, 'swing'] }, 200)
panel.animate({ left: 9 }, { duration: 200, easing: 'swing' })
circle.animate({ r: 9 }, 500)
shape.animate({ left: 9 }, { easing: t => t })
rect.animate(1000).move(9, 9)`}, Want: ``},

		{About: "mistakes with element.animate()", Files: []string{"a.js", `
const frames = { opacity: [0, 1] }
box.animate(frames, { duration: 200, easing: 'easeOut' })
box.animate(frames, { duration: 200, easing: [0.2, 0, 0, 1] })
box.animate(frames, { duration: 200, ease: 'ease-in' })
box.animate([{ top: 0 }, { top: '9px', easing: 'ease-in' }], 200)
export const play = timing => box.animate(frames, timing)`}, Want: `
		a.js:5:1 default box.animate = linear 200ms
		a.js:6:1 default box.animate = linear 200ms
		invalid a.js:3:47: box.animate.easing: "easeOut" is not an easing of CSS; did you mean ease-out?
		invalid a.js:4:46: box.animate.easing: the browser's animate() takes no array of numbers; write them as a cubic-bezier()
		invalid a.js:5:45: box.animate.ease: the browser's animate() ignores ease; write easing
		invalid a.js:6:49: box.animate.1.easing: a keyframe's easing leads to the next, so that of the last is ignored; move it up
		unknown a.js:7:51: play: this timing is not known: only running the code would tell it`},

		{About: "Angular", Files: []string{"a.ts", `
import { animate, animation } from '@angular/animations'
animate(200)
animate('0.3s 50ms')
animate('0ms')
animate('400ms 50ms ease-in')
animation([animate('{{ span }} {{curve}}')], { params: { span: '150ms', curve: 'ease-out' } })
animation([animate('{{span}}ms')])
animation([animate('1s {{curve}}')], { params: {} })
animate('ease-in 200ms')`}, Want: `
		a.ts:3:1 default animate = linear 200ms
		a.ts:4:1 default animate = linear 300ms
		a.ts:6:21 use animate = (0.42, 0, 1, 1) 400ms
		a.ts:7:81 use animation.params.curve = (0, 0, 0.58, 1) 150ms
		a.ts:8:12 default animation = linear
		unknown a.ts:9:21: animation: this easing is not known: no default is given for the parameter curve
		invalid a.ts:10:10: animate: Angular refuses the timing "ease-in 200ms"; write a duration with its unit, then any delay, then any easing`},
	} {
		t.Run(s.About, func(t *testing.T) { scantest.Want(t, scantest.Findings(t, s.Files...), s.Want) })
	}
}
