package script_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

const tailwind3 = `{ "devDependencies": { "tailwindcss": "^3.4.0" } }`

// classesIn prints the place, the name and the class of each finding in a project.
func classesIn(t *testing.T, manifest string, files ...string) string {
	t.Helper()
	scantest.Write(t, append(files, "package.json", manifest)...)
	result, err := scan.Read([]string{"."}, scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, f := range result.Findings {
		lines = append(lines, strings.TrimSpace(fmt.Sprint(f.At.Source(), " ", f.Curve.Name, " ", f.Class, " ", f.Duration)))
	}
	return strings.Join(lines, "\n")
}

func TestWhereClassesCount(t *testing.T) {
	scantest.Want(t, classesIn(t, tailwind3, "a.jsx", code(`
const BASE = 'p-2 transition', prose = 'plan the transition', unused = 'transition ease-in'
const A = () => <p title="ease-in" className={BASE}>transition</p>
const B = ({ on }) => <p className={cn('transition', on ? 'ease-in' : 'ease-out', { 'duration-75': true })} />
const C = ({ on, x }) => <p className={´transition ${on && 'ease-in'} ease-${x}´} />
const D = ({ on }) => <p className={clsx(on && 'transition', on && 'ease-in')} />
const E = cva('transition', { variants: { pace: { slow: 'duration-700 ease-in', fast: 'ease-out' } } })
const F = () => <Transition enter="transition ease-out" leave="transition duration-75" />
const G = () => <p className={['animate-spin', x].filter(Boolean).join(' ')} classNames={{ icon: 'animate-ping' }} />
el.classList.add('animate-pulse')
const H = '<p class="transition">the transition</p>'`)), `
		a.jsx:2 A.className transition 150ms
		a.jsx:4 B.className ease-in 75ms
		a.jsx:4 B.className ease-out 75ms
		a.jsx:5 C.className ease-in 150ms
		a.jsx:6 D.className ease-in 150ms
		a.jsx:7 E ease-in 700ms
		a.jsx:7 E ease-out 150ms
		a.jsx:8 F.enter ease-out 150ms
		a.jsx:8 F.leave transition 75ms
		a.jsx:9 G.className animate-spin 1s
		a.jsx:9 G.classNames animate-ping 1s
		a.jsx:10 classList.add animate-pulse 2s
		a.jsx:11 H transition 150ms`)
}

func TestClassesInComponents(t *testing.T) {
	scantest.Want(t, classesIn(t, tailwind3,
		"a.vue", `<p class="transition" :class="{ 'ease-in': on }" /><Transition enter-active-class="transition ease-out" />`,
		"b.svelte", `<p class="transition {on ? 'duration-75' : ''}" class:animate-spin={busy} />`), `
		a.vue:1 p.class transition 150ms
		a.vue:1 p.class ease-in 150ms
		a.vue:1 Transition.enter-active-class ease-out 150ms
		b.svelte:1 p.class transition 75ms
		b.svelte:1 p.class animate-spin 1s`)
}

func TestClassesThatAFileWithNoWordOfMotionImports(t *testing.T) {
	scantest.Want(t, classesIn(t, tailwind3,
		"a.jsx", `import { button } from './c'; export const A = () => <p className={button} />`,
		"b.vue", `<script setup>import { tabs } from './c'</script><p :class="tabs.icon" />`,
		"c.js", "export const button = 'p-2 transition'\nexport const tabs = { icon: 'animate-spin' }\nexport const unused = 'ease-in'"), `
		c.js:1 A.className transition 150ms
		c.js:2 p.class animate-spin 1s`)
}

func TestClassesOfADefaultExportUnderAnotherName(t *testing.T) {
	scantest.Want(t, classesIn(t, tailwind3,
		"a.jsx", `import { button } from './kit'; export default function A() { return <p className={button} /> }`,
		"kit.js", `export { default as button } from './look'`,
		"look.js", "const classes = 'p-2 transition'\nexport default classes"), `
		look.js:1 A.className transition 150ms`)
}

func TestUnoCSSAttributes(t *testing.T) {
	const markup = `<p transition="~ duration-75" /><p transition ease-out /><p animate="spin" title="transition" />`
	scantest.Want(t, classesIn(t, `{ "devDependencies": { "unocss": "^66.0.0" } }`, "a.vue", markup), `
		a.vue:1 p.transition transition 75ms
		a.vue:1 p.transition ease-out 150ms
		a.vue:1 p.animate animate-spin 1s`)
}

func TestUnoCSSAttributesOfAComponent(t *testing.T) {
	const markup = `<NuxtLink transition-100 /><Menu transition ease-out="yes" animate="spin" />`
	scantest.Want(t, classesIn(t, `{ "devDependencies": { "unocss": "^66.0.0" } }`, "a.vue", markup), `
		a.vue:1 NuxtLink.transition-100 transition-100 100ms`)
}

func TestASwitchDoesNotNameTheOtherClasses(t *testing.T) {
	scantest.Want(t, classesIn(t, tailwind3,
		"a.svelte", `<div class:animate-spin={b} class="transition" />`,
		"b.html", `<div [class.animate-spin]="b" [class.transition]="c"></div>`), `
		a.svelte:1 div.class animate-spin 1s
		a.svelte:1 div.class transition 150ms
		b.html:1 div.class animate-spin 1s
		b.html:1 div.class transition 150ms`)
}

func TestNoClassesWithoutAFramework(t *testing.T) {
	scantest.Want(t, classesIn(t, "{}", "a.jsx", `<p className="transition ease-out animate-spin" />`), "")
}

func TestClassesThroughAWrapperAndAFallback(t *testing.T) {
	scantest.Want(t, classesIn(t, tailwind3, "font.js", `export const fontClass = more => cn('font-sans', more)`, "a.jsx", `
import { fontClass } from './font'
const dots = { busy: 'animate-spin' }
const A = () => <p className={fontClass('transition duration-75')} />
const B = ({ state }) => <p className={dots[state] ?? 'animate-pulse'} />
const C = () => <p className={dots['busy'] ?? 'animate-ping'} />`), `
		a.jsx:3 B.className animate-spin 1s
		a.jsx:4 A.className transition 75ms
		a.jsx:5 B.className animate-pulse 2s`)
}

func TestRarerPlacesOfClasses(t *testing.T) {
	scantest.Want(t, classesIn(t, tailwind3, "a.jsx", code(`
const A = tw.div´animate-spin´
const B = <Link className={({ on }) => (on ? 'animate-spin' : '')} />
const spin = 'animate-spin', C = <p className={cn({ [spin]: on })} />
const D = tv({ slots: { icon: 'animate-spin' }, compoundVariants: [{ on: true, class: 'animate-ping' }] })
const E = { iconClass: 'animate-spin' }
el.className = 'animate-spin'`)), `
		a.jsx:2 A animate-spin 1s
		a.jsx:3 B.className animate-spin 1s
		a.jsx:4 C.className animate-spin 1s
		a.jsx:5 D animate-spin 1s
		a.jsx:5 D.compoundVariants.0.class animate-ping 1s
		a.jsx:6 E.iconClass animate-spin 1s
		a.jsx:7 el.className animate-spin 1s`)
}
