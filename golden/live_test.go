package golden

import (
	"bytes"
	"compress/gzip"
	"math"
	"testing"
)

// liveArgs draw 13 dots, none of which but the ends is at a jump of steps(5).
var liveArgs = []string{"var(--easing)", "--detail", "13", "--color", "black", "--size", "240"}

const (
	overshooting = "cubic-bezier(.5, -.6, .3, 1.6)"
	liveFrame    = `<div class="grid"><div></div></div>`
)

// wantLiveDots looks for each dot on the browser's own easing, and for no others.
func (b tab) wantLiveDots(shot picture, easing string) {
	b.t.Helper()
	frame, times := b.frame(), steps(12)
	for i, progress := range b.progress(easing, times) {
		x, y := frame.at(times[i], progress)
		if sum, gotX, gotY := shot.ink(x, y, 3); sum < 5 || math.Hypot(gotX-x, gotY-y) > 1+b.snap {
			b.t.Errorf("%s: dot %d: %.1f px² of ink around %.1f, %.1f; want a dot at %.1f, %.1f", easing, i, sum, gotX, gotY, x, y)
		}
	}
}

func TestALivePlotFollowsItsProperty(t *testing.T) {
	// The usual reset for reduced motion, here without its media query.
	const rules = `<style>
		*, ::before, ::after { animation-duration: .01ms !important; animation-iteration-count: 1 !important; animation-delay: 0s !important }
		html { --easing: ` + overshooting + ` }
		.stepped { --easing: steps(5, start) }
		@media (min-width: 600px) { .stepped { --easing: linear(0, 1.2 40%, .8, 1) } }
	</style>`
	plain := sheet{CSS: run(t, liveArgs...)}
	sheets := []sheet{plain, through(t, "cssnano", plain), through(t, "lightningcss", plain)}
	eachSass(t, func(t *testing.T, compile compiler) {
		css, err := compile(useModule + ".grid { @include plot(var(--easing), (detail: 13, color: black, size: 240px)); }")
		if err != nil {
			t.Fatal(err)
		}
		sheets = append(sheets[:3], sheet{CSS: css})
	})
	inEachBrowser(t, 500, 500, func(_ *testing.T, b tab) {
		for _, s := range sheets {
			b.check(b.engine.Resize(500, 500))
			b.open(whitePage + noBorder + "<style>" + s.CSS + "</style>" + rules + liveFrame)
			b.wantLiveDots(b.screenshot(), overshooting)
			eval[string](b, `document.body.className = "stepped"`)
			b.wantLiveDots(b.screenshot(), "steps(5, start)")
			b.check(b.engine.Resize(700, 500))
			b.wantLiveDots(b.screenshot(), "linear(0, 1.2 40%, .8, 1)")
		}
	})
}

func TestALivePlotIsPrinted(t *testing.T) {
	inPrintingBrowsers(t, func(b tab) {
		b.show(printRules+noBorder+`<div style="--easing: `+overshooting+`">%s</div>`, liveArgs...)
		b.wantLiveDots(b.printout(), overshooting)
	})
}

func TestALivePlotDrawsNoWrongCurve(t *testing.T) {
	snippet := run(t, with(liveArgs, "-f", "snippet", "--selector", ".grid", "--animate")...)
	pages := map[string]string{
		"a shadow root":    `<div style="--easing: ease-in"><template shadowrootmode="open">` + noBorder + snippet + `</template></div>`,
		"no animations":    `<style>#off * { animation: none !important }</style><div id="off" style="--easing: ease-in">` + snippet,
		"an undefined one": snippet,
	}
	for _, value := range []string{" ", "ease-otu", "cubic-bezier(2, 0, 0, 1)", "200ms", "200ms ease-in", "ease-in, linear", "2", "reverse", "none"} {
		pages["the value "+value] = `<div style="--easing:` + value + `">` + snippet
	}
	inEachBrowser(t, 500, 400, func(t *testing.T, b tab) {
		b.open(whitePage + noBorder + `<div style="--easing: ease-in">` + snippet)
		frame := b.frame()
		below := rect{0, frame.Y + frame.Height + 6, 500, 100}
		// The label is on the right, so more words reach further left.
		labelInk := func(shot picture) int { return shot.inkOutside(rect{0, 0, 500, below.Y}) }
		plainLabel := labelInk(b.screenshot())
		for name, page := range pages {
			b.open(whitePage + noBorder + page)
			shot := b.screenshot()
			if dots, label := shot.inkOutside(below), labelInk(shot); dots > 0 || label < plainLabel+100 {
				t.Errorf("%s: %d pixels of a curve, and %d of a label that has %d with a curve", name, dots, label, plainLabel)
			}
		}
	})
}

func TestTheMarkerRidesALivePlot(t *testing.T) {
	inEachBrowser(t, 500, 600, func(_ *testing.T, b tab) {
		b.show(`<div style="--easing: `+overshooting+`">%s</div>`, with(liveArgs, "--animate=2s", "--axes")...)
		eval[int](b, `document.getAnimations().filter(a => a.playState === "running").map(a => (a.pause(), a.currentTime = 500)).length`)
		x, y := b.frame().at(0.25, b.progress(overshooting, []float64{0.25})[0])
		b.wantAt(".shadowplot-marker", x, y)
	})
}

func TestOneStylesheetForEveryCurveIsSmall(t *testing.T) {
	var zipped bytes.Buffer
	w := gzip.NewWriter(&zipped)
	if _, err := w.Write([]byte(run(t, "var(--easing)"))); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	if t.Logf("%d bytes gzipped", zipped.Len()); zipped.Len() >= 3000 {
		t.Fail()
	}
}
