package golden

import (
	"math"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// eightTokens are what a design system may have.
var eightTokens = []string{
	"standard: 200ms cubic-bezier(.2, 0, .38, .9)", "enter: 240ms cubic-bezier(0, 0, .38, .9)", "exit: 120ms cubic-bezier(.2, 0, 1, .9)",
	"expressive: cubic-bezier(.4, .14, .3, 1)", "pop: ease-out-back", "tick: steps(4)", "settle: " + swinging, "gentle: " + creeping,
}

func TestEightCardsAreSmall(t *testing.T) {
	size := len(run(t, with(eightTokens, "--cards")...))
	if t.Logf("%d bytes", size); size >= 50_000 {
		t.Fail()
	}
}

func TestCardsStyleNothingOutsideThemselves(t *testing.T) {
	const others = `<h3>a</h3><div class="grid shadowplot-card"><div role="img"><span>b</span><input></div></div>`
	const styles = `JSON.stringify([...document.querySelectorAll("html, body, #others *")].map(e => getComputedStyle(e))
		.map(style => [...style].filter(name => !name.startsWith("--")).map(name => style.getPropertyValue(name))))`
	b := newTab(t, 900, 900)
	b.open(whitePage + `<div id="others">` + others + `</div>`)
	want := eval[string](b, "%s", styles)
	b.open(whitePage + `<div id="others">` + others + `</div><div hidden>` + run(t, with(eightTokens, "--cards", "--axes")...))
	if eval[string](b, "%s", styles) != want {
		t.Error("the page's own elements have changed")
	}
}

func TestAFocusedCardPlaysItsCurveAndSelectsItsValue(t *testing.T) {
	const easing = "cubic-bezier(0.2, 0, 0.38, 0.9)"
	b := newTab(t, 900, 900)
	b.open(whitePage + run(t, with(eightTokens, "--cards")...))
	if moving := eval[int](b, `document.getAnimations().length`); moving > 0 {
		t.Errorf("%d animations run at rest", moving)
	}
	b.do(chromedp.KeyEvent("\t"))
	if got := eval[string](b, `(e => e.value.slice(e.selectionStart, e.selectionEnd))(document.activeElement)`); got != easing {
		t.Errorf("Ctrl+C would copy %q", got)
	}

	// What the thing that moves, the one that grows and the one that fades show at a time.
	state := func(ms float64) []float64 {
		return eval[[]float64](b, `(() => {
			for (const a of document.getAnimations()) a.pause(), a.currentTime = a.effect.getTiming().delay + %v;
			const [moving, growing, fading] = document.querySelectorAll(".shadowplot-preview");
			return [moving.getBoundingClientRect().x, growing.getBoundingClientRect().width, +getComputedStyle(fading).opacity];
		})()`, ms)
	}
	start, during, end := state(0), state(80), state(200)
	want := b.progress(easing, []float64{0.4})[0]
	for i := range start {
		if got := (during[i] - start[i]) / (end[i] - start[i]); !(math.Abs(got-want) < 0.01) {
			t.Errorf("after 80 of 200 ms, thing %d is at %.3f, want %.3f", i, got, want)
		}
	}
}

func TestThePageSaysNothingOfMovingUnderReducedMotion(t *testing.T) {
	b := newTab(t, 900, 900)
	b.open(projectPage(t))
	for value, want := range map[string]bool{"no-preference": true, "reduce": false} {
		b.media("prefers-reduced-motion", value)
		if got := strings.Contains(eval[string](b, `document.body.innerText`), "see it move"); got != want {
			t.Errorf("%s: it says so: %v", value, got)
		}
	}
}

func TestAnOpenedListOfUsesIsPrintedWhole(t *testing.T) {
	b := newTab(t, 900, 900)
	b.open(asPrinted.Replace(busyPage(t, 50)))
	hidden := eval[float64](b, `(list => (list.parentElement.open = true, list.scrollHeight - list.clientHeight))(document.querySelector(".places"))`)
	if hidden > 0 {
		t.Errorf("%vpx of the list are cut off", hidden)
	}
}

func TestACardsLinkComesFromItsHeading(t *testing.T) {
	b := newTab(t, 900, 900)
	b.open(run(t, "EASE_OUT: .2 0 0 1", "ease-out", "-f", "html"))
	if got := b.text("#ease-out h3"); got != "ease-out" {
		t.Errorf("#ease-out leads to %q", got)
	}
	if lost := eval[[]string](b, `[...document.querySelectorAll("h3 a")].filter(a => !document.querySelector(a.hash).contains(a)).map(a => a.hash)`); len(lost) > 0 {
		t.Errorf("%v lead to other cards", lost)
	}
}
