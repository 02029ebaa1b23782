package component_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// code lets a raw string hold backquotes, written as ´.
func code(text string) string { return strings.ReplaceAll(text, "´", "`") }

func TestScenarios(t *testing.T) {
	for _, s := range scenarios {
		t.Run(s.About, func(t *testing.T) { scantest.Want(t, scantest.Findings(t, s.Files...), s.Want) })
	}
}

func FuzzComponents(f *testing.F) { scantest.Fuzz(f, scenarios, ".html", ".vue", ".svelte", ".astro") }

func TestStyleBlocksAreStylesheets(t *testing.T) {
	scantest.Play(t, []scantest.Scenario{
		{About: "each in its language", Files: []string{"a.vue", `
			<style lang="scss">$a: 2; $scss: steps($a);</style>
			<style lang='less' scoped>@less: steps(@a); @a: 3;</style>
			<style>a { --css: steps(4) }</style>`}, Want: `
			$scss = steps(2)
			@less = steps(3)
			--css = steps(4)`},
		{About: "properties cross files", Files: []string{
			"a.svelte", `<style>:root { --a: var(--b) }</style>`,
			"b.html", `<STYLE>:root { --n: 2; --b: steps(var(--n)) }</STYLE>`}, Want: `
			--a = steps(2)
			--b = steps(2)`},
	})
}

func TestEncodings(t *testing.T) {
	const text = "<p>é</p>\r\n<p title='é' class='ease-[steps(2)]'>\r\n"
	wide, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(text)
	for _, saved := range []string{"\ufeff" + text, wide} {
		scantest.Want(t, scantest.Findings(t, "a.html", saved), "a.html:2:27 use p.class = steps(2) literal")
	}
}

func TestLimits(t *testing.T) {
	for _, c := range [][3]string{
		{"a.svelte", "ease" + strings.Repeat("{", 1e6), "nested deeper"},
		{"a.astro", "ease" + strings.Repeat("{<a>", 1e6), "nested deeper"},
		{"a.vue", `<a :ease="` + strings.Repeat("(", 1e6), "nested deeper"},
		{"a.html", "<script>ease" + strings.Repeat("[", 1e6), "nested deeper"},
		{"a.html", strings.Repeat("<a ease=a>", 250001), "past the limit of 250,000"},
	} {
		if _, err := scantest.Read(t, c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s, %.20q: got %v, want %s", c[0], c[1], err, c[2])
		}
	}
}

func TestANamedFileWithNoEasingMayBeAnSVG(t *testing.T) {
	const icon = `<svg><path id="p" d="M0 0 Q1 1 2 0"/></svg>`
	scantest.Want(t, scantest.Load(t, "a.html", icon, "b.vue", "<template>"+icon+"<br></template>"), `p = path("M0 0 Q1 1 2 0")`)
	scantest.Want(t, scantest.Load(t, "a.html", icon+`<p class="ease-[steps(2)]"/>`), "p.class = steps(2)")
	scantest.Want(t, scantest.Folder(t, "a.html", icon, "b.css", "a { --e: steps(2) }"), "--e = steps(2)")
}

func TestANameThatTheMarkupDeclaresOrSetsIsUnknown(t *testing.T) {
	for markup, isKnown := range map[string]bool{
		"<p>{n}</p>":                  true,
		"<input bind:value={other}>":  true,
		"<input bind:value={n}>":      false,
		"<List let:n></List>":         false,
		"{#each list, n}{/each}":      false,
		"{#await a}{:then n}{/await}": false,
		"{#snippet row(n)}{/snippet}": false,
		"{@const n = f()}":            false,
	} {
		got := scantest.Findings(t, "a.svelte",
			"<script>let n = 8</script>"+markup+`<p style:transition="top 1s steps({n})"></p>`)
		if strings.Contains(got, "= steps(8)") != isKnown || strings.Contains(got, "is not known") == isKnown {
			t.Errorf("after %s: %s", markup, got)
		}
	}
}

func TestMotionElementsInVue(t *testing.T) {
	const script = `<script setup>
		import { motion } from 'motion-v'
		const props = { transition: { ease: [0.2, 0, 0, 1], duration: 2 } }
		</script>`
	got := scantest.Findings(t, "a.vue", script+`<template><motion.div v-bind="props" /></template>`)
	if !strings.Contains(got, "= (0.2, 0, 0, 1) literal 2s") { // only Motion knows that the 2 is seconds
		t.Error(got)
	}
}
