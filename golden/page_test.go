package golden

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

func referencePage(t *testing.T, more ...string) string {
	return run(t, with([]string{"inputs/motion.tokens.json", "inputs/motion.scss", "ease-out-bounce", heart, "-f", "html"}, more...)...)
}

// leastContrast is a script for the lowest contrast of any text on the page.
const leastContrast = `(() => {
	const channels = color => color.match(/[\d.]+/g).map(Number);
	const luminance = color => channels(color).slice(0, 3)
		.map(c => (c /= 255) <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
		.reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0);
	const behind = e => channels(getComputedStyle(e).backgroundColor)[3] === 0 ? behind(e.parentElement) : getComputedStyle(e).backgroundColor;
	return Math.min(...[...document.body.querySelectorAll("*")]
		.filter(e => e.checkVisibility() && [...e.childNodes].some(n => n.nodeType === Node.TEXT_NODE && n.data.trim()))
		.map(e => [luminance(getComputedStyle(e).color), luminance(behind(e))].sort((a, b) => b - a))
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
	cards := eval[[]string](b, `[...document.querySelectorAll("article")].map(card => card.querySelector("[role=img]").ariaLabel + "\n" + card.innerText)`)
	if len(cards) != 8 {
		t.Fatalf("%d cards", len(cards))
	}
	for _, want := range []string{"Plot of easing.enter: cubic-bezier(0.1, 0.8, 0.3, 1)", "For things that arrive", "inputs/motion.tokens.json:4"} {
		if !strings.Contains(cards[0], want) {
			t.Errorf("the first card lacks %q: %s", want, cards[0])
		}
	}
	if bounce := strings.Split(run(t, "list", "ease-out-bounce"), "\t")[1]; !strings.Contains(cards[6], bounce) {
		t.Errorf("the card lacks the whole value: %s", cards[6])
	}
}

func TestACardMovesOnHoverAndOnFocus(t *testing.T) {
	b := newTab(t, 1200, 900)
	b.open(referencePage(t))
	wantMoving := func(want string) {
		t.Helper()
		got := eval[string](b, `[...new Set(document.getAnimations().map(a => a.effect.target.closest("article").querySelector("h2").innerText))].join()`)
		if got != want {
			t.Errorf("%q moves, want %q", got, want)
		}
	}
	wantMoving("")
	b.do(chromedp.KeyEvent("\t"))
	wantMoving("easing.enter")
	x, y := b.rect("article:nth-child(2)").centre()
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
	wantMoving("easing.enter,easing.exit")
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
