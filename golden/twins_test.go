package golden

import (
	"fmt"
	"html"
	"math"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// commonFonts are wide, narrow and monospaced. The Liberation fonts have the
// widths of Arial, Times New Roman and Courier New; DejaVu Sans is close to Verdana.
var commonFonts = []string{"DejaVu Sans", "DejaVu Sans Mono", "Liberation Sans", "Liberation Serif", "Liberation Mono"}

// A script cannot measure the text of a pseudo-element. So twinLabels replaces
// each label by a twin: an element with its text and its computed style.
// TestTwinsLookLikeTheirLabels shows that the picture stays the same.
const twinLabels = `() => {
	const copied = ("display position left right top bottom width height margin-top margin-bottom translate " +
		"color font-size font-weight line-height white-space overflow text-overflow text-align text-transform").split(" ");
	const twins = [...document.querySelectorAll("[role=img], .shadowplot-legend")].flatMap(host =>
		["::before", "::after"].map(pseudo => getComputedStyle(host, pseudo)).filter(style => style.content.startsWith('"')).map(style => {
			const twin = document.createElement("mark");
			twin.textContent = JSON.parse(style.content);
			twin.style.cssText = "background: none;" + copied.map(name => name + ":" + style.getPropertyValue(name)).join(";");
			return [host, twin];
		}));
	for (const [host, twin] of twins) host.append(twin);
	document.body.className = "twinned";
}`

const labelPage = whitePage + `<style>
	.twinned :is([role=img], .shadowplot-legend, mark)::before, .twinned :is([role=img], .shadowplot-legend, mark)::after { content: none !important }
	section { display: flow-root; margin-bottom: 20px }
</style>`

// labelFaults lists what is wrong with the twins of each section.
const labelFaults = `() => [...document.querySelectorAll("section")].flatMap(section => {
	const slack = 0.1, room = section.getBoundingClientRect(), frame = section.querySelector("[role=img]").getBoundingClientRect();
	const isIn = (a, b) => a.left > b.left - slack && a.right < b.right + slack && a.top > b.top - slack && a.bottom < b.bottom + slack;
	const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > -1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
	const faults = [], seen = [], whole = new Set();
	for (const twin of section.querySelectorAll("mark")) {
		const range = new Range(), box = twin.getBoundingClientRect(), text = JSON.stringify(twin.textContent);
		range.selectNodeContents(twin);
		const line = range.getBoundingClientRect();
		const shown = {left: Math.max(line.left, box.left), right: Math.min(line.right, box.right), top: box.top, bottom: box.bottom};
		if (line.width < box.width + slack) whole.add(twin.textContent);
		if (!isIn(shown, {left: frame.left, right: frame.right, top: frame.bottom, bottom: room.bottom})) faults.push(text + " is outside its room");
		for (const other of seen) if (meet(shown, other)) faults.push(text + " meets " + other.text);
		seen.push({...shown, text});
	}
	for (const text of JSON.parse(section.dataset.whole) ?? []) if (!whole.has(text)) faults.push('"' + text + '" is not whole');
	if (seen.length === 0) faults.push("no labels");
	return faults.map(fault => section.title + ", " + (frame.width - 3) + "px wide: " + fault);
})`

// section returns a snippet in an element as high as the room that it reserves.
// whole lists the labels that must not be cut.
func section(t *testing.T, whole []string, args ...string) string {
	t.Helper()
	snippet := run(t, with(args, "-f", "snippet", "--detail", "2")...)
	return fmt.Sprintf(`<section title="%s" data-whole="%s">%s</section>`,
		html.EscapeString(strings.Join(args, " ")), html.EscapeString(asJSON(t, whole)), snippet)
}

// wantLabels checks the labels of some sections in each common font, plain and bold. A
// fluid plot is tried at each of the widths, and in each font at 4px more.
func (b tab) wantLabels(sections string, widths ...int) {
	b.t.Helper()
	b.open(labelPage + sections)
	var faults []string
	for i, family := range commonFonts {
		b.wantFont(family)
		for j, weight := range []string{"normal", "bold"} {
			for _, width := range widths {
				for _, fault := range eval[[]string](b, `(() => {
					for (const twin of document.querySelectorAll("mark")) twin.remove();
					document.body.className = "";
					Object.assign(document.body.style, {fontFamily: %q, fontWeight: %q, width: "%dpx"});
					(%s)();
					return (%s)();
				})()`, family, weight, width+8*i+4*j, twinLabels, labelFaults) {
					faults = append(faults, family+" "+weight+": "+fault)
				}
			}
		}
	}
	if len(faults) > 0 {
		b.t.Errorf("%d faults, among them:\n%s", len(faults), strings.Join(faults[:min(len(faults), 12)], "\n"))
	}
}

// wantFont makes sure that the browser does not fall back to another font.
func (b tab) wantFont(family string) {
	b.t.Helper()
	if !eval[bool](b, `(pen => new Set(["serif", "monospace"].map(fallback =>
		(pen.font = '20px %q,' + fallback, pen.measureText("Wil 0").width))).size === 1)(document.createElement("canvas").getContext("2d"))`, family) {
		testkit.Missing(b.t, "no font "+family+": install it (apt-get install fonts-dejavu-core fonts-liberation)")
	}
}

func TestTwinsLookLikeTheirLabels(t *testing.T) {
	page := labelPage + `<div style="width: 163px; font: bold 16px 'DejaVu Sans Mono'">` +
		section(t, nil, longCubic, "--name", strings.Repeat("long", 9), "--size", "fluid") +
		section(t, nil, "ease-out-back", "--size", "400") +
		section(t, nil, "ease", "spring(wobbly)", "--overlay", "--name", "Two", "--size", "10em")
	inEachBrowser(t, 500, 1600, func(t *testing.T, b tab) {
		b.open(page)
		labels := b.screenshot()
		if n := eval[int](b, `(%s)() ?? document.querySelectorAll("mark").length`, twinLabels); n != 9 {
			t.Errorf("%d twins", n)
		}
		twins := b.screenshot()
		for y := range 1600 {
			for x := range 500 {
				if math.Abs(labels.darkest(float64(x), float64(y), 0)-twins.darkest(float64(x), float64(y), 0)) > 0.2 { // a glyph may move by a part of a pixel
					t.Fatalf("the pictures differ at %v, %v", x, y)
				}
			}
		}
	})
}
