package golden

import (
	"math"
	"strconv"
	"strings"
	"testing"
)

func TestChromiumPlaysToLinearAsTheSpring(t *testing.T) {
	b := newTab(t, 600, 600)
	for text, truth := range map[string]func(t float64) float64{
		"spring(stiffness 500, damping 20)": func(t float64) float64 { return 1 - math.Exp(-10*t)*(math.Cos(20*t)+math.Sin(20*t)/2) },
		"spring(1 100 20 30)":               func(t float64) float64 { return 1 - math.Exp(-10*t)*(1-20*t) },
		"spring(tension 100, friction 25)":  func(t float64) float64 { return 1 - (4*math.Exp(-5*t)-math.Exp(-20*t))/3 },
	} {
		for _, tolerance := range []float64{0.02, 0.002, 0.0001} {
			timing := run(t, "to-linear", text, "--tolerance", strconv.FormatFloat(tolerance, 'f', -1, 64))
			checkPlayed(b, text, strings.TrimSpace(timing), truth, tolerance) // the output is used as it stands
		}
	}
}

// checkPlayed has Chromium play a transition with a duration and an easing, and holds
// each millisecond against the truth. The browser says how long it lasts.
func checkPlayed(b tab, about, timing string, truth func(t float64) float64, tolerance float64) {
	b.t.Helper()
	played := eval[[][2]float64](b, `(() => {
		const box = document.body.appendChild(document.createElement("div"));
		box.style.cssText = "opacity: 0; transition: opacity " + %q;
		getComputedStyle(box).opacity;
		box.style.opacity = 1;
		const [animation] = box.getAnimations();
		animation.pause();
		return Array.from({length: Math.floor(animation.effect.getTiming().duration)}, (_, ms) =>
			(animation.currentTime = ms, [ms / 1000, animation.effect.getComputedTiming().progress]));
	})()`, timing)
	worst := 0.0
	for _, p := range played {
		worst = max(worst, math.Abs(p[1]-truth(p[0])))
	}
	if end := truth(float64(len(played)) / 1000); worst > tolerance || math.Abs(end-1) > 0.001 {
		b.t.Errorf("%s within %v: off by %v, and ends at %v", about, tolerance, worst, end)
	}
}
