package stylesheet_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// The names of a rule say how many layers it has. Its other lists are repeated, or cut, to that length.
func TestListsOfDifferentLengthsGiveTheirDefaults(t *testing.T) {
	for declarations, want := range map[string]string{
		"transition-property: a, b, c; transition-duration: 0s, 2s":                        "2s",
		"transition-property: a, b, c; transition-duration: 1s, 2s":                        "1s 2s",
		"transition-property: a; transition-duration: 1s, 2s":                              "1s",
		"animation-name: none, none, a; animation-duration: 1s, 2s":                        "1s",
		"animation-name: none, none, none, a; animation-duration: 1s, 2s":                  "2s",
		"animation: a 1s, b 2s linear; animation-name: none, none, c":                      "1s",
		"animation: a 1s linear, b 2s; animation-name: none, none, none, c":                "2s",
		"transition: a 9s linear, b 9s linear, c 9s, d 9s; transition-duration: 1s, 2s":    "1s 2s",
		"transition: a 9s linear, b 9s linear, c 9s; transition-duration: var(--two)":      "3s",
		"transition: a 9s; transition-duration: var(--invalid)":                            "",
		"transition: a 9s; animation-duration: 1s; transition-duration: 2s; animation: 3s": "2s",
	} {
		css := "p { --two: 3s, 4s; --invalid: 1px; " + declarations + " }"
		if got, _ := defaultsOf(t, "a.css", css); got != want {
			t.Errorf("%s: got %q, want %q", declarations, got, want)
		}
	}
}

func TestDurationsAreRepeatedOnceTheyAreFilledIn(t *testing.T) {
	scantest.Want(t, scantest.Findings(t, "a.scss", `$times: 1s, 2s; a { --times: 3s, 4s;
transition-timing-function: steps(2), steps(3), steps(4); transition-duration: $times;
animation-timing-function: steps(5), steps(6), steps(7); animation-duration: var(--times) }`), `
		a.scss:2:29 use a = steps(2) literal 1s
		a.scss:2:39 use a = steps(3) literal 2s
		a.scss:2:49 use a = steps(4) literal 1s
		a.scss:3:28 use a = steps(5) literal 3s
		a.scss:3:38 use a = steps(6) literal 4s
		a.scss:3:48 use a = steps(7) literal 3s`)
}
