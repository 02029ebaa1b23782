package golden

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func referencePage(t *testing.T, more ...string) string {
	return run(t, with([]string{"inputs/motion.tokens.json", "inputs/motion.scss", "ease-out-bounce", heart, "-f", "html"}, more...)...)
}

// leastContrast is a script for the lowest contrast of any text on the page.
const leastContrast = `(() => {
	const pen = new OffscreenCanvas(1, 1).getContext("2d", {willReadFrequently: true});
	// The colour that some give when each is painted over those before it.
	const painted = colors => {
		for (const color of ["white", ...colors]) pen.fillStyle = color, pen.fillRect(0, 0, 1, 1);
		return [...pen.getImageData(0, 0, 1, 1).data];
	};
	const luminance = colors => painted(colors).slice(0, 3)
		.map(c => (c /= 255) <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
		.reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0);
	const behind = e => e ? [...behind(e.parentElement), getComputedStyle(e).backgroundColor] : [];
	return Math.min(...[...document.body.querySelectorAll("*")]
		.filter(e => e.checkVisibility() && [...e.childNodes].some(n => n.nodeType === Node.TEXT_NODE && n.data.trim()))
		.map(e => [luminance([...behind(e), getComputedStyle(e).color]), luminance(behind(e))].sort((a, b) => b - a))
		.map(([light, dark]) => (light + 0.05) / (dark + 0.05)), 21);
})()`

// wantReadable checks a page on a phone, in light and dark.
func (b tab) wantReadable() {
	b.t.Helper()
	brightness := map[string]float64{}
	for _, scheme := range []string{"light", "dark"} {
		b.media("prefers-color-scheme", scheme)
		if contrast := eval[float64](b, "%s", leastContrast); contrast < 4.5 || contrast == 21 {
			b.t.Errorf("%s: the least contrast is %.2f", scheme, contrast)
		}
		brightness[scheme], _, _ = b.screenshot().rgb(0, 0)
	}
	if brightness["light"] < 0.9 || brightness["dark"] > 0.1 {
		b.t.Errorf("the page's brightness is %v", brightness)
	}
	if wide := eval[[]string](b, `[...document.querySelectorAll("html, article, #stage")].filter(e => e.scrollWidth > e.clientWidth).map(e => e.tagName)`); len(wide) > 0 {
		b.t.Errorf("these scroll sideways: %v", wide)
	}
}

func TestTheReferencePageStandsAlone(t *testing.T) {
	page := referencePage(t)
	for _, unwanted := range []string{"<script", "<img", "url(", "@import", "http"} {
		if strings.Contains(page, unwanted) {
			t.Errorf("the page has %s", unwanted)
		}
	}
	b := newTab(t, 375, 700)
	b.open(page)
	b.wantReadable()
	cards := eval[[]string](b, `[...document.querySelectorAll("article")].map(card => card.querySelector("[role=img]").ariaLabel + "\n" + card.textContent)`)
	if len(cards) != 8 {
		t.Fatalf("%d cards", len(cards))
	}
	ids := eval[[]string](b, `[...document.querySelectorAll("article")].map(card => card.id)`)
	enter := cards[slices.Index(ids, "easing-enter")]
	for _, want := range []string{"Plot of easing.enter: cubic-bezier(0.1, 0.8, 0.3, 1)", "For things that arrive", "inputs/motion.tokens.json:4"} {
		if !strings.Contains(enter, want) {
			t.Errorf("the card of easing.enter lacks %q: %s", want, enter)
		}
	}
	if bounce := strings.Split(run(t, "list", "ease-out-bounce"), "\t")[1]; !strings.Contains(strings.Join(cards, ""), bounce) {
		t.Error("no card has the whole value of the bounce")
	}
}

func projectPage(t *testing.T) string { return run(t, "inputs/project", "-f", "html") }

func TestEveryPlotTakesTheSameRoom(t *testing.T) {
	b := newTab(t, 1280, 900)
	for size, width := range map[string]float64{"120": 120, "200": 200, "9em": 144, "fluid": 0} {
		b.open(run(t, "ease", "ease-out-elastic", "ease-in-out-back", "0 3 0 1", "steps(3)", heart, "-f", "html", "--size", size, "--animate"))
		tops := eval[[]float64](b, `[...document.querySelectorAll("article")].map(card => card.querySelector("h3").offsetTop - card.offsetTop)`)
		if slices.Max(tops)-slices.Min(tops) > 2 {
			t.Errorf("at size %s the headings stand at %v", size, tops)
		}
		// The marker still rides a plot whose frame has given way.
		frame := b.rect(".grid--ease-out-elastic > *")
		if width > 0 && frame.Width != width || frame.Height > 0.9*frame.Width {
			t.Errorf("at size %s the frame is %v", size, frame)
		}
		b.pause(0.15)
		x, y := frame.at(0.15, b.progress(strings.Split(run(t, "list", "ease-out-elastic"), "\t")[1], []float64{0.15})[0])
		b.wantAt(".grid--ease-out-elastic .shadowplot-marker", x, y, size)
	}
}

func TestAxeFindsNothing(t *testing.T) {
	axe, err := os.ReadFile(filepath.Join(testkit.Root(), ".ci/node_modules/axe-core/axe.min.js"))
	if err != nil {
		testkit.Missing(t, "no axe-core: run npm ci --prefix .ci")
	}
	pages := map[string]string{
		"project": projectPage(t),
		"loose":   referencePage(t),
		"busy":    busyPage(t, 50),
		"cards":   `<!DOCTYPE html><html lang="en"><title>Motion</title><meta name="color-scheme" content="light dark"><main style="background: Canvas"><h1>Motion</h1>` + run(t, with(eightTokens, "--cards", "--axes")...),
		"lone":    run(t, "ease-out-bounce", "ease", "--overlay", "-f", "html"),
	}
	for name, page := range pages {
		for _, width := range []int64{375, 1280} {
			b := newTab(t, width, 900)
			b.open(page)
			eval[bool](b, "%s; true", axe)
			for _, scheme := range []string{"light", "dark"} {
				b.media("prefers-color-scheme", scheme)
				if found := eval[[]string](b, `axe.run({rules: {"target-size": {enabled: true}}}).then(r => r.violations.map(v => v.id + ": " + v.nodes[0].html))`); len(found) > 0 {
					t.Errorf("%s, %s, %dpx: %v", name, scheme, width, found)
				}
				eval[int](b, `[...document.querySelectorAll("details")].map(d => d.open = true).length`)
			}
		}
	}
}

func TestOpenPropsGivesAnOverview(t *testing.T) {
	page := run(t, testkit.Shared(t, "samples/stylesheets/open-props.easing.css"), "-f", "html")
	b := newTab(t, 1280, 900)
	b.open(page)
	whole := eval[int](b, `[...document.querySelectorAll(".grid")].filter(e => e.getBoundingClientRect().bottom <= innerHeight).length`)
	if t.Logf("%d bytes, and %d whole plots on the first screen", len(page), whole); len(page) > 400_000 || whole < 12 {
		t.Fail()
	}
}

func TestMinifyingChangesNoPixel(t *testing.T) {
	b := newTab(t, 1200, 1600)
	b.open(referencePage(t))
	plain := b.screenshot()
	b.open(referencePage(t, "--minify"))
	minified := b.screenshot()
	for y := range 1600 {
		for x := range 1200 {
			if plain.At(x, y) != minified.At(x, y) {
				t.Fatalf("the pages differ at %d, %d", x, y)
			}
		}
	}
}
