package golden

import (
	"math"
	"testing"
)

// pause stops all animations at a share of their two seconds.
func (b tab) pause(time float64) {
	b.t.Helper()
	if eval[int](b, `document.getAnimations().map(a => (a.pause(), a.currentTime = %v)).length`, 2000*time) == 0 {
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
	inEachBrowser(t, 600, 1300, func(t *testing.T, b tab) {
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

func TestTheMarkerTravelsAShapeByArcLength(t *testing.T) {
	inEachBrowser(t, 600, 700, func(t *testing.T, b tab) {
		times := []float64{0, 0.1, 0.37, 0.6, 0.93}
		for shape, place := range map[string]func(share float64) (x, y float64){
			`path("M5 0 A5 5 0 0 1 -5 0 A5 5 0 0 1 5 0")`: func(share float64) (x, y float64) {
				sin, cos := math.Sincos(2 * math.Pi * share)
				return (1 + cos) / 2, (1 - sin) / 2
			},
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
