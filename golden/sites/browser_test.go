package sites

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image/png"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/shadowplot/shadowplot/internal/tools/chromium"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

var (
	stopBrowser = func() {}
	browser     = sync.OnceValues(func() (context.Context, error) {
		ctx, stop, err := chromium.Start()
		if err == nil {
			stopBrowser = stop
		}
		return ctx, err
	})
)

// A tab is a page in Chromium whose every failure ends the test.
type tab struct {
	t   *testing.T
	ctx context.Context
}

func open(t *testing.T, url string) tab {
	t.Helper()
	parent, err := browser()
	if errors.Is(err, chromium.ErrMissing) {
		testkit.Missing(t, err.Error())
	} else if err != nil {
		t.Fatal(err)
	}
	ctx, closeTab := chromedp.NewContext(parent)
	t.Cleanup(closeTab)
	ctx, cancel := context.WithTimeout(ctx, 3*time.Minute)
	t.Cleanup(cancel)
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(700, 7000), chromedp.Navigate(url)); err != nil {
		t.Fatal(err)
	}
	return tab{t, ctx}
}

// visit serves a folder, and opens its index.html.
func visit(t *testing.T, dir string) tab {
	t.Helper()
	server := httptest.NewServer(http.FileServer(http.Dir(dir)))
	t.Cleanup(server.Close)
	return open(t, server.URL)
}

func eval[T any](b tab, script string, args ...any) T {
	b.t.Helper()
	result, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](fmt.Sprintf(script, args...), chromedp.EvalAwaitPromise))
	if err != nil {
		b.t.Fatal(err)
	}
	return result
}

// These are the flags of a plot that drawn can find. A live one has no line.
const (
	dotted = "--size 100 --color #f0f --dot-size 6 --no-control-points"
	inked  = dotted + " --style line"
)

// Halfway through their time, two easings have come this far.
const easeAtHalf, easeInAtHalf = 0.8024, 0.3154

// A frame is what the browser made of a plot.
type frame struct {
	X, Y, Width, Height float64 // of its inside
	Label, Alternative  string
	Within              string // the nearest container's tag and class
}

func (b tab) frames(selector string) []frame {
	b.t.Helper()
	return eval[[]frame](b, `[...document.querySelectorAll(%q)].map((frame) => {
		const { x, y, width, height } = frame.firstElementChild.getBoundingClientRect();
		const within = frame.closest("li, blockquote, details, aside, dd, .admonition, .custom-block, .tabbed-content");
		return {
			X: x, Y: y, Width: width, Height: height,
			Label: getComputedStyle(frame, "::before").content.slice(1, -1).replace(/\\(.)/g, "$1"),
			Alternative: frame.ariaLabel ?? "",
			Within: within ? within.localName + " " + within.className : "",
		};
	})`, selector)
}

// drawn returns a test of whether an inked frame has its curve at the given
// progress halfway, and none well below that.
func (b tab) drawn() func(f frame, progress float64) bool {
	b.t.Helper()
	data, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
	if err != nil {
		b.t.Fatal(err)
	}
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		b.t.Fatal(err)
	}
	return func(f frame, progress float64) bool {
		isInk := func(progress float64) bool {
			red, green, blue, _ := picture.At(int(f.X+f.Width/2), int(f.Y+(1-progress)*f.Height)).RGBA()
			return red > 0xe000 && green < 0x2000 && blue > 0xe000
		}
		return f.Width == 100 && f.Height == 100 && isInk(progress) && !isInk(progress-0.2)
	}
}

// shows checks that the plots of a page are drawn, named and placed as it asks,
// and that the text around them is still Markdown.
func (b tab) shows(p page) {
	b.t.Helper()
	names := eval[[]string](b, `[...document.querySelectorAll(".shadowplot-card")].map(card => {
		const name = card.querySelector(".shadowplot-name").textContent;
		const isStyled = card.querySelector("[role=img]").clientWidth === 100;
		card.remove(); // its name would pass for source
		return isStyled ? name : "no style";
	})`)
	if !slices.Equal(names, p.cards) {
		b.t.Errorf("the cards are\n%q, want\n%q", names, p.cards)
	}
	b.hasLiveRules(p.liveRules)
	frames, isDrawn := b.frames(`[role=img][aria-label^="Plot of"]`), b.drawn()
	if len(frames) != len(p.plots) {
		b.t.Fatalf("%d plots, want %d, in\n%s", len(frames), len(p.plots), eval[string](b, "document.body.innerText"))
	}
	for i, want := range p.plots {
		f := frames[i]
		if !isDrawn(f, easeAtHalf) || f.Label != want.name || !strings.HasPrefix(f.Alternative, "Plot of "+want.name+": ") ||
			!strings.Contains(f.Within, want.within) || want.within == "" && f.Within != "" {
			b.t.Errorf("want %+v drawn, got %+v", want, f)
		}
	}
	if text := eval[string](b, "document.body.innerText"); strings.ContainsAny(text, "`*{<") || strings.Contains(text, "shadowplot") {
		b.t.Errorf("source shows in\n%s", text)
	}
	if got, want := eval[int](b, `document.querySelectorAll("em").length`), strings.Count(p.text, "*text*"); got != want {
		b.t.Errorf("%d words in italics, want %d", got, want)
	}
}

// hasLiveRules checks how often the page has the rules that all live plots need.
func (b tab) hasLiveRules(want int) {
	b.t.Helper()
	const rules = `[...document.styleSheets].flatMap(sheet => [...sheet.cssRules])`
	if got := eval[int](b, rules+`.filter(rule => rule.name === "shadowplot-live").length`); got != want {
		b.t.Errorf("the rules of live plots stand %d times, want %d", got, want)
	}
}
