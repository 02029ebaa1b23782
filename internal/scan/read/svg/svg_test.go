package svg_test

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

var scenarios = []scantest.Scenario{
	{About: "SVG", Files: []string{"icon.svg", `<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>
<svg xmlns="&ns;"><!-- <path d="M9 9H8"/> --><g transform="scale(2)"><path id="top" d="M0 0h1"/></g>
<path d="M0 0&#10;V2"/>
<path d="M0 0 L"/></svg>`}, Want: `
		top = path("M0 0 L2 0")
		icon-2 = path("M0 0 L0 2")
		warning icon.svg:5:1: icon-3: at character 7 of the path: L takes 2 numbers: expected a number, not the end`},

	{About: "transforms", Files: []string{"a.svg", `<svg>
<g transform="translate(0 10) scale(1,-1)"><path id="flipped" d="M0 0L1 2" transform="translate(5)"/></g>
<path id="turned" d="M1 1L3 1" transform="rotate(90 1 1)"/>
<path id="skewed" d="M0 0L0 2" transform="skewX(45), matrix(1 0 0 2 3-1)"/>
<path id="styled" d="M0 0L1 0" transform="scale(9)" style="fill: none; transform: rotate(180deg)"/>
<path id="unknown" d="M0 0L1 0" style="transform: rotate(1turn)"/></svg>`}, Want: `
		flipped = path("M5 10 L6 8")
		turned = path("M1 1 L1 3")
		skewed = path("M2 -1 L6 3")
		styled = path("M0 0 L-1 0")
		warning a.svg:6:1: unknown: the transform "rotate(1turn)" is not read; flatten it in your editor`},

	{About: "broken SVG", Files: []string{"a.svg", "<svg>\n<g></svg>"}, Want: `error a.svg:2:10: element <g> closed by </svg>`},
}

func TestScenarios(t *testing.T) { scantest.Play(t, scenarios) }

func FuzzSVG(f *testing.F) { scantest.Fuzz(f, scenarios, ".svg") }
