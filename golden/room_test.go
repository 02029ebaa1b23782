package golden

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

// inkOutside counts the pixels that are not white, and in none of some rectangles.
func (p picture) inkOutside(rooms ...rect) (count int) {
	for y := 0.5; y < float64(p.Bounds().Dy()); y++ {
		for x := 0.5; x < float64(p.Bounds().Dx()); x++ {
			holds := func(r rect) bool { return x > r.X && x < r.X+r.Width && y > r.Y && y < r.Y+r.Height }
			if r, g, _ := p.rgb(x, y); r+g < 1.9 && !slices.ContainsFunc(rooms, holds) {
				count++
			}
		}
	}
	return count
}

func (b tab) rects(selector string) []rect {
	b.t.Helper()
	return eval[[]rect](b, `[...document.querySelectorAll(%q)].map(e => e.getBoundingClientRect().toJSON())`, selector)
}

func TestASnippetKeepsItsInkInItsBox(t *testing.T) {
	// Like Tailwind's space-y-4, this takes the margins of what it stacks.
	const stack = `<style>#room > * { margin-block: 16px 0 }</style><div id="room" style="width: %dpx">%%s</div>`
	inEachBrowser(t, 960, 2100, func(t *testing.T, b tab) {
		for _, c := range []struct {
			width int
			args  []string
		}{
			{400, []string{"ease-in-out-back"}},
			{280, []string{"ease-in-out-back", "--animate"}},
			{400, []string{"ease-in-out-elastic", "--size", "8em"}},
			{400, []string{"ease-in-back", "ease-out-back", "--overlay", "--name", "Both"}},
			{280, []string{swinging, "400ms ease-in-back", "--overlay", "--axes"}},
			{280, []string{"bezier(0 0, -.3 1, 1.2 1.2, 1 0)", "--construction", ".5"}},
			{280, []string{"var(--none, cubic-bezier(.5, -1, .5, 2))", "--axes"}},
			{120, []string{"ease-in-out-back", "--size", "fluid"}},
			{900, []string{"ease-in-out-back", "--size", "fluid", "--style", "line"}},
		} {
			b.show(fmt.Sprintf(stack, c.width), c.args...)
			box, outer := b.rect(".shadowplot"), b.rect(".grid")
			isFilled := outer.Width == box.Width-boxPadding && outer.Height == outer.Width
			if box.Width != float64(c.width) || slices.Contains(c.args, "fluid") && !isFilled {
				t.Errorf("%v: a frame of %v by %v in a box of %v", c.args, outer.Width, outer.Height, box.Width)
			}
			if outside := b.screenshot().inkOutside(box); outside > 0 {
				t.Errorf("%v: %d pixels of ink outside the box", c.args, outside)
			}
		}
	})
}

func TestAStylesheetsPlotKeepsClearOfTheText(t *testing.T) {
	inEachBrowser(t, 500, 1200, func(t *testing.T, b tab) {
		for _, args := range [][]string{{"ease-out-back"}, {"ease-in-out-back", "--size", "fluid"}, {"ease-in-back", "--axes"}} {
			css := run(t, args...)
			b.open(whitePage + "<style>" + css + "p { margin: 0; height: 20px }</style><p></p>" + headerMarkup.FindStringSubmatch(css)[1] + "<p></p>")
			text := b.rects("p")
			between := rect{X: 0, Y: text[0].Y + 20, Width: 500, Height: text[1].Y - text[0].Y - 20}
			if outside := b.screenshot().inkOutside(between); outside > 0 {
				t.Errorf("%v: %d pixels of ink on the paragraphs or beyond", args, outside)
			}
		}
	})
}

// wantOneLine checks that the frames of a page are alike and side by side, and at least so wide.
func (b tab) wantOneLine(what string, leastWidth float64) {
	b.t.Helper()
	frames := b.rects("[role=img]")
	for i, f := range frames {
		isBeside := i == 0 || f.X > frames[i-1].X+f.Width
		if f.Width < leastWidth || math.Abs(f.Width-frames[0].Width) > 1 || math.Abs(f.Y-frames[0].Y) > 1 || !isBeside {
			b.t.Errorf("%s: the frames are %v", what, frames)
			return
		}
	}
}

func TestPlotsShareARow(t *testing.T) {
	curves := []string{"ease-in-cubic", "ease-out-back", "ease-in-back"}
	inEachBrowser(t, 900, 900, func(t *testing.T, b tab) {
		b.open(whitePage + run(t, with(curves, "--size", "200", "-f", "snippet")...))
		b.wantOneLine("one snippet", 200)

		for _, size := range []string{"fluid", "300"} {
			for _, item := range []string{"%s", `<figure style="margin: 0">%s</figure>`} {
				var row strings.Builder
				for _, curve := range curves {
					fmt.Fprintf(&row, item, run(t, curve, "--size", size, "-f", "snippet"))
				}
				b.open(whitePage + `<div id="row" style="display: flex; align-items: baseline; gap: 20px">` + row.String())
				b.wantOneLine(size+" in "+item, 240)
				// The tallest has 0.56 of a frame above it, and the deepest as much and two lines below.
				if row := b.rect("#row"); row.Height > 2.12*260+60 || b.screenshot().inkOutside(row) > 0 {
					t.Errorf("%s in %s: the row is %v, or has ink outside it", size, item, row)
				}
			}
		}
	})
}

func TestASnippetDoesNotCollapseBesideText(t *testing.T) {
	text := strings.Repeat("A long sentence stands beside the plot. ", 9)
	inEachBrowser(t, 800, 500, func(t *testing.T, b tab) {
		for host, want := range map[string]float64{
			`<div style="display: flex">%s<p>` + text:                  200,
			`<div style="display: flex"><figure>%s</figure><p>` + text: 150,
			`<table><tr><td>%s<td>` + text:                             150,
		} {
			b.show(host, "ease-out", "--size", "200")
			if got := b.frame().Width; got < want {
				t.Errorf("%.40s: the frame is %v wide", host, got)
			}
		}
	})
}

func TestEachKindOfPageFitsAPhone(t *testing.T) {
	b := newTab(t, 320, 600)
	for _, args := range [][]string{
		{"ease-out-back"}, {"ease", "ease-in", "--overlay", "--axes"}, {"inputs/project"}, {"inputs/project", "--axes"},
		{"ease", "--size", "900"}, {"inputs/motion.tokens.json", "--cards", "-f", "snippet"},
	} {
		b.open(run(t, with([]string{"-f", "html"}, args...)...))
		b.wantNoSidewaysScroll()
	}
}
