package golden

import (
	"math"
	"os"
	"path/filepath"
	"strconv"
	"testing"
)

const springsModule = `export const springs = {
	pop: { type: "spring", stiffness: 500, damping: 20 },
	justRight: { type: "spring", stiffness: 100, damping: 20 },
	"träge 2": { type: "spring", stiffness: 100, damping: 25 },
};`

// springTruths are the closed forms of those springs, by their variables, in seconds.
var springTruths = map[string]func(t float64) float64{
	"springs-pop":        func(t float64) float64 { return 1 - math.Exp(-10*t)*(math.Cos(20*t)+math.Sin(20*t)/2) },
	"springs-just-right": func(t float64) float64 { return 1 - math.Exp(-10*t)*(1+10*t) },
	"springs-träge-2":    func(t float64) float64 { return 1 - (4*math.Exp(-5*t)-math.Exp(-20*t))/3 },
}

func springsAs(t *testing.T, format string, tolerance float64) string {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "motion.ts"), []byte(springsModule), 0o666); err != nil {
		t.Fatal(err)
	}
	return run(t, "to-linear", dir, "-f", format, "--tolerance", strconv.FormatFloat(tolerance, 'f', -1, 64))
}

func TestChromiumPlaysTheStylesheetOfToLinear(t *testing.T) {
	for _, tolerance := range []float64{0.02, 0.002, 0.0001} {
		checkSprings(t, springsAs(t, "css", tolerance), tolerance)
	}
}

func TestSassCompilesTheVariablesOfToLinear(t *testing.T) {
	const tolerance = 0.002
	eachSass(t, func(t *testing.T, compile compiler) {
		scss := springsAs(t, "scss", tolerance)
		for name := range springTruths {
			scss += ":root { --" + name + ": #{$" + name + "}; --" + name + "-duration: #{$" + name + "-duration}; }\n"
		}
		css, err := compile(scss)
		if err != nil {
			t.Fatal(err)
		}
		checkSprings(t, css, tolerance)
	})
}

// checkSprings has Chromium play each spring from its two custom properties.
func checkSprings(t *testing.T, css string, tolerance float64) {
	b := newTab(t, 600, 600)
	eval[string](b, `document.head.appendChild(document.createElement("style")).textContent = %q`, css)
	for name, truth := range springTruths {
		checkPlayed(b, name, "var(--"+name+"-duration) var(--"+name+")", truth, tolerance)
	}
}
