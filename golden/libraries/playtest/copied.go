package playtest

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/app/editor"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// A Copy is what the editor copies for a curve.
type Copy struct {
	Curve easing.Function
	Text  string
}

// everyKind has no jump at a round time, where a sample could fall on either side.
func everyKind() []string {
	return []string{
		"linear", "ease", "ease-in-out", "step-start", "step-end",
		".2 0 0 1", "ease-in-out-back", "cubic-bezier(.3, -2, .6, 3)",
		"steps(7)", "steps(7, jump-start)", "steps(7, jump-none)", "steps(7, jump-both)",
		"linear(0, -.25 20%, 1.2 70%, 1)", "linear(0, .2 41.7%, .8 41.7%, 1)", "linear(0 -20%, 1 130%)",
		"ease-out-bounce", "ease-in-elastic",
		"spring(stiffness 300, damping 14)", "spring(stiffness 200, damping 60, mass 2)", "spring(wobbly)",
		"spring(molasses)", "spring(stiffness 1000, damping 700)", "spring(stiffness 300, damping 20, velocity -12)",
		"spring(tension 200, friction 8, clamp)", "reverse(spring(wobbly))",
		"spring(duration .8s, bounce .3)", "spring(duration .5s, bounce 0)", "spring(duration .6s, bounce -.4)",
		"spring(duration 12s, bounce .3)", "spring(visual-duration .4s, bounce .25)",
		"spring(response .5s, bounce .3)", "spring(response .5s, bounce -.3)",
		"gsap(power2.out)", "gsap(expo.inOut)", "gsap(elastic.out(1, .3))", "gsap(back.inOut(1.7))",
		"motion(circIn)", "motion(circOut)", "motion(circInOut)", "motion(backOut)", "motion(backInOut)",
		"motion(anticipate)", "svelte(quintOut)", "anime(outBounce)", "reanimated(inOut(sin))",
		"bezier(0 0, .4 .8, 1 1)",
	}
}

// Copies asks the editor for one of its exports, with every kind of curve.
func Copies(t *testing.T, export string) []Copy {
	t.Helper()
	var copies []Copy
	for _, text := range everyKind() {
		curve, err := generator.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		f, err := flags.AsEasing(curve)
		if err != nil {
			t.Fatal(err)
		}
		copies = append(copies, Copy{Curve: f, Text: askEditor(t, text, export)})
	}
	return copies
}

func askEditor(t *testing.T, curve, export string) string {
	t.Helper()
	form := strings.NewReader(url.Values{"curve": {curve}}.Encode())
	request := httptest.NewRequest(http.MethodPost, "http://localhost/api/plot", form)
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response := httptest.NewRecorder()
	editor.Handler("", scan.Result{}).ServeHTTP(response, request)
	var answer struct{ Exports map[string]string }
	if err := json.Unmarshal(response.Body.Bytes(), &answer); err != nil || answer.Exports[export] == "" {
		t.Fatalf("%s has no %s: %.200s", curve, export, response.Body)
	}
	return answer.Exports[export]
}

// HoldCopies fails for each program that does not play the curve of its copy.
func HoldCopies(t *testing.T, suite Suite, copies []Copy) {
	t.Helper()
	if _, err := os.Stat("node_modules"); err != nil {
		testkit.Missing(t, "the library is not installed: run npm ci --ignore-scripts in this test's folder")
	}
	motions := play(t, suite, write(t, suite))
	for i, c := range copies {
		want := finding.Finding{Curve: generator.Curve{Easing: c.Curve}, Duration: c.Curve.Duration()}
		if fault := compare(want, motions[fileName(i, suite)], suite.Tolerance); fault != "" {
			t.Errorf("%s is copied, but %s:\n%s", c.Curve, fault, suite.Programs[i])
		}
	}
}
