package golden

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/generator/easing"
)

const longCubic = "0.175, -0.885, 0.325, -1.275"

// A labelCase is some arguments, and the labels of theirs that must be whole.
type labelCase struct{ args, whole []string }

// presetCases has each keyword and preset, with its name and a cubic's numbers.
func presetCases(t *testing.T) (cases []labelCase) {
	for _, name := range append(easing.KeywordNames(), easing.PresetNames()...) {
		_, f, err := easing.Named(name)
		if err != nil {
			t.Fatal(err)
		}
		c := labelCase{[]string{name}, []string{name}}
		if cubic, ok := f.(easing.CubicBezier); ok {
			c.whole = append(c.whole, fmt.Sprintf("%v, %v, %v, %v", cubic.X1, cubic.Y1, cubic.X2, cubic.Y2))
		}
		cases = append(cases, c)
	}
	return cases
}

func overlaid(cases ...labelCase) labelCase {
	all := labelCase{args: []string{"--overlay"}}
	for _, c := range cases {
		all.args, all.whole = append(all.args, c.args...), append(all.whole, c.whole...)
	}
	return all
}

func sections(t *testing.T, cases []labelCase, sizes ...string) string {
	var page strings.Builder
	for _, size := range sizes {
		for _, c := range cases {
			page.WriteString(section(t, c.whole, with(c.args, "--size", size)...))
		}
	}
	return page.String()
}

// wantLabelsFrom160px tries cases at fixed sizes, and as fluid plots.
func wantLabelsFrom160px(t *testing.T, cases []labelCase) {
	fixed, fluid := sections(t, cases, "160", "240", "300", "10em"), sections(t, cases, "fluid")
	inEachBrowser(t, 600, 400, func(_ *testing.T, b tab) {
		b.wantLabels(fixed, 500)
		b.wantLabels(fluid, 160+boxPadding, 200, 240, 280, 320)
	})
}

func TestNamesAndNumbersAreWhole(t *testing.T) {
	wantLabelsFrom160px(t, append(presetCases(t),
		labelCase{[]string{longCubic}, []string{longCubic}},
		labelCase{[]string{longCubic, "--name", "$swift-move"}, []string{"$swift-move", longCubic}}))
}

func TestNamesAndNumbersAreWholeInALegend(t *testing.T) {
	ease := labelCase{[]string{"ease"}, []string{"ease", "0.25, 0.1, 0.25, 1"}}
	back := labelCase{[]string{"ease-out-back"}, []string{"ease-out-back", "0.34, 1.56, 0.64, 1"}}
	long, heading := labelCase{[]string{longCubic}, []string{longCubic}}, labelCase{[]string{"--name", "Two"}, []string{"Two"}}
	cases := []labelCase{overlaid(ease, back), overlaid(long, back), overlaid(back, long, heading)}
	for some := range slices.Chunk(presetCases(t), 4) {
		cases = append(cases, overlaid(some...))
	}
	wantLabelsFrom160px(t, cases)
}

func TestLabelsOfSpringsAndVelocitiesKeepApart(t *testing.T) {
	const long = "spring(stiffness 300.5, damping 20.25, mass 1.5, velocity 5)"
	var cases []labelCase
	for _, args := range [][]string{
		{"spring(wobbly)"}, {long}, {long, "--name", "modal.enter"}, {"spring(duration .8s, bounce .25)"}, {"gsap(elastic.inOut(1, .3))"},
		{"ease-in-out-back"}, {longCubic}, {"steps(4)"}, {"ease-out-circ"},
		{"spring(wobbly)", "spring(stiff)", "--overlay"}, {long, "ease", "steps(4)", "--overlay", "--name", "Three"},
	} {
		cases = append(cases, labelCase{args: args}, labelCase{args: with(args, "--velocity")})
	}
	wantLabelsFrom160px(t, cases)
}

func TestLongLabelsAndSmallFramesKeepApart(t *testing.T) {
	page := sections(t, []labelCase{
		{args: []string{"ease-in-out"}}, {args: []string{"ease-out-bounce"}},
		{args: []string{heart, "--name", "ハートの形をした長い名前"}}, {args: []string{"ease", "--name", strings.Repeat("W", 40)}},
	}, "40", "120", "200", "300", "9em", "fluid")
	inEachBrowser(t, 600, 400, func(_ *testing.T, b tab) { b.wantLabels(page, 120) })
}

// An image cannot ask the browser how wide its text is, so it must allow for any
// sans-serif font that the system gives it.
func TestNamesAndNumbersAreWholeInAnSVG(t *testing.T) {
	cases := append(presetCases(t), labelCase{[]string{longCubic}, []string{longCubic}})
	for some := range slices.Chunk(slices.Clone(cases), 4) {
		cases = append(cases, overlaid(some...))
	}
	page := whitePage
	for _, size := range []string{"160", "220", "260", "300"} {
		for _, c := range cases {
			image := run(t, with(c.args, "--size", size, "--detail", "2", "-f", "svg")...)
			for _, text := range c.whole {
				if !strings.Contains(image, ">"+strings.ToUpper(text)+"</text>") {
					t.Errorf("%v at %s: %q is not whole", c.args, size, text)
				}
			}
			page += image
		}
	}
	inEachBrowser(t, 600, 400, func(t *testing.T, b tab) {
		b.open(page)
		for _, family := range []string{"DejaVu Sans", "Liberation Sans"} {
			b.wantFont(family)
			faults := eval[[]string](b, `[...document.querySelectorAll("svg")].map(svg => (svg.style.fontFamily = %q, svg)).flatMap(svg => {
				const room = svg.getBoundingClientRect(), texts = [...svg.querySelectorAll("text")].map(e => [e.textContent, e.getBoundingClientRect()]);
				return texts.filter(([, a], i) => a.left < room.left || a.right > room.right || a.bottom > room.bottom ||
					texts.slice(0, i).some(([, b]) => b.right > a.left && b.bottom > a.top + 2)).map(([text]) => text + " in " + room.width + "px");
			})`, family)
			if len(faults) > 0 {
				t.Errorf("in %s, these meet another or leave the image: %q", family, faults)
			}
		}
	})
}
