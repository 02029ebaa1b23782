package golden

import (
	"context"
	"encoding/json"
	"errors"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/shadowplot/shadowplot/internal/tools/chromium"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
	"github.com/shadowplot/shadowplot/internal/tools/webdriver"
)

// Each browser starts when a test first needs it, and serves all that follow.
var (
	stops   []func()
	browser = sync.OnceValues(func() (context.Context, error) {
		ctx, stop, err := chromium.Start()
		if err == nil {
			stops = append(stops, stop)
		}
		return ctx, err
	})
	firefox, webKit = startOnce(webdriver.Firefox), startOnce(webdriver.WebKit)
)

func startOnce(start func() (*webdriver.Browser, error)) func() (*webdriver.Browser, error) {
	return sync.OnceValues(func() (*webdriver.Browser, error) {
		b, err := start()
		if err == nil {
			stops = append(stops, b.Stop)
		}
		return b, err
	})
}

func TestMain(m *testing.M) {
	m.Run()
	for _, stop := range stops {
		stop()
	}
}

// An engine is what all three browsers can do.
type engine interface {
	Navigate(url string) error
	Eval(expression string, result any) error
	Screenshot() (png []byte, err error)
	Resize(width, height int64) error
	Print() (pdf []byte, err error)
}

// inEachBrowser runs a test in Chromium, Firefox and WebKit. The last two have one
// window each, so the test must not be parallel, nor narrower than 500px.
func inEachBrowser(t *testing.T, width, height int64, test func(t *testing.T, b tab)) {
	t.Run("chromium", func(t *testing.T) { test(t, newTab(t, width, height)) })
	t.Run("firefox", func(t *testing.T) { test(t, windowOf(t, firefox, width, height)) })
	t.Run("webkit", func(t *testing.T) {
		b := windowOf(t, webKit, width, height)
		b.snap = 0.5
		test(t, b)
	})
}

func wantStarted(t *testing.T, err error) {
	t.Helper()
	if errors.Is(err, chromium.ErrMissing) || errors.Is(err, webdriver.ErrMissing) {
		testkit.Missing(t, err.Error())
	} else if err != nil {
		t.Fatal(err)
	}
}

func windowOf(t *testing.T, start func() (*webdriver.Browser, error), width, height int64) tab {
	t.Helper()
	window, err := start()
	wantStarted(t, err)
	b := tab{t: t, engine: window}
	b.check(window.Navigate("about:blank"))
	t.Cleanup(func() { b.check(window.Navigate("about:blank")) }) // or its animations slow every later test
	b.check(window.Resize(width, height))
	return b
}

// newTab opens a tab in Chromium.
func newTab(t *testing.T, width, height int64) tab {
	t.Helper()
	parent, err := browser()
	wantStarted(t, err)
	ctx, closeTab := chromedp.NewContext(parent)
	t.Cleanup(closeTab)
	ctx, cancel := context.WithTimeout(ctx, 3*time.Minute)
	t.Cleanup(cancel)
	b := tab{t: t, engine: chromiumTab{ctx}, ctx: ctx}
	b.do(chromedp.EmulateViewport(width, height))
	return b
}

type chromiumTab struct{ ctx context.Context }

func (c chromiumTab) Navigate(url string) error { return chromedp.Do(c.ctx, chromedp.Navigate(url)) }

func (c chromiumTab) Screenshot() ([]byte, error) {
	return chromedp.Run(c.ctx, chromedp.CaptureScreenshot())
}

func (c chromiumTab) Resize(width, height int64) error {
	return chromedp.Do(c.ctx, chromedp.EmulateViewport(width, height))
}

func (c chromiumTab) Print() ([]byte, error) { return chromedp.Run(c.ctx, chromedp.PrintToPDF()) }

func (c chromiumTab) Eval(expression string, result any) error {
	value, err := chromedp.Run(c.ctx, chromedp.Evaluate[json.RawMessage](expression, chromedp.EvalAwaitPromise))
	if err != nil {
		return err
	}
	return json.Unmarshal(value, result)
}
