package script_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// easings want every finding, as scantest.Findings prints it.
var easings = []scantest.Scenario{
	{About: "names and descriptions", Files: []string{"a.ts", `
/** Quick in,
 * slow out.
 * @public */
export const standard: string = 'cubic-bezier(.1, 0, 0, 1)'
const easing = { /** Sharp. */ sharp: "steps(2)", 'ease-in': { value: 'ease-in' } } as const
/** A heading. */

const plain = 'steps(4)'
enum Ease { Fast = 'steps(3)', Flat = 'linear' }
class Menu { /** Slides. */ static readonly easing?: Map<A, B> = 'ease-out' }
export default defineConfig({ theme: { transitionTimingFunction: { soft: 'step-end' } } })
const motion = { brand: { $type: 'cubicBezier', $value: [.3, 0, 0, 1] } }`}, Want: `
		a.ts:5:34 standard = (0.1, 0, 0, 1) // Quick in, slow out. literal
		a.ts:6:40 easing.sharp = steps(2) // Sharp. literal
		a.ts:6:72 easing.ease-in = (0.42, 0, 1, 1)
		a.ts:9:16 plain = steps(4) literal
		a.ts:10:21 Ease.Fast = steps(3) literal
		a.ts:10:40 Ease.Flat = linear
		a.ts:11:67 Menu.easing = (0, 0, 0.58, 1) // Slides.
		a.ts:12:75 theme.transitionTimingFunction.soft = steps(1)
		a.ts:13:57 motion.brand = (0.3, 0, 0, 1) literal`},

	{About: "what only looks like an easing", Files: []string{"a.tsx", code(`
// 'steps(2)'
const pattern = /cubic-bezier(0,0,1,1)'/, rect = [0, 0, 1, 1], easeTimes = [0, .2, .8, 1]
const chart = { type: 'linear', curve: 'linear', bg: 'linear(to-r, red, blue)', animation: linear }
const classes = { transition: 'transition ease-out duration-100', enter: 'ease-in' }
interface Props { easing: 'linear' }
type Options = { easing: 'ease-in' }
function f(options: { easing: 'ease' }) { throw Error('takes 2s linear time; use cubic-bezier(x1, y1, x2, y2)') }
const cubicBezier = (p0, p1, p2, p3) => 0, y = cubicBezier(0, .2, .8, 1), z = scale.linear(0, 1)
const print = (a, b, c, d) => ´cubic-bezier(${a}, ${b}, ${c}, ${d})´
const text = <p className="ease-in-out">it's steps(3) {/* 'steps(4)' */}</p>`)}, Want: ``},

	{About: "a whole function is found anywhere", Files: []string{"a.js", code(`
switch (k) { case 'steps(1)': return 'steps(2)'; default: { f(g[´steps(3)´]) } }
x = a / 2 / 'steps(4)'.length
outer: for (;;) { if (e === 'steps(5)') break outer }
html = '<p style="x: if(a, steps(6))">\nsteps(7)'
list = [{ ['steps(8)']: function* (a = 'steps(9)') {} }]
import.meta.hot.send(names['steps(10)'])`)}, Want: `
		a.js:2:20 use a = steps(1) literal
		a.js:2:39 use a = steps(2) literal
		a.js:2:66 use f = steps(3) literal
		a.js:3:14 use x = steps(4) literal
		a.js:4:30 use a = steps(5) literal
		a.js:5:28 use html = steps(6) literal
		a.js:5:41 use html = steps(7) literal
		a.js:6:13 use list.0 = steps(8) literal
		a.js:6:41 use list.0.steps(8).a = steps(9) literal
		a.js:7:29 use hot.send = steps(10) literal`},

	{About: "transitions and animations", Files: []string{"a.jsx", `
el.style.transition = 'top .3s ease-in, left 1s'
el.animate(frames, { duration: 300, easing: wide ? 'ease-out' : 'linear' })
el.style.setProperty('transition-timing-function', 'step-end')
animation.easing('ease').duration(400)
const Card = () => <p style={{ animationDuration: '2s', animationTimingFunction: 'linear' }}
  className="duration-75 ease-[cubic-bezier(0.9,_0,_0,_1)] animate-[spin_1s_linear_infinite]" />
trigger('open', animate('200ms 1s ease-in'))
recipe({ transition: 'top {durations.fast} ease-out, left {{ time }}ms linear' })`}, Want: `
		a.jsx:2:32 use el.style.transition = (0.42, 0, 1, 1) 300ms
		a.jsx:2:41 default el.style.transition = (0.25, 0.1, 0.25, 1) 1s
		a.jsx:3:53 use el.animate.easing = (0, 0, 0.58, 1) 300ms
		a.jsx:3:66 use el.animate.easing = linear 300ms
		a.jsx:4:53 use transition-timing-function = steps(1)
		a.jsx:5:19 use easing = (0.25, 0.1, 0.25, 1) 400ms
		a.jsx:6:83 use Card.style.animationTimingFunction = linear 2s
		a.jsx:7:32 use Card.className = (0.9, 0, 0, 1) literal
		a.jsx:7:77 use Card.className = linear 1s
		a.jsx:8:35 use trigger = (0.42, 0, 1, 1) 200ms
		a.jsx:9:44 use recipe.transition = (0, 0, 0.58, 1)
		a.jsx:9:72 use recipe.transition = linear`},

	{About: "styled templates", Files: []string{"a.tsx", code(`
const quick = 'steps(2)'
const Box = styled.div<Props>´
  /* transition: top 1s ease; */
  // animation: a 1s steps(9);
  --own: steps(3);
  transition: top 200ms ${quick},
    left ${p => p.time}ms ${p => p.on ? 'ease-in' : 'linear'};
  &:hover { animation-duration: 2s; animation-timing-function: step-start !important }
´`)}, Want: `
		a.tsx:2:16 quick = steps(2) literal
		a.tsx:6:10 --own = steps(3) literal
		a.tsx:7:27 use Box = steps(2) via quick 200ms
		a.tsx:8:42 use Box = (0.42, 0, 1, 1)
		a.tsx:8:54 use Box = linear
		a.tsx:9:64 use Box = steps(1, jump-start) 2s`},

	{About: "control points", Files: []string{"a.js", `
import Curve from 'bezier-easing'
const EASE_OUT = [.16, 1, .3, 1], smooth = [1 / 4, -.5, 0, 1]
const a = Easing.bezier(.1, 0, 0, 1), b = new Curve(.2, 0, 0, 1), c = cubicBezier(...EASE_OUT)
play({ ease: smooth, times: [0, .2, .8, 1] })
play({ ease: [x, 0, 0, 1] }, { ease: [2, 0, 0, 1] })`}, Want: `
		a.js:3:18 EASE_OUT = (0.16, 1, 0.3, 1) literal
		a.js:3:44 smooth = (0.25, -0.5, 0, 1) literal
		a.js:4:11 a = (0.1, 0, 0, 1) literal
		a.js:4:47 b = (0.2, 0, 0, 1) literal
		a.js:4:71 c = (0.16, 1, 0.3, 1) literal
		a.js:5:14 use play.ease = (0.25, -0.5, 0, 1) via smooth
		unknown a.js:6:14: play.ease: a control point is not known: only running the code would tell it
		unknown a.js:6:38: play.ease: "cubic-bezier(2, 0, 0, 1)": x1 is 2, but it is a time and must be between 0 and 1`},

	{About: "constants count where they are certain", Files: []string{"a.js", code(`
const X = .3, points = [.2, 0, 0, 1], theme = { ease: { in: 'steps(2)' } }
const a = ´cubic-bezier(${X}, 0, 1, 1)´, b = 'cubic-bezier(' + points.join(', ') + ')'
const c = "steps(".concat(points[3], ")"), easeIn = theme.ease.in
function shadowed(X) { return ´cubic-bezier(${X}, 0, 1, 1)´ }
let n = 2; n++; const changed = ´steps(${n})´
const sizes = { n: 2 }; sizes.n = 3; const mutated = ´steps(${sizes.n})´
const base = { n: 2, ...rest }, spread = ´steps(${base.n})´
const p = q, q = p, cycle = ´steps(${p})´`)}, Want: `
		a.js:2:62 theme.ease.in = steps(2) literal
		a.js:3:12 a = (0.3, 0, 1, 1) literal
		a.js:3:47 b = (0.2, 0, 0, 1) literal
		a.js:4:12 c = steps(1) literal
		a.js:4:53 easeIn = steps(2) via theme.ease.in
		unknown a.js:5:32: shadowed: "cubic-bezier(${…}, 0, 1, 1)" is not known: only running the code would tell it
		unknown a.js:6:34: changed: "steps(${…})" is not known: the code changes "n"
		unknown a.js:7:55: mutated: "steps(${…})" is not known: the code changes it
		unknown a.js:8:43: spread: "steps(${…})" is not known: something that is spread into its object may set it
		unknown a.js:9:30: cycle: "steps(${…})" is not known: it is defined by itself, in a cycle of names or imports`},

	{About: "custom properties", Files: []string{"a.js", `
el.style.transition = 'top 1s var(--pace), left var(--time) var(--none, ease-in)'
const a = 'steps(var(--n))', b = 'steps(var(--none))'`, "b.css", `:root { --n: 4; --time: 1s; --pace: steps(2) }`}, Want: `
		a.js:2:31 use el.style.transition = steps(2) via --pace 1s
		a.js:2:61 use el.style.transition = (0.42, 0, 1, 1) 1s
		a.js:3:12 a = steps(4)
		unknown a.js:3:35: b: this easing is not known: --none is not defined; add the file that defines it`},

	{About: "what the browser would drop", Files: []string{"a.jsx", code(`
const late = 'cubic-bezier(2, 0, 0, 1)'
el.style.transition = 'top 1s ease-otu'
const a = <p style={{ transitionTimingFunction: 'easeInOut' }} />
const b = css´animation: 1s erase; transition-timing-function: ease-out-back´
const token = <Box transitionTimingFunction="easeInOut" sx={{ transition: 'top 1s ease-soft' }} />
expect(parse('cubic-bezier(3, 0, 0, 1)')).toThrow()`)}, Want: `
		a.jsx:5:26 default b = (0.25, 0.1, 0.25, 1) 1s
		invalid a.jsx:2:15: late: "cubic-bezier(2, 0, 0, 1)": x1 is 2, but it is a time and must be between 0 and 1
		invalid a.jsx:3:31: el.style.transition: "ease-otu" is not an easing of CSS; did you mean ease-out?
		invalid a.jsx:4:50: a.style.transitionTimingFunction: "easeInOut" is not an easing of CSS; did you mean ease-in-out?
		unknown a.jsx:5:64: b: "ease-out-back" is not an easing of CSS; write cubic-bezier(0.34, 1.56, 0.64, 1)
		unknown a.jsx:7:15: expect: "cubic-bezier(3, 0, 0, 1)": x1 is 3, but it is a time and must be between 0 and 1`},
}

func TestTimesAreReadAsInAStylesheet(t *testing.T) {
	for _, value := range []string{"top 1S ease-in", "top 1e3ms ease-in", "top -2s 1s ease-in", "top +1.0s 2s ease-in"} {
		got := scantest.Findings(t, "a.js", "el.style.transition = '"+value+"'")
		if !strings.HasSuffix(strings.TrimSpace(got), "= (0.42, 0, 1, 1) 1s") {
			t.Errorf("%s: got %s, want ease-in for 1s", value, got)
		}
	}
}
