package golden

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// noBorder hides the frame, whose ink would pull at that of the curve.
const noBorder = `<style>div.grid { border-color: #0000; forced-color-adjust: none }</style>`

var inkOnly = []string{"--color", "black", "--no-control-points", "--no-labels"}

func bernstein(p1, p2, t float64) float64 { return 3*(1-t)*(1-t)*t*p1 + 3*(1-t)*t*t*p2 + t*t*t }

var (
	articleCubic = easing.CubicBezier{X1: .32, Y1: 1, X2: .53, Y2: .8}
	cornerCubic  = easing.CubicBezier{Y1: 3, Y2: 1} // one of 14 dots is 1px from the top left corner
)

// wantDots shows a curve as 14 dots in a frame of some px, and looks for each.
func (b tab) wantDots(name string, c easing.CubicBezier, side float64, around string, args ...string) {
	b.t.Helper()
	b.show(around, with(with(inkOnly, c.String(), "--detail", "14"), args...)...)
	frame, shot := b.frame(), b.screenshot()
	if frame.Width != side || frame.Height != side {
		b.t.Fatalf("%s: the frame is %v by %v, want %v", name, frame.Width, frame.Height, side)
	}
	for i, at := range steps(14)[:14] {
		x, y := frame.at(bernstein(c.X1, c.X2, at), bernstein(c.Y1, c.Y2, at))
		if sum, gotX, gotY := shot.ink(x, y, 3); sum < 5 || math.Hypot(gotX-x, gotY-y) > 0.6+b.snap { // their element is put on whole pixels
			b.t.Errorf("%s: dot %d: %.1f px² of ink around %.2f, %.2f; want a dot at %.2f, %.2f", name, i, sum, gotX, gotY, x, y)
		}
	}
}

func TestDotsAreCentredOnTheirTruePlaces(t *testing.T) {
	inEachBrowser(t, 600, 900, func(_ *testing.T, b tab) {
		b.wantDots("plain", articleCubic, 300, noBorder+"%s")
		b.wantDots("top left corner", cornerCubic, 300, noBorder+"%s")
		b.wantDots("border-box reset", articleCubic, 300, noBorder+"<style>*, ::before, ::after { box-sizing: border-box }</style>%s")
		b.wantDots("narrow flex row", articleCubic, 200-boxPadding-3, noBorder+`<div style="display: flex; width: 200px">%s<p></p></div>`)
		b.wantDots("em, odd dots", cornerCubic, 320, noBorder+"%s", "--size", "20em", "--dot-size", "3px")
		b.wantDots("fluid", cornerCubic, 400, noBorder+`<div style="width: 419px">%s</div>`, "--size", "fluid")
		b.wantDots("calculated", cornerCubic, 400, noBorder+"%s", "--size", "min(25em, 900px)")
	})
}

func TestDotsShowInForcedColors(t *testing.T) {
	const noForcedBorder = `<style>div.grid { border-style: solid; border-color: Canvas; border-image: linear-gradient(#0000 0 0) 1 }</style>`
	b := newTab(t, 600, 900)
	b.media("forced-colors", "active")
	b.wantDots("white", articleCubic, 300, noForcedBorder+"%s", "--color", "white")
}

func TestALineHasInkAllAlongTheBrowsersCurve(t *testing.T) {
	inEachBrowser(t, 1000, 1400, func(t *testing.T, b tab) {
		times := steps(997)
		for _, c := range [][2]string{
			{articleCurve, "300"}, {"step-start", "300"}, {"steps(3, jump-both)", "300"}, {"1 0 0 1", "300"}, {"0 3 0 1", "300"},
			{"ease-out-bounce", "15em"}, {"linear(0 20%, .5 40% 60%, .8 60%, 1)", "300"}, {"ease-in-out-back", "fluid"},
		} {
			curve, err := generator.Parse(c[0])
			b.check(err)
			b.show(noBorder+`<div style="width: 900px">%s</div>`, with(inkOnly, c[0], "--style", "line", "--size", c[1])...)
			frame, shot := b.frame(), b.screenshot()
			for i, progress := range b.progress(curve.String(), times) {
				x, y := frame.at(times[i], progress)
				if shot.darkest(x, y, 2*b.snap) > 0.6 { // once for the shadow, and once for its element
					t.Errorf("%s: no ink at time %v", c[0], times[i])
					break
				}
			}
		}
	})
}

func TestEasingsAgreeWithChromium(t *testing.T) {
	b, random := newTab(t, 100, 100), rand.New(rand.NewPCG(7, 7))
	for seed := range 200 {
		text, times := testkit.Easings().Example(seed), []float64{0, 1}
		for range 20 {
			times = append(times, (float64(random.IntN(10_000))+0.5)/10_000)
		}
		f, err := easing.Parse(text)
		b.check(err)
		for i, want := range b.progress(text, times) {
			// Chromium solves a Bézier to 1e-7 in x, which a steep curve magnifies.
			if got := f.At(times[i]); !(math.Abs(got-want) < 1e-4) {
				t.Errorf("%s at %v is %v, in Chromium %v", text, times[i], got, want)
			}
		}
	}
}

func TestPathsAgreeWithChromium(t *testing.T) {
	b := newTab(t, 100, 100)
	for _, data := range []string{
		"M10 80c20-70 50-70 70 0s50 70 70 0", "M0 0q20 40 40 0t40 0 40 0z", "M10 10a40 20 30 1 0 30 30a5 9-70 0140-9", "M0 0h20v20m10 0l.5.5 9-9Z",
	} {
		curve, err := generator.Parse(`path("` + data + `")`)
		b.check(err)
		want := eval[[][2]float64](b, `(() => {
			const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
			path.setAttribute("d", %q);
			return Array.from({length: 20}, (_, i) => path.getPointAtLength(path.getTotalLength() * i / 19)).map(p => [p.x, p.y]);
		})()`, data)
		for i, p := range curve.Path.Even(20, 1e-9) {
			if math.Hypot(p.X-want[i][0], p.Y-want[i][1]) > 0.1 {
				t.Errorf("%s: point %d is %v, in Chromium %v", data, i, p, want[i])
			}
		}
	}
}

func TestControlPointsAreJoinedToTheirCorners(t *testing.T) {
	inEachBrowser(t, 500, 750, func(t *testing.T, b tab) {
		for _, c := range []easing.CubicBezier{
			{X1: .32, Y1: 1, X2: .53, Y2: .8}, {X1: 0, Y1: .6, X2: 1, Y2: .3}, {X1: .5, Y1: 0, X2: .5, Y2: 1},
			{X1: 0, Y1: 0, X2: 1, Y2: 1}, {X1: .68, Y1: -.6, X2: .32, Y2: 1.6}, {X1: .9, Y1: .004, X2: .997, Y2: .2},
		} {
			for _, size := range []string{"300px", "15em", "fluid"} {
				b.show(`<div style="width: 203px">%s</div>`, c.String(), "--color", "transparent", "--size", size)
				frame, shot := b.frame(), b.screenshot()
				for corner, control := range [][2]float64{{c.X1, c.Y1}, {c.X2, c.Y2}} {
					r, _, blue := shot.rgb(frame.at(control[0], control[1]))
					if red := corner == 0; red && r-blue < 0.6 || !red && blue-r < 0.6 {
						t.Errorf("%v at %s: control point %d has red %.2f and blue %.2f", c, size, corner+1, r, blue)
					}
					for _, share := range steps(10)[1:8] {
						from := float64(corner)
						x, y := frame.at(from+share*(control[0]-from), from+share*(control[1]-from))
						if sum, gotX, gotY := shot.ink(x, y, 2); sum < 2 || math.Hypot(gotX-x, gotY-y) > 1 {
							t.Errorf("%v at %s: handle %d misses %.1f, %.1f", c, size, corner+1, x, y)
						}
					}
				}
			}
		}
	})
}

func TestAStepShowsWhichEndItIncludes(t *testing.T) {
	inEachBrowser(t, 500, 400, func(t *testing.T, b tab) {
		b.show("%s", "steps(4)", "--color", "black")
		frame, shot := b.frame(), b.screenshot()
		// Just above and right of an end, a dot is solid and a ring is hollow.
		x, y := frame.at(0.5, 0.5)
		included, _, _ := shot.rgb(x+1.5, y+1.5)
		x, y = frame.at(0.5, 0.25)
		excluded, _, _ := shot.rgb(x+1.5, y+0.5)
		ring, _, _ := shot.rgb(x+3.5, y+0.5)
		if included > 0.2 || excluded < 0.8 || ring > 0.4 {
			t.Errorf("brightness in the included end %.2f, in the excluded end %.2f, and of its ring %.2f", included, excluded, ring)
		}
	})
}

func TestAnAwkwardNameComesOutAsTyped(t *testing.T) {
	var printed struct{ Plots []struct{ Name string } }
	if err := json.Unmarshal([]byte(testkit.Read(t, "testdata/awkward-name.json")), &printed); err != nil || printed.Plots[0].Name != awkwardName {
		t.Errorf("in JSON: %v, %v", printed, err)
	}
	b := newTab(t, 400, 400)
	for format, around := range map[string][2]string{"html": {}, "snippet": {}, "css": {"<style>", `</style><div class="grid"></div>`}} {
		for _, minify := range []string{"--minify=false", "--minify"} {
			b.open(`<meta charset="utf-8">` + around[0] + run(t, "ease", "--name", awkwardName, "--selector", ".grid", "-f", format, minify) + around[1])
			if got := eval[string](b, `JSON.parse(getComputedStyle(document.querySelector(".grid"), "::before").content)`); got != awkwardName {
				t.Errorf("in %s: %s", format, got)
			}
		}
	}
}
