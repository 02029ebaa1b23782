package golden

import (
	"math"
	"strconv"
	"strings"
	"testing"
)

// An axesCase is some arguments, and what the edges of their frame stand for.
type axesCase struct {
	args               []string
	right, top, bottom float64
}

func axesCases() []axesCase {
	springMs := math.Ceil(1000 * creepingLasts)
	return []axesCase{
		{[]string{"ease"}, 100, 1, 0},
		{[]string{"120ms ease-in-out-back"}, 120, 1, 0},
		{[]string{"12345ms cubic-bezier(.5, -1, .5, 2)"}, 12345, 1, 0},
		{[]string{"1250ms ease", "--size", "12em"}, 1250, 1, 0},
		{[]string{creeping}, springMs, 1, 0},
		{[]string{creeping, "400ms ease-out", "--overlay"}, springMs, 1, 0},
		{[]string{swinging, "3s ease-out", "--overlay"}, 3000, 1, 0},
		{[]string{smoothstep, "--velocity"}, 100, 1.5, 0},
		{[]string{"linear(0, -.5, 1)", "--velocity"}, 100, 3, -1},
	}
}

// A span is where a number starts and ends along its axis, in px.
type span struct{ From, To float64 }

// wantNumbers checks that each number stands at its value, and clear of the one before.
func (b tab) wantNumbers(numbers []string, spans []span, place func(value float64) float64, what ...any) {
	b.t.Helper()
	if len(numbers) < 2 || len(spans) != len(numbers) {
		b.t.Errorf("%v: the numbers %q stand at %v", what, numbers, spans)
		return
	}
	for i, s := range spans {
		value, err := strconv.ParseFloat(numbers[i], 64)
		b.check(err)
		// WebKit rounds the height of each line down.
		if math.Abs((s.From+s.To)/2-place(value)) > 3.5+3*b.snap || i > 0 && s.From < spans[i-1].To {
			b.t.Errorf("%v: %v stands at %v, want it around %.1f", what, value, s, place(value))
		}
	}
}

// inkedSpans returns the runs of columns, or of rows, that have ink and no wide gap.
func (p picture) inkedSpans(rows bool, gap float64) (spans []span) {
	length, across := float64(p.Bounds().Dx()), float64(p.Bounds().Dy())
	if rows {
		length, across = across, length
	}
	for at := 0.0; at < length; at++ {
		for other := 0.0; other < across; other++ {
			if !rows && p.darkest(at, other, 0) > 0.7 || rows && p.darkest(other, at, 0) > 0.7 {
				continue
			}
			if len(spans) == 0 || at-spans[len(spans)-1].To > gap {
				spans = append(spans, span{From: at})
			}
			spans[len(spans)-1].To = at + 1
			break
		}
	}
	return spans
}

// places return where a value belongs on each axis.
func (c axesCase) places(frame rect) (x, y func(value float64) float64) {
	x = func(value float64) float64 { return frame.X + value/c.right*frame.Width }
	y = func(value float64) float64 { return frame.Y + (c.top-value)/(c.top-c.bottom)*frame.Height }
	return x, y
}

func TestTheNumbersOfAxesStandAtTheirValues(t *testing.T) {
	const onlyNumbers = `<style>.grid { visibility: hidden } .x .shadowplot-axes::after, .y .shadowplot-axes::before { visibility: visible }</style>`
	inEachBrowser(t, 500, 1000, func(_ *testing.T, b tab) {
		for i, c := range axesCases() {
			room := []string{"400px", "170px", "400px; font-family: monospace"}[i%3] // in the second it has to shrink
			b.show(onlyNumbers+`<div style="width: `+room+`">%s</div>`, with(c.args, "--axes", "--color", "black")...)
			numbers := func(axis, pseudo string) []string {
				text := eval[string](b, `(document.body.className = %q, getComputedStyle(document.querySelector(".shadowplot-axes"), %q).content)`, axis, pseudo)
				return strings.Fields(unescape(strings.Trim(text, `"`)))
			}
			x, y := c.places(b.frame())
			b.wantNumbers(numbers("x", "::after"), b.screenshot().inkedSpans(false, 4), x, c.args, "x")
			b.wantNumbers(numbers("y", "::before"), b.screenshot().inkedSpans(true, 1), y, c.args, "y")
		}
	})
}

func TestTheNumbersOfAnSVGsAxesStandAtTheirValues(t *testing.T) {
	b := newTab(t, 500, 1000)
	for _, c := range axesCases() {
		for _, side := range []float64{120, 300} {
			image := drawSVG(t, side, with(c.args, "--axes", "--no-labels", "--size", strconv.Itoa(int(side)))...)
			b.open(`<!DOCTYPE html><body style="margin: 0">` + image.text)
			x, y := c.places(image.frame)
			for anchor, place := range map[string]func(float64) float64{"middle": x, "end": y} {
				found := eval[struct {
					Numbers []string
					Spans   []span
				}](b, `(texts => ({
					numbers: texts.map(e => e.textContent),
					spans: texts.map(e => e.getBoundingClientRect()).map(r => %[1]q === "end" ? {from: r.top, to: r.bottom} : {from: r.left, to: r.right}),
				}))([...document.querySelectorAll("text[text-anchor=%[1]s]")].filter(e => !isNaN(e.textContent)))`, anchor)
				b.wantNumbers(found.Numbers, found.Spans, place, c.args, side, anchor)
			}
		}
	}
}
