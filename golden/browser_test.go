package golden

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"image"
	"image/png"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/shadowplot/shadowplot/internal/tools/chromium"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// A tab is a page in a browser, whose every failure ends the test.
type tab struct {
	t      *testing.T
	engine engine
	ctx    context.Context // in Chromium only, for do and media
	snap   float64         // in px: how far the browser may move a shadow, to put it on whole pixels
}

func (b tab) check(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
}

func (b tab) do(actions ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	b.check(chromedp.Do(b.ctx, actions...))
}

func (b tab) media(feature, value string) { b.check(chromium.SetMedia(b.ctx, feature, value)) }

func (b tab) open(page string) {
	b.t.Helper()
	path := filepath.Join(b.t.TempDir(), "page.html")
	b.check(os.WriteFile(path, []byte(page), 0o666))
	b.check(b.engine.Navigate("file://" + filepath.ToSlash(path)))
}

const whitePage = `<!DOCTYPE html><meta charset="utf-8"><body style="margin: 20px; font-family: sans-serif">`

// boxPadding is how much wider than its frame a snippet is, in px.
const boxPadding = 16

// show opens a snippet on a white page. around is markup with a %s for it.
func (b tab) show(around string, args ...string) {
	b.t.Helper()
	b.open(whitePage + fmt.Sprintf(around, run(b.t, with(args, "-f", "snippet", "--selector", ".grid")...)))
}

// eval returns the value of an expression, and waits for it if it is a promise.
func eval[T any](b tab, script string, args ...any) (result T) {
	b.t.Helper()
	b.check(b.engine.Eval(fmt.Sprintf(script, args...), &result))
	return result
}

// asJSON prints a value for a script.
func asJSON(t *testing.T, value any) string {
	t.Helper()
	text, err := json.Marshal(value)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

type rect struct{ X, Y, Width, Height float64 }

func (r rect) centre() (x, y float64) { return r.X + r.Width/2, r.Y + r.Height/2 }

// at returns the place of a point of an easing, if r is the inside of its frame.
func (r rect) at(time, progress float64) (x, y float64) {
	return r.X + time*r.Width, r.Y + (1-progress)*r.Height
}

func (b tab) rect(selector string) rect {
	b.t.Helper()
	return eval[rect](b, `(r => ({X: r.x, Y: r.y, Width: r.width, Height: r.height}))(document.querySelector(%q).getBoundingClientRect())`, selector)
}

// frame returns the inside of the frame.
func (b tab) frame() rect { return b.rect(".grid > *") }

// progress returns the browser's own values of an easing.
func (b tab) progress(easing string, times []float64) []float64 {
	b.t.Helper()
	list := ""
	for _, x := range times {
		list += fmt.Sprint(x, ",")
	}
	return eval[[]float64](b, `(() => {
		const animation = new Animation(new KeyframeEffect(null, null, {duration: 1e6, easing: %q, fill: "both"}));
		return [%s].map(x => (animation.currentTime = x * 1e6, animation.effect.getComputedTiming().progress));
	})()`, easing, list)
}

type picture struct{ image.Image }

func (b tab) screenshot() picture {
	b.t.Helper()
	data, err := b.engine.Screenshot()
	b.check(err)
	return b.decode(data)
}

// printout returns the first page as it is printed, with the default of no backgrounds.
func (b tab) printout() picture {
	b.t.Helper()
	if _, err := exec.LookPath("pdftocairo"); err != nil {
		testkit.Missing(b.t, "no pdftocairo: install it (apt-get install poppler-utils)")
	}
	pdf, err := b.engine.Print()
	b.check(err)
	// Each of poppler's two renderers misdraws the gradients of one browser.
	render := exec.Command("pdftocairo", "-png", "-r", "96", "-singlefile", "-", "-")
	if b.ctx != nil {
		render = exec.Command("pdftoppm", "-png", "-r", "96", "-singlefile")
	}
	render.Stdin = bytes.NewReader(pdf)
	data, err := render.Output()
	b.check(err)
	return b.decode(data)
}

func (b tab) decode(data []byte) picture {
	b.t.Helper()
	decoded, err := png.Decode(bytes.NewReader(data))
	b.check(err)
	return picture{decoded}
}

func (p picture) rgb(x, y float64) (r, g, b float64) {
	red, green, blue, _ := p.At(int(math.Floor(x)), int(math.Floor(y))).RGBA()
	return float64(red) / 0xffff, float64(green) / 0xffff, float64(blue) / 0xffff
}

// darkest returns the least red among the pixels within reach of a place.
func (p picture) darkest(x, y, reach float64) float64 {
	least := 1.0
	for py := math.Floor(y - reach); py <= y+reach; py++ {
		for px := math.Floor(x - reach); px <= x+reach; px++ {
			r, _, _ := p.rgb(px, py)
			least = min(least, r)
		}
	}
	return least
}

// ink sums how far the pixels within reach of a place are from the colour of the
// page, and returns their centre too.
func (p picture) ink(x, y, reach float64) (sum, centreX, centreY float64) {
	pageR, pageG, pageB := p.rgb(0, 0)
	for py := math.Floor(y-reach) + 0.5; py < y+reach+0.5; py++ {
		for px := math.Floor(x-reach) + 0.5; px < x+reach+0.5; px++ {
			r, g, b := p.rgb(px, py)
			weight := max(math.Abs(r-pageR), math.Abs(g-pageG), math.Abs(b-pageB))
			sum, centreX, centreY = sum+weight, centreX+weight*px, centreY+weight*py
		}
	}
	return sum, centreX / sum, centreY / sum
}

func steps(n int) []float64 {
	times := make([]float64, n+1)
	for i := range times {
		times[i] = float64(i) / float64(n)
	}
	return times
}
