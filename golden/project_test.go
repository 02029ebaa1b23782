package golden

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// text returns the text of each element that a selector matches, on one line.
func (b tab) text(selector string) string {
	b.t.Helper()
	return eval[string](b, `[...document.querySelectorAll(%q)].map(e => e.textContent.trim().replace(/\s+/g, " ")).join(" | ")`, selector)
}

func TestThePageGivesTheOverview(t *testing.T) {
	b := newTab(t, 1280, 900)
	b.open(projectPage(t))
	for selector, want := range map[string]string{
		"nav a": "motion.css 5 | springs 3 | Other curves 3",
		"h3": "--ease-standard | --ease-enter | --ease-exit | --ease-pop | --ease-settle | " +
			"snappy | bouncy | gentle | linear | Bézier, eases out | $ticks",
		"#ease-standard .aliases":      "--ease-default",
		"#ease-standard .durations li": "200ms ×2 | 400ms",
		"#ease-standard summary":       "3 uses",
		"#ease-pop .places li":         "--ease-pop inputs/project/theme/motion.css:9 | .button:active · 120ms inputs/project/components/button.scss:8",
		"#springs-bouncy .shadowplot-note, #springs-bouncy .durations, #springs-bouncy summary": "1371ms | springs.ts:7",
		".twin a": "Bézier, eases out | --ease-enter",
	} {
		if got := b.text(selector); got != want {
			t.Errorf("%s:\n got %s\nwant %s", selector, got, want)
		}
	}
	if lost := eval[[]string](b, `[...document.querySelectorAll("a")].map(a => a.hash).filter(hash => !document.getElementById(decodeURIComponent(hash.slice(1))))`); len(lost) > 0 {
		t.Errorf("these links lead nowhere: %v", lost)
	}
	// Each name keeps the class that it has in a stylesheet, and has an anchor.
	var listed struct{ Plots []struct{ Selector string } }
	b.check(json.Unmarshal([]byte(run(t, "inputs/project", "-f", "json")), &listed))
	for _, p := range listed.Plots {
		if !eval[bool](b, `document.querySelector(%q).closest("article") === document.getElementById(%q).closest("article")`, p.Selector, strings.TrimPrefix(p.Selector, ".grid--")) {
			t.Errorf("%s is not on the card of its anchor", p.Selector)
		}
	}
}

func TestACardMovesOnHoverAndOnFocus(t *testing.T) {
	b := newTab(t, 1280, 900)
	b.open(projectPage(t))
	wantMoving := func(want string) {
		t.Helper()
		got := eval[string](b, `[...new Set(document.getAnimations().map(a => a.effect.target.closest("article").id + " " + (a.effect.getTiming().duration - %d)))].join()`, restMs)
		if got != want {
			t.Errorf("%q moves, want %q", got, want)
		}
	}
	wantMoving("")
	for range eval[int](b, `document.querySelectorAll("nav a").length`) + 1 {
		b.do(chromedp.KeyEvent("\t"))
	}
	wantMoving("ease-standard 200")
	x, y := b.rect("#ticks").centre()
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
	wantMoving("ease-standard 200,ticks 1500")
}
