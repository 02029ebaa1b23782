package component_test

import "github.com/shadowplot/shadowplot/internal/tools/scantest"

// scenarios want every finding, as scantest.Findings prints it.
var scenarios = []scantest.Scenario{
	{About: "Vue", Files: []string{"a.vue", code(`<template>
  <!-- <p style="transition: top 1s steps(9)"> -->
  <p v-if="a > b" :style="{ transition: ´top 1s ${EASE}´ }" class="ease-[steps(2)]">
    steps(8) {{ a < b ? 'steps(3)' : "" }}
  </p>
  <Motion :transition="{ type: 'spring', stiffness: 200 }" easing="ease-in" />
</template>
<script setup lang="ts">
const EASE = <string>'steps(4)'
</script>`)}, Want: `
		a.vue:3:51 use p.style.transition = steps(4) via EASE 1s
		a.vue:3:74 use p.class = steps(2) literal
		a.vue:4:26 use p = steps(3) literal
		a.vue:6:24 use Motion.transition = spring(stiffness 200, damping 10) literal 1.287s
		a.vue:6:68 use Motion.easing = (0.42, 0, 1, 1)
		a.vue:9:23 EASE = steps(4) literal`},

	{About: "code that is one string", Files: []string{
		"a.vue", `<p :style="'transition: top 1s steps(2)'"/>`,
		"b.svelte", `<p style={"transition: top 1s steps(3)"}></p>`}, Want: `
		a.vue:1:32 use p.style = steps(2) literal 1s
		b.svelte:1:31 use p.style = steps(3) literal 1s`},

	{About: "Pug", Files: []string{"a.vue", `<template lang="pug">
p(style="transition: top 1s ease-in")
</template>`}, Want: `
		a.vue:2:29 use template = (0.42, 0, 1, 1) 1s`},

	{About: "Svelte", Files: []string{"a.svelte", `<script>
  const pace = 'steps(2)'
  export let count = 3
</script>
{#if a > 1}
  <p on:click={() => a > b} style="transition: top {time}ms {a ? "ease-out" : pace}" {...rest}>it's</p>
{:else}
  <p style:transition="top 1s linear" in:fly={{ easing: cubicBezier(.3, 0, 0, 1) }} style:--e="steps({count})" />
{/if}`}, Want: `
		a.svelte:2:17 pace = steps(2) literal
		a.svelte:6:67 use p.style = (0, 0, 0.58, 1)
		a.svelte:6:79 use p.style = steps(2) via pace
		a.svelte:8:31 use p.transition = linear 1s
		a.svelte:8:57 use p.in-fly.easing = (0.3, 0, 0, 1) literal
		unknown a.svelte:8:96: p.--e: "steps(${…})" is not known: the code changes "count"`},

	{About: "Astro", Files: []string{"a.astro", code(`---
const pace = 'steps(2)'
---
<p style={{ transition: ´top 1s ${pace}´ }} class=´a ease-[steps(3)]´>
  {list.map(x => <i style="animation: a 1s steps(4)">it's</i>)}
  {a && <br>} <i style="animation: a 2s steps(5)" />
</p>
<script>el.animate(frames, { easing: 'ease-in' })</script>`)}, Want: `
		a.astro:2:15 pace = steps(2) literal
		a.astro:4:35 use p.style.transition = steps(2) via pace 1s
		a.astro:4:60 use p.class = steps(3) literal
		a.astro:5:44 use p.style = steps(4) literal 1s
		a.astro:6:41 use i.style = steps(5) literal 2s
		a.astro:8:39 use el.animate.easing = (0.42, 0, 1, 1)`},

	{About: "HTML", Files: []string{"a.html", `<!doctype html><body onload="p.style.transition = 'top 1s steps(2)'">
<SCRIPT>gsap.to(a, { ease: "expo.inOut", duration: 1 })</SCRIPT>
<script type="text/template"><p style=animation-timing-function:steps(3)></script>
<script type="x-shader/x-vertex">'steps(7)'</script>
<textarea><p style="animation: a 1s steps(8)"></textarea> <code>steps(9)</code>
<p x-transition:enter="transition ease-out duration-300">`}, Want: `
		a.html:1:59 use body.onload.p.style.transition = steps(2) literal 1s
		a.html:2:29 use gsap.to.ease = gsap(expo.inOut) 1s
		a.html:3:65 use p.style = steps(3) literal`},

	{About: "a broken block spoils no other", Files: []string{"a.html", `<script>const ease = {% if ( %}</script>
<script>{% unrelated ( %}</script>
<script>const pace = 'steps(2)'</script>`}, Want: `
		a.html:3:23 pace = steps(2) literal
		unknown a.html:1:23: part of this script cannot be parsed, so easings in it may be missed: expected identifier but found "%"`},

	{About: "properties of an element and of a medium", Files: []string{"a.html", `<style>:root { --e: steps(2); --n: 2 }</style>
<style media="print">:root { --e: steps(9) }</style>
<p style="transition: top 1s var(--e)">`, "b.html", `<p style="--e:steps(3); transition: top 1s var(--e)">
<p style="--n: 4"><i style="animation: a 1s steps(var(--n))">`}, Want: `
		a.html:1:21 --e = steps(2) literal
		a.html:2:35 --e = steps(9) literal
		a.html:3:30 use p.style = steps(2) via --e 1s
		b.html:1:15 --e = steps(3) literal
		b.html:1:44 use p.style = steps(3) via --e 1s
		b.html:2:45 use i.style = steps(4) 1s
		b.html:2:45 use i.style = steps(2) 1s`},

	{About: "names that markup declares or assigns to", Files: []string{"a.vue", code(`<script setup>const n = 7, m = 6, k = 5</script>
<p v-for="n in k" #default="{ m }" :a="´steps(${n})´" :b="´steps(${m})´" :c="´steps(${k})´" />`), "b.svelte", `<script>const n = 7, k = 5; let m = 6</script>
{#each k as n}<p on:click={() => m += k} a="steps({n})" b="steps({m})" c="steps({k})" />{/each}`}, Want: `
		a.vue:2:79 use p.c = steps(5) literal
		b.svelte:2:75 use p.c = steps(5) literal
		unknown a.vue:2:41: p.a: "steps(${…})" is not known: only running the code would tell it
		unknown a.vue:2:60: p.b: "steps(${…})" is not known: only running the code would tell it
		unknown b.svelte:2:45: p.a: "steps(${…})" is not known: only running the code would tell it
		unknown b.svelte:2:60: p.b: "steps(${…})" is not known: the code changes "m"`},
}
