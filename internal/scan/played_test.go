package scan_test

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// TestSharedPlayedCases holds what list --all prints at a place against what the
// browser or the library plays there.
func TestSharedPlayedCases(t *testing.T) {
	for _, row := range testkit.Table(t, "cases/played/EXPECTED.tsv") {
		place, want, warning := row[1], row[2], row[3]
		t.Run(place, func(t *testing.T) {
			t.Chdir(testkit.Shared(t, "cases/played"))
			file, _, _ := strings.Cut(place, ":")
			input, _, _ := strings.Cut(file, "/")
			result, err := scan.Load([]string{input}, scan.Options{All: true})
			if err != nil && !strings.HasPrefix(err.Error(), "no curve in") {
				t.Fatal(err)
			}
			isHere := func(source string) bool { return strings.HasPrefix(filepath.ToSlash(source)+":", place+":") }
			var listed []generator.Curve
			for _, c := range result.Curves {
				if isHere(c.Source) {
					listed = append(listed, c)
				}
			}
			warned := slices.ContainsFunc(result.Remarks, func(w finding.Warning) bool { return isHere(w.At.Source()) })
			met := meets(t, listed, want) || warning == "enough" && warned
			if !met || warning == "needed" && !warned {
				t.Errorf("want %s (warning: %s), got\n%s", want, warning, scantest.Describe(result, err))
			}
		})
	}
}

// meets reports whether the curves of a place are what a row asks for.
func meets(t *testing.T, listed []generator.Curve, want string) bool {
	if want == "none" {
		return len(listed) == 0
	}
	if unwanted, ok := strings.CutPrefix(want, "not "); ok {
		return !meets(t, listed, unwanted)
	}
	return slices.ContainsFunc(listed, func(c generator.Curve) bool { return c.Easing != nil && plays(t, c.Easing, want) })
}

// plays reports whether an easing is a motion, however the two are spelt.
func plays(t *testing.T, got easing.Function, want string) bool {
	const tolerance, samples = 0.001, 97 // a prime, so that no sample falls on the edge of a step
	isNear := func(x, y float64) bool { return math.Abs(got.At(x)-y) <= tolerance }
	var y [3]float64
	if _, err := fmt.Sscanf(want, "at %g %g %g", &y[0], &y[1], &y[2]); err == nil {
		return isNear(0.25, y[0]) && isNear(0.5, y[1]) && isNear(0.75, y[2])
	}
	wanted, err := generator.Parse(want)
	if err != nil {
		t.Fatal(err)
	}
	for i := 1; i < samples; i++ {
		if x := float64(i) / samples; !isNear(x, wanted.Easing.At(x)) {
			return false
		}
	}
	return (got.Duration() - wanted.Easing.Duration()).Abs() <= time.Millisecond
}
