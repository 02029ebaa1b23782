package tokens_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// A ratio ζ is a damping of 2ζ√(stiffness · mass). As a bounce it is 1 − ζ, or 1/ζ − 1 above 1.
func TestDampingRatios(t *testing.T) {
	scantest.Want(t, scantest.Load(t, "a.json", `{
"heavy": {"stiffness": 100, "dampingRatio": 0.5, "mass": 4},
"light": {"stiffness": 100, "dampingRatio": 0.5, "mass": 0.25},
"spatial": {"stiffness": 100, "damping": 1, "mass": 4},
"effects": {"stiffness": 100, "damping": 1.5},
"md": {"stiffness": 100, "damping": 0.5, "dampingRatio": 1},
"loose": {"stiffness": 199, "damping": 1},
"stiff": {"stiffness": 200, "damping": 0.5, "mass": 2},
"soft": {"stiffness": 1, "dampingRatio": 1},
"over": {"response": 0.5, "dampingFraction": 2},
"under": {"response": 0.5, "dampingFraction": 0.75},
"lone": {"mass": 1, "dampingRatio": 0.5},
"weightless": {"stiffness": 100, "dampingRatio": 0.5, "mass": -0.5}}`), `
		heavy = spring(stiffness 100, damping 20, mass 4)
		light = spring(stiffness 100, damping 5, mass 0.25)
		spatial = spring(stiffness 100, damping 40, mass 4)
		effects = spring(stiffness 100, damping 1.5)
		md = spring(stiffness 100, damping 20)
		loose = spring(stiffness 199, damping 1)
		stiff = spring(stiffness 200, damping 20, mass 2)
		soft = spring(stiffness 1, damping 2)
		over = spring(response 0.5s, bounce -0.5)
		under = spring(response 0.5s, bounce 0.25)
		warning a.json:8:1: stiff: a damping of 0.5 is read as a ratio; write dampingRatio, or else tension and friction
		warning a.json:12:1: lone: a damping ratio needs a stiffness or a response above 0
		warning a.json:13:1: weightless: a damping ratio needs a stiffness or a response above 0`)
}

func TestEveryKeyOfASpringCounts(t *testing.T) {
	scantest.Want(t, scantest.Load(t, "a.css", `:root { --k: 300 }`, "a.json", `{"n": {"$value": 20},
"default": {"type": "spring"},
"delayed": {"type": "spring", "delay": 1},
"oneKey": {"type": "spring", "mass": 2},
"texts": {"stiffness": "var(--k)", "damping": "12"},
"pointer": {"stiffness": 300, "damping": {"$ref": "#/n"}},
"unit": {"duration": {"$value": {"value": 300, "unit": "ms"}}, "bounce": 0.1},
"longest": {"duration": 10, "bounce": 0.1},
"clamped": {"tension": 180, "friction": 12, "clamp": true},
"season": {"$value": {"type": "spring", "month": "May"}},
"lists": {"stiffness": "1, 2", "damping": "3, 4"},
"long": {"duration": 10.5, "bounce": 0.1},
"timed": {"stiffness": "1s", "damping": 10},
"lost": {"stiffness": "{gone}", "damping": 10}}`), `
		default = spring(stiffness 100, damping 10)
		delayed = spring(stiffness 100, damping 10)
		oneKey = spring(stiffness 100, damping 10, mass 2)
		texts = spring(stiffness 300, damping 12)
		pointer = spring(stiffness 300, damping 20)
		unit = spring(duration 0.3s, bounce 0.1)
		longest = spring(duration 10s, bounce 0.1)
		clamped = spring(tension 180, friction 12, clamp)
		warning a.json:12:1: long: a spring's duration is in seconds; for milliseconds, write "10.5ms"
		warning a.json:13:1: timed: a spring's stiffness must be a number, not "1s"
		warning a.json:14:1: lost: "{gone}" is not defined; add the file that defines it`)
}
