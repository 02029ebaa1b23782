package golden

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"
)

// hostedPlots have, between them, every part that a page could disturb.
var hostedPlots = [][]string{
	{"ease-out-back"},
	{"bezier(0 0, .5 1, 1 0)", "steps(3)", "ease-out-bounce", "--overlay", "--animate"},
	{"200ms ease-in", "--axes", "--animate"},
	{"bezier(0 0, .2 1, .7 .1, 1 .8)", "--construction", ".4", "--animate"},
	{"var(--brand)", "--name", "Brand"},
}

// A sheet is the plots of a page: their rules, and their elements, each in a section.
type sheet struct {
	CSS    string `json:"css"`
	Markup string `json:"markup"`
}

var headerMarkup = regexp.MustCompile(`Markup: (.*) \*/`)

func hostedArgs(i int, format string) []string {
	return with(hostedPlots[i], "--size", "160", "--selector", fmt.Sprint(".case-", i), "-f", format)
}

// hosted returns the plots in one format.
func hosted(t *testing.T, format string) (s sheet) {
	for i, args := range hostedPlots {
		if format == "svg" && strings.HasPrefix(args[0], "var(") {
			continue
		}
		markup := run(t, hostedArgs(i, format)...)
		if header := headerMarkup.FindStringSubmatch(markup); header != nil {
			s.CSS, markup = s.CSS+markup, header[1]
		}
		s.Markup += "<section>" + markup + "</section>"
	}
	return s
}

// hostPage gives each section a place of its own, whatever the direction of the page.
const hostPage = whitePage + `<style nonce="page">
	html { --brand: cubic-bezier(.3, 1.4, .6, 1); font-family: sans-serif }
	main { display: flex; direction: ltr }
	section { flex: none; box-sizing: border-box; width: 280px; padding: 70px 30px 0; display: flow-root }
</style>`

// A sighting is a picture of a page, and where its frames are.
type sighting struct {
	picture
	frames []rect
}

// sight shows plots under the rules of a host, with all that moves held at one time.
func (b tab) sight(s sheet, host string) sighting {
	b.t.Helper()
	b.open(hostPage + "<style>" + s.CSS + "</style>" + host + "<main>" + s.Markup + "</main>")
	frames := eval[[]rect](b, `(() => {
		for (const a of document.getAnimations()) if (a.playState === "running") a.pause(), a.currentTime = 130;
		const frame = section => section.querySelector("[role=img]") ?? section.firstElementChild;
		return [...document.querySelectorAll("section")].map(section => frame(section).getBoundingClientRect().toJSON());
	})()`)
	return sighting{b.screenshot(), frames}
}

// wantSameSight compares the pixels in and around each frame. A few may differ, where
// a tool has rounded a number.
func (b tab) wantSameSight(what string, want, got sighting) {
	b.t.Helper()
	const left, right, above, below = 40, 20, 90, 140
	for i, frame := range want.frames {
		dx, dy := got.frames[i].X-frame.X, got.frames[i].Y-frame.Y
		inked, different := 0, 0
		for y := max(0, frame.Y-above); y < frame.Y+frame.Height+below; y++ {
			for x := frame.X - left; x < frame.X+frame.Width+right; x++ {
				r1, g1, b1 := want.rgb(x, y)
				r2, g2, b2 := got.rgb(x+dx, y+dy)
				if min(r1, g1, b1) < 0.8 {
					inked++
				}
				if max(math.Abs(r1-r2), math.Abs(g1-g2), math.Abs(b1-b2)) > 0.2 {
					different++
				}
			}
		}
		if inked < 800 || different > 8 {
			b.t.Errorf("%s: %v has %d pixels of ink, and %d differ", what, hostedPlots[i], inked, different)
		}
	}
}

const rightToLeft = `<style>section { direction: rtl }</style>`

func TestAPlotIsTheSameRightToLeft(t *testing.T) {
	inEachBrowser(t, 1500, 560, func(t *testing.T, b tab) {
		for _, format := range []string{"css", "snippet", "svg"} {
			s := hosted(t, format)
			b.wantSameSight(format, b.sight(s, ""), b.sight(s, rightToLeft))
		}
	})
}

func TestAPlotIsTheSameUnderRulesForProse(t *testing.T) {
	b := newTab(t, 1500, 560)
	for _, format := range []string{"css", "snippet"} {
		s := hosted(t, format)
		want := b.sight(s, "")
		for _, rule := range []string{
			`main :not(section, span, a, em) + :not(section, span, a, em) { margin-top: 16px }`, // as in Starlight
			`*, ::before, ::after { box-sizing: border-box; border: 0 solid; margin: 0 }`,
			`section { text-align: center; text-indent: 0 }`,
		} {
			b.wantSameSight(format+" under "+rule, want, b.sight(s, "<style>"+rule+"</style>"))
		}
	}
}

// printRules take away what would waste ink, as those of Bootstrap 4 and HTML5 Boilerplate do.
const printRules = `<style>
	@page { margin: 0 }
	@media print { *, ::before, ::after { background: #fff !important; box-shadow: none !important; text-shadow: none !important } }
</style>`

// asPrinted makes the rules for print hold on the screen, since WebKit cannot be made to print.
var asPrinted = strings.NewReplacer("@media print", "@media all")

func TestAPlotIsTheSameUnderRulesForPrint(t *testing.T) {
	inEachBrowser(t, 1500, 560, func(t *testing.T, b tab) {
		for _, format := range []string{"css", "snippet"} {
			s := hosted(t, format)
			s = sheet{asPrinted.Replace(s.CSS), asPrinted.Replace(s.Markup)}
			b.wantSameSight(format, b.sight(s, ""), b.sight(s, asPrinted.Replace(printRules)))
		}
	})
}

// inPrintingBrowsers is inEachBrowser without WebKit.
func inPrintingBrowsers(t *testing.T, test func(b tab)) {
	t.Run("chromium", func(t *testing.T) { test(newTab(t, 800, 600)) })
	t.Run("firefox", func(t *testing.T) { test(windowOf(t, firefox, 800, 600)) })
}

func TestAPlotIsPrinted(t *testing.T) {
	inPrintingBrowsers(t, func(b tab) {
		b.show(printRules+"%s", articleCurve, "--color", "black", "--detail", "14")
		frame, paper := b.frame(), b.printout()
		for _, at := range steps(14)[1:14] {
			x, y := frame.at(bernstein(articleCubic.X1, articleCubic.X2, at), bernstein(articleCubic.Y1, articleCubic.Y2, at))
			if paper.darkest(x, y, 1) > 0.3 {
				b.t.Errorf("no dot at %.0f, %.0f", x, y)
			}
		}
		if r, _, blue := paper.rgb(frame.at(articleCubic.X2, articleCubic.Y2)); blue-r < 0.5 {
			b.t.Errorf("the second control point has red %.2f and blue %.2f", r, blue)
		}
	})
}

// On paper, the ink of each part is where the screen has it under the same rules.
func TestEveryPartIsPrintedInItsPlace(t *testing.T) {
	s := hosted(t, "snippet")
	s.Markup += "<section>" + run(t, "0 3 0 1", "--detail", "40", "--size", "100", "--no-control-points", "-f", "snippet") + "</section>"
	s.Markup += "<section>" + run(t, "pop: 200ms ease-out-back", "--cards", "--axes") + "</section>"
	const onOnePage = `<style>main { flex-wrap: wrap; width: 760px } section { width: 250px; padding: 0 10px }
		.shadowplot-marker, .shadowplot-preview, .shadowplot-value { visibility: hidden !important }</style>`
	inPrintingBrowsers(t, func(b tab) {
		b.check(b.engine.Resize(800, 1000))
		b.sight(s, printRules+onOnePage)
		paper := b.printout()
		screen := b.sight(sheet{Markup: asPrinted.Replace(s.Markup)}, onOnePage)
		inked, lost := 0, 0
		for y := 0.0; y < 1000; y++ {
			for x := 0.0; x < 780; x++ {
				if screen.darkest(x, y, 0) > 0.65 {
					continue
				}
				if inked++; paper.darkest(x, y, 2) > 0.9 {
					lost++
				}
			}
		}
		if b.t.Logf("%d of %d pixels are lost", lost, inked); inked < 5000 || lost > inked/100 {
			b.t.Fail()
		}
	})
}

func TestAStillSVGNeedsNoInlineStyles(t *testing.T) {
	const policy = `<meta http-equiv="Content-Security-Policy" content="style-src 'none'">`
	inEachBrowser(t, 600, 600, func(t *testing.T, b tab) {
		image := run(t, "ease-out-back", "steps(3)", "--axes", "--size", "160", "-f", "svg")
		b.open(image)
		want := b.screenshot()
		b.open(policy + image + `<p style="height: 99px">`)
		if b.rect("p").Height > 0 {
			t.Fatal("the policy does not hold")
		}
		frames := []rect{{40, 0, 500, 300}}
		b.wantSameSight("svg", sighting{want, frames}, sighting{b.screenshot(), frames})
	})
}
