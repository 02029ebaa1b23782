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
		top = path("M0 0 L1 0")
		icon-2 = path("M0 0 L0 2")
		warning icon.svg:5:1: icon-3: at character 7 of the path: L takes 2 numbers: expected a number, not the end`},

	{About: "broken SVG", Files: []string{"a.svg", "<svg>\n<g></svg>"}, Want: `error a.svg:2:10: element <g> closed by </svg>`},
}

func TestScenarios(t *testing.T) { scantest.Play(t, scenarios) }

func FuzzSVG(f *testing.F) { scantest.Fuzz(f, scenarios, ".svg") }
