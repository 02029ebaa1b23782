package golden

import (
	"math"
	"slices"
	"testing"
)

// restMs is the time between two runs of a marker, with which each animation ends.
const restMs = 1000

// pause stops all markers at a share of their run.
func (b tab) pause(time float64) {
	b.t.Helper()
	const script = `document.getAnimations().map(a => (a.pause(), a.currentTime = %v * (a.effect.getTiming().duration - %d))).length`
	if eval[int](b, script, time, restMs) == 0 {
		b.t.Fatal("nothing moves")
	}
}

func (b tab) wantAt(selector string, x, y float64, what ...any) {
	b.t.Helper()
	if gotX, gotY := b.rect(selector).centre(); math.Hypot(gotX-x, gotY-y) > 1 {
		b.t.Errorf("%v: %s is at %.1f, %.1f; want %.1f, %.1f", what, selector, gotX, gotY, x, y)
	}
}

func TestTheMarkerRidesAnEasing(t *testing.T) {
	inEachBrowser(t, 600, 1300, func(_ *testing.T, b tab) {
		times := []float64{0, 0.1, 0.37, 0.5, 0.93}
		for _, easing := range []string{"ease", "cubic-bezier(.68, -.6, .32, 1.6)", "steps(3, start)", "linear(0, 1.2 40%, 1)"} {
			for _, size := range []string{"300px", "12em", "fluid"} {
				b.show("%s", easing, "--animate", "--size", size)
				for i, progress := range b.progress(easing, times) {
					b.pause(times[i])
					x, y := b.frame().at(times[i], progress)
					b.wantAt(".shadowplot-marker", x, y, easing, size, times[i])
					x, y = b.frame().at(1, progress)
					b.wantAt(".shadowplot-preview", x, y, easing, size, times[i])
				}
			}
		}
	})
}

const circle = `path("M5 0 A5 5 0 0 1 -5 0 A5 5 0 0 1 5 0")`

func onCircle(share float64) (x, y float64) {
	sin, cos := math.Sincos(2 * math.Pi * share)
	return (1 + cos) / 2, (1 - sin) / 2
}

func TestTheMarkerTravelsAShapeByArcLength(t *testing.T) {
	inEachBrowser(t, 600, 700, func(_ *testing.T, b tab) {
		times := []float64{0, 0.1, 0.37, 0.6, 0.93}
		for shape, place := range map[string]func(share float64) (x, y float64){
			circle: onCircle,
			`path("M0 0 H1 M0 1 H1")`: func(share float64) (x, y float64) {
				return math.Mod(2*share, 1), 1 - math.Floor(2*share)
			},
		} {
			for _, size := range []string{"300px", "12em", "fluid"} {
				b.show("%s", shape, "--ease", "ease-in", "--size", size)
				for i, share := range b.progress("ease-in", times) {
					b.pause(times[i])
					x, y := b.frame().at(place(share))
					b.wantAt(".shadowplot-marker", x, y, shape, size, times[i])
				}
			}
		}
	})
}

func TestNothingMovesUnderReducedMotion(t *testing.T) {
	b := newTab(t, 600, 900)
	b.media("prefers-reduced-motion", "reduce")
	b.show("%s", "ease", heart, "--animate")
	if n := eval[int](b, `document.getAnimations().length`); n != 0 {
		t.Errorf("%d animations run", n)
	}
}

// onlyMarkers hides all of a plot but its markers, and makes them black.
const onlyMarkers = `<style>
	.grid { visibility: hidden }
	.grid .shadowplot-marker { visibility: visible; background: #000 !important }
</style>`

// wantMarker looks for the pixels of a marker, which is 12px across. Its timing
// may be off by 0.002 of the frame, and the browser may move it to whole pixels.
func (b tab) wantMarker(shot picture, x, y float64, what ...any) {
	b.t.Helper()
	if sum, gotX, gotY := shot.ink(x, y, 9); sum < 90 || math.Hypot(gotX-x, gotY-y) > 1.5+b.snap {
		b.t.Errorf("%v: %.0f px² of ink around %.1f, %.1f; want a marker at %.1f, %.1f", what, sum, gotX, gotY, x, y)
	}
}

// Two springs and their closed forms, in seconds.
const swinging, creeping = "spring(stiffness 500, damping 20)", "spring(stiffness 100, damping 25)"

func swingingAt(t float64) float64 { return 1 - math.Exp(-10*t)*(math.Cos(20*t)+math.Sin(20*t)/2) }
func creepingAt(t float64) float64 { return 1 - (4*math.Exp(-5*t)-math.Exp(-20*t))/3 }

// creepingLasts is the time at which it comes within 0.001 of its end.
var creepingLasts = math.Log(4000.0/3) / 5

// smoothstep is 3x² − 2x³, whose slope is a parabola with its peak in the middle.
const smoothstep = "cubic-bezier(.333333, 0, .666667, 1)"

// A ride is some arguments, and for each marker its height in the frame at a share of the width.
type ride struct {
	args    []string
	heights []func(x float64) float64
}

func rides() map[string]ride {
	type heights = []func(float64) float64
	return map[string]ride{
		"a cubic":    {[]string{smoothstep}, heights{func(x float64) float64 { return x * x * (3 - 2*x) }}},
		"a velocity": {[]string{smoothstep, "--velocity"}, heights{func(x float64) float64 { return 4 * x * (1 - x) }}},
		// The slope is −1 and then 3: the bottom of the frame, and then its top.
		"a velocity below zero": {[]string{"linear(0, -.5, 1)", "--velocity"}, heights{math.Round}},
		"overlaid springs": {[]string{swinging, creeping, "--overlay"}, heights{
			func(x float64) float64 { return swingingAt(x * creepingLasts) },
			func(x float64) float64 { return creepingAt(x * creepingLasts) },
		}},
	}
}

// At each of these, the markers of the two springs are well apart, or else as one.
var rideTimes = []float64{0.05, 0.11, 0.3, 0.93}

func TestTheMarkerIsPaintedOnItsCurve(t *testing.T) {
	inEachBrowser(t, 500, 500, func(_ *testing.T, b tab) {
		for name, r := range rides() {
			b.show(onlyMarkers+"%s", with(r.args, "--animate")...)
			for _, time := range rideTimes {
				b.pause(time)
				frame, shot := b.frame(), b.screenshot()
				for _, height := range r.heights {
					x, y := frame.at(time, height(time))
					b.wantMarker(shot, x, y, name, time)
				}
			}
		}
	})
}

func TestOverlaidSpringsPlayInRealTime(t *testing.T) {
	b := newTab(t, 500, 500)
	b.show("%s", swinging, creeping, "--overlay", "--animate")
	durations := eval[[]float64](b, `document.getAnimations().map(a => a.effect.getTiming().duration - %d)`, restMs)
	if len(durations) == 0 || math.Abs(slices.Min(durations)-1000*creepingLasts) > 1 || slices.Max(durations) != slices.Min(durations) {
		t.Errorf("the animations last %v ms, want %.0f", durations, 1000*creepingLasts)
	}
}

func TestATransitionPlaysInItsOwnTimeAndThenRests(t *testing.T) {
	inEachBrowser(t, 500, 600, func(_ *testing.T, b tab) {
		at := func(ms float64) {
			eval[int](b, `document.getAnimations().map(a => (a.pause(), a.currentTime = %v)).length`, ms)
		}
		b.show("%s", "120ms linear", "--animate")
		for ms, share := range map[float64]float64{60: 0.5, 120: 1, 1100: 1, 1120 + 30: 0.25} {
			at(ms)
			x, y := b.frame().at(share, share)
			b.wantAt(".shadowplot-marker", x, y, "alone", ms)
		}

		// They share the time axis of the longest.
		b.show("%s", "100ms linear", "400ms linear", "--overlay", "--animate")
		for _, ms := range []float64{50, 100, 300} {
			at(ms)
			x, y := b.frame().at(ms/400, min(ms/100, 1))
			b.wantAt(".grid > :nth-child(1) .shadowplot-marker", x, y, "short", ms)
			x, y = b.frame().at(ms/400, ms/400)
			b.wantAt(".grid > :nth-child(2) .shadowplot-marker", x, y, "long", ms)
		}
	})
}
