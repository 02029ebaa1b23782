package golden

import (
	"fmt"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/app/cli"
)

// polygon has control points that keep the points of a construction apart.
var polygon = [][2]float64{{0, 0}, {.1, .9}, {.5, 1}, {.95, .8}, {1, .3}, {.6, .05}}

// reduction returns the points of each level of de Casteljau's algorithm, below the control points.
func reduction(points [][2]float64, t float64) (all [][2]float64) {
	for len(points) > 1 {
		var next [][2]float64
		for i, p := range points[1:] {
			next = append(next, [2]float64{(1-t)*points[i][0] + t*p[0], (1-t)*points[i][1] + t*p[1]})
		}
		points, all = next, append(all, next...)
	}
	return all
}

// wantDiscs looks for a coloured disc at each point. A line is too thin to pass for one.
func (b tab) wantDiscs(shot picture, frame rect, points [][2]float64, what ...any) {
	b.t.Helper()
	for _, p := range points {
		x, y := frame.at(p[0], p[1])
		for _, offset := range [][2]float64{{-1.2, 0}, {1.2, 0}, {0, -1.2}, {0, 1.2}} {
			if r, g, blue := shot.rgb(x+offset[0], y+offset[1]); max(r, g, blue)-min(r, g, blue) < 0.3 {
				b.t.Errorf("%v: no point at %.1f, %.1f", what, x, y)
				break
			}
		}
	}
}

func constructionArgs(degree int, format string) []string {
	var points []string
	for _, p := range polygon[:degree+1] {
		points = append(points, fmt.Sprint(p[0], " ", p[1]))
	}
	curve := "bezier(" + strings.Join(points, ", ") + ")"
	return []string{curve, "--construction", ".4", "--animate=2s", "--color", "transparent", "--size", "260", "-f", format}
}

// openConstructions shows degrees 1 to 5 side by side, and returns the insides of their frames.
func (b tab) openConstructions(format string) []rect {
	b.t.Helper()
	page := whitePage + `<style>section { float: left; width: 300px }</style>`
	for degree := 1; degree <= 5; degree++ {
		page += "<section>" + run(b.t, constructionArgs(degree, format)...) + "</section>"
	}
	if strings.Contains(page, "<script") {
		b.t.Error("there is a script")
	}
	b.open(page)
	if format == "snippet" {
		return b.rects("[role=img] > *")
	}
	return eval[[]rect](b, `[...document.querySelectorAll("svg g[transform]")].map(g => g.getScreenCTM()).map(m => ({x: m.e, y: m.f, width: 260 * m.a, height: 260 * m.d}))`)
}

func TestAConstructionMovesAsTheReductionSays(t *testing.T) {
	inEachBrowser(t, 1560, 420, func(_ *testing.T, b tab) {
		for _, format := range []string{"snippet", "svg"} {
			frames := b.openConstructions(format)
			for ms, t := range map[int]float64{300: 0.15, 1000: 0.5, 1600: 0.8, 3400: 0.3} { // the last is on the way back
				eval[int](b, `document.getAnimations().map(a => (a.pause(), a.currentTime = %d)).length`, ms)
				shot := b.screenshot()
				for degree := 1; degree <= 5; degree++ {
					b.wantDiscs(shot, frames[degree-1], reduction(polygon[:degree+1], t), format, "degree", degree, "t", t)
				}
			}
		}
	})
}

func TestAConstructionRestsAtItsTUnderReducedMotionAndInPrint(t *testing.T) {
	b := newTab(t, 1560, 420)
	b.media("prefers-reduced-motion", "reduce")
	for _, format := range []string{"snippet", "svg"} {
		frames := b.openConstructions(format)
		b.wantDiscs(b.screenshot(), frames[4], reduction(polygon, 0.4), format)
	}
	inPrintingBrowsers(t, func(b tab) {
		b.open(whitePage + printRules + run(t, constructionArgs(3, "snippet")...))
		b.wantDiscs(b.printout(), b.rect("[role=img] > *"), reduction(polygon[:4], 0.4), "print")
	})
}

func TestAConstructionNamesItsPointsAndJoinsTheAxes(t *testing.T) {
	b := newTab(t, 500, 500)
	b.open(whitePage + run(t, with(constructionArgs(2, "snippet"), "--axes")...))
	eval[int](b, `document.getAnimations().map(a => (a.pause(), a.currentTime = 1200)).length`)
	point := reduction(polygon[:3], 0.6)[2]
	b.wantDiscs(b.screenshot(), b.rect("[role=img] > *"), [][2]float64{{point[0], 0}, {0, point[1]}}, "feet")
	if got := b.text(".shadowplot-point"); got != "P₀ | P₁ | P₂" {
		t.Errorf("the points are %s", got)
	}
}

func TestAConstructionOfAHighDegreeIsRefusedMotion(t *testing.T) {
	var output, message strings.Builder
	curve := "bezier(" + strings.Repeat("0 0, 1 1, ", 4) + "1 0)"
	status := cli.Run([]string{curve, "--construction", ".5", "--animate"}, nil, &output, &message)
	if status == 0 || output.Len() > 0 || !strings.Contains(message.String(), "moves only up to degree 7") {
		t.Errorf("status %d: %s", status, &message)
	}
}
