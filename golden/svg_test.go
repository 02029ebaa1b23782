package golden

import (
	"encoding/base64"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"
)

// An svgImage is the text of -f svg, and the inside of its frame at its own size.
type svgImage struct {
	text  string
	frame rect
}

// drawSVG draws one frame with a side of some px.
func drawSVG(t *testing.T, side float64, args ...string) svgImage {
	t.Helper()
	text := run(t, with(args, "-f", "svg")...)
	match := regexp.MustCompile(`<g transform="translate\((\d+) (\d+)\)"`).FindStringSubmatch(text)
	if match == nil {
		t.Fatalf("no frame in %s", text)
	}
	x, _ := strconv.ParseFloat(match[1], 64)
	y, _ := strconv.ParseFloat(match[2], 64)
	return svgImage{text, rect{x, y, side, side}}
}

// img returns the image, with some more CSS, as an element whose frame starts at a place.
func (s svgImage) img(css string, x, y float64) string {
	text := strings.Replace(s.text, "</svg>", "<style>"+css+"</style></svg>", 1)
	return fmt.Sprintf(`<img style="position: absolute; left: %vpx; top: %vpx" src="data:image/svg+xml;base64,%s">`,
		x-s.frame.X, y-s.frame.Y, base64.StdEncoding.EncodeToString([]byte(text)))
}

// openImages waits until each image can be painted. One that is not well-formed ends the test.
func (b tab) openImages(page string) {
	b.t.Helper()
	b.open(whitePage + page)
	eval[int](b, `Promise.all([...document.images].map(image => image.decode())).then(all => all.length)`)
}

// distance compares two drawings, the second some px to the right of the first. It
// returns how far their ink is apart at most, and how many pixels it looked at.
func (p picture) distance(apart float64) (worst float64, looked int) {
	for y := 0.5; y < float64(p.Bounds().Dy()); y++ {
		for x := 0.5; x < apart; x++ {
			if min(p.darkest(x, y, 0), p.darkest(x+apart, y, 0)) > 0.3 {
				continue
			}
			_, x1, y1 := p.ink(x, y, 4)
			_, x2, y2 := p.ink(x+apart, y, 4)
			worst, looked = max(worst, math.Hypot(x2-apart-x1, y2-y1)), looked+1 // NaN if one has no ink
		}
	}
	return worst, looked
}

func TestTheSVGHasTheCurveOfTheCSS(t *testing.T) {
	const (
		left, top, apart = 30, 150, 400
		onlyCSSCurves    = `<style>
			div.grid { position: absolute; left: 28px; top: 149px; margin: 0; visibility: hidden }
			div.grid > ::after { visibility: visible; color: #000 }
		</style>`
		onlySVGCurves = `svg { visibility: hidden } .shadowplot-curve { visibility: visible; stroke: #000 }`
	)
	b := newTab(t, 2*apart, 600)
	for name, args := range map[string][]string{
		"cubic as dots":       {articleCurve},
		"cubic as a line":     {"ease-in-out-back", "--style", "line"},
		"steps":               {"steps(5, jump-both)"},
		"linear()":            {"linear(0 20%, .5 40% 60%, .8 60%, 1)"},
		"preset":              {"ease-out-bounce"},
		"spring":              {swinging},
		"spring as dots":      {swinging, "--detail", "20"},
		"library ease":        {"gsap(elastic.out(1, .4))"},
		"reversed ease":       {"reverse(motion(anticipate))"},
		"quadratic":           {"bezier(0 0, .4 .8, 1 1)", "--style", "line"},
		"high degree":         {"bezier(0 0, 2 9, 5 10, 6 1, 10 8, 3 4, 9 0)", "--style", "line"},
		"high degree as dots": {"bezier(0 0, 2 9, 5 10, 6 1, 10 8)", "--spacing", "even"},
		"path":                {heart},
		"path in pieces":      {`path("M0 0 H4 V3 M1 5 C2 9 5 1 8 7")`},
		"velocity":            {"ease-in-out-back", "--velocity"},
		"cut velocity":        {"steps(3)", "--velocity"},
		"overlay":             {"ease-in", "ease-out-back", "--overlay"},
		"overlaid springs":    {swinging, creeping, "--overlay"},
		"em as dots":          {articleCurve, "--size", "15em"},
		"em as a line":        {"ease-out-bounce", "--size", "21em"},
	} {
		snippet := run(t, with(args, "-f", "snippet", "--selector", ".grid")...)
		b.openImages(onlyCSSCurves + snippet + drawSVG(t, 0, args...).img(onlySVGCurves, left+apart, top))
		worst, looked := b.screenshot().distance(apart)
		if t.Logf("%s: %.2fpx apart at most, around %d pixels", name, worst, looked); !(worst <= 0.5) || looked < 150 {
			t.Errorf("%s: the curves differ", name)
		}
	}
}

func TestAnSVGShowsAsAnImage(t *testing.T) {
	inEachBrowser(t, 500, 500, func(t *testing.T, b tab) {
		image := drawSVG(t, 300, articleCurve, "--style", "line", "--color", "black", "--name", awkwardName)
		b.openImages(image.img("", image.frame.X, image.frame.Y))
		shot, times := b.screenshot(), steps(97)
		for i, progress := range b.progress(articleCubic.String(), times) {
			if x, y := image.frame.at(times[i], progress); shot.darkest(x, y, 0) > 0.6 {
				t.Errorf("no ink at time %v", times[i])
			}
		}
		if r, _, blue := shot.rgb(image.frame.at(articleCubic.X1, articleCubic.Y1)); r-blue < 0.6 {
			t.Errorf("the first control point has red %.2f and blue %.2f", r, blue)
		}
		if x, y := image.frame.at(0.06, -0.05); shot.darkest(x, y, 8) > 0.6 {
			t.Error("no label")
		}
	})
}

const onlySVGMarkers = `path, text, rect, circle { display: none } .shadowplot-moving circle { display: inline; fill: #000 }`

func TestTheMarkerOfAnSVGIsPaintedOnItsCurve(t *testing.T) {
	inEachBrowser(t, 1400, 450, func(t *testing.T, b tab) {
		// No script reaches into an image, so there is one for each time, held there by its CSS.
		want := func(name string, args []string, places ...func(time float64) (x, y float64)) {
			image, page := drawSVG(t, 300, with(args, "--animate=2s")...), ""
			frame := func(i int) rect { return rect{20 + 340*float64(i), 100, 300, 300} }
			for i, time := range rideTimes {
				page += image.img(fmt.Sprintf("%s circle { animation-play-state: paused !important; animation-delay: -%vs !important }", onlySVGMarkers, 2*time), frame(i).X, frame(i).Y)
			}
			b.openImages(page)
			shot := b.screenshot()
			for i, time := range rideTimes {
				for _, place := range places {
					x, y := frame(i).at(place(time))
					b.wantMarker(shot, x, y, name, time)
				}
			}
		}
		for name, r := range rides() {
			var places []func(float64) (x, y float64)
			for _, height := range r.heights {
				places = append(places, func(time float64) (x, y float64) { return time, height(time) })
			}
			want(name, r.args, places...)
		}
		want("a circle", []string{circle, "--ease", "linear"}, onCircle)
	})
}

func TestAnSVGMovesAsAnImage(t *testing.T) {
	inEachBrowser(t, 500, 400, func(t *testing.T, b tab) {
		for _, curve := range []string{"ease", circle} {
			b.openImages(drawSVG(t, 300, curve, "--animate").img(onlySVGMarkers, 50, 50))
			place := func() float64 {
				_, x, _ := b.screenshot().ink(200, 200, 170)
				return x
			}
			for first, deadline := place(), time.Now().Add(30*time.Second); !(math.Abs(place()-first) > 10); {
				if time.Now().After(deadline) {
					t.Fatalf("%s: the marker stays at %v", curve, first)
				}
			}
		}
	})
}
