package stylesheet_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestADroppedDeclarationIsNoRow(t *testing.T) {
	const variables = ":root { --move: all 1s; --count: 2; --minus: -1s } "
	for css, want := range map[string]string{
		"a { transition: color var(--move) steps(2) }":             `once --move is filled in: "color" and "all" are two`,
		"a { transition: top 1s steps(2), left 1s ease linear }":   "are two easings",
		"a { transition: top 1s steps(2), left 1s ease-otu }":      "did you mean ease-out?",
		"a { transition: top 1s steps(2), left 1s steps (3) }":     "remove the space",
		"a { transition: top 1s ease, left 1s steps(0) }":          `"steps(0)": `,
		"a { transition: top 1s ease, none }":                      "cannot stand in a list",
		"a { transition: top 1s ease, }":                           "remove a comma",
		"a { -webkit-animation: spin 1s 2s 3s steps(2) }":          "are two delays",
		"a { animation-timing-function: steps(2), 1s }":            `"1s" is not an easing`,
		"a { transition-duration: var(--minus) }":                  `"-1s" is negative`,
		"a { transition: top var(--count) var(--none, steps(2)) }": `"2" has no unit`,

		"@keyframes k { to { animation-timing-function: steps(var(--count)) } }":   "ignores var()",
		"@keyframes k { to { animation-timing-function: var(--none, steps(2)) } }": "ignores var()",
		"@keyframes k { to { animation-timing-function: steps(2) !important } }":   "ignores !important",
		"@keyframes k { to { transition-timing-function: steps(2) } }":             "plays nothing in a keyframe",
		"@keyframes k { to { animation: k 1s steps(2) } }":                         "plays nothing in a keyframe",
	} {
		got := strings.TrimSpace(scantest.Findings(t, "a.css", variables+css))
		if !strings.HasPrefix(got, "invalid ") || !strings.Contains(got, want) || strings.Contains(got, "\n") {
			t.Errorf("%s: got %s\nwant only a warning with %s", css, got, want)
		}
	}
}

func TestWhatACompilerMayMendIsNotDropped(t *testing.T) {
	for _, file := range [][2]string{
		{"a.css", "a { transition: top left var(--unset) steps(2) }"},
		{"a.css", "@value slow: 1s; a { transition: top slow steps(2) }"},
		{"a.scss", "a { transition: top time(slow) steps(2) }"},
		{"a.scss", "a { transition: top #{$unset}ms 1s 1s steps(2) }"},
		{"a.scss", "$delay: null; a { transition: top 1s steps(2) $delay, }"},
		{"a.scss", "a { transition: top 1s + 1s steps(2) 1s * 2 }"},
		{"a.scss", "@mixin m($x) { @if f($x) { transition: top $x steps(2) } } a { @include m(left) }"},
		{"a.less", "a { transition+_: 2 steps(2) }"},
		{"a.styl", "a\n  transition top slow steps(2)"},
	} {
		got := scantest.Findings(t, file[0], file[1])
		if strings.Contains(got, "invalid") || !strings.Contains(got, "= steps(2)") {
			t.Errorf("%s: got %s", file[1], got)
		}
	}
}

func TestAShortListOfDurationsIsRepeated(t *testing.T) {
	scantest.Want(t, scantest.Findings(t, "a.css", `a { transition-duration: 1s, 2s;
transition-timing-function: steps(2), steps(3), steps(4), steps(5), steps(6) }`), `
		a.css:2:29 use a = steps(2) literal 1s
		a.css:2:39 use a = steps(3) literal 2s
		a.css:2:49 use a = steps(4) literal 1s
		a.css:2:59 use a = steps(5) literal 2s
		a.css:2:69 use a = steps(6) literal 1s`)
}

func TestAKeyframePlaysItsFirstEasing(t *testing.T) {
	const css = `@keyframes k { to { animation-timing-function: steps(2), steps(3) } }`
	scantest.Want(t, scantest.Findings(t, "a.css", css), `
		a.css:1:48 use k = steps(2) literal
		invalid a.css:1:58: k: a keyframe plays only the first easing of a list; remove the others`)
}
