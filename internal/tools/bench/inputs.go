package main

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// perCurve prints a line for each of n cubics, which are the same on every run.
func perCurve(n int, format string) string {
	random := rand.New(rand.NewPCG(1, 2))
	between := func(low, high int) float64 { return float64(low+random.IntN(high-low+1)) / 1000 }
	var text strings.Builder
	for i := range n {
		numbers := fmt.Sprintf("%v, %v, %v, %v", between(0, 1000), between(-500, 1500), between(0, 1000), between(-500, 1500))
		fmt.Fprintf(&text, format+"\n", i, numbers)
	}
	return text.String()
}

func customProperties(n int) string {
	return ":root {\n" + perCurve(n, "  --ease-%d: cubic-bezier(%s);") + "}\n"
}

func includes(n int) string {
	return `@use "mixin" as *;` + "\n" +
		perCurve(n, `.plot-%[1]d { @include cubic-bezier(%[2]s, ("name": "--ease-%[1]d", "detail": 64, "control-points": false)); }`)
}

// wave is an SVG file with a path of n segments.
func wave(n int) string {
	return `<svg><path d="M0 0` + strings.Repeat("c1 2 2-2 3 0", n) + `"/></svg>`
}

// rules is a stylesheet of n rules that use one easing.
func rules(n int) string {
	var text strings.Builder
	text.WriteString("$ease: cubic-bezier(0.2, 0, 0, 1);\n")
	for i := range n {
		fmt.Fprintf(&text, ".rule-%d { --gap: %[1]dpx; margin: 0 var(--gap); transition: color 1s $ease; }\n", i)
	}
	return text.String()
}
