package smil_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// What plays and what does not is as in Chromium 156.
func TestKeySplines(t *testing.T) {
	const (
		one  = `calcMode="spline" values="0;1" `
		two  = `calcMode="spline" values="0;1;0" keySplines=".3 0 .1 1; .6,0,.9,.4;" `
		ease = `keySplines=".3 0 .1 1" `
	)
	for attributes, want := range map[string]string{
		two + `dur="2s"`: "use animate x = (0.3, 0, 0.1, 1) 1s|use animate x = (0.6, 0, 0.9, 0.4) 1s",
		two + `dur="400ms" keyTimes="0; .25; 1;"`:  "(0.3, 0, 0.1, 1) 100ms|(0.6, 0, 0.9, 0.4) 300ms",
		one + ease + `dur="01:30" id="slide"`:      "use slide = (0.3, 0, 0.1, 1) 1m30s",
		one + ease + `dur=".5min"`:                 "(0.3, 0, 0.1, 1) 30s",
		one + ease + `dur="indefinite"`:            "(0.3, 0, 0.1, 1)",
		one + `keySplines="3e-1 +0.1.1 1" dur="2"`: "(0.3, 0.1, 0.1, 1) 2s",
		one: "",

		ease + `calcMode="spline" to="1" keyTimes="0;1"`: "(0.3, 0, 0.1, 1)",
		ease + `calcMode="spline" to="1"`:                `(0.3, 0, 0.1, 1)|add keyTimes="0;1"`,

		ease + `values="0;1"`:                     `without calcMode="spline"; add it`,
		ease + `values="0;1" calcMode="Spline"`:   `without calcMode="spline"; add it`,
		ease + `values="0;1;2" calcMode="spline"`: "values has entries, but has 1 for 3",
		one + ease + `keyTimes="0;.5;1"`:          "keyTimes has entries, but has 1 for 3",
		one + ease + `keyTimes="0;.8"`:            "rise from 0 to 1",
		one + `keySplines=".3 0 .1 1.5"`:          `from 0 to 1, unlike in ".3 0 .1 1.5"`,
		one + `keySplines=".3 0 .1"`:              `four numbers, not ".3 0 .1"`,
		one + `keySplines=".3 0 .1 1,"`:           `four numbers, not ".3 0 .1 1,"`,
		one + `keySplines="1. 0 .1 1"`:            `four numbers, not "1. 0 .1 1"`,
		one + `keySplines=".3 0 .1 1;;"`:          `four numbers, not ""`,
	} {
		for _, name := range []string{"a.svg", "a.html", "a.vue", "a.svelte", "a.astro"} {
			if want == "" && name == "a.svg" {
				continue // which says that it has no path
			}
			got := scantest.Findings(t, name, `<svg><animate attributeName="x" `+attributes+`/></svg>`)
			lines, ends := strings.Split(got, "\n"), strings.Split(want, "|")
			for i, line := range lines {
				if len(lines) != len(ends) || !strings.HasSuffix(line, ends[i]) || want == "" && line != "" {
					t.Errorf("%s with %s: got\n%s", name, attributes, got)
				}
			}
		}
	}
}

func TestAttributesOfMarkup(t *testing.T) {
	const unknown = ": animate: its keySplines or calcMode are computed, so the easing is not known"
	scantest.Want(t, scantest.Findings(t,
		"a.html", "<svg><path d='M0 0H1'/><ANIMATE values=0;1 calcmode=spline\nkeysplines='0 0 .5 1' /></svg>",
		"b.vue", `<animate values="0;1" calcMode="spline" :keySplines="'0 0 .6 1'" :dur="time"/>
<animate values="0;1" calcMode="spline" :keySplines="splines"/>`,
		"c.svelte", `<animate {values} calcMode="spline" keySplines={"0 0 .7 1"}/>
<animate calcMode="spline" keySplines="0 0 {x} 1"/>
<animate calcMode="spline" {keySplines}/>
<animate keySplines="0 0 1 1" {...rest}/>
<!-- <animate calcMode="spline" keySplines="0 0 1 1"/> --><set calcMode="spline" keySplines="0 0 1 1"/>`,
		"d.html", `<svg><path id="p" d="M0 0H1"/>
<animate values="0;1" calcMode="spline" keySplines="0 0 .8 1"/></svg>`), `
		a.html:2:13 use ANIMATE = (0, 0, 0.5, 1)
		b.vue:1:55 use animate = (0, 0, 0.6, 1)
		c.svelte:1:50 use animate = (0, 0, 0.7, 1)
		d.html:1:6 p = path("M0 0 L1 0") literal
		d.html:2:53 use animate = (0, 0, 0.8, 1)
		unknown b.vue:2:54`+unknown+`
		unknown c.svelte:2:40`+unknown+`
		unknown c.svelte:3:29`+unknown+`
		unknown c.svelte:4:22`+unknown)
}

func TestMarkupIsReadAsJSXIs(t *testing.T) {
	scantest.Want(t, scantest.Load(t,
		"a.vue", `<script setup>const s = "0 0 .6 1"</script><animate id="a" values="0;1" calcMode="spline" :keySplines="s"/>`,
		"b.html", `<animate id="n{{ i }}" values="0;1" calcMode="spline" keySplines="0 0&#10;.5 1"/>`,
		"c.jsx", "<animateMotion id={`n${i}`} values='0;1' calcMode='spline' keySplines='0 0 .4 1'/>"), `
		a = (0, 0, 0.6, 1)
		animate = (0, 0, 0.5, 1)
		animateMotion = (0, 0, 0.4, 1)`)
}
